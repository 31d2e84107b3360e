/* When the saving can have no interval, and what limits one. Private to the study. */
#pragma once

#include "study/wl-confidence.h"
#include "study/wl-resampling.h"

/* Fails with WL_ERROR_NO_ANSWER, saying what is missing. */
bool wl_confidence_check_records(const WlResampling *resampling, GError **error);

/* Adds the warnings to an otherwise complete interval. */
void wl_confidence_add_warnings(WlConfidence *self, const WlResampling *resampling);
