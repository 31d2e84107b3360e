#include "report/wl-fit-json.h"

#include "study/wl-json-writer.h"
#include "study/wl-model-json.h"

#include <math.h>

#define B10_FRACTION 0.1

static int compare_aicc(gconstpointer first, gconstpointer second)
{
    const double first_aicc = (*(const WlLifeFit *const *)first)->aicc;
    const double second_aicc = (*(const WlLifeFit *const *)second)->aicc;
    return (first_aicc > second_aicc) - (first_aicc < second_aicc);
}

GPtrArray *wl_fit_json_rank(const WlLifeFits *fits)
{
    GPtrArray *ranking = g_ptr_array_new();
    for (WlCandidate candidate = 0; candidate < WL_N_CANDIDATES; candidate++)
        if (fits->fits[candidate].fitted)
            g_ptr_array_add(ranking, (gpointer)&fits->fits[candidate]);
    g_ptr_array_sort(ranking, compare_aicc);
    return ranking;
}

GPtrArray *wl_fit_json_list_warnings(const WlComponentStudy *component)
{
    GPtrArray *warnings = g_ptr_array_new();
    char *reason = component->life_origin != WL_ORIGIN_TYPED ? component->fits->reason : NULL;
    if (reason != NULL &&
        !g_ptr_array_find_with_equal_func(component->warnings, reason, g_str_equal, NULL))
        g_ptr_array_add(warnings, reason);
    g_ptr_array_extend(warnings, component->warnings, NULL, NULL);
    return warnings;
}

static JsonNode *write_estimate(WlEstimate estimate)
{
    JsonNode *object = wl_json_new_object();
    wl_json_set_number(object, "value", estimate.value);
    wl_json_set_number(object, "standard_error", estimate.standard_error);
    wl_json_set_number(object, "lower", estimate.lower);
    wl_json_set_number(object, "upper", estimate.upper);
    return object;
}

static JsonNode *write_fit(const WlLifeFit *fit)
{
    if (!fit->fitted)
        return NULL;
    const WlFamily family = fit->life.family;
    JsonNode *object = wl_life_json_write(&fit->life);
    wl_json_set_number(object, "log_likelihood", fit->log_likelihood);
    wl_json_set_number(object, "aicc", fit->aicc);
    JsonNode *estimates = wl_json_set(object, "estimates", wl_json_new_object());
    for (guint i = 0; i < wl_family_get_n_parameters(family); i++)
        wl_json_set(estimates, wl_family_get_parameter_key(family, i),
                    write_estimate(fit->estimates[i]));
    wl_json_set(estimates, "b10", write_estimate(wl_life_fit_quantile(fit, B10_FRACTION)));
    return object;
}

static JsonNode *write_test(const WlFitTest *test)
{
    JsonNode *object = wl_json_new_object();
    wl_json_set_boolean(object, "complete", test->complete);
    wl_json_set_number(object, "ks_distance", test->ks_distance);
    wl_json_set_number(object, "ks_p_value", test->ks_p_value);
    wl_json_set_number(object, "chi_square", test->chi_square);
    wl_json_set_number(object, "chi_square_p_value", test->chi_square_p_value);
    wl_json_set_number(object, "bins", test->bins);
    wl_json_set_number(object, "resamples", test->resamples);
    return object;
}

static void add_lives(JsonNode *object, const WlComponentStudy *component, const WlFitTest *test)
{
    static const char *const wear_keys[] = {
        [WL_WEAR_UNCLEAR] = "unclear",
        [WL_WEAR_WEARS_OUT] = "wears_out",
        [WL_WEAR_EARLY_FAILURES] = "early_failures",
    };
    const WlLifeFits *fits = component->fits;
    const WlLife *life = component->life_origin != WL_ORIGIN_MISSING ? &component->life : NULL;
    const WlLifeFit *chosen = component->life_origin == WL_ORIGIN_RECORDS ? fits->chosen : NULL;
    wl_json_set(object, "life", life != NULL ? wl_life_json_write(life) : NULL);
    wl_json_set_text(object, "chosen",
                     chosen != NULL ? wl_candidate_get_key(chosen->candidate) : NULL);
    wl_json_set_text(object, "wear", chosen != NULL ? wear_keys[fits->wear] : NULL);
    wl_json_set_number(object, "mean", life != NULL ? wl_life_mean(life) : NAN);
    wl_json_set_number(object, "sd", life != NULL ? wl_life_sd(life) : NAN);
    wl_json_set_number(object, "b10", life != NULL ? wl_life_quantile(life, B10_FRACTION) : NAN);
    for (WlCandidate candidate = 0; candidate < WL_N_CANDIDATES; candidate++)
        wl_json_set(object, wl_candidate_get_key(candidate), write_fit(&fits->fits[candidate]));

    g_autoptr(GPtrArray) ranked = wl_fit_json_rank(fits);
    JsonNode *ranking = wl_json_set(object, "ranking", wl_json_new_list());
    for (guint i = 0; i < ranked->len; i++) {
        const WlLifeFit *fit = g_ptr_array_index(ranked, i);
        wl_json_append(ranking, wl_json_new_text(wl_candidate_get_key(fit->candidate)));
    }
    wl_json_set(object, "fit_test", chosen != NULL ? write_test(test) : NULL);
}

static JsonNode *write_form(const WlFormFit *fit)
{
    if (!fit->fitted)
        return NULL;
    JsonNode *object = wl_json_new_object();
    wl_json_set_number(object, "a", fit->curve.a);
    wl_json_set_number(object, "b", fit->curve.b);
    wl_json_set_number(object, "unscaled_a", fit->unscaled_a);
    wl_json_set_number(object, "r", fit->r);
    wl_json_set_number(object, "r_squared", fit->r * fit->r);
    wl_json_set_number(object, "residual_sd", fit->residual_sd);
    wl_json_set_number(object, "slope_p_value", fit->slope_p_value);
    return object;
}

static JsonNode *write_regression(const WlRegression *regression)
{
    if (regression->outcome == WL_REGRESSION_NO_DATA)
        return NULL;
    JsonNode *object = wl_json_new_object();
    wl_json_set_number(object, "points", regression->n_points);
    wl_json_set_number(object, "mean", regression->mean);
    for (WlForm form = WL_FORM_LINEAR; form < WL_N_FORMS; form++)
        wl_json_set(object, wl_form_get_key(form), write_form(&regression->forms[form]));
    return object;
}

static JsonNode *write_component(const WlComponentStudy *component, const WlFitTest *test)
{
    JsonNode *object = wl_json_new_object();
    wl_json_set_text(object, "name", component->name);
    wl_json_set_number(object, "failures", component->sample->failures);
    wl_json_set_number(object, "suspensions", component->sample->suspensions);
    wl_json_set_number(object, "left_out", component->lives_left_out);
    wl_json_set_boolean(object, "uses_fleet_fit", component->uses_fleet_fit);
    add_lives(object, component, test);

    JsonNode *regressions = wl_json_new_object();
    for (WlQuantity which = 0; which < WL_N_QUANTITIES; which++) {
        const WlQuantityStudy *quantity = &component->quantities[which];
        const char *key = wl_quantity_get_key(which);
        /* An assumed curve is no finding. */
        const bool known =
            quantity->origin == WL_ORIGIN_RECORDS || quantity->origin == WL_ORIGIN_TYPED;
        wl_json_set(object, key, known ? wl_curve_json_write(&quantity->curve) : NULL);
        wl_json_set(regressions, key, write_regression(&quantity->regression));
    }
    wl_json_set(object, "regressions", regressions);
    g_autoptr(GPtrArray) warnings = wl_fit_json_list_warnings(component);
    wl_json_set(object, "warnings", wl_json_new_texts(warnings));
    return object;
}

JsonNode *wl_fit_json_write(const WlStudy *study, const WlFitTest *tests)
{
    JsonNode *root = wl_json_new_object();
    wl_json_set_text(root, "unit", wl_unit_get_key(study->unit));
    wl_json_set_text(root, "currency", study->currency);
    wl_json_set_text(root, "group", study->settings->group);
    JsonNode *components = wl_json_set(root, "components", wl_json_new_list());
    for (guint i = 0; i < study->n_components; i++)
        wl_json_append(components, write_component(&study->components[i], &tests[i]));
    return root;
}
