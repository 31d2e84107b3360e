#include "app/wl-sorting-names.h"

#include "app/wl-sorting-rules.h"
#include "app/wl-widgets.h"

#include <glib/gi18n.h>
#include <string.h>

struct _WlSortingNames {
    AdwBin parent_instance;

    GtkToggleButton *only_left;
    GtkEditable *search, *new_name;
    GtkStack *stack;
    GtkListView *list;
    GtkLabel *hint;
    GtkWidget *actions;
    GtkButton *rename;

    WlSorting *sorting;
    WlSortingCounts *counts;
    GtkStringList *texts; /* those listed */
    GArray *jobs;         /* of guint, for each of them */
    GPtrArray *ticked;    /* names, which stay ticked through a search */
};

G_DEFINE_FINAL_TYPE(WlSortingNames, wl_sorting_names, ADW_TYPE_BIN)

static guint changed_signal;

static void show_ticked(WlSortingNames *self)
{
    guint count = self->ticked->len;
    g_autofree char *hint =
        count > 0
            ? g_strdup_printf(ngettext("%u name is ticked.", "%u names are ticked.", count), count)
            : g_strdup(_("Tick one name to rename or drop it, or several to merge them."));

    gtk_label_set_text(self->hint, hint);
    gtk_widget_set_sensitive(self->actions, count > 0);
    gtk_widget_set_sensitive(GTK_WIDGET(self->rename),
                             !wl_name_equal(gtk_editable_get_text(self->new_name), ""));
    gtk_button_set_label(self->rename, count > 1 ? _("_Merge") : _("_Rename"));
}

static void on_toggled(GtkCheckButton *check, GtkListItem *item)
{
    WlSortingNames *self =
        (WlSortingNames *)gtk_widget_get_ancestor(GTK_WIDGET(check), WL_TYPE_SORTING_NAMES);
    GtkStringObject *object = gtk_list_item_get_item(item);
    guint index = 0;

    if (!self || !object)
        return;

    const char *text = gtk_string_object_get_string(object);
    bool was_ticked = g_ptr_array_find_with_equal_func(self->ticked, text, g_str_equal, &index);

    if (was_ticked == gtk_check_button_get_active(check))
        return;
    if (was_ticked)
        g_ptr_array_remove_index(self->ticked, index);
    else
        g_ptr_array_add(self->ticked, g_strdup(text));
    if (self->ticked->len <= 1)
        gtk_editable_set_text(self->new_name, self->ticked->len ? self->ticked->pdata[0] : "");
    show_ticked(self);
}

static void on_setup(WlSortingNames *self, GtkListItem *item)
{
    GtkWidget *check = g_object_new(GTK_TYPE_CHECK_BUTTON, "name", "sorting-name", NULL);
    GtkWidget *box = g_object_new(GTK_TYPE_BOX, "spacing", 12, "margin-start", 6, NULL);
    GtkWidget *jobs = gtk_label_new(NULL);

    gtk_widget_set_css_classes(jobs, (const char *[]){"dim-label", "numeric", NULL});
    gtk_box_append(GTK_BOX(box),
                   g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "hexpand", TRUE, "single-line-mode",
                                TRUE, "ellipsize", PANGO_ELLIPSIZE_END, NULL));
    gtk_box_append(GTK_BOX(box), jobs);
    gtk_check_button_set_child(GTK_CHECK_BUTTON(check), box);
    g_signal_connect_object(check, "toggled", G_CALLBACK(on_toggled), item, 0);
    gtk_list_item_set_activatable(item, FALSE);
    gtk_list_item_set_child(item, check);
}

static void on_bind(WlSortingNames *self, GtkListItem *item)
{
    GtkCheckButton *check = GTK_CHECK_BUTTON(gtk_list_item_get_child(item));
    GtkWidget *box = gtk_check_button_get_child(check);
    const char *text = gtk_string_object_get_string(gtk_list_item_get_item(item));
    g_autofree char *jobs = wl_sorting_rules_dup_jobs(
        g_array_index(self->jobs, guint, gtk_list_item_get_position(item)));
    g_autofree char *name = g_strdup_printf(_("%s, %s"), text, jobs);

    gtk_label_set_text(GTK_LABEL(gtk_widget_get_first_child(box)), text);
    gtk_label_set_text(GTK_LABEL(gtk_widget_get_last_child(box)), jobs);
    wl_widget_set_accessible_name(check, name);
    gtk_check_button_set_active(
        check, g_ptr_array_find_with_equal_func(self->ticked, text, g_str_equal, NULL));
}

static void list_names(WlSortingNames *self)
{
    if (!self->counts)
        return;

    const GArray *names = gtk_toggle_button_get_active(self->only_left) ? self->counts->left
                                                                        : self->counts->components;
    g_autofree char *wanted = wl_name_fold(gtk_editable_get_text(self->search));
    g_autofree const char **texts = g_new0(const char *, names->len + 1);

    gtk_string_list_splice(self->texts, 0, self->jobs->len, NULL);
    g_array_set_size(self->jobs, 0);
    for (guint i = 0; i < names->len; i++) {
        const WlTextCount *name = &g_array_index(names, WlTextCount, i);
        g_autofree char *folded = *wanted ? wl_name_fold(name->text) : NULL;

        if (folded && !strstr(folded, wanted))
            continue;
        texts[self->jobs->len] = name->text;
        g_array_append_val(self->jobs, name->jobs);
    }
    gtk_string_list_splice(self->texts, 0, 0, texts);
    gtk_stack_set_visible_child_name(self->stack, self->jobs->len > 0 ? "list" : "empty");
}

void wl_sorting_names_take(WlSortingNames *self, WlSorting *sorting, WlSortingCounts *counts)
{
    g_clear_pointer(&self->counts, wl_sorting_counts_free);
    self->counts = counts;
    self->sorting = sorting;
    g_ptr_array_set_size(self->ticked, 0);
    gtk_editable_set_text(self->new_name, "");
    list_names(self);
    show_ticked(self);
}

static void send_ticked(WlSortingNames *self, const char *component)
{
    for (guint i = 0; i < self->ticked->len; i++) {
        if (g_strcmp0(self->ticked->pdata[i], component) != 0 || self->ticked->len == 1)
            wl_sorting_rename(self->sorting, self->ticked->pdata[i], component);
    }
    g_signal_emit(self, changed_signal, 0);
}

static void on_rename(WlSortingNames *self)
{
    if (gtk_widget_is_sensitive(GTK_WIDGET(self->rename)))
        send_ticked(self, gtk_editable_get_text(self->new_name));
}

static void on_drop(WlSortingNames *self)
{
    send_ticked(self, NULL);
}

static void wl_sorting_names_finalize(GObject *object)
{
    WlSortingNames *self = WL_SORTING_NAMES(object);

    g_clear_pointer(&self->counts, wl_sorting_counts_free);
    g_array_unref(self->jobs);
    g_ptr_array_unref(self->ticked);
    G_OBJECT_CLASS(wl_sorting_names_parent_class)->finalize(object);
}

static void wl_sorting_names_class_init(WlSortingNamesClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = wl_sorting_names_finalize;
    changed_signal = g_signal_new("changed", WL_TYPE_SORTING_NAMES, G_SIGNAL_RUN_LAST, 0, NULL,
                                  NULL, NULL, G_TYPE_NONE, 0);
    gtk_widget_class_set_template_from_resource(widget_class, WL_RESOURCE("wl-sorting-names.ui"));
    gtk_widget_class_bind_template_child(widget_class, WlSortingNames, only_left);
    gtk_widget_class_bind_template_child(widget_class, WlSortingNames, search);
    gtk_widget_class_bind_template_child(widget_class, WlSortingNames, new_name);
    gtk_widget_class_bind_template_child(widget_class, WlSortingNames, stack);
    gtk_widget_class_bind_template_child(widget_class, WlSortingNames, list);
    gtk_widget_class_bind_template_child(widget_class, WlSortingNames, hint);
    gtk_widget_class_bind_template_child(widget_class, WlSortingNames, actions);
    gtk_widget_class_bind_template_child(widget_class, WlSortingNames, rename);
    gtk_widget_class_bind_template_callback(widget_class, list_names);
    gtk_widget_class_bind_template_callback(widget_class, show_ticked);
    gtk_widget_class_bind_template_callback(widget_class, on_setup);
    gtk_widget_class_bind_template_callback(widget_class, on_bind);
    gtk_widget_class_bind_template_callback(widget_class, on_rename);
    gtk_widget_class_bind_template_callback(widget_class, on_drop);
}

static void wl_sorting_names_init(WlSortingNames *self)
{
    self->jobs = g_array_new(FALSE, FALSE, sizeof(guint));
    self->ticked = g_ptr_array_new_with_free_func(g_free);
    self->texts = gtk_string_list_new(NULL);
    gtk_widget_init_template(GTK_WIDGET(self));

    g_autoptr(GtkNoSelection) model = gtk_no_selection_new(G_LIST_MODEL(self->texts));
    gtk_list_view_set_model(self->list, GTK_SELECTION_MODEL(model));
}
