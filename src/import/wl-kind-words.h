/* What people call each kind of job. */
#pragma once

#include "fleet/wl-records.h"

/* By whole words. False for text that names no kind, or two. */
bool wl_kind_words_recognise(const char *text, WlKind *kind);
