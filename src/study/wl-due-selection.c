#include "study/wl-due-selection.h"

bool wl_due_selection_has_history(const WlRecords *records)
{
    for (guint i = 0; i < records->rows->len; i++) {
        if (wl_record_is_history(wl_records_get(records, i)))
            return true;
    }
    return false;
}

bool wl_due_selection_is_outdated(const WlDueList *list)
{
    guint n_stale = 0;

    for (guint i = 0; i < list->n_vehicles; i++)
        n_stale += list->vehicles[i].stale;
    return 2 * n_stale > list->n_vehicles && list->latest_date + WL_DUE_SOON_DAYS < list->day;
}

WlDueList *wl_due_selection_new_list(WlFleetPolicies *policies, guint32 today, WlProgress *progress,
                                     GError **error)
{
    g_autoptr(WlDueList) list = wl_due_list_new(policies, today, progress, error);

    if (list && wl_due_selection_is_outdated(list))
        return wl_due_list_new(policies, list->latest_date, progress, error);
    return g_steal_pointer(&list);
}

static bool holds(const char *name, const char *folded_text)
{
    g_autofree char *folded = wl_name_fold(name);

    return strstr(folded, folded_text) != NULL;
}

static bool matches(const WlDueVehicle *vehicle, const char *folded_text)
{
    const WlStudy *study = vehicle->result->study;
    const WlModel *model = vehicle->result->solution->model;
    const WlName group = wl_due_vehicle_get_group(vehicle);

    for (guint i = 0; i < model->n_components; i++) {
        if (wl_set_has(vehicle->service, i) && holds(model->components[i].name, folded_text))
            return true;
    }
    return holds(wl_due_vehicle_get_name(vehicle), folded_text) ||
           holds(wl_names_get(study->records->groups, group), folded_text);
}

GArray *wl_due_selection_search(const WlDueList *list, const char *text)
{
    g_autofree char *folded = wl_name_fold(text);
    GArray *found = g_array_new(FALSE, FALSE, sizeof(guint));

    for (guint i = 0; i < list->n_vehicles; i++) {
        if (*folded == '\0' || matches(&list->vehicles[i], folded))
            g_array_append_val(found, i);
    }
    return found;
}
