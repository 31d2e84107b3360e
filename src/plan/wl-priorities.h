/* How much each of three criteria matters, from judgements on pairs of them: Saaty's analytic
 * hierarchy process (AHP), and his analytic network process (ANP). */
#pragma once

#include <stdbool.h>

typedef enum {
    WL_CRITERION_COST,
    WL_CRITERION_AVAILABILITY,
    WL_CRITERION_RELIABILITY,
    WL_N_CRITERIA,
} WlCriterion;

/* The names that JSON uses, by WlCriterion, then NULL. */
extern const char *const wl_criterion_keys[];

/* By row, then column. */
typedef struct {
    double at[WL_N_CRITERIA][WL_N_CRITERIA];
} WlCriteriaMatrix;

/* They sum to 1. */
typedef struct {
    double of[WL_N_CRITERIA];
} WlWeights;

typedef struct {
    WlWeights weights; /* in the matrix's order */
    double consistency_ratio;
} WlPriorities;

/* Saaty's scale runs from the reciprocal of this, to this. */
#define WL_STRONGEST_JUDGEMENT 9.0
/* Above this ratio, the judgements conflict. */
#define WL_MOST_INCONSISTENCY 0.1

/* Each entry says how many times as much its row matters as its column. Only those above the
 * diagonal are read, and they must be positive. */
WlPriorities wl_priorities_from_pairwise(const WlCriteriaMatrix *pairwise);

/* Each column of `influence` shares out its criterion's weight among the rows; a column of zeros
 * passes on nothing. Gives the long-run mean of doing so again and again, from positive weights.
 * False where all the weight drains away. */
bool wl_priorities_apply_influence(const WlWeights *start, const WlCriteriaMatrix *influence,
                                   WlWeights *limit);
