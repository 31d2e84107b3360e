#include "samples.h"
#include "support/wl-test.h"

#define FIT(...)                                                                                   \
    wl_regression_fit((WlPoint[]){__VA_ARGS__}, G_N_ELEMENTS(((WlPoint[]){__VA_ARGS__})))

static void test_annex(void)
{
    const struct {
        const char *component, *kind;
        WlForm form;
        double a, b, r;
    } cases[] = {
        {"mechanical", "corrective", WL_FORM_LINEAR, 312.86, 0.034534, 0.9623},
        {"electrical", "corrective", WL_FORM_POWER, 1.4631, 0.67461, 0.9416},
        {"pneumatic", "corrective", WL_FORM_LINEAR, 421.64, 0.036624, 0.9844},
        {"mechanical", "preventive", WL_FORM_POWER, 0.40642, 0.71553, 0.8501},
        {"electrical", "preventive", WL_FORM_LINEAR, 90.32, 0.023943, 0.9574},
        {"pneumatic", "preventive", WL_FORM_LINEAR, 134.37, 0.027332, 0.9817},
        {"mechanical", NULL, WL_FORM_LINEAR, 2.4566, 0.00094921},
        {"electrical", NULL, WL_FORM_LINEAR, 0.71931, 0.00051033},
        {"pneumatic", NULL, WL_FORM_LINEAR, 2.9052, 0.00050484},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GArray) array =
            points_read_annex(cases[i].component, cases[i].kind, cases[i].kind ? "cost" : "hours");
        const WlPoint *points = (const WlPoint *)array->data;
        WlRegression result = wl_regression_fit(points, array->len);
        g_assert_cmpint(result.curve.form, ==, cases[i].form);
        wl_assert_close(result.forms[cases[i].form].unscaled_a, cases[i].a, 6e-5);
        wl_assert_close(result.curve.b, cases[i].b, 3e-5);
        if (cases[i].kind)
            g_assert_cmpfloat_with_epsilon(result.forms[cases[i].form].r, cases[i].r, 5e-5);

        double sum = 0;
        for (guint j = 0; j < array->len; j++)
            sum += wl_curve_value(&result.curve, points[j].age);
        wl_assert_close(sum / array->len, result.mean, 1e-12);
    }
}

static void test_each_form_is_recovered(void)
{
    const WlCurve truths[] = {
        {WL_FORM_LINEAR, 90, -2e-8}, {WL_FORM_EXPONENTIAL, 50, 2e-9}, {WL_FORM_LOGARITHMIC, -80, 7},
        {WL_FORM_POWER, 0.003, 0.6}, {WL_FORM_HYPERBOLIC, 40, 3e9},
    };
    for (const WlCurve *truth = truths; truth < truths + G_N_ELEMENTS(truths); truth++) {
        WlPoint points[8];
        for (size_t i = 0; i < G_N_ELEMENTS(points); i++)
            points[i] = (WlPoint){1e8 * (i + 1), wl_curve_value(truth, 1e8 * (i + 1)), 1};
        WlCurve curve = wl_regression_fit(points, G_N_ELEMENTS(points)).curve;
        g_assert_cmpint(curve.form, ==, truth->form);
        wl_assert_close(curve.a, truth->a, 1e-9);
        wl_assert_close(wl_curve_value(&curve, 0), points[0].value, 1e-9);
        wl_assert_close(wl_curve_value(&curve, 1e12), points[7].value, 1e-9);
    }
}

static void test_weights_are_repeats(void)
{
    WlRegression weighted = FIT({1, 2, 2}, {2, 5, 1}, {4, 6, 2});
    WlRegression repeated = FIT({1, 2, 1}, {1, 2, 1}, {2, 5, 1}, {4, 6, 1}, {4, 6, 1});
    for (WlForm form = WL_FORM_LINEAR; form < WL_N_FORMS; form++) {
        wl_assert_close(weighted.forms[form].curve.a, repeated.forms[form].curve.a, 1e-12);
        wl_assert_close(weighted.forms[form].residual_sd, repeated.forms[form].residual_sd, 1e-10);
        wl_assert_close(weighted.forms[form].slope_p_value, repeated.forms[form].slope_p_value,
                        1e-9);
    }
}

static void test_significance(void)
{
    /* With two degrees of freedom, the p-value is 1 - |R|. */
    WlFormFit line = FIT({1, 1, 1}, {2, 3, 1}, {3, 2, 1}, {4, 4, 1}).forms[WL_FORM_LINEAR];
    wl_assert_close(line.r, 0.8, 1e-12);
    wl_assert_close(line.slope_p_value, 0.2, 1e-9);
    wl_assert_close(line.residual_sd, sqrt(0.9), 1e-12);
}

static void expect_mean(WlRegression result, WlRegressionOutcome outcome, double mean)
{
    g_assert_cmpint(result.outcome, ==, outcome);
    g_assert_cmpint(result.curve.form, ==, WL_FORM_CONSTANT);
    wl_assert_close(result.curve.a, mean, 1e-12);
}

static void test_falls_back_to_the_mean(void)
{
    expect_mean(wl_regression_fit(NULL, 0), WL_REGRESSION_NO_DATA, 0);
    expect_mean(FIT({1, 0, 1}, {2, -4, 1}, {3, NAN, 1}), WL_REGRESSION_NO_DATA, 0);
    expect_mean(FIT({1, 1, 1}, {2, 2, 1}, {3, 3, 1}, {4, 4, 1}, {NAN, 10, 1}, {0, 4, 1}),
                WL_REGRESSION_FEW_POINTS, 4);
    expect_mean(FIT({1, 5, 1}, {2, 9, 1}, {3, 2, 1}, {4, 8, 1}, {5, 6, 1}), WL_REGRESSION_NO_TREND,
                6);
    expect_mean(FIT({7, 1, 3}, {7, 3, 3}), WL_REGRESSION_NO_TREND, 2);
    expect_mean(FIT({1, 0.3, 9}, {2, 0.1 + 0.2, 9}), WL_REGRESSION_NO_TREND, 0.3);
}

static void test_steep_curve_far_from_zero(void)
{
    WlRegression result = FIT({1e6, 1, 2}, {1e6 + 1, 10, 2}, {1e6 + 2, 100, 2});
    g_assert_false(result.forms[WL_FORM_EXPONENTIAL].fitted);
    wl_assert_close(wl_curve_value(&result.curve, 1e6 + 1), 37, 1e-4);
}

static void test_curves(void)
{
    const WlCurve falling = {WL_FORM_LINEAR, 312.86, -0.034534};
    g_assert_cmpfloat(wl_curve_value(&falling, 1e5), ==, 0);
    g_autofree char *line = wl_curve_dup_formula(&falling);
    g_assert_cmpstr(line, ==, "312.9 - 0.03453 x");
    g_autofree char *power = wl_curve_dup_formula(&(WlCurve){WL_FORM_POWER, 1.5e-20, 4.25});
    g_assert_cmpstr(power, ==, "1.500e-20 x^4.250");
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/regression/annex", test_annex);
    g_test_add_func("/regression/each-form-is-recovered", test_each_form_is_recovered);
    g_test_add_func("/regression/weights-are-repeats", test_weights_are_repeats);
    g_test_add_func("/regression/significance", test_significance);
    g_test_add_func("/regression/falls-back-to-the-mean", test_falls_back_to_the_mean);
    g_test_add_func("/regression/steep-curve-far-from-zero", test_steep_curve_far_from_zero);
    g_test_add_func("/regression/curves", test_curves);
    return g_test_run();
}
