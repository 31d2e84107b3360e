/* The interval planner's "criteria" in a draft, by WlCriterion, whatever their "order". */
#pragma once

#include "app/planners/wl-draft.h"
#include "plan/wl-priorities.h"

#define WL_PAIRWISE_PATH "criteria.pairwise"
#define WL_INFLUENCE_PATH "criteria.influence"

/* The path of an entry of either matrix. */
char *wl_draft_dup_entry_path(WlDraft *draft, const char *matrix, WlCriterion row,
                              WlCriterion column);

/* NAN where it is no number. */
double wl_draft_get_entry(WlDraft *draft, const char *matrix, WlCriterion row, WlCriterion column);

/* How many times as much `row` matters as `column`; NAN where that is not said, or where the
 * mirror image disagrees. */
double wl_draft_get_judgement(WlDraft *draft, WlCriterion row, WlCriterion column);
/* Sets its mirror image too, and mends the order and the matrix's shape. */
void wl_draft_set_judgement(WlDraft *draft, WlCriterion row, WlCriterion column, double judgement);

/* Starts with each criterion resting on itself alone, which changes no weight. */
void wl_draft_add_influence(WlDraft *draft);
