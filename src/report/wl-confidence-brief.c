#include "report/wl-confidence-brief.h"

#include "base/wl-format.h"
#include "chart/wl-series.h"
#include "study/wl-words.h"

#include <glib/gi18n.h>
#include <math.h>

#define WHOLE_PERCENTS_FROM 0.2

enum {
    DIGITS = 2,
    BINS_WANTED = 24,
    MOST_BINS = BINS_WANTED + 2,
};

static char *format_money(const WlConfidence *self, double value)
{
    return wl_format_money_significant(value, self->result->study->currency, DIGITS);
}

/* Both ends of the range, and what lies between, get the decimals that the smaller end needs. */
static char *format_share(const WlConfidence *self, double value)
{
    if (!isfinite(value))
        return wl_format_percent(value);
    const double smaller = fmin(fabs(self->fraction.low), fabs(self->fraction.high));
    g_autofree char *number = wl_format_number(100 * value, smaller < WHOLE_PERCENTS_FROM ? 1 : 0);
    return g_strconcat(number, "%", NULL);
}

static char *dup_headline(const WlConfidence *self)
{
    const bool today = self->result->saving.baseline == WL_STRATEGY_CURRENT;
    g_autofree char *low = format_share(self, fabs(self->fraction.low));
    g_autofree char *high = format_share(self, fabs(self->fraction.high));
    switch (self->verdict) {
    case WL_CONFIDENCE_SAVES:
        return g_strdup_printf(today ? _("The plan very likely saves between %s and %s against "
                                         "today's practice.")
                                     : _("The plan very likely saves between %s and %s against "
                                         "repairing on failure."),
                               low, high);
    case WL_CONFIDENCE_UNCLEAR:
        return g_strdup_printf(today ? _("The saving is not proved: the plan may cost from %s more "
                                         "to %s less than today's practice.")
                                     : _("The saving is not proved: the plan may cost from %s more "
                                         "to %s less than repairing on failure."),
                               low, high);
    case WL_CONFIDENCE_LOSES:
        return g_strdup_printf(today ? _("Do not expect a saving: the plan may cost between %s and "
                                         "%s more than today's practice.")
                                     : _("Do not expect a saving: the plan may cost between %s and "
                                         "%s more than repairing on failure."),
                               high, low);
    case WL_CONFIDENCE_SAME:
        return g_strdup(today ? _("There is no saving: the plan comes to the same as today's "
                                  "practice.")
                              : _("There is no saving: the plan is to repair on failure."));
    default:
        return g_strdup(_("The saving has no range, since every life and cost was typed."));
    }
}

static char *dup_detail(const WlConfidence *self)
{
    if (self->verdict == WL_CONFIDENCE_TYPED) {
        g_autofree char *saving = wl_words_dup_saving(self->result);
        return g_strjoin(" ", saving,
                         _("That is as sure as the typed figures are. To get a range, take the "
                           "lives and costs from service records."),
                         NULL);
    }
    if (self->verdict == WL_CONFIDENCE_SAME)
        return g_strdup(_("The two cost the same however the records are resampled, so the saving "
                          "is zero."));

    const bool yearly = self->result->study->yearly_use.value > 0;
    const WlSavingRange *range = yearly ? &self->per_year : &self->per_unit;
    g_autofree char *low = format_money(self, range->low);
    g_autofree char *high = format_money(self, range->high);
    g_autofree char *amounts =
        yearly ? g_strdup_printf(_("With 95%% confidence, the fleet's saving is between %s and %s "
                                   "a year."),
                                 low, high)
               : g_strdup_printf(_("With 95%% confidence, the saving is between %s and %s per %s."),
                                 low, high, wl_unit_get_singular(self->result->study->unit));
    return g_strjoin(" ", amounts,
                     self->verdict == WL_CONFIDENCE_UNCLEAR
                         ? _("That range includes zero. More recorded failures would narrow it.")
                         : _("That range does not include zero."),
                     NULL);
}

/* Bins have an edge at zero, so that none holds both savings and losses. */
static void add_columns(WlChart *chart, const GArray *savings, double scale, double width)
{
    const double first = floor(g_array_index(savings, double, 0) * scale / width);
    WlDatum counts[MOST_BINS];
    guint n_bins = 0, n_losing = 0;
    for (guint bin = 0; bin < MOST_BINS; bin++)
        counts[bin] = (WlDatum){(first + bin + 0.5) * width};
    for (guint i = 0; i < savings->len; i++) {
        const double place = floor(g_array_index(savings, double, i) * scale / width) - first;
        n_bins = 1 + (guint)CLAMP(place, 0, MOST_BINS - 1);
        counts[n_bins - 1].y++;
    }
    while (n_losing < n_bins && counts[n_losing].x < 0)
        n_losing++;
    const WlSeries loses = {WL_SERIES_COLUMNS,
                            _("The plan costs more"),
                            {WL_INK_RED, .hatch = WL_HATCH_RISING, .fade = 0.55},
                            width};
    const WlSeries saves = {
        WL_SERIES_COLUMNS, _("The plan saves"), {WL_INK_BLUE, .fade = 0.45}, width};
    wl_chart_add_series(chart, &loses, counts, n_losing);
    wl_chart_add_series(chart, &saves, counts + n_losing, n_bins - n_losing);
}

static WlChart *make_chart(const WlConfidence *self)
{
    const WlStudy *study = self->result->study;
    const bool yearly = study->yearly_use.value > 0;
    const double scale = yearly ? study->yearly_use.value : 1;
    const double least = scale * g_array_index(self->savings, double, 0);
    const double most = scale * g_array_index(self->savings, double, self->savings->len - 1);
    /* The axis reaches zero, and a column must stay visible on it. */
    const double span = fmax(most - least, fmax(fabs(least), fabs(most)) / 4);
    const double width = wl_axis_round_step(span / BINS_WANTED);

    g_autofree char *axis_title =
        yearly ? g_strdup(_("Saving a year for the fleet"))
               : g_strdup_printf(_("Saving per %s"), wl_unit_get_singular(study->unit));
    g_autofree char *description = dup_detail(self);
    const WlAxisSpec x_axis = {axis_title, .format = WL_AXIS_MONEY, .unit = study->currency,
                               .from = fmin(least, 0) - 2 * width, .to = fmax(most, 0) + 2 * width};
    WlChart *chart = wl_chart_new(_("The saving in each resample"), description, &x_axis,
                                  &(WlAxisSpec){_("Resamples"), .format = WL_AXIS_COUNT});
    wl_chart_set_aspect(chart, 0.3);
    add_columns(chart, self->savings, scale, width);
    const WlSeries zero = {WL_SERIES_RULES, _("No saving"), {WL_INK_TEXT}};
    const WlSeries ends = {WL_SERIES_RULES, _("95% range"), {WL_INK_ORANGE, WL_DASH_DASHED}};
    wl_chart_add_series(chart, &zero, &(WlDatum){0}, 1);
    wl_chart_add_series(
        chart, &ends, (WlDatum[]){{scale * self->per_unit.low}, {scale * self->per_unit.high}}, 2);
    return chart;
}

static void add_figures(WlListing *listing, const WlConfidence *self, WlSavingRange range,
                        double as_fitted, char *(*format)(const WlConfidence *, double))
{
    const double values[] = {range.low, range.middle, range.high, as_fitted};
    for (size_t i = 0; i < G_N_ELEMENTS(values); i++)
        wl_listing_take_number(listing, format(self, values[i]), values[i]);
}

static WlListing *make_listing(const WlConfidence *self)
{
    const WlSaving *saving = &self->result->saving;
    WlListing *listing = wl_listing_new(_("The saving's 95% range"));
    wl_listing_add_column(listing, "measure", _("Saving"), WL_LISTING_WORDS);
    wl_listing_add_column(listing, "low", _("Low"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "middle", _("Middle"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "high", _("High"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "as_fitted", _("As fitted"), WL_LISTING_FIGURES);

    const char *unit = wl_unit_get_singular(self->result->study->unit);
    wl_listing_take_words(listing, g_strdup_printf(_("Per %s"), unit), "per_unit");
    add_figures(listing, self, self->per_unit, saving->per_unit, format_money);
    wl_listing_take_words(listing, g_strdup(_("Share of the cost")), "fraction");
    add_figures(listing, self, self->fraction, saving->fraction, format_share);
    if (!isnan(self->per_year.low)) {
        wl_listing_take_words(listing, g_strdup(_("A year, for the fleet")), "per_year");
        add_figures(listing, self, self->per_year, saving->per_year, format_money);
    }
    return listing;
}

static char *dup_method(const WlConfidence *self)
{
    const guint count = self->savings->len + self->n_dropped;
    g_autofree char *resamples = wl_format_number(count, 0);
    return g_strdup_printf(
        self->n_vehicles > 0
            ? ngettext("A resample is a fleet drawn at random from your vehicles, some twice and "
                       "some not at all. Lives and costs were fitted again to %s resample, and the "
                       "same plan was costed under it.",
                       "A resample is a fleet drawn at random from your vehicles, some twice and "
                       "some not at all. Lives and costs were fitted again to %s resamples, and "
                       "the same plan was costed under each.",
                       count)
            : ngettext("A resample is a set of lives drawn at random from your records, some twice "
                       "and some not at all. Lives and costs were fitted again to %s resample, and "
                       "the same plan was costed under it.",
                       "A resample is a set of lives drawn at random from your records, some twice "
                       "and some not at all. Lives and costs were fitted again to %s resamples, "
                       "and the same plan was costed under each.",
                       count),
        resamples);
}

static char *dup_optimism(const WlConfidence *self)
{
    if (!(self->optimism > 0))
        return NULL;
    const WlStudy *study = self->result->study;
    g_autofree char *money = wl_format_money_significant(self->optimism, study->currency, 1);
    return g_strdup_printf(_("“As fitted” is the saving shown elsewhere. A plan looks its best on "
                             "the records that it was made from, so the range has been lowered by "
                             "%s per %s."),
                           money, wl_unit_get_singular(study->unit));
}

WlBrief *wl_confidence_brief_new(const WlConfidence *confidence)
{
    WlBrief *brief = wl_brief_new();
    wl_brief_take_lead(brief, dup_headline(confidence), dup_detail(confidence));
    if (confidence->verdict == WL_CONFIDENCE_TYPED || confidence->verdict == WL_CONFIDENCE_SAME)
        return brief;
    wl_brief_take_chart(brief, make_chart(confidence));
    wl_brief_take_listing(brief, make_listing(confidence));
    wl_brief_add_cautions(brief, confidence->warnings);
    wl_brief_take_text(brief, WL_BRIEF_NOTE, dup_method(confidence));
    wl_brief_take_text(brief, WL_BRIEF_NOTE, dup_optimism(confidence));
    wl_brief_add_text(brief, WL_BRIEF_NOTE,
                      _("The range covers chance in the records. It does not cover wrong records, "
                        "or parts that wear differently at ages that the records never saw."));
    return brief;
}
