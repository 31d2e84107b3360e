#include "policy/wl-grid.h"

#include "base/wl-error.h"
#include "policy/wl-last-age.h"

#include <glib/gi18n.h>

static void clear(void *data)
{
    WlGrid *self = data;
    for (guint i = 0; i < self->n_components; i++)
        g_free(self->components[i]);
}

WlGrid *wl_grid_ref(WlGrid *self)
{
    return g_atomic_rc_box_acquire(self);
}

void wl_grid_unref(WlGrid *self)
{
    g_atomic_rc_box_release_full(self, clear);
}

WlGrid *wl_grid_new(const WlModel *model, double stage, bool published, GError **error)
{
    g_autoptr(WlGrid) self = g_atomic_rc_box_new0(WlGrid);
    self->stage = stage;
    self->visit_cost = model->visit_cost;
    self->downtime = model->downtime;
    self->n_components = model->n_components;

    for (guint i = 0; i < model->n_components; i++) {
        const WlModelComponent *component = &model->components[i];
        if (component->max_age > 0 && wl_stages_within(component->max_age, stage) == 0) {
            g_autofree char *limit = wl_unit_format(model->unit, component->max_age);
            g_set_error(error, WL_ERROR, WL_ERROR_INPUT,
                        _("The stage is longer than the mandatory limit of “%s”. Choose a stage "
                          "of %s or less."),
                        component->name, limit);
            return NULL;
        }
        self->components[i] = wl_stages_new(model, i, stage, published);
        if (!wl_stages_are_finite(self->components[i])) {
            g_set_error(error, WL_ERROR, WL_ERROR_INPUT,
                        _("The costs or hours of “%s” grow too large to work with at ages that it "
                          "can reach. Check its life and its cost curves."),
                        component->name);
            return NULL;
        }
    }
    return g_steal_pointer(&self);
}

WlGrid *wl_grid_new_trimmed(const WlModel *model, double stage, bool published, GError **error)
{
    WlGrid *self = wl_grid_new(model, stage, published, error);
    if (self != NULL)
        wl_grid_trim(self, NULL);
    return self;
}

void wl_grid_trim(WlGrid *self, const WlProgress *progress)
{
    guint lasts[WL_MAX_COMPONENTS];
    wl_last_age_choose(self, lasts, progress);
    for (guint i = 0; i < self->n_components; i++) {
        g_autoptr(WlStages) full = self->components[i];
        self->components[i] = wl_stages_resize(full, lasts[i]);
    }
}

WlGrid *wl_grid_copy_for_intervals(const WlGrid *self)
{
    WlGrid *copy = g_atomic_rc_box_new(WlGrid);
    *copy = *self;
    for (guint i = 0; i < self->n_components; i++) {
        const WlStages *stages = self->components[i];
        bool reached = stages->interval <= WL_MAX_STAGES &&
                       wl_stages_get_survival(stages, stages->interval / 2) > 1e-9;
        copy->components[i] =
            wl_stages_resize(stages, reached ? MAX(stages->last, stages->interval) : stages->last);
    }
    return copy;
}

WlSet wl_grid_get_compulsory(const WlGrid *self, const WlState *state)
{
    WlSet compulsory = 0;
    for (guint i = 0; i < self->n_components; i++) {
        guint limit = self->components[i]->limit;
        if (wl_set_has(state->failed, i) || (limit != WL_NEVER && state->ages[i] >= limit))
            compulsory |= wl_set_of(i);
    }
    return compulsory;
}

void wl_grid_tally_visit(const WlGrid *self, const WlState *state, WlSet service, double weight,
                         WlTally *tally)
{
    double downtime = 0;
    for (guint i = 0; i < self->n_components; i++) {
        if (!wl_set_has(service, i))
            continue;
        const WlStages *stages = self->components[i];
        double failed = wl_set_has(state->failed, i) ? weight : 0;
        wl_tally_add_jobs(tally, stages, state->ages[i], weight - failed, failed);
        downtime =
            wl_grid_join_downtime(self, downtime, wl_stages_at(stages, state->ages[i])->downtime);
    }
    tally->parts[WL_COST_DOWNTIME] += weight * downtime;
    tally->parts[WL_COST_VISITS] += weight * self->visit_cost;
    tally->visits += weight;
}

void wl_grid_advance(const WlGrid *self, const guint *ages, guint stages, WlState *state)
{
    state->failed = 0;
    for (guint i = 0; i < self->n_components; i++)
        state->ages[i] = (guint)MIN((guint64)ages[i] + stages, self->components[i]->last);
}
