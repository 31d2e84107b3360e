/* Life distributions. Ages are in the caller's unit. */
#pragma once

#include <stdbool.h>

typedef enum {
    WL_FAMILY_WEIBULL,
    WL_FAMILY_EXPONENTIAL,
    WL_FAMILY_LOGNORMAL,
    WL_FAMILY_NORMAL,
    WL_N_FAMILIES,
} WlFamily;

#define WL_MAX_PARAMETERS 3

typedef struct {
    WlFamily family;
    union {
        double parameters[WL_MAX_PARAMETERS];
        struct {
            double shape, scale, location;
        } weibull;
        struct {
            double mean;
        } exponential;
        struct {
            double mu, sigma;
        } lognormal;
        struct {
            double mean, sd;
        } normal;
    };
} WlLife;

/* The names that JSON uses. */
const char *wl_family_get_key(WlFamily family);
unsigned wl_family_get_n_parameters(WlFamily family);
const char *wl_family_get_parameter_key(WlFamily family, unsigned index);

/* H = -ln R, accurate far into the tail. */
double wl_life_cumulative_hazard(const WlLife *life, double age);
double wl_life_reliability(const WlLife *life, double age);
double wl_life_density(const WlLife *life, double age);
double wl_life_hazard(const WlLife *life, double age);
/* The age by which `fraction` of parts have failed. */
double wl_life_quantile(const WlLife *life, double fraction);
double wl_life_mean(const WlLife *life);
double wl_life_sd(const WlLife *life);
/* Whether the hazard rises anywhere that parts live to see, so that early service could pay. */
bool wl_life_hazard_rises(const WlLife *life);
/* The life of `family` with the same mean and, as nearly as it can, the same spread. A Weibull
 * gets no failure-free age. */
WlLife wl_life_convert(const WlLife *life, WlFamily family);
