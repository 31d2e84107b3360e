/* The standard normal distribution, accurate in both tails. */
#pragma once

double wl_normal_log_density(double deviations);
/* The log of the chance of lying above `deviations`. */
double wl_normal_log_tail(double deviations);
double wl_normal_hazard(double deviations);
