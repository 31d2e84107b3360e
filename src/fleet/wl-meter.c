#include "fleet/wl-meter.h"

#include <gsl/gsl_sort_double.h>
#include <math.h>

/* The price of each fault. One stray reading is a typo; two that agree are another meter. */
#define TYPO_PRICE 1.0
#define BREAK_PRICE 1.8
/* Too small to condemn a reading: these only choose between explanations with as many faults. */
#define FAST_PRICE 0.4
#define SLOW_PRICE 0.04

/* More typos in a row than this cost more than two breaks. */
#define MAX_TYPO_RUN 4
/* A date may name only the month, or the day on which the paperwork was done. */
#define DATE_SLACK_DAYS 31
#define MAX_TIMES_USUAL_PACE 5
#define LONG_TRIP_DAYS 2

#define NO_MARK G_MAXUINT

/* The cheapest explanation of the marks up to one that is trusted. */
typedef struct {
    double price; /* less that of calling every one of them a typo */
    guint previous;
    bool after_break;
} Explanation;

double wl_meter_get_daily_limit(WlUnit unit)
{
    if (unit == WL_UNIT_DAYS)
        return 1;
    return unit == WL_UNIT_HOURS ? 24 : 2000 * wl_unit_get_factor(WL_UNIT_KM, unit);
}

double wl_meter_take_quantile(GArray *values, double fraction)
{
    if (values->len == 0)
        return NAN;
    double *sorted = &g_array_index(values, double, 0);
    gsl_sort(sorted, 1, values->len);
    return sorted[(guint)((values->len - 1) * fraction)];
}

double wl_meter_measure_pace(const WlMark *marks, guint n_marks)
{
    g_autoptr(GArray) paces = g_array_sized_new(FALSE, FALSE, sizeof(double), n_marks);
    guint from = 0;
    for (guint to = 1; to < n_marks; to++) {
        if (marks[to].date == marks[from].date)
            continue;
        const double pace =
            (marks[to].reading - marks[from].reading) / (marks[to].date - marks[from].date);
        if (pace > 0)
            g_array_append_val(paces, pace);
        from = to;
    }
    return wl_meter_take_quantile(paces, 0.75);
}

static double price_typo(const WlMark *mark)
{
    static const double weights[] = {[WL_MARK_RECORDED] = 1,
                                     [WL_MARK_NEW_VEHICLE] = 1.25,
                                     [WL_MARK_CONFIRMED] = 1000,
                                     [WL_MARK_NEW_METER] = 1000,
                                     [WL_MARK_ASSUMED] = 0.5};
    return TYPO_PRICE * weights[mark->source];
}

static bool is_first_of_month(guint32 day)
{
    GDate date;
    g_date_clear(&date, 1);
    g_date_set_julian(&date, day);
    return g_date_get_day(&date) == 1;
}

/* Dates that name only the month do not order readings that lie within a month's use. */
static bool may_be_swapped(const WlMark *from, const WlMark *to, const WlPace *pace)
{
    return to->date - from->date <= DATE_SLACK_DAYS &&
           from->reading - to->reading <= fmin(pace->usual, pace->fleet) * DATE_SLACK_DAYS &&
           is_first_of_month(from->date) && is_first_of_month(to->date);
}

/* Infinite where one meter cannot have shown both. */
static double price_step(const WlMark *from, const WlMark *to, const WlPace *pace)
{
    const double use = to->reading - from->reading;
    const double days = to->date - from->date;
    const double long_trip = isfinite(pace->limit) ? LONG_TRIP_DAYS * pace->limit : 0;
    const double brisk = MAX_TIMES_USUAL_PACE * fmax(pace->usual, pace->fleet);
    const double most =
        fmin(pace->limit * (days + DATE_SLACK_DAYS), brisk * (days + DATE_SLACK_DAYS) + long_trip);
    /* A confirmed reading can have risen by any amount. */
    if (use > most && to->source == WL_MARK_CONFIRMED)
        return FAST_PRICE;
    if (use < 0 && may_be_swapped(from, to, pace))
        return FAST_PRICE;
    if (use < 0 || use > most)
        return INFINITY;

    const double usual = isnan(pace->usual) ? pace->fleet : pace->usual;
    if (isnan(usual))
        return 0;
    const double expected = usual * days;
    if (use > expected)
        return FAST_PRICE * (use - expected) / (most - expected);
    return SLOW_PRICE * (expected - use) / (expected + usual);
}

bool wl_meter_can_step(const WlMark *from, const WlMark *to, const WlPace *pace)
{
    return isfinite(price_step(from, to, pace));
}

static Explanation explain(const WlMark *marks, const Explanation *earlier, guint index,
                           guint cheapest, const WlPace *pace)
{
    Explanation best = {.price = 0, .previous = NO_MARK};
    if (cheapest != NO_MARK) {
        /* A new vehicle under an old number brings its own meter. */
        const double price = marks[index].source == WL_MARK_NEW_VEHICLE &&
                                     marks[index].reading < marks[cheapest].reading
                                 ? SLOW_PRICE
                                 : BREAK_PRICE;
        if (earlier[cheapest].price + price < best.price)
            best = (Explanation){earlier[cheapest].price + price, cheapest, true};
    }
    for (guint back = 1; back <= MIN(index, MAX_TYPO_RUN + 1); back++) {
        const guint from = index - back;
        if (earlier[from].price >= best.price)
            continue;
        const double price = earlier[from].price + price_step(&marks[from], &marks[index], pace);
        if (price < best.price)
            best = (Explanation){price, from, false};
    }
    best.price -= price_typo(&marks[index]);
    return best;
}

void wl_meter_judge(WlMark *marks, guint n_marks, const WlPace *pace)
{
    g_autofree Explanation *explanations = g_new(Explanation, n_marks);
    guint cheapest = NO_MARK;
    for (guint index = 0; index < n_marks; index++) {
        marks[index].trusted = false;
        explanations[index] = explain(marks, explanations, index, cheapest, pace);
        if (cheapest == NO_MARK || explanations[index].price < explanations[cheapest].price)
            cheapest = index;
    }
    for (guint index = cheapest; index != NO_MARK; index = explanations[index].previous)
        marks[index].trusted = true;

    guint32 meter = 0;
    for (guint index = 0; index < n_marks; index++) {
        meter += marks[index].trusted && explanations[index].after_break;
        marks[index].meter = meter;
    }
}
