#include "study/wl-caveats.h"

#include "base/wl-count.h"
#include "base/wl-format.h"
#include "fleet/wl-alike.h"
#include "study/wl-words.h"

#include <glib/gi18n.h>

/* Free text imported as components can give thousands that have no fit. */
#define MOST_OMISSIONS_NAMED 8

char *wl_caveats_dup_about(const char *name, const char *sentence)
{
    /* Translators: a component's name, then a sentence about it. */
    return g_strdup_printf(C_("caveat", "%s: %s"), name, sentence);
}

/* The model's components whose quantity is assumed, as a list; NULL where there is none. */
static char *list_assumed(const WlStudy *study, WlQuantity quantity, WlCurve *curve)
{
    g_autoptr(GPtrArray) names = g_ptr_array_new_null_terminated(0, NULL, TRUE);
    for (guint i = 0; i < study->n_components; i++) {
        const WlComponentStudy *component = &study->components[i];
        if (component->standing == WL_STANDING_IN_MODEL &&
            component->quantities[quantity].origin == WL_ORIGIN_ASSUMED) {
            g_ptr_array_add(names, component->name);
            *curve = component->quantities[quantity].curve;
        }
    }
    return names->len > 0 ? wl_format_list((const char *const *)names->pdata) : NULL;
}

static void add_assumed_quantities(WlStudy *study)
{
    WlCurve curve = {0};
    g_autofree char *corrective = list_assumed(study, WL_QUANTITY_CORRECTIVE_COST, &curve);
    if (corrective != NULL)
        g_ptr_array_add(study->assumptions,
                        g_strdup_printf(_("No repair cost is known for %s, so a repair is assumed "
                                          "to cost as much as a preventive job."),
                                        corrective));
    g_autofree char *preventive = list_assumed(study, WL_QUANTITY_PREVENTIVE_COST, &curve);
    if (preventive != NULL)
        g_ptr_array_add(study->assumptions,
                        g_strdup_printf(_("No preventive cost is known for %s, so a preventive job "
                                          "is assumed to cost as much as a repair."),
                                        preventive));
    g_autofree char *timed = list_assumed(study, WL_QUANTITY_HOURS, &curve);
    if (timed != NULL) {
        g_autofree char *hours = wl_unit_format(WL_UNIT_HOURS, curve.a);
        g_ptr_array_add(study->assumptions,
                        g_strdup_printf(_("No hours are known for %s, so a job is assumed to take "
                                          "%s."),
                                        timed, hours));
    }
}

static bool uses_assumed_breakdown_cost(const WlStudy *study)
{
    for (guint i = 0; i < study->n_components; i++)
        if (study->components[i].standing == WL_STANDING_IN_MODEL &&
            study->components[i].breakdown_cost.origin == WL_ORIGIN_ASSUMED)
            return true;
    return false;
}

static void add_assumed_costs(WlStudy *study)
{
    g_autofree char *downtime =
        wl_format_money(study->downtime_cost_per_hour.value, study->currency);
    g_autofree char *visit = wl_format_money(study->visit_cost.value, study->currency);
    g_autofree char *breakdown = wl_format_money(study->breakdown_cost.value, study->currency);
    if (study->downtime_cost_per_hour.origin == WL_ORIGIN_ASSUMED)
        g_ptr_array_add(
            study->assumptions,
            g_strdup_printf(_("An hour off the road is assumed to cost %s."), downtime));
    if (study->visit_cost.origin == WL_ORIGIN_ASSUMED)
        g_ptr_array_add(
            study->assumptions,
            g_strdup_printf(_("Bringing a vehicle into the shop is assumed to cost %s."), visit));
    if (uses_assumed_breakdown_cost(study))
        g_ptr_array_add(
            study->assumptions,
            g_strdup_printf(_("A breakdown is assumed to cost %s on top of the repair."),
                            breakdown));
}

static void add_component_warnings(WlStudy *study)
{
    guint omitted = 0;
    for (guint i = 0; i < study->n_components; i++) {
        const WlComponentStudy *component = &study->components[i];
        if (component->standing == WL_STANDING_IN_MODEL) {
            for (guint j = 0; j < component->warnings->len; j++)
                g_ptr_array_add(
                    study->warnings,
                    wl_caveats_dup_about(component->name, component->warnings->pdata[j]));
        } else if (component->standing != WL_STANDING_LEFT_OUT &&
                   ++omitted <= MOST_OMISSIONS_NAMED) {
            g_autofree char *why = wl_words_dup_standing(component);
            g_ptr_array_add(study->warnings, wl_caveats_dup_about(component->name, why));
        }
    }
    if (omitted <= MOST_OMISSIONS_NAMED)
        return;
    const guint more = omitted - MOST_OMISSIONS_NAMED;
    g_ptr_array_add(study->warnings,
                    g_strdup_printf(ngettext("%u more component is not in the advice.",
                                             "%u more components are not in the advice.", more),
                                    more));
}

static void add_record_warnings(WlStudy *study)
{
    if (study->settings->ages_cleared)
        g_ptr_array_add(study->warnings,
                        g_strdup(_("The records are now in another unit, so the limits, intervals "
                                   "and lives typed before no longer apply. Type them again.")));
    guint doubtful = 0;
    for (guint i = 0; i < study->lives->problems->len; i++)
        doubtful += g_array_index(study->lives->problems, WlProblem, i).kind !=
                    WL_PROBLEM_READING_INTERPOLATED;
    if (doubtful > 0)
        g_ptr_array_add(
            study->warnings,
            g_strdup_printf(ngettext("%s record has a problem and could not be used in full.",
                                     "%s records have problems and could not be used in full.",
                                     doubtful),
                            wl_count(doubtful).text));
}

/* Each name misses the renewals made under the others. */
static void add_alike_names(WlStudy *study)
{
    const WlNames *names = study->records->components;
    const WlAlike alike = wl_alike_find(names);
    if (alike.count == 0)
        return;
    char *warning = g_strdup_printf(
        _("Some names may be one part, such as “%s” and “%s”. If so, merge them before you act: "
          "apart, lives look too long and services come too late."),
        wl_names_get(names, alike.first), wl_names_get(names, alike.second));
    g_ptr_array_add(study->warnings, warning);
    study->alike_names = warning;
}

void wl_caveats_fill(WlStudy *study)
{
    study->assumptions = g_ptr_array_new_with_free_func(g_free);
    study->warnings = g_ptr_array_new_with_free_func(g_free);
    if (study->model->n_components > 0) {
        add_assumed_costs(study);
        add_assumed_quantities(study);
    }
    add_alike_names(study);
    add_component_warnings(study);
    add_record_warnings(study);
}
