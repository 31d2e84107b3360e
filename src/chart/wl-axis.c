#include "chart/wl-axis.h"

#include "base/wl-format.h"

#include <glib/gi18n.h>
#include <math.h>

#define SLACK 1e-9
#define MOST_TICKS 100

struct WlAxis {
    WlAxisSpec spec;
    char *title, *unit;
    GStrv categories;
    double lowest, highest; /* of the data, on the straightened scale */
};

WlAxis *wl_axis_new(const WlAxisSpec *spec)
{
    WlAxis *self = g_new0(WlAxis, 1);
    self->spec = *spec;
    self->spec.title = self->title = g_strdup(spec->title);
    self->spec.unit = self->unit = g_strdup(spec->unit);
    self->categories = g_strdupv((GStrv)spec->categories);
    self->spec.categories = (const char *const *)self->categories;
    if (spec->scale == WL_AXIS_CATEGORIES) {
        self->spec.from = -0.5;
        self->spec.to = g_strv_length(self->categories) - 0.5;
    }
    self->lowest = spec->scale == WL_AXIS_LINEAR ? 0 : INFINITY;
    self->highest = spec->scale == WL_AXIS_LINEAR ? 0 : -INFINITY;
    return self;
}

void wl_axis_free(WlAxis *self)
{
    g_free(self->title);
    g_free(self->unit);
    g_strfreev(self->categories);
    g_free(self);
}

const WlAxisSpec *wl_axis_get_spec(const WlAxis *self)
{
    return &self->spec;
}

static double straighten(const WlAxis *self, double value)
{
    if (self->spec.scale == WL_AXIS_LOGARITHMIC)
        return log(value);
    return self->spec.scale == WL_AXIS_WEIBULL ? log(-log1p(-value)) : value;
}

static double bend(const WlAxis *self, double place)
{
    if (self->spec.scale == WL_AXIS_LOGARITHMIC)
        return exp(place);
    return self->spec.scale == WL_AXIS_WEIBULL ? -expm1(-exp(place)) : place;
}

bool wl_axis_accepts(const WlAxis *self, double value)
{
    return fabs(straighten(self, value)) < 1e100;
}

void wl_axis_include(WlAxis *self, double value)
{
    if (!wl_axis_accepts(self, value))
        return;
    self->lowest = fmin(self->lowest, straighten(self, value));
    self->highest = fmax(self->highest, straighten(self, value));
}

typedef struct {
    double start, length;
} Range;

static Range get_range(const WlAxis *self)
{
    const WlAxisSpec *spec = &self->spec;
    if (wl_axis_accepts(self, spec->from) && wl_axis_accepts(self, spec->to) &&
        spec->to > spec->from) {
        const double start = straighten(self, spec->from);
        return (Range){start, straighten(self, spec->to) - start};
    }
    if (self->highest < self->lowest)
        return (Range){0, 1};
    const double length = self->highest - self->lowest;
    if (length < 1e-100)
        return (Range){spec->scale == WL_AXIS_LINEAR ? 0 : self->lowest - 0.5, 1};
    const double margin = 0.05 * length;
    if (spec->scale == WL_AXIS_LINEAR && self->lowest == 0)
        return (Range){0, length + margin};
    return (Range){self->lowest - margin, length + 2 * margin};
}

double wl_axis_to_share(const WlAxis *self, double value)
{
    const Range range = get_range(self);
    return (straighten(self, value) - range.start) / range.length;
}

double wl_axis_from_share(const WlAxis *self, double share)
{
    const Range range = get_range(self);
    return bend(self, range.start + share * range.length);
}

double wl_axis_round_step(double least)
{
    const double power = pow(10, floor(log10(least)));
    const double leading = least / power * (1 - SLACK);
    return power * (leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10);
}

/* As many as it takes to show a round number in full. */
static int count_decimals(double value)
{
    int decimals = 0;
    while (decimals < 12 && fabs(value - round(value)) > 1e-6 * fabs(value)) {
        value *= 10;
        decimals++;
    }
    return decimals;
}

static WlTick make_tick(const WlAxis *self, double value, double precision)
{
    if (self->spec.format != WL_AXIS_PERCENT)
        return (WlTick){value, wl_format_number(value, value == 0 ? 0 : count_decimals(precision))};
    g_autofree char *number = wl_format_number(100 * value, count_decimals(100 * precision));
    /* Translators: a percentage. */
    return (WlTick){value, g_strdup_printf(_("%s%%"), number)};
}

static void add_even_ticks(const WlAxis *self, GArray *ticks, double step)
{
    if (self->spec.format == WL_AXIS_COUNT)
        step = fmax(step, 1);
    const double first = ceil(wl_axis_from_share(self, 0) / step - SLACK);
    const double last = floor(wl_axis_from_share(self, 1) / step + SLACK);
    for (int index = 0; index <= last - first && index < MOST_TICKS; index++) {
        const WlTick tick = make_tick(self, (first + index) * step, step);
        g_array_append_val(ticks, tick);
    }
}

/* Adds the tick in its place, if it is in range and crowds none that was offered before it. */
static void offer_tick(const WlAxis *self, GArray *ticks, double value, double least_gap)
{
    const double share = wl_axis_to_share(self, value);
    if (!(share >= -SLACK && share <= 1 + SLACK))
        return;
    guint place = 0;
    for (guint index = 0; index < ticks->len; index++) {
        const double other = wl_axis_to_share(self, g_array_index(ticks, WlTick, index).value);
        if (fabs(other - share) < least_gap)
            return;
        place += other < share;
    }
    const WlTick tick = make_tick(self, value, value);
    g_array_insert_val(ticks, place, tick);
}

static void add_logarithmic_ticks(const WlAxis *self, GArray *ticks, double least_gap)
{
    const double from = wl_axis_from_share(self, 0), to = wl_axis_from_share(self, 1);
    if (to < 2.5 * from) {
        const double step = wl_axis_round_step(to - wl_axis_from_share(self, 1 - least_gap));
        add_even_ticks(self, ticks, step);
        return;
    }
    static const double leading[] = {1, 2, 5, 3, 7, 1.5, 4};
    const gsize n_leading = to > 30 * from ? 3 : G_N_ELEMENTS(leading);
    for (gsize index = 0; index < n_leading; index++) {
        for (int power = (int)floor(log10(from)); power <= log10(to) + SLACK; power++)
            offer_tick(self, ticks, leading[index] * pow(10, power), least_gap);
    }
}

static void clear_tick(gpointer data)
{
    WlTick *tick = data;
    g_free(tick->label);
}

GArray *wl_axis_dup_ticks(const WlAxis *self, double least_gap)
{
    static const double shares[] = {0.5, 0.1,  0.9,  0.01, 0.99,  0.001, 1e-4, 1e-5, 1e-6,
                                    0.2, 0.05, 0.02, 0.7,  0.005, 0.002, 0.3,  0.999};
    GArray *ticks = g_array_new(FALSE, FALSE, sizeof(WlTick));
    g_array_set_clear_func(ticks, clear_tick);
    least_gap = CLAMP(least_gap, 1.0 / MOST_TICKS, 1);

    switch (self->spec.scale) {
    case WL_AXIS_LINEAR:
        add_even_ticks(self, ticks, wl_axis_round_step(least_gap * get_range(self).length));
        break;
    case WL_AXIS_LOGARITHMIC:
        add_logarithmic_ticks(self, ticks, least_gap);
        break;
    case WL_AXIS_WEIBULL:
        for (gsize index = 0; index < G_N_ELEMENTS(shares); index++)
            offer_tick(self, ticks, shares[index], least_gap);
        break;
    case WL_AXIS_CATEGORIES: {
        const guint count = g_strv_length(self->categories);
        const guint stride = (guint)fmax(1, ceil(least_gap * count - SLACK));
        for (guint index = 0; index < count; index += stride) {
            const WlTick tick = {index, g_strdup(self->categories[index])};
            g_array_append_val(ticks, tick);
        }
        break;
    }
    case WL_AXIS_HIDDEN:
        break;
    }
    return ticks;
}

char *wl_axis_dup_value(const WlAxis *self, double value)
{
    if (self->spec.scale == WL_AXIS_CATEGORIES) {
        const bool known = value > self->spec.from && value < self->spec.to;
        return g_strdup(known ? self->categories[lround(value)] : "");
    }
    if (self->spec.format == WL_AXIS_PERCENT)
        return wl_format_percent(value);
    if (self->spec.format == WL_AXIS_MONEY)
        return fabs(value) >= 10 ? wl_format_money(value, self->unit)
                                 : wl_format_money_significant(value, self->unit, 3);
    const bool whole = fabs(value) >= 100 || fabs(value - round(value)) <= SLACK * fabs(value);
    g_autofree char *number = whole ? wl_format_number(value, 0) : wl_format_significant(value, 3);
    return self->unit ? g_strconcat(number, "\u00a0", self->unit, NULL) : g_steal_pointer(&number);
}

char *wl_axis_dup_range(const WlAxis *self, double from, double to)
{
    g_autofree char *start = wl_axis_dup_value(self, from);
    g_autofree char *end = wl_axis_dup_value(self, to);
    /* Translators: a range of values. */
    return g_strdup_printf(_("%s to %s"), start, end);
}

char *wl_axis_dup_money_title(const char *quantity, const char *currency)
{
    if (currency == NULL || *currency == '\0')
        return g_strdup(quantity);
    /* Translators: an axis' title, then its unit. */
    return g_strdup_printf(_("%s (%s)"), quantity, currency);
}
