#include "stats/wl-normal.h"

#include <gsl/gsl_math.h>
#include <gsl/gsl_sf_erf.h>

/* erfc() underflows at 38 deviations; GSL's series for the hazard is exact well before that. */
#define FAR_TAIL 35.0

double wl_normal_log_density(double deviations)
{
    return -0.5 * (deviations * deviations + M_LN2 + M_LNPI);
}

double wl_normal_log_tail(double deviations)
{
    if (deviations < 0)
        return log1p(-0.5 * erfc(-deviations * M_SQRT1_2));
    if (deviations < FAR_TAIL)
        return log(0.5 * erfc(deviations * M_SQRT1_2));
    return wl_normal_log_density(deviations) - log(gsl_sf_hazard(deviations));
}

double wl_normal_hazard(double deviations)
{
    if (deviations >= FAR_TAIL)
        return gsl_sf_hazard(deviations);
    return exp(wl_normal_log_density(deviations)) / (0.5 * erfc(deviations * M_SQRT1_2));
}
