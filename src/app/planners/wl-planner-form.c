#include "app/planners/wl-planner-form.h"

struct _WlPlannerForm {
    AdwBin parent_instance;

    char *text;
};

G_DEFINE_FINAL_TYPE(WlPlannerForm, wl_planner_form, ADW_TYPE_BIN)

GtkWidget *wl_planner_form_new(const char *planner_key)
{
    return g_object_new(WL_TYPE_PLANNER_FORM, NULL);
}

void wl_planner_form_set_problem(WlPlannerForm *self, JsonNode *problem)
{
    g_free(self->text);
    self->text = problem ? json_to_string(problem, FALSE) : NULL;
}

JsonNode *wl_planner_form_dup_problem(WlPlannerForm *self)
{
    return json_from_string(self->text ? self->text : "{}", NULL);
}

char *wl_planner_form_point_out(WlPlannerForm *self, const char *message)
{
    return g_strdup(message);
}

static void wl_planner_form_finalize(GObject *object)
{
    g_free(WL_PLANNER_FORM(object)->text);
    G_OBJECT_CLASS(wl_planner_form_parent_class)->finalize(object);
}

static void wl_planner_form_class_init(WlPlannerFormClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = wl_planner_form_finalize;
    g_signal_new("changed", WL_TYPE_PLANNER_FORM, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 0);
}

static void wl_planner_form_init(WlPlannerForm *self)
{
}
