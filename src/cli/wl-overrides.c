#include "cli/wl-overrides.h"

#include "base/wl-error.h"

#include <glib/gi18n.h>
#include <math.h>

static bool is_component(const char *name, const WlRecords *records, const WlSettings *settings)
{
    return wl_names_find(records->components, name) != WL_NO_NAME ||
           wl_settings_get_component(settings, name)->has_life;
}

/* Of borrowed names. */
static GPtrArray *list_components(const WlRecords *records, const WlSettings *settings)
{
    GPtrArray *names = g_ptr_array_new();
    for (WlName name = 0; name < wl_names_get_count(records->components); name++)
        g_ptr_array_add(names, (char *)wl_names_get(records->components, name));
    for (guint i = 0; i < settings->components->len; i++) {
        const WlComponentSettings *typed = g_ptr_array_index(settings->components, i);
        if (typed->has_life && wl_names_find(records->components, typed->name) == WL_NO_NAME)
            g_ptr_array_add(names, typed->name);
    }
    return names;
}

bool wl_overrides_check_component(WlOption option, const char *name, const WlRecords *records,
                                  const WlSettings *settings, GError **error)
{
    if (is_component(name, records, settings))
        return true;
    g_autoptr(GPtrArray) known = list_components(records, settings);
    g_autofree char *sentence = g_strdup_printf(_("There is no component “%s”."), name);
    return wl_arguments_refuse_name(option, sentence, known, error);
}

static void override_number(const WlArguments *arguments, WlOption option, double *number)
{
    const WlValue *value = wl_arguments_get(arguments, option);
    if (value != NULL)
        *number = value->number;
}

static void override_text(const WlArguments *arguments, WlOption option, char **text)
{
    const WlValue *value = wl_arguments_get(arguments, option);
    if (value == NULL)
        return;
    g_free(*text);
    *text = g_strdup(value->text);
}

static void override_fleet(const WlArguments *arguments, WlSettings *settings)
{
    override_text(arguments, WL_OPTION_GROUP, &settings->group);
    override_text(arguments, WL_OPTION_CURRENCY, &settings->currency);
    override_number(arguments, WL_OPTION_STAGE, &settings->stage);
    override_number(arguments, WL_OPTION_DOWNTIME_COST, &settings->downtime_cost_per_hour);
    override_number(arguments, WL_OPTION_VISIT_COST, &settings->visit_cost);
    override_number(arguments, WL_OPTION_BREAKDOWN_COST, &settings->breakdown_cost);
    settings->from_new |= wl_arguments_has(arguments, WL_OPTION_FROM_NEW);
    settings->fit.failures_only |= wl_arguments_has(arguments, WL_OPTION_FAILURES_ONLY);

    const WlValue *downtime = wl_arguments_get(arguments, WL_OPTION_DOWNTIME);
    if (downtime != NULL)
        settings->downtime =
            g_str_equal(downtime->text, "sum") ? WL_DOWNTIME_SUM : WL_DOWNTIME_LONGEST;
    const WlValue *estimator = wl_arguments_get(arguments, WL_OPTION_ESTIMATOR);
    if (estimator != NULL)
        settings->fit.estimator =
            g_str_equal(estimator->text, "mle") ? WL_ESTIMATOR_MLE : WL_ESTIMATOR_LEAST_SQUARES;
    const WlValue *life = wl_arguments_get(arguments, WL_OPTION_LIFE);
    for (WlCandidate candidate = 0; life != NULL && candidate < WL_N_CANDIDATES; candidate++)
        if (g_str_equal(life->text, wl_candidate_get_key(candidate)))
            settings->fit.candidate = candidate;

    /* An option for the whole fleet outranks what the source says of one component. */
    for (guint i = 0; i < settings->components->len; i++) {
        WlComponentSettings *component = g_ptr_array_index(settings->components, i);
        if (wl_arguments_has(arguments, WL_OPTION_BREAKDOWN_COST))
            component->breakdown_cost = NAN;
        if (life != NULL)
            component->has_candidate = false;
    }
}

static void set_constant(WlComponentSettings *component, WlQuantity quantity, double value)
{
    component->has_curve[quantity] = true;
    component->curves[quantity] = wl_curve_constant(value);
}

static void override_component(WlComponentSettings *component, WlOption option, double value)
{
    switch (option) {
    case WL_OPTION_CORRECTIVE_COST:
        set_constant(component, WL_QUANTITY_CORRECTIVE_COST, value);
        break;
    case WL_OPTION_PREVENTIVE_COST:
        set_constant(component, WL_QUANTITY_PREVENTIVE_COST, value);
        break;
    case WL_OPTION_HOURS:
        set_constant(component, WL_QUANTITY_HOURS, value);
        break;
    case WL_OPTION_MAX_AGE:
        component->max_age = value;
        break;
    case WL_OPTION_CURRENT_INTERVAL:
        component->current_interval = value;
        break;
    case WL_OPTION_LOCATION:
        component->location = value;
        component->has_candidate = true;
        component->candidate = WL_CANDIDATE_WEIBULL3;
        break;
    default:
        g_assert_not_reached();
    }
}

static bool override_components(const WlArguments *arguments, const WlRecords *records,
                                WlSettings *settings, GError **error)
{
    for (WlOption option = 0; option < WL_N_OPTIONS; option++) {
        const WlOptionInfo *info = wl_option_get_info(option);
        if (info->type != WL_VALUE_NAMED_NUMBER || (info->group & WL_OPTIONS_UP_TO_MODEL) == 0)
            continue;
        const WlValue *value = NULL;
        for (guint i = 0; (value = wl_arguments_get_nth(arguments, option, i)) != NULL; i++) {
            if (!wl_overrides_check_component(option, value->name, records, settings, error))
                return false;
            WlComponentSettings *component = wl_settings_edit_component(settings, value->name);
            if (option == WL_OPTION_LOCATION && component->has_life) {
                g_set_error(error, WL_ERROR, WL_ERROR_INPUT,
                            _("--location cannot apply to %s, whose life is typed in and not "
                              "fitted. Leave the option out."),
                            component->name);
                return false;
            }
            override_component(component, option, value->number);
        }
    }
    return true;
}

static bool keep_only(const WlArguments *arguments, const WlRecords *records, WlSettings *settings,
                      GError **error)
{
    if (!wl_arguments_has(arguments, WL_OPTION_ONLY))
        return true;
    g_autoptr(GPtrArray) all = list_components(records, settings);
    for (guint i = 0; i < all->len; i++)
        wl_settings_edit_component(settings, g_ptr_array_index(all, i))->left_out = true;

    const WlValue *value = NULL;
    for (guint i = 0; (value = wl_arguments_get_nth(arguments, WL_OPTION_ONLY, i)) != NULL; i++) {
        /* A name may hold a comma of its own. */
        const bool whole = is_component(value->text, records, settings);
        g_auto(GStrv) names = g_strsplit(value->text, ",", whole ? 1 : -1);
        for (char **name = names; *name != NULL; name++) {
            if (!wl_overrides_check_component(WL_OPTION_ONLY, *name, records, settings, error))
                return false;
            wl_settings_edit_component(settings, *name)->left_out = false;
        }
    }
    return true;
}

static bool check_weibull_option(const WlArguments *arguments, WlOption option, GError **error)
{
    const WlValue *life = wl_arguments_get(arguments, WL_OPTION_LIFE);
    const WlValue *value = wl_arguments_get(arguments, option);
    if (life == NULL || g_str_has_prefix(life->text, "weibull") || value == NULL ||
        g_str_equal(value->text, "mle"))
        return true;
    g_set_error(error, WL_ERROR, WL_ERROR_USAGE,
                _("--%s is for Weibull lives, and cannot go with --life %s. Drop one."),
                wl_option_get_info(option)->name, life->text);
    return false;
}

bool wl_overrides_apply(const WlArguments *arguments, const WlRecords *records,
                        WlSettings *settings, GError **error)
{
    override_fleet(arguments, settings);
    return check_weibull_option(arguments, WL_OPTION_LOCATION, error) &&
           check_weibull_option(arguments, WL_OPTION_ESTIMATOR, error) &&
           override_components(arguments, records, settings, error) &&
           keep_only(arguments, records, settings, error);
}
