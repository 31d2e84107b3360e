#include "report/wl-prediction-brief.h"

#include "base/wl-format.h"
#include "chart/wl-series.h"
#include "study/wl-json-writer.h"
#include "study/wl-model-json.h"

#include <glib/gi18n.h>

#define MOST_CHARTED 20

static const struct {
    const char *key, *label;
} MATCHES[] = {
    [WL_MATCH_UNCHECKED] = {"unchecked", N_("Not checked")},
    [WL_MATCH_VAGUE] = {"too_few", N_("Too few to tell")},
    [WL_MATCH_WITHIN] = {"within", N_("As predicted")},
    [WL_MATCH_BORDERLINE] = {"borderline", N_("Just outside")},
    [WL_MATCH_MORE] = {"more", N_("More than predicted")},
    [WL_MATCH_FEWER] = {"fewer", N_("Fewer than predicted")},
};

static char *format_predicted(double count)
{
    return wl_format_number(count, count < 10 ? 1 : 0);
}

static char *format_range(const WlPredictionRow *row)
{
    g_autofree char *low = wl_format_number(row->low, 0);
    g_autofree char *high = wl_format_number(row->high, 0);
    return row->missing != NULL ? g_steal_pointer(&low) : g_strdup_printf(_("%s to %s"), low, high);
}

/* NULL where no component has that match. */
static char *list_matching(const WlPrediction *prediction, WlMatch match)
{
    g_autoptr(GPtrArray) names = g_ptr_array_new_null_terminated(0, NULL, TRUE);
    for (guint i = 0; i < prediction->n_rows; i++)
        if (prediction->rows[i].match == match)
            g_ptr_array_add(names, prediction->rows[i].name);
    return names->len > 0 ? wl_format_list((const char *const *)names->pdata) : NULL;
}

static char *dup_headline(const WlPrediction *prediction)
{
    const WlMatch total = prediction->total.match;
    if (prediction->verdict == WL_PREDICTION_HOLDS)
        return g_strdup(_("Yes: the later failures are in line with what the earlier records "
                          "predicted."));
    if (prediction->verdict == WL_PREDICTION_UNCLEAR)
        return g_strdup(total == WL_MATCH_VAGUE
                            ? _("Too early to tell: the records hold too few failures for a real "
                                "test.")
                            : _("Unclear: the later failures fell just outside the predicted "
                                "range."));
    g_autofree char *more = list_matching(prediction, WL_MATCH_MORE);
    g_autofree char *fewer = list_matching(prediction, WL_MATCH_FEWER);
    if (more != NULL && fewer != NULL)
        return g_strdup_printf(
            _("No: there were more failures than predicted for %s, and fewer for %s."), more,
            fewer);
    if (more != NULL)
        return g_strdup_printf(_("No: there were more failures than predicted for %s."), more);
    if (fewer != NULL)
        return g_strdup_printf(_("No: there were fewer failures than predicted for %s."), fewer);
    return g_strdup(total == WL_MATCH_MORE
                        ? _("No: all in all, there were more failures than predicted.")
                        : _("No: all in all, there were fewer failures than predicted."));
}

static char *dup_detail(const WlPrediction *prediction)
{
    g_autofree char *predicted = format_predicted(prediction->total.predicted);
    g_autofree char *range = format_range(&prediction->total);
    g_autofree char *observed = wl_format_number(prediction->total.observed, 0);
    if (prediction->point.date != 0) {
        g_autofree char *date = wl_format_date(prediction->point.date);
        return g_strdup_printf(_("From the records before %s, the model puts the later failures at "
                                 "%s (likely range %s). The true count was %s."),
                               date, predicted, range, observed);
    }
    g_autofree char *reading = wl_unit_format(prediction->unit, prediction->point.reading);
    return g_strdup_printf(_("From each vehicle's first %s, the model puts the later failures at "
                             "%s (likely range %s). The true count was %s."),
                           reading, predicted, range, observed);
}

static WlChart *make_chart(const WlPrediction *prediction, const char *description)
{
    if (prediction->n_checked > MOST_CHARTED)
        return NULL;
    const char *names[MOST_CHARTED + 1] = {NULL};
    WlDatum ranges[MOST_CHARTED][2], predicted[MOST_CHARTED], observed[MOST_CHARTED];
    guint count = 0;
    for (guint i = 0; i < prediction->n_rows; i++) {
        const WlPredictionRow *row = &prediction->rows[i];
        if (row->missing != NULL)
            continue;
        ranges[count][0] = (WlDatum){row->low, count};
        ranges[count][1] = (WlDatum){row->high, count};
        predicted[count] = (WlDatum){row->predicted, count};
        observed[count] = (WlDatum){row->observed, count};
        names[count++] = row->name;
    }
    WlChart *chart = wl_chart_new(_("Predicted and actual failures"), description,
                                  &(WlAxisSpec){_("Later failures"), .format = WL_AXIS_COUNT},
                                  &(WlAxisSpec){.scale = WL_AXIS_CATEGORIES, .categories = names});
    for (guint i = 0; i < count; i++)
        wl_chart_add_series(
            chart,
            &(WlSeries){
                WL_SERIES_LINE, i == 0 ? _("Likely range") : NULL, {WL_INK_BLUE}, .no_hover = true},
            ranges[i], 2);
    wl_chart_add_series(
        chart,
        &(WlSeries){WL_SERIES_POINTS, _("Predicted"), {WL_INK_BLUE, .mark = WL_MARK_DIAMOND}},
        predicted, count);
    wl_chart_add_series(
        chart, &(WlSeries){WL_SERIES_POINTS, _("Happened"), {WL_INK_RED, .mark = WL_MARK_TARGET}},
        observed, count);
    return chart;
}

static void add_row(WlListing *listing, const WlPredictionRow *row)
{
    if (row->name != NULL)
        wl_listing_add_name(listing, row->name);
    else
        wl_listing_take_words(listing, g_strdup(_("All checked")), "total");
    wl_listing_take_number(listing, wl_format_number(row->earlier_failures, 0),
                           row->earlier_failures);
    wl_listing_take_number(listing, format_predicted(row->predicted), row->predicted);
    wl_listing_take_number(listing, format_range(row), row->low);
    wl_listing_take_number(listing, NULL, row->high);
    wl_listing_take_number(listing, wl_format_number(row->observed, 0), row->observed);
    wl_listing_take_words(listing, g_strdup(_(MATCHES[row->match].label)), MATCHES[row->match].key);
    if (row->match >= WL_MATCH_MORE)
        wl_listing_emphasise_row(listing);
}

static WlListing *make_listing(const WlPrediction *prediction)
{
    WlListing *listing = wl_listing_new(_("Failures by component"));
    wl_listing_add_column(listing, "component", _("Component"), WL_LISTING_WORDS);
    wl_listing_add_column(listing, "earlier_failures", _("Earlier"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "predicted", _("Predicted"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "low", _("Likely range"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "high", NULL, WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "observed", _("Happened"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "verdict", _("Verdict"), WL_LISTING_WORDS);
    for (guint i = 0; i < prediction->n_rows; i++)
        add_row(listing, &prediction->rows[i]);
    if (prediction->n_checked > 1)
        add_row(listing, &prediction->total);
    return listing;
}

WlBrief *wl_prediction_brief_new(const WlPrediction *prediction)
{
    WlBrief *brief = wl_brief_new();
    g_autofree char *detail = dup_detail(prediction);
    wl_brief_take_lead(brief, dup_headline(prediction), g_strdup(detail));
    if (prediction->verdict == WL_PREDICTION_MISSES)
        wl_brief_add_text(brief, WL_BRIEF_PARAGRAPH,
                          _("The parts, the vehicles, their work or the record-keeping may have "
                            "changed. The advice treats old and new records alike, so find out "
                            "which before relying on it."));
    wl_brief_take_chart(brief, make_chart(prediction, detail));
    wl_brief_take_listing(brief, make_listing(prediction));
    wl_brief_add_cautions(brief, prediction->warnings);
    wl_brief_add_text(brief, WL_BRIEF_NOTE,
                      _("Lives are fitted to the earlier records alone. The prediction adds up the "
                        "risk that each part then ran, at its age, for as long as it stayed on the "
                        "vehicle. A sound model lands in the likely range 19 times in 20, so among "
                        "several components one just outside is no surprise. Costs are not "
                        "checked."));
    return brief;
}

static JsonNode *write_row(const WlPredictionRow *row)
{
    JsonNode *node = wl_json_new_object();
    if (row->name != NULL) {
        wl_json_set_text(node, "name", row->name);
        wl_json_set(node, "life", row->missing == NULL ? wl_life_json_write(&row->life) : NULL);
        wl_json_set_text(node, "missing", row->missing);
    }
    wl_json_set_number(node, "earlier_failures", row->earlier_failures);
    wl_json_set_number(node, "predicted", row->predicted);
    wl_json_set_number(node, "low", row->low);
    wl_json_set_number(node, "high", row->high);
    wl_json_set_number(node, "observed", row->observed);
    wl_json_set_text(node, "verdict", MATCHES[row->match].key);
    return node;
}

JsonNode *wl_prediction_json_write(const WlPrediction *prediction)
{
    static const char *const verdicts[] = {[WL_PREDICTION_HOLDS] = "holds",
                                           [WL_PREDICTION_UNCLEAR] = "unclear",
                                           [WL_PREDICTION_MISSES] = "misses"};
    const WlSplitPoint *point = &prediction->point;
    JsonNode *node = wl_json_new_object();
    wl_json_set_text(node, "verdict", verdicts[prediction->verdict]);
    wl_json_set_text(node, "unit", wl_unit_get_key(prediction->unit));
    wl_json_set_date(node, "split_date", point->date);
    wl_json_set_number(node, "split_reading", point->date == 0 ? point->reading : NAN);
    wl_json_set(node, "total", write_row(&prediction->total));
    JsonNode *components = wl_json_set(node, "components", wl_json_new_list());
    for (guint i = 0; i < prediction->n_rows; i++)
        wl_json_append(components, write_row(&prediction->rows[i]));
    wl_json_set(node, "warnings", wl_json_new_texts(prediction->warnings));
    return node;
}
