/* The units and currencies that files name. */
#pragma once

#include "fleet/wl-unit.h"

typedef struct {
    WlUnit unit;
    double factor; /* to that unit: 7 for weeks */
} WlMeasure;

/* A static measure, or NULL where the word names none. */
const WlMeasure *wl_measure_find(const char *word);
const WlMeasure *wl_measure_get(WlUnit unit);

/* An interned symbol or code, or NULL where the word is not a currency. */
const char *wl_measure_find_currency(const char *word);
/* Whether two spellings can be one currency, as "$" and "USD" can. */
bool wl_measure_is_same_currency(const char *first, const char *second);
