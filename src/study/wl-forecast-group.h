/* The vehicles that follow one result, and the parts that they may turn out to have. Private to
 * the forecast. */
#pragma once

#include "policy/wl-random.h"
#include "study/wl-result.h"

typedef struct {
    guint place;      /* among the forecast's components */
    guint limit;      /* in stages, or WL_NEVER */
    double due_today; /* the age at which today's practice services it, likewise */
    guint n_ages;
    double *age_shares;  /* in the long run of today's practice; cumulative, not scaled to 1 */
    guint64 stream;      /* shared by the groups that share its fit */
    bool life_uncertain; /* then `factor` is the Cholesky factor of the fit's covariance */
    double factor[WL_MAX_PARAMETERS][WL_MAX_PARAMETERS];
    /* Standard deviations of the logarithm: from job to job, and of the fitted level. */
    double scatter[WL_N_QUANTITIES], level_error[WL_N_QUANTITIES];
    /* And of how far the curve is out for each `usual_age` away from that age. */
    double slope_error[WL_N_QUANTITIES], usual_age[WL_N_QUANTITIES];
} WlForecastPart;

typedef struct {
    const WlResult *result;
    WlForecastPart parts[WL_MAX_COMPONENTS];
} WlForecastGroup;

/* One truth that the records allow. */
typedef struct {
    WlLife life;
    double levels[WL_N_QUANTITIES]; /* factors on the curves */
    double tilts[WL_N_QUANTITIES];  /* standard normal */
} WlForecastTruth;

/* Adds the names of its components to `names`. The result must outlive it. */
WlForecastGroup *wl_forecast_group_new(const WlResult *result, WlNames *names);
void wl_forecast_group_free(WlForecastGroup *self);

/* Fills one truth for each component. */
void wl_forecast_group_draw_truths(const WlForecastGroup *self, guint64 seed,
                                   WlForecastTruth *truths);
/* The factor on a curve at an age. Its mean over the truths is 1. */
double wl_forecast_part_get_level(const WlForecastPart *self, const WlForecastTruth *truth,
                                  WlQuantity kind, double age);
/* In stages, given that the part is at least `least` old. */
double wl_forecast_part_draw_age(const WlForecastPart *self, double least, WlRandom *random);

double wl_forecast_draw_normal(WlRandom *random);
/* The lognormal factor with a mean of 1 for a standard normal draw. */
double wl_forecast_make_factor(double log_sd, double normal);
