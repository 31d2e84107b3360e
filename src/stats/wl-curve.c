#include "stats/wl-curve.h"

#include "base/wl-format.h"

#include <glib/gi18n.h>
#include <math.h>

#define FORMULA_DIGITS 4

static const struct {
    const char *key, *label;
} forms[WL_N_FORMS] = {
    [WL_FORM_CONSTANT] = {"constant", N_("Constant")},
    [WL_FORM_LINEAR] = {"linear", N_("Linear")},
    [WL_FORM_EXPONENTIAL] = {"exponential", N_("Exponential")},
    [WL_FORM_LOGARITHMIC] = {"logarithmic", N_("Logarithmic")},
    [WL_FORM_POWER] = {"power", N_("Power")},
    [WL_FORM_HYPERBOLIC] = {"hyperbolic", N_("Hyperbolic")},
};

const char *wl_form_get_key(WlForm form)
{
    g_assert(form < WL_N_FORMS);
    return forms[form].key;
}

const char *wl_form_get_label(WlForm form)
{
    g_assert(form < WL_N_FORMS);
    return _(forms[form].label);
}

WlCurve wl_curve_constant(double value)
{
    return (WlCurve){.form = WL_FORM_CONSTANT, .a = value};
}

static double formula_value(const WlCurve *curve, double age)
{
    if (curve->b == 0)
        return curve->a;
    switch (curve->form) {
    case WL_FORM_LINEAR:
        return curve->a + curve->b * age;
    case WL_FORM_EXPONENTIAL:
        return curve->a * exp(curve->b * age);
    case WL_FORM_LOGARITHMIC:
        return curve->a + curve->b * log(age);
    case WL_FORM_POWER:
        return curve->a * pow(age, curve->b);
    case WL_FORM_HYPERBOLIC:
        return curve->a + curve->b / age;
    default:
        return curve->a;
    }
}

double wl_curve_value(const WlCurve *curve, double age)
{
    if (curve->to > 0)
        age = fmin(age, curve->to);
    return fmax(formula_value(curve, fmax(age, curve->from)), 0);
}

/* A power law's coefficient can be so small or large that plain digits would fill a line. */
static char *format_coefficient(double value)
{
    if (value != 0 && (fabs(value) < 1e-7 || fabs(value) >= 1e12))
        return g_strdup_printf("%.*e", FORMULA_DIGITS - 1, value);
    return wl_format_significant(value, FORMULA_DIGITS);
}

char *wl_curve_dup_formula(const WlCurve *curve)
{
    g_autofree char *first = format_coefficient(curve->a);
    g_autofree char *second = format_coefficient(curve->b);
    g_autofree char *magnitude = format_coefficient(fabs(curve->b));
    char sign = curve->b < 0 ? '-' : '+';

    switch (curve->form) {
    case WL_FORM_LINEAR:
        return g_strdup_printf("%s %c %s x", first, sign, magnitude);
    case WL_FORM_EXPONENTIAL:
        return g_strdup_printf("%s e^(%s x)", first, second);
    case WL_FORM_LOGARITHMIC:
        return g_strdup_printf("%s %c %s ln x", first, sign, magnitude);
    case WL_FORM_POWER:
        return g_strdup_printf("%s x^%s", first, second);
    case WL_FORM_HYPERBOLIC:
        return g_strdup_printf("%s %c %s / x", first, sign, magnitude);
    default:
        return g_steal_pointer(&first);
    }
}
