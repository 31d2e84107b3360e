#include "report/wl-forecast-brief.h"

#include "base/wl-count.h"
#include "base/wl-format.h"
#include "chart/wl-forecast-charts.h"
#include "report/wl-block.h"
#include "report/wl-brief-document.h"
#include "report/wl-forecast-json.h"

#include <glib/gi18n.h>

static const struct {
    const char *title;
    bool shown_by_month;
} MEASURES[WL_FORECAST_COMPONENT_JOBS] = {
    [WL_FORECAST_JOBS] = {N_("Jobs"), true},
    [WL_FORECAST_FAILURES] = {N_("Failures"), false},
    [WL_FORECAST_VISITS] = {N_("Shop visits"), false},
    [WL_FORECAST_HOURS] = {N_("Shop hours"), true},
    [WL_FORECAST_SPEND] = {N_("Spend"), true},
    [WL_FORECAST_COST] = {N_("Spend and downtime"), false},
};

/* The column of its low end shows people the whole range, where it has a title. */
static void add_band_columns(WlListing *listing, const char *key, const char *title,
                             const char *range_title)
{
    g_autofree char *low = g_strconcat(key, "_low", NULL);
    g_autofree char *high = g_strconcat(key, "_high", NULL);
    wl_listing_add_column(listing, key, title, WL_LISTING_FIGURES);
    wl_listing_add_column(listing, low, range_title, WL_LISTING_FIGURES);
    wl_listing_add_column(listing, high, NULL, WL_LISTING_FIGURES);
}

static void add_band(WlListing *listing, const WlForecast *forecast, WlForecastPlan plan,
                     guint month, guint measure)
{
    const WlBand band = wl_forecast_get(forecast, plan, month, measure);
    wl_listing_take_number(listing, wl_forecast_dup_mean(forecast, measure, band), band.mean);
    wl_listing_take_number(listing, wl_forecast_dup_range(forecast, measure, band), band.low);
    wl_listing_take_number(listing, NULL, band.high);
}

static WlListing *new_months(const WlForecast *forecast, const char *title)
{
    WlListing *listing = wl_listing_new(title);
    wl_listing_add_column(listing, "plan", NULL, WL_LISTING_WORDS);
    wl_listing_add_column(listing, "from", _("Month starting"), WL_LISTING_WORDS);
    wl_listing_add_column(listing, "to", NULL, WL_LISTING_WORDS);
    for (WlForecastMeasure measure = 0; measure < WL_FORECAST_COMPONENT_JOBS; measure++) {
        const bool shown = MEASURES[measure].shown_by_month;
        add_band_columns(listing, wl_forecast_json_get_measure_key(measure),
                         shown ? _(MEASURES[measure].title) : NULL, shown ? _("Range") : NULL);
    }
    for (guint i = 0; i < forecast->components->len; i++) {
        g_autofree char *key = g_strconcat("jobs:", forecast->components->pdata[i], NULL);
        add_band_columns(listing, key, NULL, NULL);
    }
    return listing;
}

static void add_months(WlListing *listing, const WlForecast *forecast, WlForecastPlan plan)
{
    for (guint month = 0; month < forecast->n_months; month++) {
        wl_listing_take_words(listing, NULL, wl_forecast_json_get_plan_key(plan));
        wl_listing_add_date(listing, wl_forecast_get_month_start(forecast, month));
        wl_listing_add_date(listing, wl_forecast_get_month_start(forecast, month + 1) - 1);
        for (guint measure = 0; measure < wl_forecast_count_measures(forecast); measure++)
            add_band(listing, forecast, plan, month, measure);
    }
}

WlListing *wl_forecast_listing_new(const WlForecast *forecast)
{
    WlListing *listing = new_months(forecast, _("Forecast"));
    for (WlForecastPlan plan = 0; plan < WL_N_FORECAST_PLANS; plan++)
        add_months(listing, forecast, plan);
    return listing;
}

static WlListing *list_plan(const WlForecast *forecast, WlForecastPlan plan, const char *title)
{
    WlListing *listing = new_months(forecast, title);
    add_months(listing, forecast, plan);
    return listing;
}

static WlListing *new_comparison(const char *title, const char *row_key, const char *row_title)
{
    WlListing *listing = wl_listing_new(title);
    wl_listing_add_column(listing, row_key, row_title, WL_LISTING_WORDS);
    for (WlForecastPlan plan = 0; plan < WL_N_FORECAST_PLANS; plan++)
        add_band_columns(listing, wl_forecast_json_get_plan_key(plan),
                         wl_forecast_get_plan_name(plan), _("Range"));
    return listing;
}

static void add_totals(WlListing *listing, const WlForecast *forecast, guint measure)
{
    for (WlForecastPlan plan = 0; plan < WL_N_FORECAST_PLANS; plan++)
        add_band(listing, forecast, plan, forecast->n_months, measure);
}

static WlListing *list_totals(const WlForecast *forecast)
{
    const guint count = forecast->n_vehicles;
    g_autofree char *title = g_strdup_printf(
        ngettext("Totals for %s vehicle", "Totals for %s vehicles", count), wl_count(count).text);
    WlListing *listing = new_comparison(title, "figure", _("Whole period"));
    for (WlForecastMeasure measure = 0; measure < WL_FORECAST_COMPONENT_JOBS; measure++) {
        wl_listing_take_words(listing, g_strdup(_(MEASURES[measure].title)),
                              wl_forecast_json_get_measure_key(measure));
        add_totals(listing, forecast, measure);
    }
    wl_listing_emphasise_row(listing);
    return listing;
}

static WlListing *list_components(const WlForecast *forecast)
{
    WlListing *listing = new_comparison(_("Total jobs by component"), "component", _("Component"));
    g_autofree guint *order = wl_forecast_dup_busiest_first(forecast);
    for (guint i = 0; i < forecast->components->len; i++) {
        wl_listing_add_name(listing, forecast->components->pdata[order[i]]);
        add_totals(listing, forecast, WL_FORECAST_COMPONENT_JOBS + order[i]);
    }
    return listing;
}

WlBrief *wl_forecast_brief_new(const WlForecast *forecast)
{
    WlBrief *brief = wl_brief_new();
    g_autofree char *comparison = wl_forecast_dup_comparison(forecast);
    g_autofree char *catch_up = wl_forecast_dup_catch_up(forecast);
    wl_brief_take_lead(brief, wl_forecast_dup_headline(forecast),
                       g_strjoin(" ", comparison, catch_up, NULL));
    wl_brief_add_cautions(brief, forecast->warnings);
    wl_brief_take_chart(brief, wl_forecast_spend_chart_new(forecast));
    wl_brief_take_listing(brief, list_totals(forecast));
    wl_brief_add_text(brief, WL_BRIEF_NOTE,
                      _("A job is one service of one component, planned or after a failure. Spend "
                        "is what jobs, breakdowns and "
                        "shop visits cost; downtime is what vehicles lose while off the road. Only "
                        "the components in the plan are counted."));
    wl_brief_take_text(brief, WL_BRIEF_NOTE, wl_forecast_dup_scope(forecast));
    wl_brief_take_chart(brief, wl_forecast_saving_chart_new(forecast));
    wl_brief_take_chart(brief, wl_forecast_hours_chart_new(forecast));
    wl_brief_take_chart(brief, wl_forecast_jobs_chart_new(forecast));
    wl_brief_take_listing(brief, list_components(forecast));
    wl_brief_take_listing(
        brief, list_plan(forecast, WL_FORECAST_POLICY, _("The recommended plan by month")));
    wl_brief_take_listing(brief,
                          list_plan(forecast, WL_FORECAST_CURRENT, _("Today's practice by month")));
    for (guint i = 0; i < forecast->assumptions->len; i++)
        wl_brief_add_text(brief, WL_BRIEF_NOTE, forecast->assumptions->pdata[i]);
    return brief;
}

WlDocument *wl_forecast_document_new(const WlForecast *forecast, const char *subject)
{
    WlDocument *document = wl_document_new(_("Maintenance forecast"), subject, forecast->day);
    g_autoptr(WlBrief) brief = wl_forecast_brief_new(forecast);
    wl_brief_document_add(document, brief);
    return document;
}
