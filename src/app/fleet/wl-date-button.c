#include "app/fleet/wl-date-button.h"

#include "app/wl-widgets.h"
#include "base/wl-format.h"
#include "study/wl-due.h"

struct _WlDateButton {
    AdwBin parent_instance;

    GtkMenuButton *button;
    GtkCalendar *calendar;

    guint32 day;
};

G_DEFINE_FINAL_TYPE(WlDateButton, wl_date_button, ADW_TYPE_BIN)

static guint changed_signal;

guint32 wl_date_button_get_day(WlDateButton *self)
{
    return self->day;
}

void wl_date_button_set_day(WlDateButton *self, guint32 day)
{
    g_autofree char *text = wl_format_date(day);
    GDate date = {0};

    g_date_set_julian(&date, day);
    g_autoptr(GDateTime) time = g_date_time_new_local(
        g_date_get_year(&date), (int)g_date_get_month(&date), g_date_get_day(&date), 12, 0, 0);
    self->day = day;
    gtk_menu_button_set_label(self->button, text);
    if (time)
        gtk_calendar_select_day(self->calendar, time);
}

static void pick(WlDateButton *self, guint32 day)
{
    if (day == self->day)
        return;
    wl_date_button_set_day(self, day);
    g_signal_emit(self, changed_signal, 0);
}

static void on_day_selected(WlDateButton *self)
{
    g_autoptr(GDateTime) time = gtk_calendar_get_date(self->calendar);
    GDate date = {0};

    g_date_set_dmy(&date, (GDateDay)g_date_time_get_day_of_month(time), g_date_time_get_month(time),
                   (GDateYear)g_date_time_get_year(time));
    pick(self, g_date_get_julian(&date));
}

static void on_today(WlDateButton *self)
{
    gtk_menu_button_popdown(self->button);
    pick(self, wl_due_get_today());
}

static gboolean open_calendar(GtkWidget *widget, gboolean cycling)
{
    gtk_menu_button_popup(WL_DATE_BUTTON(widget)->button);
    return TRUE;
}

static void wl_date_button_class_init(WlDateButtonClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    widget_class->mnemonic_activate = open_calendar;
    changed_signal = g_signal_new("changed", WL_TYPE_DATE_BUTTON, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 0);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                WL_RESOURCE("fleet/wl-date-button.ui"));
    gtk_widget_class_bind_template_child(widget_class, WlDateButton, button);
    gtk_widget_class_bind_template_child(widget_class, WlDateButton, calendar);
    gtk_widget_class_bind_template_callback(widget_class, on_day_selected);
    gtk_widget_class_bind_template_callback(widget_class, on_today);
}

static void wl_date_button_init(WlDateButton *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
