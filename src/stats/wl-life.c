#include "stats/wl-life.h"

#include "stats/wl-normal.h"

#include <glib.h>
#include <gsl/gsl_cdf.h>
#include <gsl/gsl_sf_gamma.h>
#include <gsl/gsl_sf_zeta.h>
#include <math.h>

/* A rise in the hazard that ends before this share of parts has failed is of no use. */
#define NEGLIGIBLE_FRACTION 1e-3

typedef struct {
    const char *key;
    unsigned n_parameters;
    const char *parameter_keys[WL_MAX_PARAMETERS];
    double (*cumulative_hazard)(const WlLife *life, double age);
    double (*hazard)(const WlLife *life, double age);
    double (*quantile)(const WlLife *life, double fraction);
    double (*mean)(const WlLife *life);
    double (*sd)(const WlLife *life);
    bool (*hazard_rises)(const WlLife *life);
} Family;

static double weibull_cumulative_hazard(const WlLife *life, double age)
{
    double past = age - life->weibull.location;
    return past <= 0 ? 0 : pow(past / life->weibull.scale, life->weibull.shape);
}

static double weibull_hazard(const WlLife *life, double age)
{
    double past = age - life->weibull.location;
    if (past < 0)
        return 0;
    return life->weibull.shape / life->weibull.scale *
           pow(past / life->weibull.scale, life->weibull.shape - 1);
}

static double weibull_quantile(const WlLife *life, double fraction)
{
    return life->weibull.location +
           life->weibull.scale * pow(-log1p(-fraction), 1 / life->weibull.shape);
}

static double weibull_mean(const WlLife *life)
{
    return life->weibull.location + life->weibull.scale * tgamma(1 + 1 / life->weibull.shape);
}

/* The two moments nearly cancel when the shape is large: their log ratio is then a series. */
static double weibull_sd(const WlLife *life)
{
    double inverse = 1 / life->weibull.shape;
    double log_first = gsl_sf_lngamma(1 + inverse);
    double log_ratio =
        inverse < 1e-4 ? inverse * inverse * (gsl_sf_zeta_int(2) - 2 * gsl_sf_zeta_int(3) * inverse)
                       : gsl_sf_lngamma(1 + 2 * inverse) - 2 * log_first;
    return life->weibull.scale * exp(log_first) * sqrt(expm1(log_ratio));
}

/* Whatever the shape, the hazard leaps from zero at the location. */
static bool weibull_hazard_rises(const WlLife *life)
{
    return life->weibull.shape > 1 || life->weibull.location > 0;
}

static double exponential_cumulative_hazard(const WlLife *life, double age)
{
    return age <= 0 ? 0 : age / life->exponential.mean;
}

static double exponential_hazard(const WlLife *life, double age)
{
    return age < 0 ? 0 : 1 / life->exponential.mean;
}

static double exponential_quantile(const WlLife *life, double fraction)
{
    return -log1p(-fraction) * life->exponential.mean;
}

static double exponential_mean(const WlLife *life)
{
    return life->exponential.mean;
}

static bool exponential_hazard_rises(const WlLife *life)
{
    return false;
}

static double lognormal_deviations(const WlLife *life, double age)
{
    return (log(age) - life->lognormal.mu) / life->lognormal.sigma;
}

static double lognormal_cumulative_hazard(const WlLife *life, double age)
{
    return age <= 0 ? 0 : -wl_normal_log_tail(lognormal_deviations(life, age));
}

static double lognormal_hazard(const WlLife *life, double age)
{
    if (age <= 0 || isinf(age))
        return 0;
    return wl_normal_hazard(lognormal_deviations(life, age)) / (life->lognormal.sigma * age);
}

static double lognormal_quantile(const WlLife *life, double fraction)
{
    return exp(life->lognormal.mu + life->lognormal.sigma * gsl_cdf_ugaussian_Pinv(fraction));
}

static double lognormal_mean(const WlLife *life)
{
    return exp(life->lognormal.mu + life->lognormal.sigma * life->lognormal.sigma / 2);
}

static double lognormal_sd(const WlLife *life)
{
    return lognormal_mean(life) * sqrt(expm1(life->lognormal.sigma * life->lognormal.sigma));
}

/* The hazard climbs to one peak; this is the sign of its slope among the first failures. */
static bool lognormal_hazard_rises(const WlLife *life)
{
    double deviations = gsl_cdf_ugaussian_Pinv(NEGLIGIBLE_FRACTION);
    return wl_normal_hazard(deviations) - deviations > life->lognormal.sigma;
}

static double normal_cumulative_hazard(const WlLife *life, double age)
{
    return -wl_normal_log_tail((age - life->normal.mean) / life->normal.sd);
}

static double normal_hazard(const WlLife *life, double age)
{
    return wl_normal_hazard((age - life->normal.mean) / life->normal.sd) / life->normal.sd;
}

static double normal_quantile(const WlLife *life, double fraction)
{
    return life->normal.mean + life->normal.sd * gsl_cdf_ugaussian_Pinv(fraction);
}

static double normal_mean(const WlLife *life)
{
    return life->normal.mean;
}

static double normal_sd(const WlLife *life)
{
    return life->normal.sd;
}

static bool normal_hazard_rises(const WlLife *life)
{
    return true;
}

static const Family families[WL_N_FAMILIES] = {
    [WL_FAMILY_WEIBULL] = {"weibull",
                           3,
                           {"shape", "scale", "location"},
                           weibull_cumulative_hazard,
                           weibull_hazard,
                           weibull_quantile,
                           weibull_mean,
                           weibull_sd,
                           weibull_hazard_rises},
    [WL_FAMILY_EXPONENTIAL] = {"exponential",
                               1,
                               {"mean"},
                               exponential_cumulative_hazard,
                               exponential_hazard,
                               exponential_quantile,
                               exponential_mean,
                               exponential_mean,
                               exponential_hazard_rises},
    [WL_FAMILY_LOGNORMAL] = {"lognormal",
                             2,
                             {"mu", "sigma"},
                             lognormal_cumulative_hazard,
                             lognormal_hazard,
                             lognormal_quantile,
                             lognormal_mean,
                             lognormal_sd,
                             lognormal_hazard_rises},
    [WL_FAMILY_NORMAL] = {"normal",
                          2,
                          {"mean", "sd"},
                          normal_cumulative_hazard,
                          normal_hazard,
                          normal_quantile,
                          normal_mean,
                          normal_sd,
                          normal_hazard_rises},
};

static const Family *get_family(WlFamily family)
{
    g_assert(family < WL_N_FAMILIES);
    return &families[family];
}

const char *wl_family_get_key(WlFamily family)
{
    return get_family(family)->key;
}

unsigned wl_family_get_n_parameters(WlFamily family)
{
    return get_family(family)->n_parameters;
}

const char *wl_family_get_parameter_key(WlFamily family, unsigned index)
{
    g_assert(index < wl_family_get_n_parameters(family));
    return get_family(family)->parameter_keys[index];
}

double wl_life_cumulative_hazard(const WlLife *life, double age)
{
    return get_family(life->family)->cumulative_hazard(life, age);
}

double wl_life_reliability(const WlLife *life, double age)
{
    return exp(-wl_life_cumulative_hazard(life, age));
}

double wl_life_density(const WlLife *life, double age)
{
    double reliability = wl_life_reliability(life, age);
    return reliability == 0 ? 0 : reliability * wl_life_hazard(life, age);
}

double wl_life_hazard(const WlLife *life, double age)
{
    return get_family(life->family)->hazard(life, age);
}

double wl_life_quantile(const WlLife *life, double fraction)
{
    return get_family(life->family)->quantile(life, fraction);
}

double wl_life_mean(const WlLife *life)
{
    return get_family(life->family)->mean(life);
}

double wl_life_sd(const WlLife *life)
{
    return get_family(life->family)->sd(life);
}

bool wl_life_hazard_rises(const WlLife *life)
{
    return get_family(life->family)->hazard_rises(life);
}

WlLife wl_life_convert(const WlLife *life, WlFamily family)
{
    /* A Weibull's shape is close to its mean over its deviation, to this power (Justus). */
    const double shape_exponent = 1.086;
    const double mean = wl_life_mean(life), sd = wl_life_sd(life);
    const double shape = pow(mean / sd, shape_exponent), variance = log1p(pow(sd / mean, 2));

    switch (family) {
    case WL_FAMILY_WEIBULL:
        return (WlLife){family, .weibull = {shape, mean / tgamma(1 + 1 / shape), 0}};
    case WL_FAMILY_EXPONENTIAL:
        return (WlLife){family, .exponential = {mean}};
    case WL_FAMILY_LOGNORMAL:
        return (WlLife){family, .lognormal = {log(mean) - variance / 2, sqrt(variance)}};
    case WL_FAMILY_NORMAL:
    case WL_N_FAMILIES:
        break;
    }
    return (WlLife){WL_FAMILY_NORMAL, .normal = {mean, sd}};
}
