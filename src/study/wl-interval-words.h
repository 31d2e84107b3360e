/* The interval planner's words that its form and its answer share. */
#pragma once

#include "plan/wl-priorities.h"

/* Translated: "Cost" to stand alone, and "cost" for within a sentence. */
const char *wl_criterion_get_title(WlCriterion criterion);
const char *wl_criterion_get_noun(WlCriterion criterion);

/* Says which answers conflict, and what would agree; NULL at a consistency ratio of 0.1 or less.
 * Rows and columns are by WlCriterion. Only the entries above the diagonal are read. */
char *wl_interval_words_dup_conflict(const WlCriteriaMatrix *pairwise);
/* "3 to 1" for 3, and "1 to 3" for a third. */
char *wl_interval_words_dup_judgement(double judgement);
