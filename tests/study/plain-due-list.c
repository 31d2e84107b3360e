#include "study/plain-due-list.h"

#include <math.h>

PlainDueList *plain_due_list_new(WlRecords *records, const WlSettings *settings,
                                 const WlSolveOptions *options, double daily_use)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(WlStudy) study = wl_study_new(records, settings, NULL, &error);
    g_assert_no_error(error);
    PlainDueList *self = g_new0(PlainDueList, 1);
    self->result = wl_result_new(study, options, NULL, NULL, &error);
    g_assert_no_error(error);

    self->list.day = PLAIN_DUE_LIST_DAY;
    self->list.n_vehicles = wl_names_get_count(records->vehicles);
    self->list.vehicles = g_new0(WlDueVehicle, self->list.n_vehicles);
    for (WlName name = 0; name < self->list.n_vehicles; name++) {
        WlDueVehicle *vehicle = &self->list.vehicles[name];
        *vehicle = (WlDueVehicle){.vehicle = name,
                                  .result = self->result,
                                  .ages = g_new(double, WL_MAX_COMPONENTS),
                                  .daily_use = daily_use};
        wl_result_get_vehicle_ages(self->result, name, vehicle->ages);
        for (guint i = 0; i < self->result->solution->model->n_components; i++)
            if (isnan(vehicle->ages[i]))
                vehicle->unknown |= wl_set_of(i);
    }
    return self;
}

void plain_due_list_free(PlainDueList *self)
{
    for (guint i = 0; i < self->list.n_vehicles; i++)
        g_free(self->list.vehicles[i].ages);
    g_free(self->list.vehicles);
    wl_result_unref(self->result);
    g_free(self);
}
