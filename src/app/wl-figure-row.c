#include "app/wl-figure-row.h"

#include "app/answers/wl-typed-number.h"
#include "app/wl-widgets.h"
#include "base/wl-format.h"

#include <glib/gi18n.h>
#include <math.h>

#define PAUSE_MILLISECONDS 900

struct _WlFigureRow {
    AdwActionRow parent_instance;

    GtkLabel *badge, *unit;
    GtkEntry *entry;
    GtkWidget *reset;

    double value;
    WlOrigin fallback_origin;
    bool overridden;
    bool refuses_zero;
    bool edited;  /* the text has not been taken as the value */
    bool writing; /* the text is being set by the program */
    char *hint;   /* the subtitle, while a refusal takes its place */
    guint pause;
};

G_DEFINE_FINAL_TYPE(WlFigureRow, wl_figure_row, ADW_TYPE_ACTION_ROW)

static guint committed_signal;

static void show_origin(WlFigureRow *self)
{
    bool own = !isnan(self->value);
    bool resettable = own || self->overridden || self->hint;

    wl_badge_set_origin(self->badge, own ? WL_ORIGIN_TYPED : self->fallback_origin);
    /* It keeps its room, so that the entries stay in line. */
    gtk_widget_set_opacity(self->reset, resettable);
    gtk_widget_set_sensitive(self->reset, resettable);
}

/* With NULL, withdraws the refusal. */
static void show_refusal(WlFigureRow *self, const char *reason)
{
    AdwActionRow *row = ADW_ACTION_ROW(self);

    if (reason && !self->hint)
        self->hint = g_strdup(adw_action_row_get_subtitle(row));
    if (self->hint)
        adw_action_row_set_subtitle(row, reason ? reason : self->hint);
    if (!reason)
        g_clear_pointer(&self->hint, g_free);
    wl_widget_set_css_class(self, "refused", reason != NULL);
    wl_widget_set_css_class(self->entry, "error", reason != NULL);
    gtk_accessible_update_state(GTK_ACCESSIBLE(self->entry), GTK_ACCESSIBLE_STATE_INVALID,
                                reason ? GTK_ACCESSIBLE_INVALID_TRUE : GTK_ACCESSIBLE_INVALID_FALSE,
                                -1);
    show_origin(self);
}

static void write_value(WlFigureRow *self)
{
    g_autofree char *text = wl_typed_number_format(self->value);

    self->writing = true;
    gtk_editable_set_text(GTK_EDITABLE(self->entry), text);
    self->writing = false;
    self->edited = false;
    show_refusal(self, NULL);
}

/* Gives the reason for refusing the text, or NULL. */
static char *read_value(WlFigureRow *self, double *value)
{
    const char *text = gtk_editable_get_text(GTK_EDITABLE(self->entry));
    g_autofree char *example = wl_format_number(1234.5, 2);

    if (!wl_typed_number_parse(text, value))
        return g_strdup_printf(_("Not used. Type a number, zero or more, such as %s."), example);
    if (self->refuses_zero && *value <= 0)
        return g_strdup(_("Not used. Type a number above zero."));
    return NULL;
}

static void commit(WlFigureRow *self)
{
    double value;

    g_clear_handle_id(&self->pause, g_source_remove);
    if (!self->edited)
        return;

    g_autofree char *refusal = read_value(self, &value);
    bool same = value == self->value || (isnan(value) && isnan(self->value));

    if (!refusal) {
        self->value = value;
        self->edited = false;
    }
    show_refusal(self, refusal);
    if (!refusal && !same)
        g_signal_emit(self, committed_signal, 0);
}

static void end_pause(gpointer user_data)
{
    WlFigureRow *self = user_data;

    self->pause = 0;
    commit(self);
}

static void on_text_changed(WlFigureRow *self)
{
    if (self->writing)
        return;
    self->edited = true;
    g_clear_handle_id(&self->pause, g_source_remove);
    self->pause = g_timeout_add_once(PAUSE_MILLISECONDS, end_pause, self);
}

static void on_reset(WlFigureRow *self)
{
    gtk_widget_grab_focus(GTK_WIDGET(self->entry));
    self->value = NAN;
    write_value(self);
    g_signal_emit(self, committed_signal, 0);
}

static void on_title_changed(WlFigureRow *self)
{
    const char *title = adw_preferences_row_get_title(ADW_PREFERENCES_ROW(self));
    g_autofree char *reset = g_strdup_printf(_("Reset “%s”"), title);

    wl_widget_set_accessible_name(self->entry, title);
    wl_widget_set_accessible_name(self->reset, reset);
}

double wl_figure_row_get_value(WlFigureRow *self)
{
    return self->value;
}

void wl_figure_row_set_value(WlFigureRow *self, double value)
{
    if (value == self->value || (isnan(value) && isnan(self->value)))
        return;
    self->value = value;
    if (!self->edited ||
        !(gtk_widget_get_state_flags(GTK_WIDGET(self)) & GTK_STATE_FLAG_FOCUS_WITHIN))
        write_value(self);
}

void wl_figure_row_set_fallback(WlFigureRow *self, const char *text, WlOrigin origin,
                                bool overridden)
{
    self->fallback_origin = origin;
    self->overridden = overridden;
    gtk_entry_set_placeholder_text(self->entry, text);
    show_origin(self);
}

void wl_figure_row_set_fallback_figure(WlFigureRow *self, WlFigure figure)
{
    bool known = figure.origin == WL_ORIGIN_RECORDS || figure.origin == WL_ORIGIN_ASSUMED;
    g_autofree char *text =
        known ? wl_typed_number_format(figure.value < 1000 ? round(figure.value * 100) / 100
                                                           : round(figure.value))
              : g_strdup("");

    wl_figure_row_set_fallback(self, text, known ? figure.origin : WL_ORIGIN_TYPED, false);
}

void wl_figure_row_set_unit(WlFigureRow *self, const char *unit)
{
    gtk_label_set_text(self->unit, unit ? unit : "");
}

void wl_figure_row_refuse_zero(WlFigureRow *self)
{
    self->refuses_zero = true;
}

static void wl_figure_row_dispose(GObject *object)
{
    WlFigureRow *self = WL_FIGURE_ROW(object);

    self->edited = false;
    g_clear_handle_id(&self->pause, g_source_remove);
    g_clear_pointer(&self->hint, g_free);
    G_OBJECT_CLASS(wl_figure_row_parent_class)->dispose(object);
}

static void wl_figure_row_class_init(WlFigureRowClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = wl_figure_row_dispose;
    committed_signal = g_signal_new("committed", WL_TYPE_FIGURE_ROW, G_SIGNAL_RUN_LAST, 0, NULL,
                                    NULL, NULL, G_TYPE_NONE, 0);
    gtk_widget_class_set_template_from_resource(widget_class, WL_RESOURCE("wl-figure-row.ui"));
    gtk_widget_class_bind_template_child(widget_class, WlFigureRow, badge);
    gtk_widget_class_bind_template_child(widget_class, WlFigureRow, unit);
    gtk_widget_class_bind_template_child(widget_class, WlFigureRow, entry);
    gtk_widget_class_bind_template_child(widget_class, WlFigureRow, reset);
    gtk_widget_class_bind_template_callback(widget_class, commit);
    gtk_widget_class_bind_template_callback(widget_class, on_text_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_reset);
}

static void wl_figure_row_init(WlFigureRow *self)
{
    self->value = NAN;
    self->fallback_origin = WL_ORIGIN_TYPED;
    gtk_widget_init_template(GTK_WIDGET(self));
    g_signal_connect(self, "notify::title", G_CALLBACK(on_title_changed), NULL);
    show_origin(self);
}
