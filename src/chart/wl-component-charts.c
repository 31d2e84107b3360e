#include "chart/wl-component-charts.h"

#include "chart/wl-series.h"

#include <glib/gi18n.h>
#include <math.h>

#define CURVE_POINTS 161
#define MOST_BINS 24
#define TINY_SHARE 1e-12

static const WlPen curve_pen = {WL_INK_BLUE};

/* A crowd of points is paler, so that the curve through it still shows. */
static WlPen get_record_pen(const GArray *data)
{
    return (WlPen){WL_INK_RED, .mark = WL_MARK_RING, .fade = data->len > 100 ? 0.55 : 0};
}

static bool has_life(const WlComponentStudy *component)
{
    return component->life_origin != WL_ORIGIN_MISSING;
}

static bool has_failures(const WlComponentStudy *component)
{
    return component->sample && component->sample->failures > 0;
}

/* NULL where the life in use did not come from a fit. */
static const WlLifeFit *get_fit(const WlComponentStudy *component)
{
    return component->life_origin == WL_ORIGIN_RECORDS && component->fits ? component->fits->chosen
                                                                          : NULL;
}

static const char *get_life_name(const WlComponentStudy *component)
{
    return get_fit(component) ? _("Fitted life") : _("Typed life");
}

static double get_oldest(const WlComponentStudy *component, bool failures_only)
{
    const WlSample *sample = component->sample;
    for (size_t index = sample ? sample->n_observations : 0; index-- > 0;) {
        if (sample->observations[index].failed || !failures_only)
            return sample->observations[index].age;
    }
    return 0;
}

/* Covers the failures, and the life until nearly all have failed, but not far past the records. */
static double choose_last_age(const WlComponentStudy *component)
{
    const double oldest = get_oldest(component, false);
    if (!has_life(component))
        return 1.05 * oldest;
    double age = wl_life_quantile(&component->life, 0.99);
    if (get_fit(component))
        age = fmin(age, 2 * oldest);
    return 1.05 * fmax(age, get_oldest(component, true));
}

static WlChart *new_age_chart(const WlStudy *study, const char *title, const char *description,
                              WlAxisSpec ages, const WlAxisSpec *y_axis)
{
    ages.unit = wl_unit_get_label(study->unit);
    g_autofree char *age_title = ages.scale == WL_AXIS_LOGARITHMIC
                                     ? g_strdup_printf(_("Age (%s, log scale)"), ages.unit)
                                     : g_strdup_printf(_("Age (%s since service)"), ages.unit);
    ages.title = age_title;
    return wl_chart_new(title, description, &ages, y_axis);
}

static void add_array(WlChart *chart, const WlSeries *series, const GArray *data)
{
    wl_chart_add_series(chart, series, (const WlDatum *)data->data, data->len);
}

static double to_share(double reliability, bool failed)
{
    return failed ? CLAMP(1 - reliability, TINY_SHARE, 1 - TINY_SHARE) : reliability;
}

/* The share working, or else failed, across the whole x axis, over its band. */
static void add_life(WlChart *chart, const WlComponentStudy *component, bool failed)
{
    const WlLifeFit *fit = get_fit(component);
    WlDatum curve[CURVE_POINTS], band[CURVE_POINTS];
    double lower = 0;
    for (guint index = CURVE_POINTS; index-- > 0;) {
        const double age =
            wl_axis_from_share(wl_chart_get_frame(chart)->x_axis, index / (CURVE_POINTS - 1.0));
        curve[index] = (WlDatum){age, to_share(wl_life_reliability(&component->life, age), failed)};
        if (!fit)
            continue;
        /* The share working never rises with age, so a lower bound holds at all younger ages too.
         * Near a Weibull's location, that is far tighter than the bound worked out there. */
        const WlEstimate bounds = wl_life_fit_reliability(fit, age);
        lower = fmax(lower, bounds.lower);
        band[index] = (WlDatum){isnan(bounds.upper) ? NAN : age,
                                to_share(failed ? lower : bounds.upper, failed),
                                to_share(failed ? bounds.upper : lower, failed)};
    }
    wl_chart_add_series(
        chart,
        &(WlSeries){WL_SERIES_BAND, _("95% bounds"), {WL_INK_BLUE, .fade = 0.82}, .is_curve = true},
        band, fit ? CURVE_POINTS : 0);
    wl_chart_add_series(
        chart, &(WlSeries){WL_SERIES_LINE, get_life_name(component), curve_pen, .is_curve = true},
        curve, CURVE_POINTS);
}

static GArray *dup_shares(GArray *steps, bool failed)
{
    GArray *data = g_array_sized_new(FALSE, FALSE, sizeof(WlDatum), steps->len);
    for (guint index = 0; index < steps->len; index++) {
        const WlSurvivalStep *step = &g_array_index(steps, WlSurvivalStep, index);
        const WlDatum datum = {step->age, to_share(step->reliability, failed)};
        g_array_append_val(data, datum);
    }
    return data;
}

WlChart *wl_survival_chart_new(const WlStudy *study, const WlComponentStudy *component)
{
    if (!has_life(component) && !has_failures(component))
        return NULL;
    g_autofree char *description = g_strdup_printf(
        _("The share of parts still working at each age, for %s."), component->name);
    WlChart *chart =
        new_age_chart(study, _("Share still working"), description,
                      (WlAxisSpec){.to = choose_last_age(component)},
                      &(WlAxisSpec){_("Still working"), .format = WL_AXIS_PERCENT, .to = 1});
    if (has_life(component))
        add_life(chart, component, false);
    if (has_failures(component)) {
        g_autoptr(GArray) steps = wl_sample_kaplan_meier(component->sample);
        g_autoptr(GArray) data = dup_shares(steps, false);
        g_array_prepend_vals(data, &(WlDatum){0, 1}, 1);
        const WlDatum end = {get_oldest(component, false),
                             g_array_index(data, WlDatum, data->len - 1).y};
        g_array_append_val(data, end);
        add_array(chart, &(WlSeries){WL_SERIES_STEPS, _("Records"), {WL_INK_RED, .thin = true}},
                  data);
    }
    return chart;
}

WlChart *wl_probability_chart_new(const WlStudy *study, const WlComponentStudy *component)
{
    if (!has_failures(component))
        return NULL;
    g_autoptr(GArray) positions = wl_sample_plotting_positions(component->sample);
    g_autoptr(GArray) data = dup_shares(positions, true);
    if (data->len == 0)
        return NULL;
    const WlDatum *first = &g_array_index(data, WlDatum, 0);
    const WlDatum *last = &g_array_index(data, WlDatum, data->len - 1);

    g_autofree char *description =
        g_strdup_printf(_("The failures of %s on Weibull probability paper. The nearer the points "
                          "lie to the line, the better the fit."),
                        component->name);
    const WlAxisSpec ages = {
        .scale = WL_AXIS_LOGARITHMIC, .from = first->x / 1.2, .to = last->x * 1.2};
    const WlAxisSpec shares = {_("Failed by this age"), WL_AXIS_WEIBULL, WL_AXIS_PERCENT,
                               .from = fmin(first->y / 2, 0.08),
                               .to = fmin(1 - pow(1 - last->y, 2), 1 - TINY_SHARE)};
    WlChart *chart = new_age_chart(study, _("Probability plot"), description, ages, &shares);
    if (has_life(component))
        add_life(chart, component, true);
    add_array(chart, &(WlSeries){WL_SERIES_POINTS, _("Failures"), get_record_pen(data)}, data);
    return chart;
}

/* Each part adds the hazard that it ran while watched. Unlike a scaled density, this allows for
 * parts that were removed before failing, or first seen when old. */
static double expect_failures(const WlComponentStudy *component, double from, double to)
{
    const WlLife *life = &component->life;
    const double at_from = wl_life_cumulative_hazard(life, from);
    const double at_to = wl_life_cumulative_hazard(life, to);
    double expected = 0;
    for (size_t index = 0; index < component->sample->n_observations; index++) {
        const WlObservation *seen = &component->sample->observations[index];
        if (seen->age <= from || seen->entry >= to)
            continue;
        const double start =
            seen->entry > from ? wl_life_cumulative_hazard(life, seen->entry) : at_from;
        const double end = seen->age < to ? wl_life_cumulative_hazard(life, seen->age) : at_to;
        expected += seen->weight * (end - start);
    }
    return expected;
}

WlChart *wl_histogram_chart_new(const WlStudy *study, const WlComponentStudy *component)
{
    if (!has_failures(component))
        return NULL;
    const WlSample *sample = component->sample;
    const double oldest = get_oldest(component, true);
    const double width =
        wl_axis_round_step(oldest / CLAMP(2.5 * sqrt(sample->failures), 6, MOST_BINS));
    const guint n_bins = (guint)CLAMP(ceil(oldest / width), 1, MOST_BINS);

    WlDatum counts[MOST_BINS], expected[MOST_BINS];
    for (guint bin = 0; bin < n_bins; bin++) {
        counts[bin] = expected[bin] = (WlDatum){(bin + 0.5) * width};
        if (has_life(component))
            expected[bin].y = expect_failures(component, bin * width, (bin + 1) * width);
    }
    for (size_t index = 0; index < sample->n_observations; index++) {
        const WlObservation *seen = &sample->observations[index];
        if (seen->failed)
            counts[(guint)CLAMP(ceil(seen->age / width) - 1, 0, n_bins - 1)].y += seen->weight;
    }

    g_autofree char *description =
        g_strdup_printf(_("How many failures of %s came at each age."), component->name);
    WlChart *chart = new_age_chart(study, _("Failures by age"), description, (WlAxisSpec){0},
                                   &(WlAxisSpec){_("Failures"), .format = WL_AXIS_COUNT});
    const WlSeries columns = {WL_SERIES_COLUMNS, _("Recorded"), {WL_INK_RED, .fade = 0.55}, width};
    const WlSeries line = {WL_SERIES_LINE, _("Expected"), {WL_INK_BLUE, .mark = WL_MARK_DOT}};
    wl_chart_add_series(chart, &columns, counts, n_bins);
    wl_chart_add_series(chart, &line, expected, has_life(component) ? n_bins : 0);
    return chart;
}

WlChart *wl_hazard_chart_new(const WlStudy *study, const WlComponentStudy *component)
{
    if (!has_life(component))
        return NULL;
    const double last = choose_last_age(component);
    const double stretch = pow(10, fmax(0, floor(log10(last / 10))));

    /* It starts a little after 0, where the hazard of a part that fails early has no bound. */
    WlDatum curve[CURVE_POINTS];
    for (guint index = 0; index < CURVE_POINTS; index++) {
        const double age = last * (index + 1) / CURVE_POINTS;
        curve[index] = (WlDatum){age, stretch * wl_life_hazard(&component->life, age)};
    }

    g_autofree char *distance = wl_unit_format(study->unit, stretch);
    g_autofree char *rate = g_strdup_printf(_("Failures per %s"), distance);
    g_autofree char *description =
        g_strdup_printf(_("The risk that %s fails, by its age. Early service can pay only where "
                          "the risk rises."),
                        component->name);
    WlChart *chart = new_age_chart(study, _("Risk of failure"), description,
                                   (WlAxisSpec){.to = last}, &(WlAxisSpec){rate});
    wl_chart_add_series(
        chart, &(WlSeries){WL_SERIES_LINE, get_life_name(component), curve_pen, .is_curve = true},
        curve, CURVE_POINTS);
    const double oldest = get_oldest(component, false);
    if (oldest > 0 && oldest < 0.9 * last)
        wl_chart_add_series(
            chart,
            &(WlSeries){WL_SERIES_RULES, _("Oldest on record"), {WL_INK_GREY, WL_DASH_DASHED}},
            &(WlDatum){oldest}, 1);
    return chart;
}

static const char *get_curve_name(const WlQuantityStudy *quantity)
{
    if (quantity->origin == WL_ORIGIN_ASSUMED)
        return _("Assumed");
    if (quantity->origin == WL_ORIGIN_TYPED)
        return _("Typed");
    return quantity->curve.form == WL_FORM_CONSTANT ? _("Average") : _("Fitted curve");
}

static void add_curve(WlChart *chart, const WlQuantityStudy *quantity, double last)
{
    WlDatum curve[CURVE_POINTS];
    for (guint index = 0; index < CURVE_POINTS; index++) {
        const double age = last * (index + 1) / CURVE_POINTS;
        curve[index] = (WlDatum){age, wl_curve_value(&quantity->curve, age)};
    }
    const WlPen pen = {WL_INK_BLUE,
                       quantity->origin == WL_ORIGIN_ASSUMED ? WL_DASH_DASHED : WL_DASH_SOLID};
    wl_chart_add_series(
        chart, &(WlSeries){WL_SERIES_LINE, get_curve_name(quantity), pen, .is_curve = true}, curve,
        CURVE_POINTS);
}

WlChart *wl_quantity_chart_new(const WlStudy *study, const WlComponentStudy *component,
                               WlQuantity quantity)
{
    const WlQuantityStudy *shown = &component->quantities[quantity];
    g_autoptr(GArray) jobs = g_array_new(FALSE, FALSE, sizeof(WlDatum));
    double last = 0;
    for (guint index = 0; shown->points && index < shown->points->len; index++) {
        const WlPoint *point = &g_array_index(shown->points, WlPoint, index);
        if (!isfinite(point->age))
            continue;
        g_array_append_vals(jobs, &(WlDatum){point->age, point->value}, 1);
        last = fmax(last, 1.08 * point->age);
    }
    /* A level line with no jobs around it says nothing that its number does not. */
    const bool has_curve = shown->origin != WL_ORIGIN_MISSING;
    if (jobs->len == 0 && (!has_curve || shown->curve.form == WL_FORM_CONSTANT))
        return NULL;
    if (last <= 0)
        last = choose_last_age(component);
    if (!(last > 0))
        return NULL;

    const char *title = wl_quantity_get_label(quantity);
    g_autofree char *cost_title = study->currency && *study->currency
                                      ? g_strdup_printf(_("Cost of a job (%s)"), study->currency)
                                      : g_strdup(_("Cost of a job"));
    const WlAxisSpec values =
        quantity == WL_QUANTITY_HOURS
            ? (WlAxisSpec){_("Hours for a job"), .unit = wl_unit_get_label(WL_UNIT_HOURS)}
            : (WlAxisSpec){cost_title, .format = WL_AXIS_MONEY, .unit = study->currency};
    /* Translators: as in "Corrective cost of brakes, by the age of the part." */
    g_autofree char *description =
        g_strdup_printf(_("%s of %s, by the age of the part."), title, component->name);
    WlChart *chart = new_age_chart(study, title, description, (WlAxisSpec){.to = last}, &values);
    add_array(chart, &(WlSeries){WL_SERIES_POINTS, _("Recorded jobs"), get_record_pen(jobs)}, jobs);
    if (has_curve)
        add_curve(chart, shown, last);
    return chart;
}
