/* Results in a manager's words, the same in the window, on paper and on the command line.
 * Plain text, never markup. */
#pragma once

#include "study/wl-result.h"

/* "Nothing", "brakes", "brakes and clutch". */
char *wl_words_dup_set(const WlModel *model, WlSet set);

/* For a narrow place: "Everything", or "brakes, clutch and 3 more". Names those of `first` first.
 */
char *wl_words_dup_set_briefly(const WlModel *model, WlSet set, WlSet first);
/* How another choice differs from the recommended one: "Also do belts", "Leave clutch". */
char *wl_words_dup_difference(const WlModel *model, WlSet recommended, WlSet other);
/* "+$7.40"; empty for a coarse solution, whose estimates of it mean little. */
char *wl_words_dup_extra_cost(const WlSolution *solution, const WlChoice *choice);

/* "Service brakes and clutch now." or "Service nothing yet." */
char *wl_words_dup_verdict(const WlModel *model, WlSet service);
/* What follows the verdict: "Leave wiring.", or when the next service falls due. May be "". */
char *wl_words_dup_verdict_detail(const WlResult *result, const WlState *state);

/* "The recommended plan saves $0.0152 per km (11.2%) against today's practice." */
char *wl_words_dup_saving(const WlResult *result);
/* Both costs per km, and the fleet's yearly saving where known. */
char *wl_words_dup_saving_detail(const WlResult *result);
/* "The plan's cost is within 3% of the best possible."; only an exact solution claims more. */
char *wl_words_dup_quality(const WlResult *result);
/* "± 0.0002"; NULL unless the cost is simulated. */
char *wl_words_dup_margin(const WlStrategy *strategy);
/* What the records themselves cost, and why that differs; NULL where unknown. */
char *wl_words_dup_recorded_cost(const WlStudy *study);

const char *wl_words_get_strategy_name(WlStrategyKind kind);
char *wl_words_dup_strategy_rule(const WlSolution *solution, WlStrategyKind kind);
const char *wl_words_get_cost_part_name(WlCostPart part);

/* "Bring the vehicle in at about 14,000 km. If it is in the shop anyway, do it from 9,000 km." */
char *wl_words_dup_component_rule(const WlSolution *solution, guint component);

/* The same rules as a table for the workshop's wall. */
typedef enum {
    WL_RULE_COLUMN_NAME,
    WL_RULE_COLUMN_DUE,
    WL_RULE_COLUMN_OPPORTUNITY,
    WL_RULE_COLUMN_TODAY,
    WL_N_RULE_COLUMNS,
} WlRuleColumn;

/* NULL-terminated, less the columns that say nothing for this model. Only the cells are owned. */
void wl_words_get_rule_headings(const WlModel *model, const char *headings[WL_N_RULE_COLUMNS + 1]);
GStrv wl_words_dup_rule_cells(const WlSolution *solution, guint component);
/* How to read that table. */
const char *wl_words_get_rule_guide(const WlSolution *solution);
/* What following it costs above the full policy; NULL where that is unknown or they are one. */
char *wl_words_dup_rule_cost(const WlResult *result);

typedef enum {
    WL_TRUST_NONE, /* there is no life */
    WL_TRUST_LOW,
    WL_TRUST_FAIR,
    WL_TRUST_GOOD,
    WL_TRUST_TYPED, /* the life is the user's own */
} WlTrust;

WlTrust wl_words_judge_trust(const WlComponentStudy *component);
/* "Well supported" and so on. */
const char *wl_words_get_trust(WlTrust trust);
/* Whether its life, fitted or typed, clearly shows wear. */
bool wl_words_wears_out(const WlComponentStudy *component);
/* "Wears out", "No clear sign of wear" and so on. */
const char *wl_words_get_wear(const WlComponentStudy *component);
/* "19,800 km", the age that half of the parts reach; a dash where there is no life. */
char *wl_words_dup_typical_life(const WlStudy *study, const WlComponentStudy *component);
/* "40 failures, 40 not failed, 3 left out". */
char *wl_words_dup_records_used(const WlComponentStudy *component);
/* A sentence or two on its life, or on what is missing. */
char *wl_words_dup_component_summary(const WlStudy *study, const WlComponentStudy *component);
/* Why it is not in the advice, and what would bring it in; NULL where it is. */
char *wl_words_dup_standing(const WlComponentStudy *component);

/* "Weibull: shape 3.62, scale 18,500 km, location 3,110 km". WL_N_UNITS stands for no unit. */
char *wl_words_dup_life(const WlLife *life, WlUnit unit);
/* "from the records", "typed", "assumed", "missing". */
const char *wl_words_get_origin(WlOrigin origin);
