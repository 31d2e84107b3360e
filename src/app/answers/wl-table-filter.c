#include "app/answers/wl-table-filter.h"

#include "app/answers/wl-blocks.h"
#include "study/wl-words.h"

#include <glib/gi18n.h>

enum {
    /* Past this, there are too many decisions to list one by one. */
    MOST_COMPONENTS_FOR_EVERY_SET = 4,
    MOST_COMPONENTS_UNPINNED = 4,
};

struct _WlTableFilter {
    GtkPopover parent_instance;
    GtkDropDown *decision;
    GtkCheckButton *no_failures;
    GtkBox *pins;
    GArray *decisions; /* of WlPolicyFilter, by position in `decision` */
    GStrv components;
    WlSet usual_pins;
    bool updating;
};

G_DEFINE_FINAL_TYPE(WlTableFilter, wl_table_filter, GTK_TYPE_POPOVER)

static guint changed_signal;

static void on_choice(WlTableFilter *self)
{
    if (!self->updating)
        g_signal_emit(self, changed_signal, 0);
}

static void restore_pins(WlTableFilter *self)
{
    guint component = 0;
    for (GtkWidget *pin = gtk_widget_get_first_child(GTK_WIDGET(self->pins)); pin != NULL;
         pin = gtk_widget_get_next_sibling(pin))
        gtk_check_button_set_active(GTK_CHECK_BUTTON(pin),
                                    wl_set_has(self->usual_pins, component++));
}

static void on_clear(WlTableFilter *self)
{
    self->updating = true;
    gtk_drop_down_set_selected(self->decision, 0);
    gtk_check_button_set_active(self->no_failures, FALSE);
    restore_pins(self);
    self->updating = false;
    gtk_popover_popdown(GTK_POPOVER(self));
    on_choice(self);
}

static void take_decision(WlTableFilter *self, GtkStringList *labels, char *label,
                          WlPolicyFilter filter)
{
    gtk_string_list_take(labels, label);
    g_array_append_val(self->decisions, filter);
}

static void list_decisions(WlTableFilter *self, const WlModel *model)
{
    g_autoptr(GtkStringList) labels = gtk_string_list_new(NULL);
    WlSet all = 0;
    for (guint i = 0; i < model->n_components; i++)
        all |= wl_set_of(i);
    g_array_set_size(self->decisions, 0);
    take_decision(self, labels, g_strdup(_("Any decision")), (WlPolicyFilter){0});
    take_decision(self, labels, g_strdup(_("Service nothing")), (WlPolicyFilter){.left = all});
    take_decision(self, labels, g_strdup(_("Service something")),
                  (WlPolicyFilter){.any_job = true});
    const bool several = model->n_components > 1;
    for (guint i = 0; several && i < model->n_components; i++)
        take_decision(self, labels, g_strdup_printf(_("At least %s"), model->components[i].name),
                      (WlPolicyFilter){.serviced = wl_set_of(i)});
    const bool every_set = several && model->n_components <= MOST_COMPONENTS_FOR_EVERY_SET;
    for (WlSet set = 1; every_set && set <= all; set++) {
        g_autofree char *names = wl_words_dup_set(model, set);
        take_decision(self, labels, g_strdup_printf(_("Exactly %s"), names),
                      (WlPolicyFilter){.serviced = set, .left = all & ~set});
    }
    gtk_drop_down_set_model(self->decision, G_LIST_MODEL(labels));
}

void wl_table_filter_set_model(WlTableFilter *self, const WlModel *model)
{
    const char *names[WL_MAX_COMPONENTS + 1] = {NULL};
    for (guint i = 0; i < model->n_components; i++)
        names[i] = model->components[i].name;
    if (self->components != NULL && g_strv_equal((const char *const *)self->components, names))
        return;
    g_strfreev(self->components);
    self->components = g_strdupv((char **)names);

    self->updating = true;
    self->usual_pins = 0;
    list_decisions(self, model);
    wl_blocks_clear(GTK_WIDGET(self->pins));
    for (guint i = 0; i < model->n_components; i++) {
        GtkWidget *pin = gtk_check_button_new_with_label(names[i]);
        gtk_widget_set_name(pin, "pin");
        g_signal_connect_swapped(pin, "toggled", G_CALLBACK(on_choice), self);
        gtk_box_append(self->pins, pin);
    }
    self->updating = false;
}

bool wl_table_filter_has_many(WlTableFilter *self)
{
    return g_strv_length(self->components) > MOST_COMPONENTS_UNPINNED;
}

bool wl_table_filter_follow_axes(WlTableFilter *self, WlSet axes)
{
    WlSet pins = 0;
    for (guint i = 0; self->components[i] != NULL; i++)
        pins |= wl_set_of(i) & ~axes;
    if (!wl_table_filter_has_many(self) || pins == self->usual_pins)
        return false;
    self->usual_pins = pins;
    self->updating = true;
    restore_pins(self);
    self->updating = false;
    return true;
}

WlPolicyFilter wl_table_filter_get(WlTableFilter *self)
{
    WlPolicyFilter filter =
        g_array_index(self->decisions, WlPolicyFilter, gtk_drop_down_get_selected(self->decision));
    filter.no_failures = gtk_check_button_get_active(self->no_failures);
    guint component = 0;
    for (GtkWidget *pin = gtk_widget_get_first_child(GTK_WIDGET(self->pins)); pin != NULL;
         pin = gtk_widget_get_next_sibling(pin), component++)
        if (gtk_check_button_get_active(GTK_CHECK_BUTTON(pin)))
            filter.pinned |= wl_set_of(component);
    return filter;
}

bool wl_table_filter_is_active(WlTableFilter *self)
{
    const WlPolicyFilter filter = wl_table_filter_get(self);
    return filter.pinned != self->usual_pins || filter.no_failures ||
           gtk_drop_down_get_selected(self->decision) > 0;
}

static void wl_table_filter_finalize(GObject *object)
{
    WlTableFilter *self = WL_TABLE_FILTER(object);
    g_array_unref(self->decisions);
    g_strfreev(self->components);
    G_OBJECT_CLASS(wl_table_filter_parent_class)->finalize(object);
}

static void wl_table_filter_class_init(WlTableFilterClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = wl_table_filter_finalize;
    gtk_widget_class_set_template_from_resource(widget_class,
                                                WL_ANSWERS_RESOURCE("wl-table-filter.ui"));
    gtk_widget_class_bind_template_child(widget_class, WlTableFilter, decision);
    gtk_widget_class_bind_template_child(widget_class, WlTableFilter, no_failures);
    gtk_widget_class_bind_template_child(widget_class, WlTableFilter, pins);
    gtk_widget_class_bind_template_callback(widget_class, on_choice);
    gtk_widget_class_bind_template_callback(widget_class, on_clear);
    changed_signal = g_signal_new("changed", WL_TYPE_TABLE_FILTER, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 0);
}

static void wl_table_filter_init(WlTableFilter *self)
{
    self->decisions = g_array_new(FALSE, FALSE, sizeof(WlPolicyFilter));
    gtk_widget_init_template(GTK_WIDGET(self));
    wl_blocks_shorten_drop_down(self->decision);
}
