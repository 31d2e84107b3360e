/* For a figure that is filled into a form: one that the user will edit should not have 16 digits.
 */
#pragma once

/* The number nearest to `value` written with `digits` significant digits. */
double wl_round_to_digits(double value, int digits);
