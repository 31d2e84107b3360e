#include "wl-driver.h"

#include "app/wl-printing.h"

static WlWindow *open_annex(void)
{
    g_autofree char *path = wl_test_dup_sample_path("thesis-annex.csv");
    WlWindow *window = wl_driver_open(path);

    /* The file does not state its unit. */
    wl_driver_click(wl_driver_find(NULL, "import-accept"));
    wl_driver_find(window, "verdict");
    wl_driver_settle();
    return window;
}

static void set_figure(WlWindow *window, const char *name, const char *text)
{
    wl_driver_type(wl_driver_find(window, name), text);
    wl_driver_press(window, "Return");
    wl_driver_settle();
}

/* What the command line says of the state that a row of the annex's policy table shows. */
static char *dup_advice(const char *source, GStrv cells, const char *option)
{
    static const char *const names[] = {"mechanical", "electrical", "pneumatic"};
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();

    g_strv_builder_add_many(builder, WL_CLI_PATH, "advise", source, option, NULL);
    for (guint i = 0; i < G_N_ELEMENTS(names); i++) {
        g_autoptr(GString) age = g_string_new(NULL);

        g_string_printf(age, "--age=%s=", names[i]);
        for (const char *at = cells[i]; *at; at++) {
            if (g_ascii_isdigit(*at))
                g_string_append_c(age, *at);
        }
        g_strv_builder_add(builder, age->str);
        if (strstr(cells[i], "failed"))
            g_strv_builder_add_many(builder, "--failed", names[i], NULL);
    }

    g_auto(GStrv) command = g_strv_builder_end(builder);
    char *output = wl_driver_dup_output((const char *const *)command);
    output[strcspn(output, "\n")] = '\0';
    return output;
}

/* The row under the middle of the table, once that has been scrolled to `fraction`. */
static GtkWidget *scroll_to_row(GtkWidget *table, double fraction)
{
    GtkAdjustment *adjustment = gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(table));

    wl_driver_wait_for_layout(table);
    gtk_adjustment_set_value(adjustment, fraction * gtk_adjustment_get_upper(adjustment));
    wl_driver_wait_for_layout(table);

    GtkWidget *row = gtk_widget_pick(table, gtk_widget_get_width(table) / 2.0,
                                     gtk_widget_get_height(table) / 2.0, GTK_PICK_DEFAULT);
    while (!g_str_equal(gtk_widget_get_css_name(row), "row"))
        row = gtk_widget_get_parent(row);
    return row;
}

static void check_verdicts(WlWindow *window, const char *source, const char *option)
{
    static const double fractions[] = {0, 0.02, 0.31, 0.58, 0.93};
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    GtkWidget *table = wl_driver_find(window, "policy-table");

    for (guint i = 0; i < G_N_ELEMENTS(fractions); i++) {
        GtkWidget *row = scroll_to_row(table, fractions[i]);
        g_autofree char *text = wl_driver_dup_text(row);
        g_auto(GStrv) cells = g_strsplit(text, "\n", -1);

        g_test_message("Row: %s", g_strdelimit(text, "\n", ' '));
        g_assert_cmpuint(g_strv_length(cells), >, 3);
        wl_driver_click(row);
        wl_driver_wait_for(gtk_widget_get_state_flags(row) & GTK_STATE_FLAG_SELECTED);

        char *advice = dup_advice(source, cells, option);
        g_assert_cmpstr(gtk_label_get_text(wl_driver_find(window, "verdict")), ==, advice);
        g_hash_table_add(seen, advice);
    }
    g_assert_cmpuint(g_hash_table_size(seen), >, 1);
}

static char *dup_saving(WlWindow *window)
{
    wl_driver_show_page(window, "strategies");
    return wl_driver_dup_squeezed(gtk_label_get_text(wl_driver_find(window, "saving")));
}

static void export_pdf(WlWindow *window, const char *path)
{
    wl_driver_press(window, "ctrl+e");
    wl_driver_choose_file(path);
}

static void test_csv_to_pdf(void)
{
    g_autofree char *csv = wl_test_dup_sample_path("thesis-annex.csv");
    g_autofree char *exported = wl_test_dup_scratch_path("exported.pdf");
    g_autofree char *printed = wl_test_dup_scratch_path("printed.pdf");
    WlWindow *window = open_annex();
    WlSession *session = wl_window_get_session(window);

    check_verdicts(window, csv, "--unit=km");
    g_autofree char *before = dup_saving(window);

    wl_driver_show_page(window, "costs");
    set_figure(window, "downtime-cost", "1,250.5");
    wl_driver_wait_for(wl_session_get_settings(session)->downtime_cost_per_hour == 1250.5);
    g_autofree char *after = dup_saving(window);
    g_assert_cmpstr(after, !=, before);
    g_assert_nonnull(strpbrk(after, "123456789"));

    wl_driver_show_page(window, "policy");
    check_verdicts(window, csv, "--downtime-cost=1250.5");

    export_pdf(window, exported);
    g_autofree char *text = wl_driver_dup_pdf_text(exported);
    g_assert_nonnull(strstr(text, after));
    g_assert_null(strstr(text, before));

    g_autoptr(GtkPrintOperation) operation = wl_printing_new_operation(session);
    gtk_print_operation_set_export_filename(operation, printed);
    g_assert_cmpint(
        gtk_print_operation_run(operation, GTK_PRINT_OPERATION_ACTION_EXPORT, NULL, NULL), ==,
        GTK_PRINT_OPERATION_RESULT_APPLY);
    g_autofree char *printed_text = wl_driver_dup_pdf_text(printed);
    g_assert_nonnull(strstr(printed_text, after));
    wl_driver_close(window);
}

static void test_figures_and_reopening(void)
{
    WlWindow *window = open_annex();
    WlSession *session = wl_window_get_session(window);

    wl_driver_press(window, "alt+8");
    GtkWidget *row = wl_driver_find(window, "visit-cost");
    g_assert_true(wl_driver_shows(row, "assumed"));

    set_figure(window, "visit-cost", "1,5");
    wl_driver_wait_for(wl_driver_shows(row, "Not used"));
    g_assert_true(isnan(wl_session_get_settings(session)->visit_cost));

    set_figure(window, "visit-cost", "75");
    wl_driver_wait_for(wl_session_get_settings(session)->visit_cost == 75);
    wl_driver_settle();
    g_assert_false(wl_driver_shows(row, "assumed"));
    g_assert_true(gtk_widget_has_focus(wl_driver_find(row, "GtkText")));
    wl_driver_close(window);

    window = wl_driver_open(NULL);
    wl_driver_click(wl_driver_find(window, "recent-project"));
    wl_driver_find(window, "verdict");
    session = wl_window_get_session(window);
    g_assert_true(wl_session_get_result(session)->restored);
    g_assert_cmpfloat(wl_session_get_settings(session)->visit_cost, ==, 75);

    wl_driver_show_page(window, "costs");
    row = wl_driver_find(window, "visit-cost");
    wl_driver_click(wl_driver_find(row, "GtkButton"));
    wl_driver_wait_for(wl_driver_shows(row, "assumed"));
    g_assert_true(isnan(wl_session_get_settings(session)->visit_cost));
    wl_driver_close(window);
}

static void test_cancel_and_outdate(void)
{
    WlWindow *window = wl_driver_open(NULL);

    wl_driver_click(wl_driver_find(window, "thesis-annex.csv"));
    wl_driver_find(window, "verdict");

    WlSession *session = wl_window_get_session(window);
    g_autoptr(WlSettings) settings = wl_settings_copy(wl_session_get_settings(session));
    for (guint cost = 1; cost <= 3; cost++) {
        settings->visit_cost = cost;
        wl_session_set_settings(session, settings);
        g_assert_null(wl_session_get_result(session));
    }
    wl_session_cancel(session);
    wl_driver_settle();
    g_assert_null(wl_driver_peek(window, "verdict"));

    wl_driver_click(wl_driver_find(window, "try-again"));
    wl_driver_find(window, "verdict");
    g_assert_cmpfloat(wl_session_get_result(session)->solution->model->visit_cost, ==, 3);
    wl_driver_close(window);
}

static void cancel_refining(WlSession *session)
{
    if (wl_session_get_result(session))
        wl_session_cancel(session);
}

static void test_rough_then_refined(void)
{
    WlWindow *window = wl_driver_open(NULL);

    wl_driver_click(wl_driver_find(window, "simulated-trucks.csv"));
    wl_driver_wait_for(wl_window_get_session(window));
    WlSession *session = wl_window_get_session(window);
    g_autoptr(WlSettings) settings = wl_settings_copy(wl_session_get_settings(session));

    /* The click could come after the refined answer, so this one is cancelled as it appears. */
    const gulong canceller =
        g_signal_connect(session, "changed", G_CALLBACK(cancel_refining), NULL);
    settings->visit_cost = 400;
    settings->stage = 15000;
    wl_session_set_settings(session, settings);
    wl_driver_wait_for(wl_session_get_state(session) == WL_SESSION_CANCELLED);
    g_signal_handler_disconnect(session, canceller);
    g_assert_true(wl_session_get_result(session)->solution->coarse);
    g_assert_cmpuint(wl_session_get_result(session)->solution->model->n_components, ==, 12);
    g_assert_null(wl_session_get_final_result(session));
    wl_driver_show_page(window, "policy");
    wl_driver_find(window, "verdict");
    wl_driver_show_page(window, "workshop");
    wl_driver_find_text(wl_driver_find(window, "workshop-rule"), "Water pump");
    wl_driver_find_text(window, "Rough answer");

    g_autofree char *path = wl_test_dup_scratch_path("rough.pdf");
    wl_printing_export(window, path);
    wl_driver_settle();
    g_assert_false(g_file_test(path, G_FILE_TEST_EXISTS));

    g_signal_emit_by_name(wl_driver_find(window, "rough-action"), "clicked");
    g_assert_cmpint(wl_session_get_state(session), ==, WL_SESSION_WORKING);
    wl_driver_wait_for(wl_session_get_final_result(session));
    g_assert_false(wl_session_get_result(session)->solution->coarse);
    g_assert_cmpfloat(wl_session_get_result(session)->solution->model->visit_cost, ==, 400);
    g_assert_false(wl_driver_shows(window, "Rough answer"));
    wl_driver_show_page(window, "strategies");
    wl_driver_find_text(window, "% of the best possible");

    g_autofree char *table_path = wl_test_dup_scratch_path("rule.csv");
    g_autofree char *table = NULL;
    wl_driver_show_page(window, "workshop");
    wl_driver_click(wl_driver_find(window, "export-table"));
    wl_driver_choose_file(table_path);
    wl_driver_wait_for(g_file_get_contents(table_path, &table, NULL, NULL));
    g_assert_nonnull(strstr(table, "\nWater pump,"));
    wl_driver_close(window);
}

int main(int argc, char **argv)
{
    wl_driver_init(&argc, &argv);
    g_test_add_func("/window/csv-to-pdf", test_csv_to_pdf);
    g_test_add_func("/window/figures-and-reopening", test_figures_and_reopening);
    g_test_add_func("/window/cancel-and-outdate", test_cancel_and_outdate);
    g_test_add_func("/window/rough-then-refined", test_rough_then_refined);
    return wl_driver_run();
}
