/* Roots of a function of one variable. */
#pragma once

#include <gsl/gsl_math.h>

/* The root between two points at which the function has opposite signs, to an absolute tolerance.
 * NAN if the function has no value somewhere on the way. */
double wl_root_find(gsl_function function, double lower, double upper, double tolerance);
