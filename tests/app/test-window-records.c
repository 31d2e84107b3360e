#include "wl-driver.h"

#include "app/wl-window-saving.h"

#include <glib/gstdio.h>

static char *dup_import_path(const char *name)
{
    g_autofree char *relative = g_build_filename("imports", name, NULL);

    return wl_test_dup_data_path(relative);
}

static void import_by_command(const char *project, const char *source)
{
    g_free(wl_driver_dup_output(
        (const char *[]){WL_CLI_PATH, "import", project, source, "--unit=km", NULL}));
}

static WlWindow *open_records(const char *source)
{
    g_autofree char *name = g_strconcat(strrchr(source, '/') + 1, ".wearline", NULL);
    g_autofree char *project = wl_test_dup_scratch_path(name);

    import_by_command(project, source);

    WlWindow *window = wl_driver_open(project);
    gtk_widget_activate_action(GTK_WIDGET(window), "win.show-page", "s", "records");
    wl_driver_settle();
    return window;
}

static WlWindow *open_case(const char *name)
{
    g_autofree char *source = dup_import_path(name);

    return open_records(source);
}

static const WlRecords *get_records(WlWindow *window)
{
    return wl_session_get_records(wl_window_get_session(window));
}

static guint count_problems(WlWindow *window)
{
    wl_driver_settle();
    return wl_session_get_study(wl_window_get_session(window))->lives->problems->len;
}

static void undo(WlWindow *window)
{
    wl_driver_click(wl_driver_find_text(wl_driver_find(window, "AdwToastWidget"), "Undo"));
    wl_driver_find_text(window, "The record is as it was");
}

static void set_visit_cost(WlWindow *window, double cost)
{
    WlSession *session = wl_window_get_session(window);
    g_autoptr(WlSettings) settings = wl_settings_copy(wl_session_get_settings(session));

    settings->visit_cost = cost;
    wl_session_set_settings(session, settings);
}

static void assert_file_holds(const char *path, guint n_rows, double visit_cost)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(WlContents) contents = wl_contents_open(path, &error);

    g_assert_no_error(error);
    g_assert_cmpuint(contents->records->rows->len, ==, n_rows);
    g_assert_cmpfloat(contents->settings->visit_cost, ==, visit_cost);
}

static void test_remedies(void)
{
    static const char *const cases[][3] = {
        {"reading-typo.csv", "Line 4 of reading-typo.csv", "154,754"},
        {"meter-replaced.csv", "Line 5 of meter-replaced.csv", "200,000"},
    };

    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        WlWindow *window = open_case(cases[i][0]);

        g_assert_cmpuint(count_problems(window), ==, 1);
        wl_driver_click(wl_driver_find_text(wl_driver_find(window, "records-tabs"), "Problems"));
        wl_driver_find_text(window, cases[i][1]);
        g_assert_true(wl_driver_shows(window, cases[i][2]));
        wl_driver_click(wl_driver_find(window, "remedy-0"));
        wl_driver_find_text(window, "No Problems Found");
        g_assert_cmpuint(count_problems(window), ==, 0);
        undo(window);
        g_assert_cmpuint(count_problems(window), ==, 1);
        wl_driver_close(window);
    }
}

static void test_edit_and_delete(void)
{
    static const char csv[] = "vehicle,date,odometer,component,kind,cost\n"
                              "<b>&,2024-01-05,1000,<i>brakes %s,corrective,500\n"
                              "<b>&,2024-09-02,9000,<i>brakes %s,corrective,520\n";
    g_autofree char *source = wl_test_dup_scratch_path("<u>&.csv");
    g_autofree char *copy = wl_test_dup_scratch_path("<s>&.csv");

    g_assert_true(g_file_set_contents(source, csv, -1, NULL));

    WlWindow *window = open_records(source);
    GtkWidget *table = wl_driver_find(window, "records-table");
    wl_driver_find_text(table, "<i>brakes %s");
    wl_driver_click(wl_driver_find_text(table, "9,000"));
    wl_driver_click(wl_driver_find(window, "edit-record"));

    GtkWidget *dialog = wl_driver_find(NULL, "WlRecordDialog");
    gtk_editable_set_text(wl_driver_find(dialog, "date"), "2024-02-30");
    wl_driver_click(wl_driver_find(dialog, "save"));
    wl_driver_find_text(dialog, "Type a date");
    gtk_editable_set_text(wl_driver_find(dialog, "date"), "3 Oct 2024");
    gtk_editable_set_text(wl_driver_find(dialog, "odometer"), "9,5");
    wl_driver_click(wl_driver_find(dialog, "save"));
    wl_driver_find_text(dialog, "Type a number");
    gtk_editable_set_text(wl_driver_find(dialog, "odometer"), "9,500");
    gtk_editable_set_text(wl_driver_find(dialog, "component"), "tyres");
    wl_driver_click(wl_driver_find(dialog, "save"));
    wl_driver_find_text(table, "3 Oct 2024");
    g_assert_true(wl_driver_shows(table, "tyres"));
    g_assert_cmpfloat(wl_records_get(get_records(window), 1)->odometer, ==, 9500);
    undo(window);
    wl_driver_find_text(table, "2 Sep 2024");
    g_assert_false(wl_driver_shows(table, "tyres"));

    wl_driver_click(wl_driver_find_text(table, "1,000"));
    wl_driver_press(window, "Delete");
    wl_driver_find_text(window, "Record deleted");
    g_assert_cmpuint(get_records(window)->rows->len, ==, 1);
    g_assert_cmpfloat(wl_records_get(get_records(window), 0)->odometer, ==, 9000);
    undo(window);
    g_assert_cmpuint(get_records(window)->rows->len, ==, 2);

    g_autofree char *exported = NULL;
    wl_window_saving_export_records(window, copy);
    wl_driver_find_text(window, "Saved as “<s>&.csv”");
    g_assert_true(g_file_get_contents(copy, &exported, NULL, NULL));
    g_assert_nonnull(strstr(exported, "2024-09-02"));
    wl_driver_close(window);
}

static void test_other_programs(void)
{
    WlWindow *window = open_case("reading-typo.csv");
    g_autofree char *path = g_strdup(wl_session_get_path(wl_window_get_session(window)));
    g_autofree char *nightly = dup_import_path("meter-replaced.csv");
    g_autofree char *backup = wl_test_dup_scratch_path("backup.wearline");
    g_autofree char *rescue = wl_test_dup_scratch_path("rescue.wearline");

    /* The window saves before it has seen the import. */
    import_by_command(path, nightly);
    set_visit_cost(window, 77);
    wl_driver_find_text(window, "Another program added 6 records");
    g_assert_cmpfloat(wl_session_get_settings(wl_window_get_session(window))->visit_cost, ==, 77);
    assert_file_holds(path, 11, 77);

    wl_window_saving_save_copy(window, backup);
    wl_driver_find_text(window, "Saved as");
    assert_file_holds(backup, 11, 77);

    g_assert_true(g_file_set_contents(path, "Not a project", -1, NULL));
    wl_driver_find_text(window, "is not a Wearline project");
    set_visit_cost(window, 88);
    wl_driver_find_text(window, "Your latest changes are not saved");
    g_assert_cmpint(g_rename(backup, path), ==, 0);
    wl_driver_find_text(window, "file was replaced");
    wl_driver_click(wl_driver_find(window, "retry-file"));
    wl_driver_wait_for(!wl_driver_peek(window, "trouble"));
    wl_driver_settle();
    assert_file_holds(path, 11, 88);

    g_assert_cmpint(g_unlink(path), ==, 0);
    wl_driver_find_text(window, "has been deleted or moved");
    wl_window_saving_save_copy(window, rescue);
    wl_driver_settle();
    g_assert_cmpstr(wl_session_get_path(wl_window_get_session(window)), ==, rescue);
    assert_file_holds(rescue, 11, 88);
    wl_driver_close(window);
}

static void answer(const char *response)
{
    GtkWidget *question = wl_driver_find(NULL, "AdwMessageDialog");

    wl_driver_find_text(question, "Your latest changes are not saved");
    wl_driver_click(wl_driver_find_text(question, response));
    wl_driver_wait_for(!wl_driver_peek(NULL, "AdwMessageDialog"));
}

static void test_leaving_unsaved(void)
{
    WlWindow *window = open_case("reading-typo.csv");
    WlSession *session = wl_window_get_session(window);
    g_autofree char *path = g_strdup(wl_session_get_path(session));
    g_autofree char *rescue = wl_test_dup_scratch_path("rescue.wearline");
    static const char *const ways_out[] = {"app.quit", "win.close-project", "win.new"};

    /* The save has not yet failed when the window is asked to close. */
    g_assert_cmpint(g_unlink(path), ==, 0);
    set_visit_cost(window, 88);
    gtk_window_close(GTK_WINDOW(window));
    answer("Cancel");
    for (gsize i = 0; i < G_N_ELEMENTS(ways_out); i++) {
        gtk_widget_activate_action(GTK_WIDGET(window), ways_out[i], NULL);
        answer("Cancel");
        g_assert_true(wl_window_get_session(window) == session);
    }

    gtk_window_close(GTK_WINDOW(window));
    answer("Save a Copy");
    wl_driver_choose_file(rescue);
    assert_file_holds(rescue, 5, 88);

    g_assert_cmpint(g_unlink(rescue), ==, 0);
    set_visit_cost(window, 99);
    gtk_window_close(GTK_WINDOW(window));
    g_object_add_weak_pointer(G_OBJECT(window), (gpointer *)&window);
    answer("Discard\n");
    wl_driver_wait_for(window == NULL);
    wl_driver_settle();
}

static void test_leaving_saved(void)
{
    WlWindow *window = open_case("reading-typo.csv");
    g_autofree char *path = g_strdup(wl_session_get_path(wl_window_get_session(window)));

    gtk_window_set_default_size(GTK_WINDOW(window), 1100, 720);
    wl_driver_wait_for(gtk_widget_get_allocated_width(GTK_WIDGET(window)) <= 1100);
    set_visit_cost(window, 55);
    g_object_add_weak_pointer(G_OBJECT(window), (gpointer *)&window);
    gtk_window_close(GTK_WINDOW(window));
    wl_driver_wait_for(window == NULL);
    assert_file_holds(path, 5, 55);

    int width, height;
    window = wl_driver_open(NULL);
    gtk_window_get_default_size(GTK_WINDOW(window), &width, &height);
    g_assert_true(width == 1100 && height == 720);
    wl_driver_close(window);
}

static void drop(WlWindow *window, const char *path)
{
    g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(GTK_WIDGET(window));
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_auto(GValue) value = G_VALUE_INIT;
    gboolean taken = FALSE;

    g_value_set_boxed(g_value_init(&value, GDK_TYPE_FILE_LIST), &(GSList){file, NULL});
    for (guint i = 0; i < g_list_model_get_n_items(controllers); i++) {
        g_autoptr(GObject) controller = g_list_model_get_item(controllers, i);

        if (GTK_IS_DROP_TARGET(controller))
            g_signal_emit_by_name(controller, "drop", &value, 0.0, 0.0, &taken);
    }
    g_assert_true(taken);
    wl_driver_settle();
}

static void test_sample_model_and_about(void)
{
    g_autofree char *model = wl_test_dup_data_path("models/bus-3.json");
    g_autofree char *saved = wl_test_dup_scratch_path("sample.wearline");
    WlWindow *window = wl_driver_open(NULL);

    drop(window, model);
    wl_driver_find(window, "verdict");
    g_assert_cmpstr(wl_session_get_title(wl_window_get_session(window)), ==, "bus-3");

    gtk_widget_activate_action(GTK_WIDGET(window), "app.about", NULL);
    GtkWindow *about = wl_driver_find(NULL, "AdwAboutWindow");
    wl_driver_find_text(about, "Wearline");
    gtk_window_destroy(about);

    gtk_widget_activate_action(GTK_WIDGET(window), "win.open-sample", "u", 0);
    wl_driver_wait_for(!wl_window_is_working(window));
    guint n_rows = get_records(window)->rows->len;
    g_assert_cmpuint(n_rows, >, 0);
    set_visit_cost(window, 12);
    wl_window_saving_save_copy(window, saved);
    wl_driver_find_text(window, "Saved as");
    g_assert_cmpstr(wl_session_get_path(wl_window_get_session(window)), ==, saved);
    assert_file_holds(saved, n_rows, 12);
    wl_driver_close(window);
}

int main(int argc, char **argv)
{
    wl_driver_init(&argc, &argv);
    g_test_add_func("/window/records/remedies", test_remedies);
    g_test_add_func("/window/records/edit-and-delete", test_edit_and_delete);
    g_test_add_func("/window/records/other-programs", test_other_programs);
    g_test_add_func("/window/records/sample-model-and-about", test_sample_model_and_about);
    g_test_add_func("/window/records/leaving-unsaved", test_leaving_unsaved);
    g_test_add_func("/window/records/leaving-saved", test_leaving_saved);
    return wl_driver_run();
}
