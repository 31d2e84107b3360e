#include "stats/wl-root.h"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_roots.h>

#define MAX_ITERATIONS 200

double wl_root_find(gsl_function function, double lower, double upper, double tolerance)
{
    gsl_root_fsolver *solver = gsl_root_fsolver_alloc(gsl_root_fsolver_brent);
    int status = gsl_root_fsolver_set(solver, &function, lower, upper);

    for (int i = 0; i < MAX_ITERATIONS && status == GSL_SUCCESS; i++) {
        status = gsl_root_fsolver_iterate(solver);
        if (gsl_root_fsolver_x_upper(solver) - gsl_root_fsolver_x_lower(solver) <= tolerance)
            break;
    }
    double root = status == GSL_SUCCESS ? gsl_root_fsolver_root(solver) : NAN;
    gsl_root_fsolver_free(solver);
    return root;
}
