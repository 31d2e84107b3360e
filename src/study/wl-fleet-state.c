#include "study/wl-fleet-state.h"

static guint count_later_records(const WlRecords *records, guint32 day)
{
    guint count = 0;
    for (guint i = 0; i < records->rows->len; i++) {
        const WlRecord *row = wl_records_get(records, i);
        count += row->date > day && wl_record_is_history(row);
    }
    return count;
}

/* Where a vehicle's history runs on past the day, an undated row is known to come before it only
 * if a dated one shows as high a reading. */
static GArray *list_rows_until(const WlRecords *records, guint32 day)
{
    const guint n_vehicles = wl_names_get_count(records->vehicles);
    g_autofree bool *runs_on = g_new0(bool, n_vehicles);
    g_autofree double *highest = g_new0(double, n_vehicles);
    for (guint i = 0; i < records->rows->len; i++) {
        const WlRecord *row = wl_records_get(records, i);
        if (!wl_record_is_history(row) || row->date == 0)
            continue;
        if (row->date > day)
            runs_on[row->vehicle] = true;
        else
            highest[row->vehicle] = fmax(highest[row->vehicle], row->odometer);
    }

    GArray *rows = g_array_new(FALSE, FALSE, sizeof(WlRecord));
    for (guint i = 0; i < records->rows->len; i++) {
        const WlRecord *row = wl_records_get(records, i);
        if (!wl_record_is_history(row) || row->date > day)
            continue;
        if (row->date != 0 || !runs_on[row->vehicle] || !(row->odometer > highest[row->vehicle]))
            g_array_append_val(rows, *row);
    }
    return rows;
}

static void survey(WlFleetState *self, const WlRecords *records)
{
    const gsize n_components = self->lives->n_components;
    self->has_history = g_new0(bool, self->lives->n_vehicles);
    self->tracked = g_new0(bool, n_components);
    self->renewed = g_new0(bool, self->lives->n_vehicles *n_components);
    for (guint i = 0; i < records->rows->len; i++) {
        const WlRecord *row = wl_records_get(records, i);
        if (!wl_record_is_history(row))
            continue;
        const gsize first = row->vehicle * n_components;
        self->has_history[row->vehicle] = true;
        self->latest_date = MAX(self->latest_date, row->date);
        if (wl_kind_is_job(row->kind) && row->component != WL_NO_NAME)
            self->tracked[row->component] = self->renewed[first + row->component] = true;
        for (gsize part = 0; row->kind == WL_KIND_NEW && part < n_components; part++)
            self->renewed[first + part] = true;
    }
    for (guint i = 0; i < self->lives->n_vehicles; i++)
        self->latest_reading = MAX(self->latest_reading, self->lives->vehicles[i].reading_date);
}

WlFleetState *wl_fleet_state_new(const WlStudy *study, guint32 day)
{
    WlFleetState *self = g_new0(WlFleetState, 1);
    self->lives = study->lives;
    self->day = day;
    self->components = study->records->components;
    self->n_later_records = count_later_records(study->records, day);
    if (self->n_later_records == 0) {
        survey(self, study->records);
        return self;
    }

    g_autoptr(GArray) rows = list_rows_until(study->records, day);
    WlRecords earlier = *study->records;
    earlier.rows = rows;
    self->lives = self->own_lives =
        wl_lives_new_earlier(&earlier, study->records, study->settings->from_new);
    survey(self, &earlier);
    return self;
}

void wl_fleet_state_free(WlFleetState *self)
{
    g_clear_pointer(&self->own_lives, wl_lives_free);
    g_free(self->has_history);
    g_free(self->tracked);
    g_free(self->renewed);
    g_free(self);
}

/* A part that was never renewed is at least as old as the vehicle's history. */
static double find_least_age(const WlFleetState *self, WlName vehicle, WlName component)
{
    if (component == WL_NO_NAME || !self->tracked[component] ||
        self->renewed[(gsize)vehicle * self->lives->n_components + component])
        return 0;
    return self->lives->vehicles[vehicle].observed_use;
}

double wl_fleet_state_get_use_since(const WlFleetState *self, WlName vehicle)
{
    const WlVehicle *read = &self->lives->vehicles[vehicle];
    if (read->reading_date == 0 || isnan(read->daily_use))
        return 0;
    return (self->day - read->reading_date) * read->daily_use;
}

WlSet wl_fleet_state_get_ages(const WlFleetState *self, const WlModel *model, WlName vehicle,
                              double *ages, double *least_ages)
{
    const double use = wl_fleet_state_get_use_since(self, vehicle);
    WlSet unknown = 0;
    for (guint i = 0; i < model->n_components; i++) {
        const WlName name = wl_names_find(self->components, model->components[i].name);
        least_ages[i] = ages[i] =
            name != WL_NO_NAME ? self->lives->vehicles[vehicle].ages[name] + use : NAN;
        if (isnan(ages[i])) {
            const double least = find_least_age(self, vehicle, name);
            least_ages[i] = least > 0 ? least + use : 0;
            unknown |= wl_set_of(i);
        }
    }
    return unknown;
}
