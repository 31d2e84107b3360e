#include "app/wl-costs-page.h"

#include "app/answers/wl-component-dialog.h"
#include "app/answers/wl-term-button.h"
#include "app/answers/wl-typed-number.h"
#include "app/wl-component-costs-row.h"
#include "app/wl-figure-row.h"
#include "app/wl-widgets.h"
#include "base/wl-format.h"
#include "study/wl-words.h"

#include <glib/gi18n.h>
#include <math.h>

/* Free text in the component column can make thousands; more than these wait for a click. */
#define COMPONENTS_AT_A_TIME 40

struct _WlCostsPage {
    AdwBin parent_instance;

    GtkLabel *headline, *outcome;
    WlFigureRow *downtime_cost, *visit_cost, *breakdown_cost, *yearly_use, *stage;
    WlFigureRow *revenue, *days, *hours, *vehicles;
    AdwActionRow *worked_out;
    GtkWidget *use_button, *from_new_row, *more_button;
    AdwPreferencesGroup *components;
    AdwComboRow *group, *unit, *downtime;
    GtkSwitch *from_new;
    GtkEntry *currency;

    WlSession *session;
    WlRecords *records; /* whose groups are on offer */
    WlStudy *study;     /* the latest, which stays on show while the next is made */
    GPtrArray *rows;    /* of WlComponentCostsRow, owned by their group */
    guint most_rows;
    bool refreshing;
};

G_DEFINE_FINAL_TYPE(WlCostsPage, wl_costs_page, ADW_TYPE_BIN)

static char *dup_typed_currency(WlCostsPage *self)
{
    char *text = g_strstrip(g_strdup(gtk_editable_get_text(GTK_EDITABLE(self->currency))));

    if (*text == '\0')
        g_clear_pointer(&text, g_free);
    return text;
}

static void on_edited(WlCostsPage *self)
{
    if (self->refreshing || !self->session)
        return;

    g_autoptr(WlSettings) settings = wl_settings_copy(wl_session_get_settings(self->session));
    guint group = adw_combo_row_get_selected(self->group);
    double stage = wl_figure_row_get_value(self->stage);

    settings->downtime_cost_per_hour = wl_figure_row_get_value(self->downtime_cost);
    settings->visit_cost = wl_figure_row_get_value(self->visit_cost);
    settings->breakdown_cost = wl_figure_row_get_value(self->breakdown_cost);
    settings->yearly_use = wl_figure_row_get_value(self->yearly_use);
    settings->stage = isnan(stage) ? 0 : stage;
    settings->downtime = (WlDowntime)adw_combo_row_get_selected(self->downtime);
    settings->unit = (WlUnit)adw_combo_row_get_selected(self->unit);
    settings->from_new = gtk_switch_get_active(self->from_new);
    g_free(settings->currency);
    settings->currency = dup_typed_currency(self);
    g_free(settings->group);
    settings->group = group == 0 ? NULL : g_strdup(wl_names_get(self->records->groups, group - 1));
    wl_session_set_settings(self->session, settings);
}

static double work_out_downtime_cost(WlCostsPage *self)
{
    double vehicles = wl_figure_row_get_value(self->vehicles);

    if (isnan(vehicles) && self->study)
        vehicles = self->study->n_vehicles;
    return wl_settings_work_out_downtime_cost(wl_figure_row_get_value(self->revenue),
                                              wl_figure_row_get_value(self->days),
                                              wl_figure_row_get_value(self->hours), vehicles);
}

static void on_revenue_edited(WlCostsPage *self)
{
    double cost = work_out_downtime_cost(self);
    g_autofree char *money = wl_format_money(cost, self->study ? self->study->currency : NULL);
    g_autofree char *text = isfinite(cost)
                                ? g_strdup_printf(_("An hour off the road loses %s."), money)
                                : g_strdup(_("Fill in all four figures."));

    adw_preferences_row_set_title(ADW_PREFERENCES_ROW(self->worked_out), text);
    gtk_widget_set_sensitive(self->use_button, isfinite(cost));
}

static void on_use_revenue(WlCostsPage *self)
{
    wl_figure_row_set_value(self->downtime_cost, round(work_out_downtime_cost(self) * 100) / 100);
    on_edited(self);
}

static void on_add_component(WlCostsPage *self)
{
    wl_component_dialog_present(GTK_WIDGET(self), self->session, NULL);
}

static void offer_groups(WlCostsPage *self, WlRecords *records)
{
    g_autoptr(GtkStringList) names = gtk_string_list_new(NULL);
    guint n_groups = wl_names_get_count(records->groups);

    g_clear_pointer(&self->records, wl_records_unref);
    self->records = wl_records_ref(records);
    gtk_string_list_append(names, _("Whole fleet"));
    for (WlName group = 0; group < n_groups; group++)
        gtk_string_list_append(names, wl_names_get(records->groups, group));
    adw_combo_row_set_model(self->group, G_LIST_MODEL(names));
    gtk_widget_set_visible(GTK_WIDGET(self->group), n_groups > 0);
    gtk_widget_set_visible(GTK_WIDGET(self->unit), records->rows->len == 0);
    gtk_widget_set_visible(self->from_new_row, wl_names_get_count(records->vehicles) > 0);
}

static void show_settings(WlCostsPage *self, const WlSettings *settings)
{
    WlName group =
        settings->group ? wl_names_find(self->records->groups, settings->group) : WL_NO_NAME;
    g_autofree char *currency = dup_typed_currency(self);

    wl_figure_row_set_value(self->downtime_cost, settings->downtime_cost_per_hour);
    wl_figure_row_set_value(self->visit_cost, settings->visit_cost);
    wl_figure_row_set_value(self->breakdown_cost, settings->breakdown_cost);
    wl_figure_row_set_value(self->yearly_use, settings->yearly_use);
    wl_figure_row_set_value(self->stage, settings->stage > 0 ? settings->stage : NAN);
    adw_combo_row_set_selected(self->downtime, settings->downtime);
    adw_combo_row_set_selected(self->unit, settings->unit);
    adw_combo_row_set_selected(self->group, group == WL_NO_NAME ? 0 : group + 1);
    gtk_switch_set_active(self->from_new, settings->from_new);
    if (g_strcmp0(currency, settings->currency) != 0)
        gtk_editable_set_text(GTK_EDITABLE(self->currency),
                              settings->currency ? settings->currency : "");
}

static void show_figures(WlCostsPage *self, const WlStudy *study)
{
    const WlResult *result = wl_session_get_final_result(self->session);
    g_autofree char *stage = result ? wl_typed_number_format(result->solution->model->stage) : NULL;
    g_autofree char *hourly = g_strconcat(study->currency ? study->currency : "", "/",
                                          wl_unit_get_label(WL_UNIT_HOURS), NULL);
    WlFigure vehicles = {study->n_vehicles,
                         study->n_vehicles ? WL_ORIGIN_RECORDS : WL_ORIGIN_MISSING};

    wl_figure_row_set_fallback_figure(self->downtime_cost, study->downtime_cost_per_hour);
    wl_figure_row_set_fallback_figure(self->visit_cost, study->visit_cost);
    wl_figure_row_set_fallback_figure(self->breakdown_cost, study->breakdown_cost);
    wl_figure_row_set_fallback_figure(self->yearly_use, study->yearly_use);
    wl_figure_row_set_fallback_figure(self->vehicles, vehicles);
    wl_figure_row_set_fallback(self->stage, stage ? stage : _("Automatic"), WL_ORIGIN_TYPED, false);
    gtk_entry_set_placeholder_text(self->currency, study->currency ? study->currency : "");

    wl_figure_row_set_unit(self->downtime_cost, hourly);
    wl_figure_row_set_unit(self->visit_cost, study->currency);
    wl_figure_row_set_unit(self->breakdown_cost, study->currency);
    wl_figure_row_set_unit(self->revenue, study->currency);
    wl_figure_row_set_unit(self->yearly_use, wl_unit_get_label(study->unit));
    wl_figure_row_set_unit(self->stage, wl_unit_get_label(study->unit));
    on_revenue_edited(self);
}

static bool is_row_of(WlCostsPage *self, guint index, const WlStudy *study)
{
    return index < study->n_components &&
           g_str_equal(adw_preferences_row_get_title(self->rows->pdata[index]),
                       study->components[index].name);
}

/* Rows that still stand for the same component are kept, and with them the focus. */
static void show_components(WlCostsPage *self, const WlStudy *study)
{
    guint kept = 0;

    while (kept < self->rows->len && is_row_of(self, kept, study))
        kept++;
    while (self->rows->len > kept)
        adw_preferences_group_remove(self->components,
                                     g_ptr_array_steal_index(self->rows, self->rows->len - 1));

    for (guint i = 0; i < MIN(study->n_components, self->most_rows); i++) {
        const WlComponentStudy *component = &study->components[i];

        if (i == self->rows->len) {
            WlComponentCostsRow *row = wl_component_costs_row_new(self->session, component->name);

            adw_expander_row_set_expanded(ADW_EXPANDER_ROW(row),
                                          component->standing == WL_STANDING_NO_COST ||
                                              study->n_components == 1);
            adw_preferences_group_add(self->components, GTK_WIDGET(row));
            g_ptr_array_add(self->rows, row);
        }
        wl_component_costs_row_refresh(self->rows->pdata[i], study, component);
    }
    gtk_widget_set_visible(self->more_button, study->n_components > self->most_rows);
    adw_preferences_group_set_description(
        self->components, study->n_components ? NULL : _("Import records, or add one by hand."));
}

static void on_show_more(WlCostsPage *self)
{
    self->most_rows += COMPONENTS_AT_A_TIME;
    show_components(self, self->study);
}

static char *dup_headline(const WlStudy *study)
{
    guint assumed = study->assumptions->len, lacking = 0;

    for (guint i = 0; i < study->n_components; i++)
        lacking += study->components[i].standing == WL_STANDING_NO_COST;
    if (lacking > 0)
        return g_strdup_printf(ngettext("%u component needs a repair cost.",
                                        "%u components need a repair cost.", lacking),
                               lacking);
    if (study->model->n_components == 0)
        return g_strdup(_("No component is ready for advice yet."));
    if (assumed > 0)
        return g_strdup(ngettext("The advice rests on an assumed figure. Enter your own.",
                                 "The advice rests on assumed figures. Enter your own.", assumed));
    return g_strdup(_("No cost is assumed."));
}

static char *dup_outcome(WlSession *session)
{
    const WlResult *result = wl_session_get_result(session);

    if (result) {
        g_autofree char *saving = wl_words_dup_saving(result);

        return result->solution->coarse ? g_strdup_printf(_("Rough answer: %s"), saving)
                                        : g_steal_pointer(&saving);
    }
    switch (wl_session_get_state(session)) {
    case WL_SESSION_WORKING:
        return g_strdup(_("Working out the plan…"));
    case WL_SESSION_CANCELLED:
        return g_strdup(_("The calculation was cancelled. Any change starts it again."));
    default:
        return g_strdelimit(g_strdup(wl_session_get_message(session)), "\n", ' ');
    }
}

static void refresh(WlCostsPage *self)
{
    WlStudy *study = wl_session_get_study(self->session);
    g_autofree char *outcome = dup_outcome(self->session);

    self->refreshing = true;
    if (self->records != wl_session_get_records(self->session))
        offer_groups(self, wl_session_get_records(self->session));
    show_settings(self, wl_session_get_settings(self->session));
    gtk_label_set_text(self->outcome, outcome);
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->outcome), outcome);

    if (study) {
        g_autofree char *headline = dup_headline(study);

        g_clear_pointer(&self->study, wl_study_unref);
        self->study = wl_study_ref(study);
        gtk_label_set_text(self->headline, headline);
    }
    if (self->study) {
        show_figures(self, self->study);
        show_components(self, self->study);
    }
    self->refreshing = false;
}

GtkWidget *wl_costs_page_new(WlSession *session)
{
    WlCostsPage *self = g_object_new(WL_TYPE_COSTS_PAGE, NULL);

    self->session = g_object_ref(session);
    g_signal_connect_object(session, "changed", G_CALLBACK(refresh), self, G_CONNECT_SWAPPED);
    refresh(self);
    return GTK_WIDGET(self);
}

static void wl_costs_page_dispose(GObject *object)
{
    WlCostsPage *self = WL_COSTS_PAGE(object);

    g_clear_object(&self->session);
    g_clear_pointer(&self->records, wl_records_unref);
    g_clear_pointer(&self->study, wl_study_unref);
    g_clear_pointer(&self->rows, g_ptr_array_unref);
    G_OBJECT_CLASS(wl_costs_page_parent_class)->dispose(object);
}

static void wl_costs_page_class_init(WlCostsPageClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = wl_costs_page_dispose;
    g_type_ensure(WL_TYPE_FIGURE_ROW);
    g_type_ensure(WL_TYPE_TERM_BUTTON);
    gtk_widget_class_set_template_from_resource(widget_class, WL_RESOURCE("wl-costs-page.ui"));
    gtk_widget_class_bind_template_child(widget_class, WlCostsPage, headline);
    gtk_widget_class_bind_template_child(widget_class, WlCostsPage, outcome);
    gtk_widget_class_bind_template_child(widget_class, WlCostsPage, downtime_cost);
    gtk_widget_class_bind_template_child(widget_class, WlCostsPage, visit_cost);
    gtk_widget_class_bind_template_child(widget_class, WlCostsPage, breakdown_cost);
    gtk_widget_class_bind_template_child(widget_class, WlCostsPage, yearly_use);
    gtk_widget_class_bind_template_child(widget_class, WlCostsPage, stage);
    gtk_widget_class_bind_template_child(widget_class, WlCostsPage, revenue);
    gtk_widget_class_bind_template_child(widget_class, WlCostsPage, days);
    gtk_widget_class_bind_template_child(widget_class, WlCostsPage, hours);
    gtk_widget_class_bind_template_child(widget_class, WlCostsPage, vehicles);
    gtk_widget_class_bind_template_child(widget_class, WlCostsPage, worked_out);
    gtk_widget_class_bind_template_child(widget_class, WlCostsPage, use_button);
    gtk_widget_class_bind_template_child(widget_class, WlCostsPage, from_new_row);
    gtk_widget_class_bind_template_child(widget_class, WlCostsPage, more_button);
    gtk_widget_class_bind_template_child(widget_class, WlCostsPage, components);
    gtk_widget_class_bind_template_child(widget_class, WlCostsPage, group);
    gtk_widget_class_bind_template_child(widget_class, WlCostsPage, unit);
    gtk_widget_class_bind_template_child(widget_class, WlCostsPage, downtime);
    gtk_widget_class_bind_template_child(widget_class, WlCostsPage, from_new);
    gtk_widget_class_bind_template_child(widget_class, WlCostsPage, currency);
    gtk_widget_class_bind_template_callback(widget_class, on_edited);
    gtk_widget_class_bind_template_callback(widget_class, on_revenue_edited);
    gtk_widget_class_bind_template_callback(widget_class, on_use_revenue);
    gtk_widget_class_bind_template_callback(widget_class, on_add_component);
    gtk_widget_class_bind_template_callback(widget_class, on_show_more);
}

static void wl_costs_page_init(WlCostsPage *self)
{
    const char *const downtimes[] = {[WL_DOWNTIME_LONGEST] = _("Side by side"),
                                     [WL_DOWNTIME_SUM] = _("One after another"),
                                     NULL};
    const char *units[WL_N_UNITS + 1] = {NULL};

    self->rows = g_ptr_array_new();
    self->most_rows = COMPONENTS_AT_A_TIME;
    gtk_widget_init_template(GTK_WIDGET(self));
    for (WlUnit unit = 0; unit < WL_N_UNITS; unit++)
        units[unit] = wl_unit_get_label(unit);
    wl_combo_row_set_choices(self->unit, units);
    wl_combo_row_set_choices(self->downtime, downtimes);

    WlFigureRow *positive[] = {self->stage, self->yearly_use, self->revenue,
                               self->days,  self->hours,      self->vehicles};
    for (guint i = 0; i < G_N_ELEMENTS(positive); i++)
        wl_figure_row_refuse_zero(positive[i]);
}
