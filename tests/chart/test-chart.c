#include "base/wl-error.h"
#include "chart/chart-probe.h"
#include "chart/wl-series.h"
#include "support/wl-test.h"

static WlChart *new_plain_chart(void)
{
    return wl_chart_new("<b>Title", "", &(WlAxisSpec){"Age", .unit = "km", .to = 100},
                        &(WlAxisSpec){"Value", .to = 10});
}

static void test_locate(void)
{
    g_autoptr(WlChart) chart = new_plain_chart();
    double x = 0, y = 0;
    g_assert_false(wl_chart_locate(chart, 0, 0, &x, &y));
    for (int width = 300; width <= 1000; width += 350) {
        probe_draw(chart, width);
        const WlBox *plot = &wl_chart_get_frame(chart)->plot;
        g_assert_true(
            wl_chart_locate(chart, plot->x + plot->width / 4, plot->y + plot->height / 5, &x, &y));
        wl_assert_close(x, 25, 1e-12);
        wl_assert_close(y, 8, 1e-12);
        g_assert_false(wl_chart_locate(chart, plot->x - 1, plot->y + 1, &x, &y));
    }
}

static void test_hover(void)
{
    g_autoptr(WlChart) chart = new_plain_chart();
    wl_chart_add_series(chart, &(WlSeries){WL_SERIES_BAND, "Band"},
                        (WlDatum[]){{0, 9, 7}, {20, 9, 7}}, 2);
    wl_chart_add_series(chart, &(WlSeries){WL_SERIES_LINE, "Line"},
                        (WlDatum[]){{0, 0}, {50, 5}, {60, NAN}}, 3);
    wl_chart_add_series(chart, &(WlSeries){WL_SERIES_STEPS, "Steps"}, (WlDatum[]){{60, 9}, {80, 7}},
                        2);
    wl_chart_add_series(chart, &(WlSeries){WL_SERIES_POINTS, "Point", {.mark = WL_MARK_DIAMOND}},
                        &(WlDatum){40, 4}, 1);
    wl_chart_add_series(chart, &(WlSeries){WL_SERIES_COLUMNS, "Column", .column_width = 10},
                        &(WlDatum){90, 5, 2}, 1);
    probe_draw(chart, 600);
    probe_check_hover(chart, 25, 2, "25\u00a0km\nLine: 2.50");
    probe_check_hover(chart, 40.3, 4.03, "40\u00a0km\nPoint: 4");
    probe_check_hover(chart, 75, 8, "75\u00a0km\nSteps: 9");
    probe_check_hover(chart, 12.5, 8, "12.5\u00a0km\nBand: 7 to 9");
    probe_check_hover(chart, 90, 3, "85\u00a0km to 95\u00a0km\nColumn: 3");
    probe_check_hover(chart, 90, 8, NULL);
}

static void test_thinning_keeps_outliers(void)
{
    const gsize count = 200000;
    g_autofree WlDatum *data = g_new0(WlDatum, count);
    for (gsize index = 0; index < count; index++)
        data[index] = (WlDatum){g_test_rand_double_range(0, 50), g_test_rand_double_range(0, 5)};
    data[12345] = (WlDatum){90, 9};
    g_autoptr(WlChart) chart = new_plain_chart();
    const WlSeries series = {WL_SERIES_POINTS, "Job", {.mark = WL_MARK_DOT}};
    g_assert_cmpuint(wl_chart_add_series(chart, &series, data, count), <, 2500);
    probe_draw(chart, 600);
    probe_check_hover(chart, 90, 9, "90\u00a0km\nJob: 9");
}

static void test_legend_wraps(void)
{
    g_autoptr(WlChart) chart = new_plain_chart();
    WlLegend *legend = wl_chart_get_legend(chart);
    for (int entry = 0; entry < 4; entry++)
        wl_legend_add(legend, "A series with a name", WL_SWATCH_LINE, &(WlPen){WL_INK_BLUE});
    const WlChartStyle style = {.font_size = 13};
    wl_assert_close(wl_legend_measure(legend, &style, 200),
                    4 * wl_legend_measure(legend, &style, 1000), 1e-12);
    g_autofree char *long_name = g_strnfill(500, 'W');
    wl_legend_add(legend, long_name, WL_SWATCH_AREA, &(WlPen){WL_INK_BLUE});
    probe_draw(chart, 300);
}

static void check_export(WlChart *chart, const char *name, const char *start)
{
    g_autofree char *path = wl_test_dup_scratch_path(name);
    g_autofree char *contents = NULL;
    g_assert_true(wl_chart_export(chart, path, NULL));
    g_assert_true(g_file_get_contents(path, &contents, NULL, NULL));
    g_assert_true(g_str_has_prefix(contents, start));
}

static void test_export(void)
{
    g_autoptr(WlChart) chart = new_plain_chart();
    probe_draw(chart, 300);
    const double width_on_screen = wl_chart_get_frame(chart)->plot.width;
    check_export(chart, "chart.png", "\x89PNG");
    check_export(chart, "chart.SVG", "<?xml");
    g_assert_cmpfloat(wl_chart_get_frame(chart)->plot.width, ==, width_on_screen);

    g_autoptr(GError) error = NULL;
    g_autofree char *path = wl_test_dup_scratch_path("absent/chart.png");
    g_assert_false(wl_chart_export(chart, path, &error));
    g_assert_error(error, WL_ERROR, WL_ERROR_INPUT);
    g_assert_nonnull(strstr(error->message, path));
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/chart/locate", test_locate);
    g_test_add_func("/chart/hover", test_hover);
    g_test_add_func("/chart/thinning-keeps-outliers", test_thinning_keeps_outliers);
    g_test_add_func("/chart/legend-wraps", test_legend_wraps);
    g_test_add_func("/chart/export", test_export);
    return g_test_run();
}
