#include "report/wl-fit-listings.h"

#include "base/wl-format.h"
#include "report/wl-fit-json.h"
#include "study/wl-words.h"

#include <glib/gi18n.h>
#include <math.h>

char *wl_fit_listings_dup_parameter_label(WlFamily family, guint index, WlUnit unit)
{
    static const struct {
        const char *label;
        bool is_age;
    } parameters[WL_N_FAMILIES][WL_MAX_PARAMETERS] = {
        [WL_FAMILY_WEIBULL] = {{N_("Shape"), false}, {N_("Scale"), true}, {N_("Location"), true}},
        [WL_FAMILY_EXPONENTIAL] = {{N_("Mean"), true}},
        [WL_FAMILY_LOGNORMAL] = {{N_("Mu"), false}, {N_("Sigma"), false}},
        [WL_FAMILY_NORMAL] = {{N_("Mean"), true}, {N_("Standard deviation"), true}},
    };
    const char *label = _(parameters[family][index].label);
    return parameters[family][index].is_age
               ? g_strdup_printf("%s (%s)", label, wl_unit_get_label(unit))
               : g_strdup(label);
}

static bool is_in_use(const WlComponentStudy *component, const WlLifeFit *fit)
{
    return component->life_origin == WL_ORIGIN_RECORDS && fit == component->fits->chosen;
}

static char *dup_marked(const char *label, bool in_use)
{
    return in_use ? g_strdup_printf(_("%s (in use)"), label) : g_strdup(label);
}

char *wl_fit_listings_dup_amount(const WlStudy *study, WlQuantity quantity, double value)
{
    if (quantity == WL_QUANTITY_HOURS)
        return wl_unit_format_rounded(WL_UNIT_HOURS, value);
    return wl_format_money_significant(value, study->currency, 3);
}

static void add_decimals(WlListing *listing, double value, int decimals)
{
    wl_listing_take_number(listing, wl_format_number(value, decimals), value);
}

static void add_digits(WlListing *listing, double value, int digits)
{
    wl_listing_take_number(listing, wl_format_significant(value, digits), value);
}

/* Two cells: its name, and for CSV whether it is in use. */
static void add_choice(WlListing *listing, const char *label, const char *key, bool in_use)
{
    wl_listing_take_words(listing, dup_marked(label, in_use), key);
    wl_listing_take_number(listing, NULL, in_use);
    if (in_use)
        wl_listing_emphasise_row(listing);
}

WlListing *wl_fit_listings_new_overview(const WlStudy *study)
{
    static const char *const counts[] = {"failures", "suspensions", "left_out"};
    WlListing *listing = wl_listing_new(_("Components"));
    wl_listing_add_column(listing, "component", _("Component"), WL_LISTING_WORDS);
    wl_listing_add_column(listing, "typical_life", _("Typical life"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "unit", NULL, WL_LISTING_WORDS);
    wl_listing_add_column(listing, "wears_out", _("Wear"), WL_LISTING_WORDS);
    for (guint i = 0; i < G_N_ELEMENTS(counts); i++)
        wl_listing_add_column(listing, counts[i], NULL, WL_LISTING_FIGURES);

    for (guint i = 0; i < study->n_components; i++) {
        const WlComponentStudy *component = &study->components[i];
        const bool has_life = component->life_origin != WL_ORIGIN_MISSING;
        wl_listing_add_name(listing, component->name);
        wl_listing_take_number(listing, wl_words_dup_typical_life(study, component),
                               has_life ? wl_life_quantile(&component->life, 0.5) : NAN);
        wl_listing_add_name(listing, wl_unit_get_key(study->unit));
        wl_listing_take_number(listing, g_strdup(wl_words_get_wear(component)),
                               has_life ? (double)wl_words_wears_out(component) : NAN);
        wl_listing_take_number(listing, NULL, component->sample ? component->sample->failures : 0);
        wl_listing_take_number(listing, NULL,
                               component->sample ? component->sample->suspensions : 0);
        wl_listing_take_number(listing, NULL, component->lives_left_out);
    }
    return listing;
}

WlListing *wl_fit_listings_new_parameters(const WlStudy *study, const WlComponentStudy *component,
                                          WlCandidate candidate)
{
    const WlLifeFit *fit = &component->fits->fits[candidate];
    const WlFamily family = fit->life.family;
    g_autofree char *title =
        dup_marked(wl_candidate_get_label(candidate), is_in_use(component, fit));
    WlListing *listing = wl_listing_new(title);
    wl_listing_add_column(listing, "parameter", _("Parameter"), WL_LISTING_WORDS);
    wl_listing_add_column(listing, "estimate", _("Estimate"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "standard_error", _("Standard error"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "lower", _("Lower 95% bound"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "upper", _("Upper 95% bound"), WL_LISTING_FIGURES);

    const guint n_parameters =
        candidate == WL_CANDIDATE_WEIBULL2 ? 2 : wl_family_get_n_parameters(family);
    for (guint i = 0; i < n_parameters; i++) {
        wl_listing_take_words(listing, wl_fit_listings_dup_parameter_label(family, i, study->unit),
                              wl_family_get_parameter_key(family, i));
        add_digits(listing, fit->life.parameters[i], 4);
        add_digits(listing, fit->estimates[i].standard_error, 2);
        add_digits(listing, fit->estimates[i].lower, 3);
        add_digits(listing, fit->estimates[i].upper, 3);
    }
    return listing;
}

WlListing *wl_fit_listings_new_ranking(const WlComponentStudy *component)
{
    g_autoptr(GPtrArray) fits = wl_fit_json_rank(component->fits);

    WlListing *listing = wl_listing_new(_("Life models compared"));
    wl_listing_add_column(listing, "life", _("Model"), WL_LISTING_WORDS);
    wl_listing_add_column(listing, "in_use", NULL, WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "log_likelihood", _("Log-likelihood"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "aicc", _("AICc"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "above_best", _("Above the best"), WL_LISTING_FIGURES);
    for (guint i = 0; i < fits->len; i++) {
        const WlLifeFit *best = g_ptr_array_index(fits, 0);
        const WlLifeFit *fit = g_ptr_array_index(fits, i);
        add_choice(listing, wl_candidate_get_label(fit->candidate),
                   wl_candidate_get_key(fit->candidate), is_in_use(component, fit));
        add_decimals(listing, fit->log_likelihood, 2);
        add_decimals(listing, fit->aicc, 1);
        add_decimals(listing, fit->aicc - best->aicc, 1);
    }
    return listing;
}

WlListing *wl_fit_listings_new_regressions(const WlStudy *study, const WlComponentStudy *component,
                                           WlQuantity quantity)
{
    const WlQuantityStudy *subject = &component->quantities[quantity];
    WlListing *listing = wl_listing_new(_("Curves compared"));
    wl_listing_add_column(listing, "form", _("Form"), WL_LISTING_WORDS);
    wl_listing_add_column(listing, "in_use", NULL, WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "a", _("Formula"), WL_LISTING_WORDS);
    wl_listing_add_column(listing, "b", NULL, WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "r", _("R"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "r_squared", _("R²"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "residual_sd", _("Residual deviation"), WL_LISTING_FIGURES);
    for (WlForm form = WL_FORM_LINEAR; form < WL_N_FORMS; form++) {
        const WlFormFit *fit = &subject->regression.forms[form];
        if (!fit->fitted)
            continue;
        add_choice(listing, wl_form_get_label(form), wl_form_get_key(form),
                   subject->origin == WL_ORIGIN_RECORDS && subject->curve.form == form);
        wl_listing_take_number(listing, wl_curve_dup_formula(&fit->curve), fit->curve.a);
        wl_listing_take_number(listing, NULL, fit->curve.b);
        add_decimals(listing, fit->r, 3);
        add_decimals(listing, fit->r * fit->r, 3);
        wl_listing_take_number(listing,
                               wl_fit_listings_dup_amount(study, quantity, fit->residual_sd),
                               fit->residual_sd);
    }
    return listing;
}

WlListing *wl_fit_listings_new_tests(const WlFitTest *test)
{
    WlListing *listing = wl_listing_new(_("Fit tests"));
    wl_listing_add_column(listing, "test", _("Test"), WL_LISTING_WORDS);
    wl_listing_add_column(listing, "statistic", _("Statistic"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "p_value", _("p-value"), WL_LISTING_FIGURES);
    wl_listing_take_words(listing,
                          g_strdup(test->complete ? _("Kolmogorov-Smirnov")
                                                  : _("Kolmogorov-Smirnov, against Kaplan-Meier")),
                          "kolmogorov_smirnov");
    add_decimals(listing, test->ks_distance, 4);
    add_decimals(listing, test->ks_p_value, 3);
    if (test->complete && isfinite(test->chi_square)) {
        wl_listing_take_words(listing, g_strdup_printf(_("Chi-square, %u bins"), test->bins),
                              "chi_square");
        add_decimals(listing, test->chi_square, 2);
        add_decimals(listing, test->chi_square_p_value, 3);
    }
    return listing;
}
