/* What a reader must know before trusting a study. Private to the study. */
#pragma once

#include "study/wl-study.h"

/* Fills the assumptions and warnings of an otherwise complete study. */
void wl_caveats_fill(WlStudy *study);

/* "brakes: " before a sentence. */
char *wl_caveats_dup_about(const char *name, const char *sentence);
