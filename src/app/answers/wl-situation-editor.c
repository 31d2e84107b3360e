#include "app/answers/wl-situation-editor.h"

#include "app/answers/wl-blocks.h"
#include "app/answers/wl-typed-number.h"
#include "base/wl-format.h"

#include <glib/gi18n.h>
#include <math.h>

enum {
    /* Past this many components, the rows are set closer. */
    MOST_ROOMY_ROWS = 6,
};

typedef struct {
    WlSituationEditor *editor;
    guint component;
    GtkEditable *age;
    GtkSwitch *failed;
    GtkLabel *name;
} Row;

struct _WlSituationEditor {
    AdwBin parent_instance;
    GtkDropDown *vehicle;
    GtkLabel *heading;
    GtkListBox *list;
    WlSituation *situation;
    Row rows[WL_MAX_COMPONENTS];
    guint n_rows;
    bool updating;
};

G_DEFINE_FINAL_TYPE(WlSituationEditor, wl_situation_editor, ADW_TYPE_BIN)

static void on_age_typed(GtkEditable *entry, Row *row)
{
    if (row->editor->updating)
        return;
    double age;
    const bool valid = wl_typed_number_parse(gtk_editable_get_text(entry), &age);
    wl_situation_set_age(row->editor->situation, row->component, valid ? age : NAN);
}

static void on_failed_toggled(GtkSwitch *toggle, GParamSpec *property, Row *row)
{
    if (!row->editor->updating)
        wl_situation_set_failed(row->editor->situation, row->component,
                                gtk_switch_get_active(toggle));
}

static void on_vehicle_chosen(WlSituationEditor *self)
{
    const guint position = gtk_drop_down_get_selected(self->vehicle);
    if (self->updating || position == GTK_INVALID_LIST_POSITION)
        return;
    const char *const *vehicles = wl_situation_get_vehicles(self->situation);
    wl_situation_set_vehicle(self->situation, position > 0 ? vehicles[position - 1] : NULL);
}

static void add_row(WlSituationEditor *self, const WlModel *model, guint component)
{
    const char *name = model->components[component].name;
    Row *row = &self->rows[self->n_rows++];
    *row = (Row){
        .editor = self,
        .component = component,
        .age = g_object_new(GTK_TYPE_ENTRY, "name", "age", "width-chars", 8, "max-width-chars", 8,
                            "xalign", 1.0, "placeholder-text", _("Unknown"), "input-purpose",
                            GTK_INPUT_PURPOSE_NUMBER, "valign", GTK_ALIGN_CENTER, NULL),
        .failed = g_object_new(GTK_TYPE_SWITCH, "name", "failed", "valign", GTK_ALIGN_CENTER, NULL),
    };
    g_autofree char *age_name = g_strdup_printf(_("Use since %s was last serviced"), name);
    g_autofree char *failed_name = g_strdup_printf(_("%s has failed"), name);
    wl_widget_set_accessible_name(GTK_WIDGET(row->age), age_name);
    wl_widget_set_accessible_name(GTK_WIDGET(row->failed), failed_name);
    gtk_widget_add_css_class(GTK_WIDGET(row->age), "numeric");
    gtk_widget_add_css_class(GTK_WIDGET(row->failed), "failed");
    g_signal_connect(row->age, "changed", G_CALLBACK(on_age_typed), row);
    g_signal_connect(row->failed, "notify::active", G_CALLBACK(on_failed_toggled), row);

    GtkWidget *label = wl_blocks_new_paragraph(name, NULL);
    g_object_set(label, "hexpand", TRUE, "lines", 2, "ellipsize", PANGO_ELLIPSIZE_END,
                 "tooltip-text", name, NULL);
    row->name = GTK_LABEL(label);
    GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6));
    gtk_box_append(box, label);
    gtk_box_append(box, GTK_WIDGET(row->age));
    gtk_box_append(box, GTK_WIDGET(row->failed));
    gtk_list_box_append(self->list, g_object_new(GTK_TYPE_LIST_BOX_ROW, "child", box, "activatable",
                                                 FALSE, "focusable", FALSE, NULL));
}

static bool has_rows_for(WlSituationEditor *self, const WlModel *model)
{
    bool same = self->n_rows == model->n_components;
    for (guint i = 0; same && i < self->n_rows; i++)
        same = g_str_equal(gtk_label_get_text(self->rows[i].name), model->components[i].name);
    return same;
}

static void on_reset(WlSituationEditor *self)
{
    const WlResult *result = wl_situation_get_result(self->situation);
    gtk_widget_set_sensitive(GTK_WIDGET(self), result != NULL);
    if (result == NULL)
        return;
    self->updating = true;
    const char *const *vehicles = wl_situation_get_vehicles(self->situation);
    g_autoptr(GtkStringList) names = gtk_string_list_new(vehicles);
    gtk_string_list_splice(names, 0, 0, (const char *[]){_("Any vehicle"), NULL});
    gtk_drop_down_set_model(self->vehicle, G_LIST_MODEL(names));
    gtk_widget_set_visible(gtk_widget_get_parent(GTK_WIDGET(self->vehicle)), vehicles[0] != NULL);

    const WlModel *model = result->solution->model;
    static const char *const headings[WL_N_UNITS] = {
        [WL_UNIT_KM] = N_("Kilometres Since Service"),
        [WL_UNIT_MILES] = N_("Miles Since Service"),
        [WL_UNIT_HOURS] = N_("Hours Since Service"),
        [WL_UNIT_DAYS] = N_("Days Since Service"),
    };
    gtk_label_set_text(self->heading, _(headings[model->unit]));
    /* A refined answer can arrive while the user is typing in a row. */
    if (!has_rows_for(self, model)) {
        wl_blocks_clear(GTK_WIDGET(self->list));
        self->n_rows = 0;
        for (guint i = 0; i < model->n_components; i++)
            add_row(self, model, i);
    }
    wl_widget_set_css_class(GTK_WIDGET(self->list), "many", self->n_rows > MOST_ROOMY_ROWS);
    self->updating = false;
}

/* Text that already stands for the age is left as the user typed it. */
static void show_age(const Row *row, double age)
{
    double shown;
    const bool valid = wl_typed_number_parse(gtk_editable_get_text(row->age), &shown);
    const bool same = valid && (shown == age || (isnan(shown) && isnan(age)));
    const bool being_mended =
        !valid && isnan(age) && gtk_widget_get_focus_child(GTK_WIDGET(row->age)) != NULL;
    if (!same && !being_mended) {
        g_autofree char *text = wl_typed_number_format(age >= 100 ? round(age) : age);
        gtk_editable_set_text(row->age, text);
    }
    wl_widget_set_css_class(GTK_WIDGET(row->age), "error", being_mended);
    wl_widget_set_css_class(GTK_WIDGET(row->age), "warning", isnan(age) && !being_mended);
}

static void on_changed(WlSituationEditor *self)
{
    if (wl_situation_get_result(self->situation) == NULL)
        return;
    self->updating = true;
    const char *const *vehicles = wl_situation_get_vehicles(self->situation);
    const char *vehicle = wl_situation_get_vehicle(self->situation);
    guint position = 0;
    for (guint i = 0; vehicle != NULL && vehicles[i] != NULL; i++)
        if (g_str_equal(vehicles[i], vehicle))
            position = i + 1;
    gtk_drop_down_set_selected(self->vehicle, position);

    WlState state;
    const WlPolicy *policy = wl_situation_get_result(self->situation)->solution->policy;
    const bool known = wl_situation_get_state(self->situation, &state) == 0;
    const WlSet service = known ? wl_policy_decide(policy, &state) : 0;
    for (guint i = 0; i < self->n_rows; i++) {
        wl_widget_set_css_class(gtk_list_box_get_row_at_index(self->list, (int)i), "due",
                                wl_set_has(service, i));
        show_age(&self->rows[i], wl_situation_get_age(self->situation, i));
        gtk_switch_set_active(self->rows[i].failed, wl_set_has(state.failed, i));
    }
    self->updating = false;
}

GtkWidget *wl_situation_editor_new(WlSituation *situation)
{
    WlSituationEditor *self = g_object_new(WL_TYPE_SITUATION_EDITOR, NULL);
    self->situation = g_object_ref(situation);
    g_signal_connect_object(situation, "reset", G_CALLBACK(on_reset), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(situation, "changed", G_CALLBACK(on_changed), self, G_CONNECT_SWAPPED);
    return GTK_WIDGET(self);
}

static void wl_situation_editor_dispose(GObject *object)
{
    WlSituationEditor *self = WL_SITUATION_EDITOR(object);
    self->updating = true;
    g_clear_object(&self->situation);
    G_OBJECT_CLASS(wl_situation_editor_parent_class)->dispose(object);
}

static void wl_situation_editor_class_init(WlSituationEditorClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = wl_situation_editor_dispose;
    gtk_widget_class_set_template_from_resource(widget_class,
                                                WL_ANSWERS_RESOURCE("wl-situation-editor.ui"));
    gtk_widget_class_bind_template_child(widget_class, WlSituationEditor, vehicle);
    gtk_widget_class_bind_template_child(widget_class, WlSituationEditor, heading);
    gtk_widget_class_bind_template_child(widget_class, WlSituationEditor, list);
    gtk_widget_class_bind_template_callback(widget_class, on_vehicle_chosen);
}

static void wl_situation_editor_init(WlSituationEditor *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    wl_blocks_shorten_drop_down(self->vehicle);
}
