#include "chart/wl-frame.h"
#include "support/wl-test.h"

static void check_labels(WlAxisSpec spec, double least_gap, const char *expected)
{
    g_autoptr(WlAxis) axis = wl_axis_new(&spec);
    g_autoptr(GArray) ticks = wl_axis_dup_ticks(axis, least_gap);
    g_autoptr(GString) labels = g_string_new(NULL);
    for (guint index = 0; index < ticks->len; index++)
        g_string_append_printf(labels, "%s%s", index > 0 ? " " : "",
                               g_array_index(ticks, WlTick, index).label);
    g_assert_cmpstr(labels->str, ==, expected);
}

static void test_round_ticks(void)
{
    check_labels((WlAxisSpec){.to = 21300}, 0.2, "0 5,000 10,000 15,000 20,000");
    check_labels((WlAxisSpec){.to = 0.15}, 0.3, "0 0.05 0.10 0.15");
    check_labels((WlAxisSpec){.to = 0.3}, 1.0 / 3, "0 0.1 0.2 0.3");
    check_labels((WlAxisSpec){.to = 4e-6}, 0.5, "0 0.000002 0.000004");
    check_labels((WlAxisSpec){.format = WL_AXIS_COUNT, .to = 2.2}, 0.05, "0 1 2");
    check_labels((WlAxisSpec){.format = WL_AXIS_PERCENT, .to = 1}, 0.3, "0% 50% 100%");
    check_labels((WlAxisSpec){.scale = WL_AXIS_LOGARITHMIC, .from = 1, .to = 1000}, 0.3,
                 "1 10 100 1,000");
    check_labels((WlAxisSpec){.scale = WL_AXIS_LOGARITHMIC, .from = 499000, .to = 502000}, 0.3,
                 "499,000 500,000 501,000 502,000");
    check_labels((WlAxisSpec){NULL, WL_AXIS_WEIBULL, WL_AXIS_PERCENT, .from = 0.005, .to = 0.95},
                 0.18, "1% 10% 50% 90%");
    check_labels((WlAxisSpec){.scale = WL_AXIS_CATEGORIES,
                              .categories = (const char *[]){"a", "b", "c", NULL}},
                 0.5, "a c");
}

static void test_weibull_paper_is_straight(void)
{
    g_autoptr(WlAxis) ages =
        wl_axis_new(&(WlAxisSpec){.scale = WL_AXIS_LOGARITHMIC, .from = 10, .to = 150});
    const WlAxisSpec spec = {
        .scale = WL_AXIS_WEIBULL, .from = 1 - exp(-pow(0.1, 3)), .to = 1 - exp(-pow(1.5, 3))};
    g_autoptr(WlAxis) shares = wl_axis_new(&spec);
    for (int age = 20; age < 150; age += 20) {
        const double failed = 1 - exp(-pow(age / 100.0, 3));
        wl_assert_close(wl_axis_to_share(shares, failed), wl_axis_to_share(ages, age), 1e-9);
        wl_assert_close(wl_axis_from_share(shares, wl_axis_to_share(ages, age)), failed, 1e-9);
    }
}

static void test_range_ignores_what_it_cannot_place(void)
{
    g_autoptr(WlAxis) axis = wl_axis_new(&(WlAxisSpec){.scale = WL_AXIS_LOGARITHMIC});
    const double values[] = {NAN, INFINITY, 0, -3, 7};
    for (gsize index = 0; index < G_N_ELEMENTS(values); index++)
        wl_axis_include(axis, values[index]);
    wl_assert_close(wl_axis_to_share(axis, 7), 0.5, 1e-12);
}

static void check_labels_apart(const WlAxisSpec *spec, double width)
{
    const WlChartStyle style = {.font_size = 13};
    const WlTextFormat font = wl_ink_get_font(&style);
    g_autoptr(WlAxis) axis = wl_axis_new(spec);
    WlFrame frame = {axis, axis};
    wl_frame_lay_out(&frame, &style, width, 200, 0);
    g_autoptr(GArray) ticks = wl_frame_dup_x_ticks(&frame, &style);
    g_assert_cmpuint(ticks->len, >=, 1);
    double taken = -INFINITY;
    for (guint index = 0; index < ticks->len; index++) {
        const WlTick *tick = &g_array_index(ticks, WlTick, index);
        const double half = wl_text_measure(tick->label, &font).width / 2;
        g_assert_cmpfloat(wl_frame_place_x(&frame, tick->value) - half, >, taken + 6);
        taken = wl_frame_place_x(&frame, tick->value) + half;
    }
}

static void test_labels_never_overlap(void)
{
    for (int width = 300; width <= 1000; width += 175) {
        for (int power = -7; power <= 11; power++) {
            const double top = pow(3.7, power);
            check_labels_apart(&(WlAxisSpec){.to = top}, width);
            check_labels_apart(
                &(WlAxisSpec){.scale = WL_AXIS_LOGARITHMIC, .from = top / 2, .to = top}, width);
            check_labels_apart(
                &(WlAxisSpec){.scale = WL_AXIS_LOGARITHMIC, .from = top / 40, .to = top}, width);
        }
    }
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/axis/round-ticks", test_round_ticks);
    g_test_add_func("/axis/weibull-paper-is-straight", test_weibull_paper_is_straight);
    g_test_add_func("/axis/ignores-what-it-cannot-place", test_range_ignores_what_it_cannot_place);
    g_test_add_func("/axis/labels-never-overlap", test_labels_never_overlap);
    return g_test_run();
}
