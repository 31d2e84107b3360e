#include "wl-driver.h"

#include "app/planners/wl-form-address.h"
#include "app/wl-application.h"
#include "app/wl-work.h"

#include <gdk/x11/gdkx.h>

#define LONGEST_WAIT (120 * G_TIME_SPAN_SECOND)
#define WAKE_MILLISECONDS 20

static GApplication *application;

static gboolean keep_waking(gpointer user_data)
{
    return G_SOURCE_CONTINUE;
}

void wl_driver_init(int *argc, char ***argv)
{
    wl_test_init(argc, argv);
    application = G_APPLICATION(wl_application_new());
    g_assert_true(g_application_register(application, NULL, NULL));
    g_object_set(gtk_settings_get_default(), "gtk-enable-animations", FALSE, "gtk-cursor-blink",
                 FALSE, NULL);
    g_timeout_add(WAKE_MILLISECONDS, keep_waking, NULL);
}

int wl_driver_run(void)
{
    int status = g_test_run();

    g_clear_object(&application);
    return status;
}

void wl_driver_turn(gint64 began, const char *awaited)
{
    if (g_get_monotonic_time() - began > LONGEST_WAIT)
        g_error("Gave up waiting at %s", awaited);
    g_main_context_iteration(NULL, TRUE);
}

void wl_driver_settle(void)
{
    wl_driver_wait_for(wl_work_is_idle());
}

WlWindow *wl_driver_open(const char *path)
{
    g_autoptr(GFile) file = path ? g_file_new_for_path(path) : NULL;

    if (file)
        g_application_open(application, &file, 1, "");
    else
        g_application_activate(application);

    WlWindow *window = gtk_application_get_windows(GTK_APPLICATION(application))->data;
    wl_driver_settle();
    return window;
}

void wl_driver_close(WlWindow *window)
{
    GtkWindow *alive = GTK_WINDOW(window);

    g_object_add_weak_pointer(G_OBJECT(window), (gpointer *)&alive);
    gtk_window_destroy(alive);
    wl_driver_wait_for(alive == NULL);
    wl_driver_settle();
}

gpointer wl_driver_peek(gpointer root, const char *name)
{
    gpointer found = NULL;

    if (!root) {
        g_autoptr(GList) windows = gtk_window_list_toplevels();

        for (GList *link = windows; link && !found; link = link->next)
            found = wl_driver_peek(link->data, name);
        return found;
    }
    if (!gtk_widget_get_mapped(root))
        return NULL;
    if (g_str_equal(wl_form_get_address(root), name) || g_str_equal(G_OBJECT_TYPE_NAME(root), name))
        return root;
    for (GtkWidget *child = gtk_widget_get_first_child(root); child && !found;
         child = gtk_widget_get_next_sibling(child))
        found = wl_driver_peek(child, name);
    return found;
}

gpointer wl_driver_find(gpointer root, const char *name)
{
    for (gint64 began = g_get_monotonic_time(); !wl_driver_peek(root, name);)
        wl_driver_turn(began, name);
    return wl_driver_peek(root, name);
}

static void append_text(GString *text, GtkWidget *widget)
{
    if (!gtk_widget_get_mapped(widget))
        return;
    if (GTK_IS_LABEL(widget))
        g_string_append_printf(text, "%s\n", gtk_label_get_text(GTK_LABEL(widget)));
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        append_text(text, child);
}

char *wl_driver_dup_text(gpointer root)
{
    GString *text = g_string_new(NULL);

    append_text(text, root);
    return g_string_free(text, FALSE);
}

bool wl_driver_shows(gpointer root, const char *text)
{
    g_autofree char *shown = wl_driver_dup_text(root);

    return strstr(shown, text) != NULL;
}

GtkWidget *wl_driver_find_text(gpointer root, const char *text)
{
    GtkWidget *widget = root;

    wl_driver_wait_for(wl_driver_shows(root, text));
    while (!GTK_IS_LABEL(widget)) {
        widget = gtk_widget_get_first_child(widget);
        while (!wl_driver_shows(widget, text))
            widget = gtk_widget_get_next_sibling(widget);
    }
    return widget;
}

char *wl_driver_dup_output(const char *const *command)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *complaints = NULL;
    char *output = NULL;
    int status = 0;

    g_spawn_sync(NULL, (char **)command, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, &output,
                 &complaints, &status, &error);
    g_assert_no_error(error);
    if (status != 0)
        g_error("%s failed: %s", command[0], complaints);
    return output;
}

static gboolean raise_flag(gpointer flag)
{
    *(bool *)flag = true;
    return G_SOURCE_REMOVE;
}

/* Runs xdotool, and then handles every event that it caused. */
static void send_input(const char *const *command)
{
    bool handled = false;

    g_free(wl_driver_dup_output(command));
    gdk_display_sync(gdk_display_get_default());
    g_idle_add_full(G_PRIORITY_HIGH_IDLE, raise_flag, &handled, NULL);
    wl_driver_wait_for(handled);
}

static char *dup_window_id(GtkWidget *widget)
{
    GdkSurface *surface = gtk_native_get_surface(gtk_widget_get_native(widget));

    return g_strdup_printf("%lu", gdk_x11_surface_get_xid(surface));
}

static gboolean count_frame(GtkWidget *widget, GdkFrameClock *clock, gpointer frames)
{
    return --*(guint *)frames > 0;
}

void wl_driver_wait_for_layout(gpointer widget)
{
    guint frames = 4;

    gtk_widget_add_tick_callback(GTK_WIDGET(gtk_widget_get_root(widget)), count_frame, &frames,
                                 NULL);
    wl_driver_wait_for(frames == 0);
}

/* With no window manager, nothing else gives a window the keyboard. */
static void focus_window(GtkWidget *widget)
{
    GtkWindow *window = GTK_WINDOW(gtk_widget_get_root(widget));
    g_autofree char *id = dup_window_id(widget);

    wl_driver_wait_for_layout(widget);
    send_input((const char *[]){"xdotool", "windowraise", id, "windowfocus", id, NULL});
    wl_driver_wait_for(gtk_window_is_active(window));
}

static void scroll_into_view(GtkWidget *widget)
{
    GtkWidget *viewport = gtk_widget_get_ancestor(widget, GTK_TYPE_VIEWPORT);
    graphene_rect_t bounds;

    if (!viewport || !gtk_widget_compute_bounds(widget, viewport, &bounds))
        return;

    GtkAdjustment *adjustment = gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(viewport));
    gtk_adjustment_set_value(adjustment, gtk_adjustment_get_value(adjustment) + bounds.origin.y -
                                             gtk_adjustment_get_page_size(adjustment) / 2);
    wl_driver_wait_for_layout(widget);
}

static graphene_point_t find_middle(GtkWidget *widget)
{
    graphene_rect_t bounds;
    graphene_point_t middle;

    g_assert_true(
        gtk_widget_compute_bounds(widget, GTK_WIDGET(gtk_widget_get_native(widget)), &bounds));
    graphene_rect_get_center(&bounds, &middle);
    return middle;
}

static bool is_under_toast(GtkWidget *widget)
{
    const graphene_point_t middle = find_middle(widget);
    GtkWidget *top = gtk_widget_pick(GTK_WIDGET(gtk_widget_get_native(widget)), middle.x, middle.y,
                                     GTK_PICK_DEFAULT);

    while (top && !g_str_equal(gtk_widget_get_css_name(top), "toast"))
        top = gtk_widget_get_parent(top);
    return top && !gtk_widget_is_ancestor(widget, top);
}

void wl_driver_click(gpointer widget)
{
    double left, top;

    wl_driver_wait_for(gtk_widget_is_sensitive(widget));
    focus_window(widget);
    scroll_into_view(widget);
    if (is_under_toast(widget)) {
        /* A toast stays for as long as the pointer is on it. */
        send_input((const char *[]){"xdotool", "mousemove", "0", "0", NULL});
        wl_driver_wait_for(!is_under_toast(widget));
    }
    gtk_native_get_surface_transform(gtk_widget_get_native(widget), &left, &top);

    const graphene_point_t middle = find_middle(widget);
    g_autofree char *id = dup_window_id(widget);
    g_autofree char *x = g_strdup_printf("%.0f", left + middle.x);
    g_autofree char *y = g_strdup_printf("%.0f", top + middle.y);
    send_input((const char *[]){"xdotool", "mousemove", "--window", id, x, y, "click", "1", NULL});
}

void wl_driver_press(gpointer widget, const char *keys)
{
    focus_window(widget);
    send_input((const char *[]){"xdotool", "key", keys, NULL});
}

void wl_driver_write(gpointer widget, const char *text)
{
    GtkEditable *entry = GTK_EDITABLE(gtk_root_get_focus(gtk_widget_get_root(widget)));

    send_input((const char *[]){"xdotool", "key", "ctrl+a", "type", "--delay", "1", text, NULL});
    wl_driver_wait_for(g_str_equal(gtk_editable_get_text(entry), text));
}

void wl_driver_type(gpointer widget, const char *text)
{
    GtkWidget *entry = wl_driver_find(widget, "GtkText");

    wl_driver_click(entry);
    wl_driver_wait_for(gtk_widget_has_focus(entry));
    wl_driver_write(entry, text);
}

void wl_driver_choose(gpointer root, const char *name, const char *choice)
{
    AdwComboRow *row = wl_driver_find(root, name);
    GtkStringList *choices = GTK_STRING_LIST(adw_combo_row_get_model(row));
    guint index = 0;

    while (g_strcmp0(gtk_string_list_get_string(choices, index), choice) != 0) {
        if (!gtk_string_list_get_string(choices, index++))
            g_error("%s does not offer “%s”", name, choice);
    }
    adw_combo_row_set_selected(row, index);
    wl_driver_settle();
}

void wl_driver_show_page(WlWindow *window, const char *name)
{
    g_autofree char *row_name = g_strconcat("page-", name, NULL);
    GtkListBoxRow *row = wl_driver_find(window, row_name);

    wl_driver_click(row);
    wl_driver_wait_for(gtk_list_box_row_is_selected(row));
}

char *wl_driver_dup_squeezed(const char *text)
{
    g_autoptr(GRegex) spaces = g_regex_new("[\\s\\p{Zs}]+", 0, 0, NULL);

    return g_regex_replace_literal(spaces, text, -1, 0, " ", 0, NULL);
}

char *wl_driver_dup_pdf_text(const char *path)
{
    g_autofree char *text = wl_driver_dup_output((const char *[]){"pdftotext", path, "-", NULL});

    return wl_driver_dup_squeezed(text);
}
