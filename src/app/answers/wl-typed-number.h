/* Numbers as people type them, by the locale. */
#pragma once

#include <stdbool.h>

/* Reads "12,000" or "7.5"; blank text gives NAN. False for anything else, such as a negative
 * number, or a thousands mark in a place that suggests that a decimal mark was meant. */
bool wl_typed_number_parse(const char *text, double *value);

/* Text that reads back as `value` to six digits; "" for NAN. */
char *wl_typed_number_format(double value);
