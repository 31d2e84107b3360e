#include "app/wl-component-costs-row.h"

#include "app/answers/wl-component-dialog.h"
#include "app/answers/wl-typed-number.h"
#include "app/wl-figure-row.h"
#include "app/wl-widgets.h"
#include "base/wl-format.h"
#include "study/wl-words.h"

#include <glib/gi18n.h>
#include <math.h>

/* The figures begin with the WlQuantity ones. */
enum {
    FIGURE_BREAKDOWN = WL_N_QUANTITIES,
    FIGURE_INTERVAL,
    FIGURE_LIMIT,
    N_FIGURES,
};

static const struct {
    const char *name, *title, *hint;
} figures[N_FIGURES] = {
    [WL_QUANTITY_CORRECTIVE_COST] = {"corrective-cost", N_("Repair cost"),
                                     N_("Parts and labour, after a failure")},
    [WL_QUANTITY_PREVENTIVE_COST] = {"preventive-cost", N_("Preventive cost"),
                                     N_("Parts and labour, before a failure")},
    [WL_QUANTITY_HOURS] = {"job-hours", N_("Time in the shop"), N_("For one job")},
    [FIGURE_BREAKDOWN] = {"own-breakdown-cost", N_("Breakdown cost"),
                          N_("If it differs from that of the other components")},
    [FIGURE_INTERVAL] = {"current-interval", N_("Today’s interval"),
                         N_("How often you service it now; 0 for only on failure")},
    [FIGURE_LIMIT] = {"max-age", N_("Mandatory limit"),
                      N_("The longest that a law or a warranty allows between services")},
};

struct _WlComponentCostsRow {
    AdwExpanderRow parent_instance;

    GtkSwitch *include;
    GtkWidget *edit;
    GtkLabel *badge;
    WlFigureRow *rows[N_FIGURES];

    WlSession *session;
    char *name;
};

G_DEFINE_FINAL_TYPE(WlComponentCostsRow, wl_component_costs_row, ADW_TYPE_EXPANDER_ROW)

static const WlComponentSettings *get_own(WlComponentCostsRow *self)
{
    return wl_settings_get_component(wl_session_get_settings(self->session), self->name);
}

static void on_committed(WlComponentCostsRow *self, WlFigureRow *row)
{
    g_autoptr(WlSettings) settings = wl_settings_copy(wl_session_get_settings(self->session));
    WlComponentSettings *own = wl_settings_edit_component(settings, self->name);
    double value = wl_figure_row_get_value(row);

    for (WlQuantity quantity = 0; quantity < WL_N_QUANTITIES; quantity++) {
        if (row == self->rows[quantity]) {
            own->has_curve[quantity] = !isnan(value);
            own->curves[quantity] = wl_curve_constant(isnan(value) ? 0 : value);
        }
    }
    if (row == self->rows[FIGURE_BREAKDOWN])
        own->breakdown_cost = value;
    if (row == self->rows[FIGURE_INTERVAL])
        own->current_interval = value;
    if (row == self->rows[FIGURE_LIMIT])
        own->max_age = isnan(value) ? 0 : value;
    wl_session_set_settings(self->session, settings);
}

static void on_include(WlComponentCostsRow *self)
{
    bool left_out = !gtk_switch_get_active(self->include);

    if (left_out == get_own(self)->left_out)
        return;

    g_autoptr(WlSettings) settings = wl_settings_copy(wl_session_get_settings(self->session));
    wl_settings_edit_component(settings, self->name)->left_out = left_out;
    wl_session_set_settings(self->session, settings);
}

static void on_edit(WlComponentCostsRow *self)
{
    wl_component_dialog_present(GTK_WIDGET(self), self->session, self->name);
}

static void show_quantity(WlComponentCostsRow *self, const WlComponentStudy *component,
                          WlQuantity quantity)
{
    const WlComponentSettings *own = get_own(self);
    const WlQuantityStudy *studied = &component->quantities[quantity];
    WlFigureRow *row = self->rows[quantity];
    bool typed = own->has_curve[quantity];
    bool flat = (typed ? own->curves[quantity] : studied->curve).form == WL_FORM_CONSTANT;

    wl_figure_row_set_value(row, typed && flat ? own->curves[quantity].a : NAN);
    if (!typed && studied->origin == WL_ORIGIN_MISSING)
        wl_figure_row_set_fallback(row, "", WL_ORIGIN_MISSING, false);
    else if (flat)
        wl_figure_row_set_fallback_figure(row, (WlFigure){studied->curve.a, studied->origin});
    else
        wl_figure_row_set_fallback(row, _("Varies by age"),
                                   typed ? WL_ORIGIN_TYPED : studied->origin, typed);
}

static void show_summary(WlComponentCostsRow *self, const WlStudy *study,
                         const WlComponentStudy *component)
{
    g_autofree char *standing = wl_words_dup_standing(component);
    g_autofree char *life = wl_words_dup_typical_life(study, component);
    g_autofree char *summary =
        g_strdup_printf(_("%s · typical life %s"), wl_words_get_wear(component), life);
    WlOrigin origin = WL_ORIGIN_TYPED;

    for (WlQuantity quantity = 0; quantity < WL_N_QUANTITIES; quantity++) {
        if (!standing && component->quantities[quantity].origin == WL_ORIGIN_ASSUMED)
            origin = WL_ORIGIN_ASSUMED;
    }
    wl_badge_set_origin(self->badge,
                        component->standing == WL_STANDING_NO_COST ? WL_ORIGIN_MISSING : origin);
    adw_expander_row_set_subtitle(ADW_EXPANDER_ROW(self), standing ? standing : summary);
}

void wl_component_costs_row_refresh(WlComponentCostsRow *self, const WlStudy *study,
                                    const WlComponentStudy *component)
{
    const WlComponentSettings *own = get_own(self);
    WlFigureRow *const *rows = self->rows;
    g_autofree char *shared = wl_typed_number_format(study->breakdown_cost.value);

    gtk_switch_set_active(self->include, !own->left_out);
    show_summary(self, study, component);
    for (WlQuantity quantity = 0; quantity < WL_N_QUANTITIES; quantity++)
        show_quantity(self, component, quantity);

    wl_figure_row_set_value(rows[FIGURE_BREAKDOWN], own->breakdown_cost);
    if (component->breakdown_cost.origin == WL_ORIGIN_TYPED)
        wl_figure_row_set_fallback(rows[FIGURE_BREAKDOWN], shared, WL_ORIGIN_TYPED, false);
    else
        wl_figure_row_set_fallback_figure(rows[FIGURE_BREAKDOWN], component->breakdown_cost);

    wl_figure_row_set_value(rows[FIGURE_INTERVAL], own->current_interval);
    if (component->current_interval.value > 0)
        wl_figure_row_set_fallback_figure(rows[FIGURE_INTERVAL], component->current_interval);
    else
        wl_figure_row_set_fallback(rows[FIGURE_INTERVAL], _("On failure"), WL_ORIGIN_TYPED, false);

    wl_figure_row_set_value(rows[FIGURE_LIMIT], own->max_age > 0 ? own->max_age : NAN);
    wl_figure_row_set_fallback(rows[FIGURE_LIMIT], _("None"), WL_ORIGIN_TYPED, false);

    for (guint i = 0; i < N_FIGURES; i++) {
        wl_figure_row_set_unit(rows[i], i == WL_QUANTITY_HOURS ? wl_unit_get_label(WL_UNIT_HOURS)
                                        : i >= FIGURE_INTERVAL ? wl_unit_get_label(study->unit)
                                                               : study->currency);
    }
}

WlComponentCostsRow *wl_component_costs_row_new(WlSession *session, const char *name)
{
    WlComponentCostsRow *self = g_object_new(WL_TYPE_COMPONENT_COSTS_ROW, NULL);
    g_autofree char *include = g_strdup_printf(_("Include %s in the advice"), name);
    g_autofree char *edit = g_strdup_printf(_("Edit the life and cost curves of %s"), name);

    self->session = g_object_ref(session);
    self->name = g_strdup(name);
    adw_preferences_row_set_title(ADW_PREFERENCES_ROW(self), name);
    wl_widget_set_accessible_name(self->include, include);
    wl_widget_set_accessible_name(self->edit, edit);
    return self;
}

static void wl_component_costs_row_finalize(GObject *object)
{
    WlComponentCostsRow *self = WL_COMPONENT_COSTS_ROW(object);

    g_object_unref(self->session);
    g_free(self->name);
    G_OBJECT_CLASS(wl_component_costs_row_parent_class)->finalize(object);
}

static void wl_component_costs_row_class_init(WlComponentCostsRowClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = wl_component_costs_row_finalize;
    gtk_widget_class_set_template_from_resource(widget_class,
                                                WL_RESOURCE("wl-component-costs-row.ui"));
    gtk_widget_class_bind_template_child(widget_class, WlComponentCostsRow, include);
    gtk_widget_class_bind_template_child(widget_class, WlComponentCostsRow, edit);
    gtk_widget_class_bind_template_child(widget_class, WlComponentCostsRow, badge);
    gtk_widget_class_bind_template_callback(widget_class, on_include);
    gtk_widget_class_bind_template_callback(widget_class, on_edit);
}

static void wl_component_costs_row_init(WlComponentCostsRow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    for (guint i = 0; i < N_FIGURES; i++) {
        self->rows[i] = g_object_new(WL_TYPE_FIGURE_ROW, "name", figures[i].name, "title",
                                     _(figures[i].title), "subtitle", _(figures[i].hint), NULL);
        g_signal_connect_object(self->rows[i], "committed", G_CALLBACK(on_committed), self,
                                G_CONNECT_SWAPPED);
        adw_expander_row_add_row(ADW_EXPANDER_ROW(self), GTK_WIDGET(self->rows[i]));
    }
    wl_figure_row_refuse_zero(self->rows[FIGURE_LIMIT]);
}
