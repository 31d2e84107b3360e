#include "study/wl-due.h"

#include "base/wl-error.h"
#include "base/wl-format.h"
#include "study/wl-component-study.h"
#include "study/wl-due-visit.h"
#include "study/wl-fleet-state.h"

#include <glib/gi18n.h>

#define DORMANT_DAYS 365
#define MOST_DAYS_AHEAD 36525
#define LAST_DAY 3652059 /* 31 December 9999 */

#define COMPARE(first, second) (((first) > (second)) - ((first) < (second)))

static void carry_forward(WlDueVehicle *self, const WlFleetState *state, guint32 day)
{
    const WlVehicle *read = &state->lives->vehicles[self->vehicle];
    const WlModel *model = self->result->solution->model;
    const bool dated = read->reading_date != 0;
    const guint days = dated ? day - read->reading_date : 0;
    self->reading_date = read->reading_date;
    self->daily_use = read->daily_use;
    self->carried = dated && (days == 0 || !isnan(read->daily_use));
    /* Ages in days need no reading. */
    if (dated && model->unit != WL_UNIT_DAYS) {
        self->stale = days > WL_DUE_STALE_DAYS;
        self->dormant = state->latest_reading - read->reading_date > DORMANT_DAYS;
    }

    self->odometer = read->odometer + wl_fleet_state_get_use_since(state, self->vehicle);
    self->ages = g_new(double, 2 * (gsize)model->n_components);
    self->least_ages = self->ages + model->n_components;
    self->unknown =
        wl_fleet_state_get_ages(state, model, self->vehicle, self->ages, self->least_ages);
}

static void gather_vehicles(WlDueList *self, const WlStudy *study)
{
    g_autoptr(WlFleetState) state = wl_fleet_state_new(study, self->day);
    self->latest_date = state->latest_date;
    self->n_later_records = state->n_later_records;
    self->vehicles = g_new0(WlDueVehicle, study->lives->n_vehicles);
    for (WlName name = 0; name < study->lives->n_vehicles; name++) {
        const WlName group = study->lives->vehicles[name].group;
        if (!state->has_history[name] || state->lives->vehicles[name].retired ||
            !wl_group_matches(study->group, group))
            continue;
        WlDueVehicle *vehicle = &self->vehicles[self->n_vehicles++];
        vehicle->vehicle = name;
        vehicle->result = wl_fleet_policies_get(self->policies, group);
        carry_forward(vehicle, state, self->day);
    }
}

static double find_failure_chance(const WlDueVehicle *self)
{
    if (!self->carried || isnan(self->daily_use))
        return NAN;
    const WlModel *model = self->result->solution->model;
    const double use = WL_DUE_SOON_DAYS * self->daily_use;
    double hazard = 0;
    for (guint i = 0; i < model->n_components; i++) {
        const WlLife *life = &model->components[i].life;
        if (wl_set_has(self->unknown, i) && life->family != WL_FAMILY_EXPONENTIAL)
            return NAN;
        const double later = wl_life_cumulative_hazard(life, self->least_ages[i] + use);
        hazard +=
            isinf(later) ? later : later - wl_life_cumulative_hazard(life, self->least_ages[i]);
    }
    return -expm1(-hazard);
}

static guint32 find_date(const WlDueVehicle *self, double use, guint32 day)
{
    if (use == 0)
        return day;
    const double days = fmax(1, round(use / self->daily_use));
    const bool known = self->carried && isfinite(use) && self->daily_use > 0;
    return known && days <= MOST_DAYS_AHEAD && day + days < LAST_DAY ? day + (guint32)days : 0;
}

static bool judge_vehicles(WlDueList *self, WlProgress *progress, GError **error)
{
    const char *step = _("Finding which vehicles are due");
    _Atomic guint done = 0;
#pragma omp parallel for schedule(dynamic, 16) if (self->n_vehicles > 200)
    for (guint i = 0; i < self->n_vehicles; i++) {
        if (wl_progress_is_cancelled(progress))
            continue;
        WlDueVehicle *vehicle = &self->vehicles[i];
        wl_due_visit_find(vehicle);
        vehicle->due_on = find_date(vehicle, vehicle->due_in, self->day);
        vehicle->due_by_date = find_date(vehicle, vehicle->due_by, self->day);
        vehicle->failure_chance = find_failure_chance(vehicle);
        wl_progress_report(progress, step, (double)++done / self->n_vehicles);
    }
    return wl_progress_check(progress, error);
}

/* Only for ordering vehicles whose own use is unknown. */
static double find_usual_use(const WlDueList *self)
{
    double sum = 0;
    guint count = 0;
    for (guint i = 0; i < self->n_vehicles; i++) {
        if (self->vehicles[i].daily_use > 0) {
            sum += self->vehicles[i].daily_use;
            count++;
        }
    }
    return count > 0 ? sum / count : 1;
}

/* Those that cannot be told come after those that can, and before those never due. */
static double estimate_days(const WlDueVehicle *self, double usual_use)
{
    if (isnan(self->due_by))
        return G_MAXDOUBLE;
    if (self->due_by == 0)
        return 0;
    return self->due_by / (isnan(self->daily_use) ? usual_use : fmax(self->daily_use, 1e-9));
}

static int order_by_urgency(gconstpointer first_vehicle, gconstpointer second_vehicle,
                            gpointer usual_use)
{
    const WlDueVehicle *first = first_vehicle, *second = second_vehicle;
    const double usual = *(const double *)usual_use;
    int order = COMPARE(first->dormant, second->dormant);
    if (order == 0)
        order = COMPARE(estimate_days(first, usual), estimate_days(second, usual));
    if (order == 0)
        order = COMPARE(fmax(second->failure_chance, -1), fmax(first->failure_chance, -1));
    return order != 0 ? order
                      : strcmp(wl_due_vehicle_get_name(first), wl_due_vehicle_get_name(second));
}

static void explain_empty(const WlDueList *self, GError **error)
{
    g_autofree char *date = wl_format_date(self->day);
    if (self->n_later_records > 0)
        g_set_error(error, WL_ERROR, WL_ERROR_NO_ANSWER,
                    _("The records show no vehicle in service on %s. Choose a later date."), date);
    else
        g_set_error_literal(error, WL_ERROR, WL_ERROR_NO_ANSWER,
                            _("The records show no vehicle in service. A due list needs a history: "
                              "rows that name the vehicle, with a date or a reading."));
}

WlDueList *wl_due_list_new(WlFleetPolicies *policies, guint32 day, WlProgress *progress,
                           GError **error)
{
    g_autoptr(WlDueList) self = g_atomic_rc_box_new0(WlDueList);
    self->policies = wl_fleet_policies_ref(policies);
    self->day = day;
    gather_vehicles(self, wl_fleet_policies_get(policies, WL_NO_NAME)->study);
    if (self->n_vehicles == 0) {
        explain_empty(self, error);
        return NULL;
    }
    if (!judge_vehicles(self, progress, error))
        return NULL;
    double usual_use = find_usual_use(self);
    g_qsort_with_data(self->vehicles, (int)self->n_vehicles, sizeof(WlDueVehicle), order_by_urgency,
                      &usual_use);
    return g_steal_pointer(&self);
}

WlDueList *wl_due_list_new_for_result(WlResult *result, const WlSolveOptions *options, guint32 day,
                                      WlProgress *progress, GError **error)
{
    g_autoptr(WlFleetPolicies) policies = wl_fleet_policies_new(result, options, progress, error);
    return policies != NULL ? wl_due_list_new(policies, day, progress, error) : NULL;
}

WlDueList *wl_due_list_ref(WlDueList *self)
{
    return g_atomic_rc_box_acquire(self);
}

static void clear(gpointer data)
{
    WlDueList *self = data;
    for (guint i = 0; i < self->n_vehicles; i++)
        g_free(self->vehicles[i].ages);
    g_free(self->vehicles);
    wl_fleet_policies_unref(self->policies);
}

void wl_due_list_unref(WlDueList *self)
{
    g_atomic_rc_box_release_full(self, clear);
}

static int order_by_group(gconstpointer first, gconstpointer second)
{
    return COMPARE((*(WlResult *const *)first)->study->group,
                   (*(WlResult *const *)second)->study->group);
}

GPtrArray *wl_due_list_dup_results(const WlDueList *self)
{
    GPtrArray *results = g_ptr_array_new();
    for (guint i = 0; i < self->n_vehicles; i++)
        if (!g_ptr_array_find(results, self->vehicles[i].result, NULL))
            g_ptr_array_add(results, self->vehicles[i].result);
    g_ptr_array_sort(results, order_by_group);
    return results;
}

const WlDueVehicle *wl_due_list_find(const WlDueList *self, WlName vehicle)
{
    for (guint i = 0; i < self->n_vehicles; i++)
        if (self->vehicles[i].vehicle == vehicle)
            return &self->vehicles[i];
    return NULL;
}

bool wl_due_list_is_due_within(const WlDueList *self, const WlDueVehicle *vehicle, guint days)
{
    return !vehicle->dormant && vehicle->due_by_date != 0 &&
           vehicle->due_by_date - self->day <= days;
}

const char *wl_due_vehicle_get_name(const WlDueVehicle *self)
{
    return wl_names_get(self->result->study->records->vehicles, self->vehicle);
}

WlName wl_due_vehicle_get_group(const WlDueVehicle *self)
{
    return self->result->study->lives->vehicles[self->vehicle].group;
}

const char *wl_due_vehicle_get_status_key(const WlDueVehicle *self)
{
    if (self->dormant)
        return "dormant";
    if (isnan(self->due_in))
        return "unknown";
    return self->due_in == 0 ? "now" : isinf(self->due_in) ? "never" : "later";
}

guint32 wl_due_get_today(void)
{
    GDate date;
    g_date_clear(&date, 1);
    g_date_set_time_t(&date, time(NULL));
    return g_date_get_julian(&date);
}
