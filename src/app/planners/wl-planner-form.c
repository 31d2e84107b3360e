#include "app/planners/wl-planner-form.h"

#include "app/planners/wl-draft-place.h"
#include "app/planners/wl-form-address.h"
#include "app/planners/wl-form-cell.h"
#include "app/planners/wl-form-sheet.h"
#include "app/planners/wl-form-table.h"
#include "app/wl-widgets.h"

#include <glib/gi18n.h>

enum {
    /* A new widget has its place only once a frame has laid it out. */
    FRAMES_TO_LAYOUT = 2,
    SCROLL_MARGIN = 90,
};

struct _WlPlannerForm {
    AdwBin parent_instance;

    GtkWidget *trail_bar, *stray_bar;
    GtkLabel *trail, *stray_label;
    GtkScrolledWindow *scroller;
    AdwClamp *clamp;

    WlDraft *draft;
    char *sheet; /* the path of the one on show */
    WlDraftPlace *stray;
    GtkWidget *marked, *target; /* weak */
    guint frames_left;
    bool loading;
};

G_DEFINE_FINAL_TYPE(WlPlannerForm, wl_planner_form, ADW_TYPE_BIN)

static guint changed_signal;

static void show_trail(WlPlannerForm *self)
{
    g_autoptr(WlDraftPlace) place = wl_draft_place_new(self->draft, self->sheet);
    g_autofree char *words = wl_draft_place_dup_words(place, " › ");

    gtk_label_set_text(self->trail, words);
    gtk_widget_set_visible(self->trail_bar, *self->sheet != '\0');
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "form.back", *self->sheet != '\0');
}

static void show_sheet(WlPlannerForm *self, const char *sheet, const WlFormField *fields)
{
    if (g_strcmp0(sheet, self->sheet) == 0)
        return;
    g_free(self->sheet);
    self->sheet = g_strdup(sheet);
    adw_clamp_set_child(self->clamp, wl_form_sheet_new(self->draft, fields, sheet));
    gtk_adjustment_set_value(gtk_scrolled_window_get_vadjustment(self->scroller), 0);
    show_trail(self);
}

static GtkWidget *find_widget(GtkWidget *widget, const char *name)
{
    GtkWidget *found = NULL;

    if (!gtk_widget_get_visible(widget))
        return NULL;
    if (g_str_equal(wl_form_get_address(widget), name))
        return widget;
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child && !found;
         child = gtk_widget_get_next_sibling(child))
        found = find_widget(child, name);
    return found;
}

/* The widget for the path, or else for the nearest thing that holds it. */
static GtkWidget *find_nearest(WlPlannerForm *self, const char *path)
{
    g_autofree char *prefix = g_strdup(path);
    GtkWidget *found = NULL;

    for (size_t end = strlen(prefix); end > 0 && !found; end--)
        if (strchr(".[", prefix[end])) {
            prefix[end] = '\0';
            found = find_widget(GTK_WIDGET(self->clamp), prefix);
        }
    return found;
}

static void reach(WlPlannerForm *self, GtkWidget *target)
{
    GtkAdjustment *scroll = gtk_scrolled_window_get_vadjustment(self->scroller);
    graphene_rect_t bounds;

    if (!gtk_widget_compute_bounds(target, GTK_WIDGET(self->scroller), &bounds))
        return;
    const double top = gtk_adjustment_get_value(scroll) + bounds.origin.y;
    if (!(gtk_widget_get_state_flags(target) & GTK_STATE_FLAG_FOCUS_WITHIN) &&
        !gtk_widget_grab_focus(target))
        gtk_widget_child_focus(target, GTK_DIR_TAB_FORWARD);
    gtk_adjustment_clamp_page(scroll, top - SCROLL_MARGIN,
                              top + bounds.size.height + SCROLL_MARGIN);
    /* Ends the glide that focusing began, which would leave the target at the very edge. */
    gtk_adjustment_set_value(scroll, gtk_adjustment_get_value(scroll));
}

static gboolean reach_target(GtkWidget *widget, GdkFrameClock *clock, gpointer user_data)
{
    WlPlannerForm *self = WL_PLANNER_FORM(widget);

    if (--self->frames_left > 0)
        return G_SOURCE_CONTINUE;
    if (self->target && gtk_widget_get_mapped(widget)) {
        reach(self, self->target);
        g_clear_weak_pointer(&self->target);
    }
    return G_SOURCE_REMOVE;
}

/* Scrolls to the widget and focuses it, as soon as the form is on show. */
static void aim_at(WlPlannerForm *self, GtkWidget *target)
{
    g_set_weak_pointer(&self->target, target);
    if (self->frames_left == 0)
        gtk_widget_add_tick_callback(GTK_WIDGET(self), reach_target, NULL, NULL);
    self->frames_left = FRAMES_TO_LAYOUT;
}

static GtkWidget *show_row(WlPlannerForm *self, const char *table, guint row)
{
    GtkWidget *widget = find_widget(GTK_WIDGET(self->clamp), table);

    return WL_IS_FORM_TABLE(widget) ? wl_form_table_show_row(WL_FORM_TABLE(widget), row) : NULL;
}

static GtkWidget *show_place(WlPlannerForm *self, const WlDraftPlace *place)
{
    show_sheet(self, place->sheet, place->sheet_fields);
    GtkWidget *row = place->table ? show_row(self, place->table, place->row) : NULL;
    return row && !place->field ? row : find_nearest(self, place->path);
}

static void show_path(GtkWidget *widget, const char *action, GVariant *parameter)
{
    WlPlannerForm *self = WL_PLANNER_FORM(widget);
    g_autoptr(WlDraftPlace) place =
        wl_draft_place_new(self->draft, g_variant_get_string(parameter, NULL));

    aim_at(self, show_place(self, place));
}

static void go_back(GtkWidget *widget, const char *action, GVariant *parameter)
{
    WlPlannerForm *self = WL_PLANNER_FORM(widget);

    if (*self->sheet == '\0')
        return;
    g_autoptr(WlDraftPlace) left = wl_draft_place_new(self->draft, self->sheet);
    g_autofree char *table = g_strndup(self->sheet, strrchr(self->sheet, '[') - self->sheet);
    g_autoptr(WlDraftPlace) place = wl_draft_place_new(self->draft, table);
    show_sheet(self, place->sheet, place->sheet_fields);
    aim_at(self, show_row(self, table, left->row));
}

static void withdraw_mark(WlPlannerForm *self)
{
    if (self->marked)
        gtk_widget_remove_css_class(self->marked, WL_FORM_MARK);
    g_clear_weak_pointer(&self->marked);
    g_clear_weak_pointer(&self->target);
    g_clear_pointer(&self->stray, wl_draft_place_free);
    gtk_widget_set_visible(self->stray_bar, FALSE);
}

static void on_draft_changed(WlPlannerForm *self)
{
    withdraw_mark(self);
    show_trail(self);
    if (!self->loading)
        g_signal_emit(self, changed_signal, 0);
}

static void on_remove_stray(WlPlannerForm *self)
{
    g_autoptr(WlDraftPlace) place = g_steal_pointer(&self->stray);

    if (place)
        wl_draft_remove_field(self->draft, place->path, place->stray);
}

GtkWidget *wl_planner_form_new(const char *planner_key)
{
    WlPlannerForm *self = g_object_new(WL_TYPE_PLANNER_FORM, NULL);

    self->draft = wl_draft_new(wl_form_fields_get(planner_key));
    show_sheet(self, "", wl_draft_get_fields(self->draft));
    g_signal_connect_object(self->draft, "changed", G_CALLBACK(on_draft_changed), self,
                            G_CONNECT_SWAPPED);
    return GTK_WIDGET(self);
}

void wl_planner_form_set_problem(WlPlannerForm *self, JsonNode *problem)
{
    self->loading = true;
    wl_draft_load(self->draft, problem);
    show_sheet(self, "", wl_draft_get_fields(self->draft));
    self->loading = false;
}

JsonNode *wl_planner_form_dup_problem(WlPlannerForm *self)
{
    return wl_json_copy_deeply(wl_draft_get_root(self->draft));
}

char *wl_planner_form_describe(WlPlannerForm *self, const char *message)
{
    g_autoptr(WlDraftPlace) place = NULL;

    return wl_draft_explain(self->draft, message, &place);
}

char *wl_planner_form_point_out(WlPlannerForm *self, const char *message)
{
    g_autoptr(WlDraftPlace) place = NULL;
    char *explained = wl_draft_explain(self->draft, message, &place);

    withdraw_mark(self);
    if (!place)
        return explained;
    g_set_weak_pointer(&self->marked, show_place(self, place));
    if (self->marked)
        gtk_widget_add_css_class(self->marked, WL_FORM_MARK);
    aim_at(self, self->marked);
    if (place->stray) {
        g_autofree char *text =
            g_strdup_printf(_("%s is in the file, but has no place in this form."),
                            (char *)place->words->pdata[place->words->len - 1]);

        gtk_label_set_text(self->stray_label, text);
        gtk_widget_set_visible(self->stray_bar, TRUE);
        self->stray = g_steal_pointer(&place);
    }
    return explained;
}

static void wl_planner_form_map(GtkWidget *widget)
{
    WlPlannerForm *self = WL_PLANNER_FORM(widget);

    GTK_WIDGET_CLASS(wl_planner_form_parent_class)->map(widget);
    if (self->target)
        aim_at(self, self->target);
}

static void wl_planner_form_dispose(GObject *object)
{
    WlPlannerForm *self = WL_PLANNER_FORM(object);

    g_clear_weak_pointer(&self->marked);
    g_clear_weak_pointer(&self->target);
    g_clear_pointer(&self->stray, wl_draft_place_free);
    g_clear_pointer(&self->sheet, g_free);
    g_clear_object(&self->draft);
    G_OBJECT_CLASS(wl_planner_form_parent_class)->dispose(object);
}

static void wl_planner_form_class_init(WlPlannerFormClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = wl_planner_form_dispose;
    widget_class->map = wl_planner_form_map;
    changed_signal = g_signal_new("changed", WL_TYPE_PLANNER_FORM, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 0);
    gtk_widget_class_install_action(widget_class, "form.show", "s", show_path);
    gtk_widget_class_install_action(widget_class, "form.back", NULL, go_back);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "form.back", NULL);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                WL_RESOURCE("planners/wl-planner-form.ui"));
    gtk_widget_class_bind_template_child(widget_class, WlPlannerForm, trail_bar);
    gtk_widget_class_bind_template_child(widget_class, WlPlannerForm, trail);
    gtk_widget_class_bind_template_child(widget_class, WlPlannerForm, stray_bar);
    gtk_widget_class_bind_template_child(widget_class, WlPlannerForm, stray_label);
    gtk_widget_class_bind_template_child(widget_class, WlPlannerForm, scroller);
    gtk_widget_class_bind_template_child(widget_class, WlPlannerForm, clamp);
    gtk_widget_class_bind_template_callback(widget_class, on_remove_stray);
}

static void wl_planner_form_init(WlPlannerForm *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
