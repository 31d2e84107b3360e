/* Cost or hours regressed on age. */
#pragma once

#include "stats/wl-curve.h"

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    double age; /* NAN where unknown: such a point feeds only the mean */
    double value;
    double weight; /* how many equal points it stands for */
} WlPoint;

typedef struct {
    bool fitted;
    WlCurve curve;      /* rescaled, and level outside the ages observed */
    double unscaled_a;  /* `a` before rescaling */
    double r;           /* of the linearised form */
    double residual_sd; /* in the value's own unit */
    double slope_p_value;
} WlFormFit;

typedef enum {
    WL_REGRESSION_NO_DATA,
    WL_REGRESSION_FEW_POINTS, /* the mean is used */
    WL_REGRESSION_NO_TREND,   /* the mean is used */
    WL_REGRESSION_TREND,
} WlRegressionOutcome;

typedef struct {
    WlRegressionOutcome outcome;
    WlCurve curve; /* the one to use */
    double n_points;
    double mean;
    WlFormFit forms[WL_N_FORMS]; /* WL_FORM_CONSTANT is never fitted */
} WlRegression;

/* Points whose value is unknown, zero or negative are passed over. */
WlRegression wl_regression_fit(const WlPoint *points, size_t n_points);
