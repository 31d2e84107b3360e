/* Reads a cell as a number both ways, with a decimal point and with a decimal comma. Which way
 * holds is for its column to decide. The locale plays no part. */
#pragma once

#include "import/wl-measure.h"

typedef struct {
    double with_point; /* NAN where the cell cannot be read that way */
    double with_comma;
    const WlMeasure *measure; /* as written beside it, or NULL */
    const char *currency;     /* interned, or NULL */
} WlNumber;

/* False where it reads neither way. "2:30" and "2h30" are 2.5 hours. */
bool wl_number_scan(const char *cell, WlNumber *number);
