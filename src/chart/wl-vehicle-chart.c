#include "chart/wl-vehicle-chart.h"

#include "base/wl-format.h"
#include "chart/wl-series.h"

#include <glib/gi18n.h>

/* Of the range, to leave room for a mark at either end. */
#define MARGIN 0.02

static bool is_job(const WlRecord *row)
{
    return wl_kind_is_job(row->kind) && row->component != WL_NO_NAME;
}

/* The date to count days from; 0 to go by the meter. */
static guint32 choose_first_day(const GPtrArray *rows)
{
    guint32 first = 0;
    double reached = 0;
    bool meter_serves = true;

    for (guint i = 0; i < rows->len; i++) {
        const WlRecord *row = rows->pdata[i];

        first = first != 0 ? first : row->date;
        if (row->odometer < reached || (is_job(row) && isnan(row->odometer)))
            meter_serves = false;
        reached = fmax(reached, row->odometer);
    }
    return meter_serves ? 0 : first;
}

static double place(const WlRecord *row, guint32 first_day)
{
    if (first_day == 0)
        return row->odometer;
    return row->date != 0 ? (double)row->date - first_day : NAN;
}

static void add_marks(WlChart *chart, const GPtrArray *rows, guint32 first_day, const guint *lanes,
                      WlKind kind, const WlSeries *series)
{
    g_autoptr(GArray) data = g_array_new(FALSE, FALSE, sizeof(WlDatum));

    for (guint i = 0; i < rows->len; i++) {
        const WlRecord *row = rows->pdata[i];

        if (is_job(row) && row->kind == kind) {
            const WlDatum datum = {place(row, first_day), lanes[row->component], 0};
            g_array_append_val(data, datum);
        }
    }
    wl_chart_add_series(chart, series, (const WlDatum *)data->data, data->len);
}

WlChart *wl_vehicle_chart_new(const WlRecords *records, const GPtrArray *rows)
{
    const guint32 first_day = choose_first_day(rows);
    const guint n_components = wl_names_get_count(records->components);
    g_autofree guint *lanes = g_new0(guint, n_components + 1);
    g_autofree bool *seen = g_new0(bool, n_components + 1);
    g_autoptr(GPtrArray) names = g_ptr_array_new_null_terminated(1, NULL, TRUE);
    double start = INFINITY, end = 0;

    for (guint i = 0; i < rows->len; i++) {
        const WlRecord *row = rows->pdata[i];

        start = fmin(start, place(row, first_day));
        end = fmax(end, place(row, first_day));
        if (is_job(row) && !isnan(place(row, first_day)))
            seen[row->component] = true;
    }
    for (WlName component = 0; component < n_components; component++) {
        lanes[component] = names->len;
        if (seen[component])
            g_ptr_array_add(names, (gpointer)wl_names_get(records->components, component));
    }
    if (names->len == 0)
        return NULL;

    const double margin = fmax(MARGIN * (end - start), 1);
    const char *unit = wl_unit_get_label(first_day != 0 ? WL_UNIT_DAYS : records->unit);
    g_autofree char *date = wl_format_date(first_day);
    g_autofree char *title = first_day != 0 ? g_strdup_printf(_("Days since %s"), date)
                                            : g_strdup_printf(_("Meter reading (%s)"), unit);
    WlChart *chart = wl_chart_new(
        _("Services and failures"),
        _("A mark for each job on this vehicle, by component. The history lists the same jobs."),
        &(WlAxisSpec){
            .title = title, .unit = unit, .from = fmax(start - margin, 0), .to = end + margin},
        &(WlAxisSpec){.scale = WL_AXIS_CATEGORIES,
                      .categories = (const char *const *)names->pdata});
    const struct {
        WlKind kind;
        const char *name;
        WlPen pen;
    } marks[] = {
        {WL_KIND_PREVENTIVE,
         _("Serviced"),
         {.ink = WL_INK_BLUE, .mark = WL_MARK_DOT, .large = true}},
        {WL_KIND_CORRECTIVE,
         _("Failed"),
         {.ink = WL_INK_RED, .mark = WL_MARK_DIAMOND, .large = true}},
        {WL_KIND_OTHER, _("Other work"), {.ink = WL_INK_GREY, .mark = WL_MARK_RING, .large = true}},
    };
    for (guint i = 0; i < G_N_ELEMENTS(marks); i++)
        add_marks(chart, rows, first_day, lanes, marks[i].kind,
                  &(WlSeries){WL_SERIES_POINTS, marks[i].name, .pen = marks[i].pen});
    wl_chart_add_series(
        chart,
        &(WlSeries){WL_SERIES_RULES, _("Last record"),
                    .pen = {.ink = WL_INK_GREY, .dash = WL_DASH_DASHED, .thin = true}},
        &(WlDatum){end, 0, 0}, 1);
    return chart;
}
