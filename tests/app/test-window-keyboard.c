/* Nothing here touches the pointer. */
#include "wl-driver.h"

#define MOST_STOPS 80

static GtkWidget *get_focus(gpointer window)
{
    return gtk_window_get_focus(GTK_WINDOW(window));
}

static bool holds_focus(gpointer window, GtkWidget *widget)
{
    GtkWidget *focus = get_focus(window);

    return focus && (focus == widget || gtk_widget_is_ancestor(focus, widget));
}

/* What the Tab key is bound to; sending each press through the X server takes ten times as long. */
static void tab(gpointer window)
{
    g_signal_emit_by_name(window, "move-focus", GTK_DIR_TAB_FORWARD);
}

static void press_tab_until(gpointer window, const char *name)
{
    GtkWidget *wanted = wl_driver_find(window, name);

    for (guint stops = 0; !holds_focus(window, wanted); stops++) {
        g_assert_cmpuint(stops, <, MOST_STOPS);
        wl_driver_press(window, "Tab");
    }
}

static void test_csv_to_pdf(void)
{
    g_autofree char *csv = wl_test_dup_sample_path("thesis-annex.csv");
    g_autofree char *pdf = wl_test_dup_scratch_path("keyboard.pdf");
    WlWindow *window = wl_driver_open(NULL);

    /* The welcome page starts on Import CSV. */
    wl_driver_press(window, "Return");
    wl_driver_choose_file(csv);

    GtkWidget *dialog = wl_driver_find(NULL, "WlImportDialog");
    press_tab_until(dialog, "from-new");
    wl_driver_press(dialog, "alt+i");
    g_assert_nonnull(strstr(gtk_label_get_text(wl_driver_find(window, "verdict")), "ervice"));
    wl_driver_settle();
    wl_driver_press(window, "alt+3");
    g_autofree char *before =
        wl_driver_dup_squeezed(gtk_label_get_text(wl_driver_find(window, "saving")));

    wl_driver_press(window, "alt+8");
    wl_driver_press(window, "F6");
    g_assert_true(holds_focus(window, wl_driver_find(window, "WlCostsPage")));
    press_tab_until(window, "downtime-cost");
    wl_driver_write(window, "900");
    wl_driver_press(window, "Return");
    wl_driver_wait_for(
        wl_session_get_settings(wl_window_get_session(window))->downtime_cost_per_hour == 900);
    wl_driver_settle();
    wl_driver_press(window, "F6");
    g_assert_true(holds_focus(window, wl_driver_find(window, "page-costs")));
    wl_driver_press(window, "alt+3");
    g_autofree char *after =
        wl_driver_dup_squeezed(gtk_label_get_text(wl_driver_find(window, "saving")));
    g_assert_cmpstr(after, !=, before);

    wl_driver_press(window, "ctrl+e");
    wl_driver_choose_file(pdf);
    g_autofree char *text = wl_driver_dup_pdf_text(pdf);
    g_assert_nonnull(strstr(text, after));
    wl_driver_close(window);
}

static void check_mnemonics(GtkWidget *widget, GHashTable *taken)
{
    if (!gtk_widget_get_mapped(widget))
        return;
    if (GTK_IS_LABEL(widget) &&
        gtk_label_get_mnemonic_keyval(GTK_LABEL(widget)) != GDK_KEY_VoidSymbol &&
        !g_hash_table_add(taken,
                          GUINT_TO_POINTER(gtk_label_get_mnemonic_keyval(GTK_LABEL(widget)))))
        g_error("The mnemonic of “%s” is taken", gtk_label_get_label(GTK_LABEL(widget)));
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        check_mnemonics(child, taken);
}

static bool is_in_view(GtkWidget *widget)
{
    GtkWidget *scroller =
        gtk_widget_get_ancestor(gtk_widget_get_parent(widget), GTK_TYPE_SCROLLED_WINDOW);
    graphene_rect_t bounds;

    return !scroller || (gtk_widget_compute_bounds(widget, scroller, &bounds) &&
                         bounds.origin.y + bounds.size.height > 0 &&
                         bounds.origin.y < (float)gtk_widget_get_height(scroller));
}

/* Tab must go from the sidebar through the page and back, showing each stop. */
static void walk_round(WlWindow *window)
{
    g_autoptr(GHashTable) mnemonics = g_hash_table_new(NULL, NULL);
    GtkWidget *start = get_focus(window);
    guint stops = 0, stops_in_page = 0;

    wl_driver_settle();
    wl_driver_wait_for_layout(window);
    check_mnemonics(GTK_WIDGET(window), mnemonics);
    do {
        tab(window);
        g_assert_cmpuint(++stops, <, MOST_STOPS);
        g_assert_nonnull(get_focus(window));
        g_assert_true(gtk_widget_get_mapped(get_focus(window)));
        wl_driver_wait_for(is_in_view(get_focus(window)));
        stops_in_page += holds_focus(window, wl_window_get_page(window));
    } while (get_focus(window) != start);
    g_assert_cmpuint(stops_in_page, >, 0);
}

static void test_every_page(void)
{
    g_autofree char *csv = wl_test_dup_sample_path("simulated-buses.csv");
    WlWindow *window = wl_driver_open(csv);

    for (char key[] = "alt+1"; key[4] <= '9'; key[4]++) {
        wl_driver_press(window, key);
        walk_round(window);
    }

    wl_driver_press(window, "alt+1");
    wl_driver_find(window, "due-list");
    wl_driver_press(window, "ctrl+f");
    g_assert_true(holds_focus(window, wl_driver_find(window, "GtkSearchEntry")));
    wl_driver_write(window, "131");
    wl_driver_press(window, "Return");
    wl_driver_find_text(wl_driver_find(window, "WlVehicleView"), "131");
    wl_driver_press(window, "F6");
    walk_round(window);
    wl_driver_press(window, "F6");
    wl_driver_press(window, "Escape");
    wl_driver_wait_for(holds_focus(window, wl_driver_find(window, "due-list")));

    g_assert_nonnull(wl_driver_peek(window, "fleet-output"));
    wl_driver_press(window, "F6");
    wl_driver_press(window, "F6");
    wl_driver_press(window, "Right");
    wl_driver_press(window, "space");
    wl_driver_find(window, "WlForecastView");
    g_assert_null(wl_driver_peek(window, "fleet-output"));
    wl_driver_close(window);
}

int main(int argc, char **argv)
{
    wl_driver_init(&argc, &argv);
    g_test_add_func("/window-keyboard/csv-to-pdf", test_csv_to_pdf);
    g_test_add_func("/window-keyboard/every-page", test_every_page);
    return wl_driver_run();
}
