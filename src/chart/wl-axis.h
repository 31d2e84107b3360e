/* A chart's scale in one direction: its range, its round ticks and how its values read. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef enum {
    WL_AXIS_LINEAR,
    WL_AXIS_LOGARITHMIC,
    WL_AXIS_WEIBULL,    /* a share F, placed at ln(-ln(1 - F)) */
    WL_AXIS_CATEGORIES, /* category i lies at i */
    WL_AXIS_HIDDEN,     /* linear, with no ticks */
} WlAxisScale;

typedef enum {
    WL_AXIS_NUMBER,
    WL_AXIS_COUNT, /* ticks fall on whole numbers */
    WL_AXIS_PERCENT,
    WL_AXIS_MONEY,
} WlAxisFormat;

typedef struct {
    const char *title;
    WlAxisScale scale;
    WlAxisFormat format;
    const char *unit; /* follows a value on hover; the currency, for money */
    const char *const *categories;
    /* Where they differ, the range. Else it covers the data, and zero on a linear scale. */
    double from, to;
} WlAxisSpec;

typedef struct {
    double value;
    char *label;
} WlTick;

typedef struct WlAxis WlAxis;

/* Copies the spec. */
WlAxis *wl_axis_new(const WlAxisSpec *spec);
void wl_axis_free(WlAxis *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlAxis, wl_axis_free)

const WlAxisSpec *wl_axis_get_spec(const WlAxis *self);

/* Whether the scale has a place for the value. */
bool wl_axis_accepts(const WlAxis *self, double value);
/* Widens the range, unless the spec fixed it. */
void wl_axis_include(WlAxis *self, double value);

/* From a value to its share of the axis' length, and back. */
double wl_axis_to_share(const WlAxis *self, double value);
double wl_axis_from_share(const WlAxis *self, double share);

/* Of WlTick, rising, and at least `least_gap` of the axis' length apart. */
GArray *wl_axis_dup_ticks(const WlAxis *self, double least_gap);
/* A value with its unit. */
char *wl_axis_dup_value(const WlAxis *self, double value);
char *wl_axis_dup_range(const WlAxis *self, double from, double to);

/* "Spend (USD)"; the quantity alone where there is no currency. */
char *wl_axis_dup_money_title(const char *quantity, const char *currency);

/* The least of 1, 2 or 5 times a power of ten that is no less than `least`. */
double wl_axis_round_step(double least);
