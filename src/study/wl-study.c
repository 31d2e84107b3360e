#include "study/wl-study.h"

#include "base/wl-error.h"
#include "base/wl-format.h"
#include "study/wl-caveats.h"
#include "study/wl-component-study.h"
#include "study/wl-fleet-figures.h"

#include <glib/gi18n.h>
#include <math.h>

static bool choose_group(WlStudy *self, GError **error)
{
    const WlNames *groups = self->records->groups;
    const char *wanted = self->settings->group;
    self->group = wl_names_find(groups, wanted);
    if (wanted == NULL || self->group != WL_NO_NAME)
        return true;

    const guint count = wl_names_get_count(groups);
    if (count == 0) {
        g_set_error(error, WL_ERROR, WL_ERROR_INPUT,
                    _("There is no group “%s”: the records name no groups. Use the whole fleet."),
                    wanted);
        return false;
    }
    g_autofree const char **names = g_new0(const char *, count + 1);
    for (guint i = 0; i < count; i++)
        names[i] = wl_names_get(groups, i);
    g_autofree char *known = wl_format_list(names);
    g_set_error(error, WL_ERROR, WL_ERROR_INPUT,
                _("There is no group “%s”. The records have %s; choose one of those, or the whole "
                  "fleet."),
                wanted, known);
    return false;
}

static void add_component(WlStudy *self, const char *name, WlName recorded_as)
{
    self->components[self->n_components++] =
        (WlComponentStudy){.name = g_strdup(name), .recorded_as = recorded_as};
}

/* Settings for a component whose records are gone lie idle, unless they give it a life. */
static void list_components(WlStudy *self)
{
    const WlNames *recorded = self->records->components;
    const GPtrArray *typed = self->settings->components;
    self->components = g_new0(WlComponentStudy, wl_names_get_count(recorded) + typed->len);
    for (WlName name = 0; name < wl_names_get_count(recorded); name++)
        add_component(self, wl_names_get(recorded, name), name);
    for (guint i = 0; i < typed->len; i++) {
        const WlComponentSettings *component = g_ptr_array_index(typed, i);
        if (component->has_life && wl_names_find(recorded, component->name) == WL_NO_NAME)
            add_component(self, component->name, WL_NO_NAME);
    }
}

static bool fill_components(WlStudy *self, WlProgress *progress, GError **error)
{
    const char *step = _("Fitting lives and costs");
    _Atomic guint done = 0;
    wl_progress_report(progress, step, 0);
#pragma omp parallel for schedule(dynamic) if (self->records->rows->len > 10000)
    for (guint i = 0; i < self->n_components; i++) {
        if (wl_progress_is_cancelled(progress))
            continue;
        wl_component_study_fill(&self->components[i], self);
        wl_progress_report(progress, step, (double)++done / self->n_components);
    }
    return wl_progress_check(progress, error);
}

static WlCurve get_curve(const WlComponentStudy *component, WlQuantity which)
{
    const WlQuantityStudy *quantity = &component->quantities[which];
    return quantity->origin != WL_ORIGIN_MISSING ? quantity->curve : wl_curve_constant(NAN);
}

static WlModel *make_model(const WlStudy *self, bool with_uncosted)
{
    WlModel *model = wl_model_new(self->unit);
    model->currency = g_strdup(self->currency);
    model->stage = self->settings->stage;
    model->downtime_cost_per_hour = self->downtime_cost_per_hour.value;
    model->visit_cost = self->visit_cost.value;
    model->downtime = self->settings->downtime;
    for (guint i = 0; i < self->n_components && model->n_components < WL_MAX_COMPONENTS; i++) {
        const WlComponentStudy *component = &self->components[i];
        if (component->standing != WL_STANDING_IN_MODEL &&
            !(with_uncosted && component->standing == WL_STANDING_NO_COST))
            continue;
        const WlModelComponent entry = {
            .name = component->name,
            .life = component->life,
            .corrective_cost = get_curve(component, WL_QUANTITY_CORRECTIVE_COST),
            .preventive_cost = get_curve(component, WL_QUANTITY_PREVENTIVE_COST),
            .hours = get_curve(component, WL_QUANTITY_HOURS),
            .breakdown_cost = component->breakdown_cost.value,
            .max_age = component->max_age,
            .current_interval = component->current_interval.value,
        };
        wl_model_add(model, &entry);
    }
    return model;
}

static double estimate_repair_rate(const WlComponentStudy *component)
{
    const double life = wl_life_quantile(&component->life, 0.5);
    const WlCurve *repair = &component->quantities[WL_QUANTITY_CORRECTIVE_COST].curve;
    return (wl_curve_value(repair, life) + component->breakdown_cost.value) / life;
}

static int compare_costliest_first(gconstpointer first, gconstpointer second)
{
    const double first_rate = estimate_repair_rate(*(WlComponentStudy *const *)first);
    const double second_rate = estimate_repair_rate(*(WlComponentStudy *const *)second);
    return (first_rate < second_rate) - (first_rate > second_rate);
}

static void keep_costliest_components(WlStudy *self)
{
    g_autoptr(GPtrArray) usable = g_ptr_array_new();
    for (guint i = 0; i < self->n_components; i++)
        if (self->components[i].standing == WL_STANDING_IN_MODEL)
            g_ptr_array_add(usable, &self->components[i]);
    g_ptr_array_sort(usable, compare_costliest_first);
    for (guint i = WL_MAX_COMPONENTS; i < usable->len; i++) {
        WlComponentStudy *component = g_ptr_array_index(usable, i);
        component->standing = WL_STANDING_NO_ROOM;
    }
}

static bool can_borrow(const WlStudy *self, const WlStudy *earlier)
{
    if (earlier == NULL || earlier->records != self->records || earlier->group != self->group ||
        earlier->settings->from_new != self->settings->from_new)
        return false;
    for (guint i = 0; i < wl_names_get_count(self->records->components); i++)
        if (!wl_component_study_keeps_fit(&earlier->components[i], earlier->settings,
                                          self->settings))
            return false;
    return true;
}

WlStudy *wl_study_new(WlRecords *records, const WlSettings *settings, WlProgress *progress,
                      GError **error)
{
    return wl_study_new_after(NULL, records, settings, progress, error);
}

WlStudy *wl_study_new_after(WlStudy *earlier, WlRecords *records, const WlSettings *settings,
                            WlProgress *progress, GError **error)
{
    g_autoptr(WlStudy) self = g_atomic_rc_box_new0(WlStudy);
    self->settings = wl_settings_copy(settings);
    self->records = records != NULL ? wl_records_ref(records) : wl_records_new(settings->unit);
    self->unit = self->records->rows->len > 0 ? self->records->unit : settings->unit;
    self->currency =
        self->settings->currency != NULL ? self->settings->currency : self->records->currency;
    if (!choose_group(self, error) || !wl_lives_check_size(self->records, error))
        return NULL;

    wl_progress_report(progress, _("Working out each part's lives"), 0);
    if (can_borrow(self, earlier))
        self->lender = wl_study_ref(earlier->lender != NULL ? earlier->lender : earlier);
    self->lives = self->lender != NULL ? self->lender->lives
                                       : wl_lives_new(self->records, settings->from_new);
    list_components(self);
    if (!fill_components(self, progress, error))
        return NULL;

    wl_fleet_figures_fill_costs(self);
    keep_costliest_components(self);
    wl_fleet_figures_fill_use(self);
    self->model = make_model(self, false);
    wl_caveats_fill(self);
    return g_steal_pointer(&self);
}

WlStudy *wl_study_ref(WlStudy *self)
{
    return g_atomic_rc_box_acquire(self);
}

static void clear(gpointer data)
{
    WlStudy *self = data;
    for (guint i = 0; i < self->n_components; i++)
        wl_component_study_clear(&self->components[i], self);
    g_free(self->components);
    if (self->lender == NULL)
        g_clear_pointer(&self->lives, wl_lives_free);
    g_clear_pointer(&self->lender, wl_study_unref);
    g_clear_pointer(&self->model, wl_model_free);
    g_clear_pointer(&self->assumptions, g_ptr_array_unref);
    g_clear_pointer(&self->warnings, g_ptr_array_unref);
    wl_settings_free(self->settings);
    wl_records_unref(self->records);
}

void wl_study_unref(WlStudy *self)
{
    g_atomic_rc_box_release_full(self, clear);
}

const WlComponentStudy *wl_study_find_component(const WlStudy *self, const char *name)
{
    const WlName recorded_as = wl_names_find(self->records->components, name);
    if (recorded_as != WL_NO_NAME)
        return &self->components[recorded_as];
    for (guint i = self->lives->n_components; i < self->n_components; i++)
        if (wl_name_equal(self->components[i].name, name))
            return &self->components[i];
    return NULL;
}

bool wl_study_check_model(const WlStudy *self, GError **error)
{
    if (self->model->n_components > 0)
        return true;

    guint chosen = 0;
    for (guint i = 0; i < self->n_components; i++)
        chosen += self->components[i].standing != WL_STANDING_LEFT_OUT;
    g_autoptr(GString) message = g_string_new(NULL);
    if (self->n_components == 0) {
        g_string_append(message, _("No advice can be given: there are no service records. Import "
                                   "some, or enter a component by hand."));
    } else if (chosen == 0) {
        g_string_append(message, _("No advice can be given: every component is left out. Include "
                                   "at least one."));
    } else {
        g_string_append(message, _("No advice can be given yet."));
        for (guint i = 0; i < self->warnings->len; i++)
            g_string_append_printf(message, "\n%s", (const char *)self->warnings->pdata[i]);
    }
    g_set_error_literal(error, WL_ERROR, WL_ERROR_NO_ANSWER, message->str);
    return false;
}

WlModel *wl_study_dup_draft_model(const WlStudy *self)
{
    return make_model(self, true);
}

void wl_study_get_vehicle_ages(const WlStudy *self, WlName vehicle, double ages[WL_MAX_COMPONENTS])
{
    const double *recorded = self->lives->vehicles[vehicle].ages;
    for (guint i = 0; i < self->model->n_components; i++) {
        const WlName name =
            wl_names_find(self->records->components, self->model->components[i].name);
        ages[i] = name != WL_NO_NAME ? recorded[name] : NAN;
    }
}
