#include "app/planners/wl-form-life.h"

#include "app/planners/wl-json-path.h"
#include "base/wl-format.h"
#include "study/wl-json-writer.h"
#include "study/wl-model-json.h"

#include <glib/gi18n.h>
#include <math.h>

static WlFamily find_family(const char *key)
{
    WlFamily family = 0;

    while (family < WL_N_FAMILIES && g_strcmp0(wl_family_get_key(family), key) != 0)
        family++;
    return family;
}

static bool has_parameter(JsonNode *life, const char *key)
{
    const WlFamily family = find_family(wl_json_path_get_text(life, "family"));

    for (guint i = 0; family < WL_N_FAMILIES && i < wl_family_get_n_parameters(family); i++)
        if (g_str_equal(wl_family_get_parameter_key(family, i), key))
            return true;
    return false;
}

static const WlFormChoice families[] = {
    {"weibull", N_("Weibull")},
    {"exponential", N_("Exponential")},
    {"lognormal", N_("Lognormal")},
    {"normal", N_("Normal")},
    {0},
};

const WlFormField wl_form_life_fields[] = {
    {WL_EDIT_FAMILY, "family", N_("Distribution"),
     N_("The pattern of the ages at failure. Weibull suits most parts."), .choices = families},
    {WL_EDIT_NUMBER, "shape", N_("Shape"),
     N_("1 for failures at random; 2 to 4 for ordinary wear."), .range = WL_JSON_POSITIVE,
     .applies = has_parameter},
    {WL_EDIT_NUMBER, "scale", N_("Scale"),
     N_("About two in three fail within this, counted from the failure-free age."),
     .range = WL_JSON_POSITIVE, .measure = WL_IN_AGE, .applies = has_parameter},
    {WL_EDIT_NUMBER, "location", N_("Failure-free age"), N_("None fails before this age."),
     N_("None"), .range = WL_JSON_NOT_NEGATIVE, .measure = WL_IN_AGE, .applies = has_parameter},
    {WL_EDIT_NUMBER, "mean", N_("Mean life"), N_("The average age at failure."),
     .range = WL_JSON_POSITIVE, .measure = WL_IN_AGE, .applies = has_parameter},
    {WL_EDIT_NUMBER, "sd", N_("Standard deviation"),
     N_("About two in three fail within this of the mean life."), .range = WL_JSON_POSITIVE,
     .measure = WL_IN_AGE, .applies = has_parameter},
    {WL_EDIT_NUMBER, "mu", N_("Log mean (μ)"), N_("The natural logarithm of the typical life."),
     .applies = has_parameter},
    {WL_EDIT_NUMBER, "sigma", N_("Log spread (σ)"),
     N_("How much lives differ: 0.2 is little, and 1 is a great deal."), .range = WL_JSON_POSITIVE,
     .applies = has_parameter},
    {0},
};

static bool read_life(JsonNode *node, WlLife *life)
{
    g_autofree char *text = node ? wl_json_dup_text(node) : g_strdup("{}");
    g_autoptr(WlJsonReader) reader = wl_json_reader_parse(text, strlen(text), NULL);

    if (!reader)
        return false;
    *life = wl_life_json_read(wl_json_reader_get_root(reader));
    return wl_json_reader_finish(reader, NULL);
}

JsonNode *wl_form_life_convert(JsonNode *life, const char *family_key)
{
    const WlFamily family = find_family(family_key);
    JsonNode *converted = wl_json_new_object();
    WlLife old;

    wl_json_set_text(converted, "family", family_key);
    if (family == WL_N_FAMILIES || !read_life(life, &old))
        return converted;
    const WlLife new = wl_life_convert(&old, family);
    for (guint i = 0; i < wl_family_get_n_parameters(family); i++) {
        const char *key = wl_family_get_parameter_key(family, i);

        /* The form shows no failure-free age as a blank. */
        if (isfinite(new.parameters[i]) && !g_str_equal(key, "location"))
            wl_json_set_number(converted, key, new.parameters[i]);
    }
    return converted;
}

static char *dup_age_reached(const WlLife *life, double fraction_failed, JsonNode *problem)
{
    const double age = MAX(0, wl_life_quantile(life, fraction_failed));
    const char *key = wl_json_path_get_text(problem, "unit");
    WlUnit unit;

    return key && wl_unit_parse(key, &unit) ? wl_unit_format_rounded(unit, age)
                                            : wl_format_significant(age, 3);
}

char *wl_form_life_dup_typical(JsonNode *life, JsonNode *problem)
{
    WlLife read;

    return read_life(life, &read) ? dup_age_reached(&read, 0.5, problem) : NULL;
}

char *wl_form_life_dup_meaning(JsonNode *life, JsonNode *problem)
{
    WlLife read;

    if (!read_life(life, &read))
        return g_strdup(_("How long it lasts before it fails. Fill in the figures to see what "
                          "they mean."));
    g_autofree char *typical = dup_age_reached(&read, 0.5, problem);
    g_autofree char *early = dup_age_reached(&read, 0.1, problem);
    if (wl_life_hazard_rises(&read))
        return g_strdup_printf(_("The typical life is %s: half last that long, and one in ten "
                                 "fails by %s. It wears out with age."),
                               typical, early);
    return g_strdup_printf(_("The typical life is %s: half last that long, and one in ten fails "
                             "by %s. Age does not make it likelier to fail."),
                           typical, early);
}
