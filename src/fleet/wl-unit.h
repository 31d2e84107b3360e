/* What ages and meter readings are measured in. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef enum {
    WL_UNIT_KM,
    WL_UNIT_MILES,
    WL_UNIT_HOURS,
    WL_UNIT_DAYS,
    WL_N_UNITS,
} WlUnit;

/* "km", "mi", "h" or "d": the same in every locale. */
const char *wl_unit_get_key(WlUnit unit);
bool wl_unit_parse(const char *key, WlUnit *unit);

/* Translated, to follow a number: "km", "mi", "h", "days". */
const char *wl_unit_get_label(WlUnit unit);
/* Translated, to follow "per": "km", "mile", "hour", "day". */
const char *wl_unit_get_singular(WlUnit unit);

/* What to multiply by; NAN where the two do not convert. Only kilometres and miles do. */
double wl_unit_get_factor(WlUnit from, WlUnit to);

/* "12,000 km", with decimals only on small fractional values. */
char *wl_unit_format(WlUnit unit, double value);
/* An estimate, to three digits: "12,400 km". */
char *wl_unit_format_rounded(WlUnit unit, double value);
/* "R$ 0.120 per km". */
char *wl_unit_format_rate(WlUnit unit, double cost_per_unit, const char *currency);
