#include "report/wl-due-json.h"

#include "study/wl-json-writer.h"

static void set_names(JsonNode *object, const char *key, const WlModel *model, WlSet set)
{
    const char *names[WL_MAX_COMPONENTS + 1] = {NULL};
    guint count = 0;
    for (guint i = 0; i < model->n_components; i++)
        if (wl_set_has(set, i))
            names[count++] = model->components[i].name;
    wl_json_set(object, key, wl_json_new_strv(names));
}

static void set_group(JsonNode *object, const char *key, const WlStudy *study, WlName group)
{
    wl_json_set_text(object, key,
                     group != WL_NO_NAME ? wl_names_get(study->records->groups, group) : NULL);
}

static JsonNode *write_vehicle(const WlDueVehicle *vehicle)
{
    const WlStudy *study = vehicle->result->study;
    const WlModel *model = vehicle->result->solution->model;
    JsonNode *object = wl_json_new_object();
    wl_json_set_text(object, "vehicle", wl_due_vehicle_get_name(vehicle));
    wl_json_set_number(object, "odometer", vehicle->odometer);
    JsonNode *ages = wl_json_set(object, "ages", wl_json_new_object());
    for (guint i = 0; i < model->n_components; i++)
        wl_json_set_number(ages, model->components[i].name, vehicle->ages[i]);
    wl_json_set_number(object, "due_in", vehicle->due_in);
    wl_json_set_date(object, "due_on", vehicle->due_on);
    set_names(object, "service", model, vehicle->service);
    wl_json_set_number(object, "failure_chance", vehicle->failure_chance);

    wl_json_set_text(object, "status", wl_due_vehicle_get_status_key(vehicle));
    wl_json_set_number(object, "due_by", vehicle->due_by);
    wl_json_set_date(object, "due_by_date", vehicle->due_by_date);
    set_names(object, "perhaps", model, vehicle->perhaps);
    set_group(object, "group", study, wl_due_vehicle_get_group(vehicle));
    set_group(object, "policy", study, study->group);
    wl_json_set_date(object, "reading_date", vehicle->reading_date);
    wl_json_set_number(object, "daily_use", vehicle->daily_use);
    wl_json_set_boolean(object, "stale", vehicle->stale);
    wl_json_set_boolean(object, "carried_forward", vehicle->carried);
    g_autofree char *caveat = wl_due_vehicle_dup_caveat(vehicle);
    wl_json_set_text(object, "caveat", caveat);
    return object;
}

static JsonNode *write_policy(const WlResult *result)
{
    const WlSolution *solution = result->solution;
    JsonNode *object = wl_json_new_object();
    set_group(object, "group", result->study, result->study->group);
    wl_json_set_text(object, "method", solution->method == WL_METHOD_EXACT ? "exact" : "bounded");
    wl_json_set_number(object, "stage", solution->model->stage);
    wl_json_set_number(object, "cost_per_unit", solution->cost_per_unit);
    wl_json_set(object, "assumptions", wl_json_new_texts(result->study->assumptions));
    wl_json_set(object, "warnings", wl_json_new_texts(result->warnings));
    return object;
}

JsonNode *wl_due_json_write(const WlDueList *list)
{
    JsonNode *object = wl_json_new_object();
    wl_json_set_date(object, "on", list->day);
    wl_json_set_text(object, "unit", wl_unit_get_key(list->vehicles[0].result->study->unit));
    JsonNode *vehicles = wl_json_set(object, "vehicles", wl_json_new_list());
    for (guint i = 0; i < list->n_vehicles; i++)
        wl_json_append(vehicles, write_vehicle(&list->vehicles[i]));

    JsonNode *policies = wl_json_set(object, "policies", wl_json_new_list());
    g_autoptr(GPtrArray) results = wl_due_list_dup_results(list);
    for (guint i = 0; i < results->len; i++)
        wl_json_append(policies, write_policy(results->pdata[i]));
    g_autoptr(GPtrArray) cautions = wl_due_list_dup_cautions(list);
    wl_json_set(object, "warnings", wl_json_new_texts(cautions));
    return object;
}
