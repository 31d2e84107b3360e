/* One part, renewed at a fixed interval by a crew made of one choice from each option. */
#pragma once

#include "stats/wl-life.h"

#include <glib.h>

#define WL_INTERVAL_MOST_OPTIONS 24

typedef struct {
    char *name;
    double cost_factor; /* of the preventive cost */
    double time_factor; /* of the repair time */
} WlCrewChoice;

typedef struct {
    char *name;
    guint n_choices; /* at least 1 */
    WlCrewChoice *choices;
} WlCrewOption;

typedef struct {
    WlLife life;
    double horizon;
    double preventive_cost, corrective_cost, incident_cost;
    double repair_time;     /* in the intervals' unit */
    double min_reliability; /* 0 for none */
    guint n_intervals;
    double *intervals;
    guint n_options;
    WlCrewOption options[WL_INTERVAL_MOST_OPTIONS];
} WlIntervalProblem;

void wl_interval_problem_clear(WlIntervalProblem *self);

/* Crews are numbered from 0, with the last option's choice changing fastest. */
double wl_interval_count_crews(const WlIntervalProblem *self);
const WlCrewChoice *wl_interval_get_choice(const WlIntervalProblem *self, guint crew, guint option);
/* The products of the crew's factors, with no name. */
WlCrewChoice wl_interval_get_factors(const WlIntervalProblem *self, guint crew);

/* Whether it meets the minimum reliability. */
bool wl_interval_is_reliable(const WlIntervalProblem *self, double interval);

/* What an interval settles, whatever the crew. Costs are over the horizon. */
typedef struct {
    double interval, reliability;
    double service_cost; /* at a cost factor of 1 */
    double failure_cost;
} WlIntervalTerms;

WlIntervalTerms wl_interval_get_terms(const WlIntervalProblem *self, double interval);

static inline double wl_interval_terms_cost(const WlIntervalTerms *terms, double cost_factor)
{
    return terms->service_cost * cost_factor + terms->failure_cost;
}

typedef enum {
    WL_CHEAPEST_TURNING_POINT, /* where the cost stops falling and starts to rise */
    WL_CHEAPEST_AT_LIMIT,      /* the longest interval that meets the minimum reliability */
    WL_CHEAPEST_NONE_FALLING,  /* no longer interval costs more */
    WL_CHEAPEST_NONE_RISING,   /* service is free, and no shorter interval costs more */
} WlCheapestKind;

typedef struct {
    WlCheapestKind kind;
    double interval, cost; /* NAN where there is none */
} WlCheapest;

/* Of all intervals that meet the minimum reliability, listed or not, with factors of 1.
 * The formula counts at most one failure to an interval, so it tends to 0 far beyond the part's
 * life. With no minimum to rule that out, only a turning point counts. */
WlCheapest wl_interval_find_cheapest(const WlIntervalProblem *self);
