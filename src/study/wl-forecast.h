/* The fleet's jobs, shop hours and spend in the coming months, by simulation from today's ages. */
#pragma once

#include "study/wl-due.h"

#define WL_FORECAST_USUAL_MONTHS 12
#define WL_FORECAST_MOST_MONTHS 120

typedef enum {
    WL_FORECAST_POLICY,
    WL_FORECAST_CURRENT, /* today's intervals; on failure where there is none */
    WL_N_FORECAST_PLANS,
} WlForecastPlan;

typedef enum {
    WL_FORECAST_JOBS,
    WL_FORECAST_FAILURES, /* among the jobs */
    WL_FORECAST_VISITS,
    WL_FORECAST_HOURS,          /* of all jobs, added up */
    WL_FORECAST_SPEND,          /* on jobs, breakdowns and visits */
    WL_FORECAST_COST,           /* the spend, plus downtime */
    WL_FORECAST_COMPONENT_JOBS, /* add a component's place in the forecast */
} WlForecastMeasure;

/* The outcome lies between `low` and `high` 9 times in 10. */
typedef struct {
    double mean, low, high;
} WlBand;

/* All zeros is the default. */
typedef struct {
    guint months;
    guint64 seed;
    guint threads; /* 0 for every core */
} WlForecastOptions;

typedef struct {
    guint months;    /* after which the policy has cost the most above today's practice; or 0 */
    WlBand cost;     /* that excess */
    guint repaid_in; /* months from today; 0 for not within the forecast */
} WlCatchUp;

typedef struct {
    guint32 day;    /* the first: the due list's */
    char *currency; /* or NULL */
    guint n_months, n_runs;
    guint n_vehicles;          /* that are forecast */
    guint n_unknown_ages;      /* among those vehicles' components */
    guint n_stale;             /* of those vehicles, with no recent reading */
    GPtrArray *left_out;       /* the names of vehicles with no known use */
    GPtrArray *dormant;        /* and of those that seem to have left service */
    GPtrArray *components;     /* the names in any group's model */
    GPtrArray *taken_as_exact; /* those of them whose life has no uncertainty in the bands */
    GPtrArray *warnings;       /* sentences */
    GPtrArray *assumptions;    /* a sentence for each assumed figure */
    WlBand saving;             /* in cost, over all the months */
    WlBand saved_by[WL_FORECAST_MOST_MONTHS]; /* the same, up to each month's end */
    WlCatchUp catch_up;
    WlBand *bands; /* private */
} WlForecast;

/* The same list, months and seed give the same forecast. Fails where no vehicle's use is known. */
WlForecast *wl_forecast_new(const WlDueList *due, const WlForecastOptions *options,
                            WlProgress *progress, GError **error);
void wl_forecast_free(WlForecast *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlForecast, wl_forecast_free)

/* Months count from 0; month `n_months` is their total. `measure` is a WlForecastMeasure. */
WlBand wl_forecast_get(const WlForecast *self, WlForecastPlan plan, guint month, guint measure);
guint wl_forecast_count_measures(const WlForecast *self);
/* The components' places, by their jobs under the policy. */
guint *wl_forecast_dup_busiest_first(const WlForecast *self);
/* The GDate Julian day on which a month begins: the same day of the month as the list's. */
guint32 wl_forecast_get_month_start(const WlForecast *self, guint month);

/* "Over the next 12 months, the recommended plan means about 410 jobs, ..." */
char *wl_forecast_dup_headline(const WlForecast *self);
/* How its cost compares with today's practice. */
char *wl_forecast_dup_comparison(const WlForecast *self);
char *wl_forecast_dup_catch_up(const WlForecast *self);
/* What the bands cover. */
char *wl_forecast_dup_scope(const WlForecast *self);
/* "$1,300", and "$1,200 to $1,450". */
char *wl_forecast_dup_mean(const WlForecast *self, guint measure, WlBand band);
char *wl_forecast_dup_range(const WlForecast *self, guint measure, WlBand band);
const char *wl_forecast_get_plan_name(WlForecastPlan plan);

/* For wl_forecast_new(). */
void wl_forecast_add_warnings(WlForecast *self);
