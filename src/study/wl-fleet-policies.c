#include "study/wl-due.h"

#include "study/wl-component-study.h"

#include <glib/gi18n.h>

struct WlFleetPolicies {
    WlResult *fleet;
    guint n_groups;
    WlResult **groups; /* NULL for one that follows the fleet */
};

typedef enum {
    GROUP_IS_THE_FLEET,
    GROUP_BORROWS,
    GROUP_STANDS_ALONE,
} Standing;

static Standing judge_group(const WlStudy *study, WlName group)
{
    if (group == WL_NO_NAME || study->group != WL_NO_NAME)
        return GROUP_IS_THE_FLEET;
    bool has_others = false, has_enough = false;
    for (guint i = 0; i < study->lives->n_components; i++) {
        if (study->components[i].standing != WL_STANDING_IN_MODEL)
            continue;
        const GArray *spans = study->lives->components[i].spans;
        guint64 failures = 0;
        for (guint j = 0; j < spans->len; j++) {
            const WlSpan *span = &g_array_index(spans, WlSpan, j);
            if (span->group != group)
                has_others = true;
            else if (span->ending == WL_KIND_CORRECTIVE)
                failures += span->count;
        }
        has_enough = has_enough || failures >= WL_FEWEST_GROUP_FAILURES;
    }
    if (!has_others)
        return GROUP_IS_THE_FLEET;
    return has_enough ? GROUP_STANDS_ALONE : GROUP_BORROWS;
}

bool wl_fleet_policies_must_borrow(const WlStudy *study, WlName group)
{
    return judge_group(study, group) == GROUP_BORROWS;
}

WlStudy *wl_fleet_policies_dup_study(WlStudy *study, WlName group, WlProgress *progress,
                                     GError **error)
{
    if (judge_group(study, group) != GROUP_STANDS_ALONE)
        return wl_study_ref(study);
    g_autoptr(WlSettings) settings = wl_settings_copy(study->settings);
    g_free(settings->group);
    settings->group = g_strdup(wl_names_get(study->records->groups, group));
    settings->yearly_use = NAN; /* a typed one is the whole fleet's */
    return wl_study_new_after(study, study->records, settings, progress, error);
}

static bool solve_group(WlFleetPolicies *self, WlName group, const WlSolveOptions *options,
                        WlProject *project, WlProgress *progress, GError **error)
{
    WlStudy *fleet = self->fleet->study;
    g_autoptr(WlStudy) study = wl_fleet_policies_dup_study(fleet, group, progress, error);
    if (study == NULL || study == fleet)
        return study != NULL;
    self->groups[group] =
        wl_result_new_for_group(self->fleet, study, options, project, progress, error);
    if (self->groups[group] == NULL)
        g_prefix_error(error, _("Group “%s”: "), study->settings->group);
    return self->groups[group] != NULL;
}

WlFleetPolicies *wl_fleet_policies_new(WlResult *result, const WlSolveOptions *options,
                                       WlProgress *progress, GError **error)
{
    return wl_fleet_policies_new_kept(result, options, NULL, progress, error);
}

WlFleetPolicies *wl_fleet_policies_new_kept(WlResult *result, const WlSolveOptions *options,
                                            WlProject *project, WlProgress *progress,
                                            GError **error)
{
    const WlLives *lives = result->study->lives;
    g_autoptr(WlFleetPolicies) self = g_atomic_rc_box_new0(WlFleetPolicies);
    self->fleet = wl_result_ref(result);
    self->n_groups = wl_names_get_count(result->study->records->groups);
    self->groups = g_new0(WlResult *, self->n_groups);

    g_autofree bool *met = g_new0(bool, self->n_groups);
    for (guint i = 0; i < lives->n_vehicles; i++) {
        const WlName group = lives->vehicles[i].group;
        if (group == WL_NO_NAME || met[group] || lives->vehicles[i].retired)
            continue;
        met[group] = true;
        if (!wl_progress_check(progress, error) ||
            !solve_group(self, group, options, project, progress, error))
            return NULL;
    }
    return g_steal_pointer(&self);
}

WlFleetPolicies *wl_fleet_policies_ref(WlFleetPolicies *self)
{
    return g_atomic_rc_box_acquire(self);
}

static void clear(gpointer data)
{
    WlFleetPolicies *self = data;
    for (guint i = 0; i < self->n_groups; i++)
        g_clear_pointer(&self->groups[i], wl_result_unref);
    g_free(self->groups);
    wl_result_unref(self->fleet);
}

void wl_fleet_policies_unref(WlFleetPolicies *self)
{
    g_atomic_rc_box_release_full(self, clear);
}

WlResult *wl_fleet_policies_get(const WlFleetPolicies *self, WlName group)
{
    return group < self->n_groups && self->groups[group] != NULL ? self->groups[group]
                                                                 : self->fleet;
}
