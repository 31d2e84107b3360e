#include "plan/wl-trips.h"

#include <string.h>

void wl_trips_problem_free(WlTripsProblem *self)
{
    if (!self)
        return;
    for (guint c = 0; c < self->n_components; c++) {
        WlTripsComponent *component = &self->components[c];
        for (guint a = 0; a < component->n_actions; a++)
            g_free(component->actions[a].name);
        g_free(component->actions);
        g_free(component->name);
    }
    g_free(self->components);
    g_strfreev(self->subsystem_names);
    g_free(self->trips);
    g_free(self);
}

WlTripsPlan *wl_trips_plan_new(const WlTripsProblem *problem)
{
    gsize n_cells = (gsize)(problem->n_trips - 1) * problem->n_components;
    WlTripsPlan *self = g_malloc(sizeof *self + n_cells);
    self->n_breaks = problem->n_trips - 1;
    self->n_components = problem->n_components;
    memset(self->actions, WL_TRIPS_NO_ACTION, n_cells);
    return self;
}

WlTripsPlan *wl_trips_plan_copy(const WlTripsPlan *self)
{
    return g_memdup2(self, sizeof *self + ((gsize)self->n_breaks * self->n_components));
}

void wl_trips_plan_free(WlTripsPlan *self)
{
    g_free(self);
}
