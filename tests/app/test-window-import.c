#include "wl-driver.h"

#include "app/wl-loading.h"

static WlSession *accept_import(WlWindow *window)
{
    wl_driver_settle();
    wl_driver_click(wl_driver_find(NULL, "import-accept"));
    wl_driver_wait_for(!wl_driver_peek(NULL, "WlImportDialog"));
    wl_driver_settle();
    return wl_window_get_session(window);
}

static void name_component_engine(void)
{
    wl_driver_choose(NULL, "column-component", "Same for every row…");
    wl_driver_type(wl_driver_find(NULL, "value-component"), "engine");
    wl_driver_settle();
}

/* For records with no costs: follows the window's own lead to advice, and checks the fit. */
static void reach_advice(WlWindow *window, double scale)
{
    WlSession *session = accept_import(window);

    g_assert_cmpint(wl_session_get_state(session), ==, WL_SESSION_NO_ADVICE);
    wl_driver_click(wl_driver_find(window, "enter-costs"));
    wl_driver_type(wl_driver_find(window, "corrective-cost"), "9000");
    wl_driver_press(window, "alt+2");
    wl_driver_find(window, "verdict");
    wl_assert_close(wl_session_get_study(session)->components[0].life.weibull.scale, scale, 1e-4);
    wl_driver_close(window);
}

static void test_madison(void)
{
    g_autofree char *path = wl_test_dup_extra_path("public/madison-buses.csv");
    if (!path)
        return;

    WlWindow *window = wl_driver_open(path);
    name_component_engine();
    wl_driver_choose(NULL, "column-kind", "event");
    wl_driver_choose(NULL, "kind-engine replaced", wl_kind_get_label(WL_KIND_CORRECTIVE));
    if (wl_driver_peek(NULL, "kind-purchased"))
        wl_driver_choose(NULL, "kind-purchased", wl_kind_get_label(WL_KIND_NEW));
    if (wl_driver_peek(NULL, "kind-last reading"))
        wl_driver_choose(NULL, "kind-last reading", wl_kind_get_label(WL_KIND_READING));
    reach_advice(window, 191098);
}

static void test_mining(void)
{
    g_autofree char *path = wl_test_dup_extra_path("public/mining-truck-engines.csv");
    if (!path)
        return;

    WlWindow *window = wl_driver_open(path);
    g_assert_false(gtk_widget_is_sensitive(wl_driver_find(NULL, "import-accept")));
    wl_driver_choose(NULL, "column-vehicle", "System");
    wl_driver_choose(NULL, "column-odometer", "Time");
    wl_driver_choose(NULL, "column-kind", "Type");
    wl_driver_choose(NULL, "unit", "Hours");
    name_component_engine();
    wl_driver_choose(NULL, "kind--1", wl_kind_get_label(WL_KIND_CORRECTIVE));
    wl_driver_choose(NULL, "kind-1", wl_kind_get_label(WL_KIND_PREVENTIVE));
    gtk_switch_set_active(wl_driver_find(NULL, "from-new"), TRUE);
    reach_advice(window, 13994.25);
}

static void test_excavators(void)
{
    g_autofree char *path = wl_test_dup_extra_path("public/excavators.csv");
    if (!path)
        return;

    WlWindow *window = wl_driver_open(path);
    wl_driver_choose(NULL, "column-date", "BscStartDate");
    wl_driver_choose(NULL, "column-component", "MajorSystem");
    wl_driver_choose(NULL, "column-kind", "PMType");
    wl_driver_choose(NULL, "kind-PM01", wl_kind_get_label(WL_KIND_CORRECTIVE));
    wl_driver_choose(NULL, "kind-PM02", wl_kind_get_label(WL_KIND_PREVENTIVE));
    for (const char **code =
             (const char *[]){"kind-PM04", "kind-PM05", "kind-PM06", "kind-PM13", NULL};
         *code; code++) {
        if (wl_driver_peek(NULL, *code))
            wl_driver_choose(NULL, *code, wl_kind_get_label(WL_KIND_OTHER));
    }
    wl_driver_settle();
    wl_driver_click(wl_driver_find(NULL, "import-accept"));
    wl_driver_wait_for(wl_window_get_session(window));
    WlSession *session = wl_window_get_session(window);

    /* The first answer is enough; refining so many components takes long. */
    wl_driver_wait_for(wl_session_get_result(session));
    wl_session_cancel(session);
    g_assert_cmpint(wl_session_get_records(session)->unit, ==, WL_UNIT_DAYS);
    g_assert_cmpuint(wl_session_get_result(session)->solution->model->n_components, ==,
                     wl_session_get_study(session)->model->n_components);
    wl_driver_show_page(window, "policy");
    g_autofree char *verdict = wl_driver_dup_text(wl_driver_find(window, "verdict"));
    g_test_message("%s", verdict);
    wl_driver_close(window);
}

static void test_remember_and_sort(void)
{
    g_autofree char *path = wl_test_dup_scratch_path("messy.csv");

    g_assert_true(g_file_set_contents(path,
                                      "vehicle,date,component,kind,aa,bb\n"
                                      "a,2024-01-20,<b>brakes worn,Q7,10,5\n"
                                      "a,2024-03-20,brake noise,Q7,20,1\n"
                                      "a,2024-05-20,wash,Q7,1,1\n",
                                      -1, NULL));
    WlWindow *window = wl_driver_open(path);
    wl_driver_choose(NULL, "kind-Q7", wl_kind_get_label(WL_KIND_CORRECTIVE));
    wl_driver_choose(NULL, "column-cost", "aa");
    wl_driver_choose(NULL, "more-costs", "bb");
    accept_import(window);

    wl_loading_open(window, path);
    g_assert_true(wl_driver_shows(wl_driver_find(NULL, "WlImportDialog"), "Read as messy.csv"));
    wl_driver_choose(NULL, "encoding", "Western");
    WlSession *session = accept_import(window);
    g_assert_cmpfloat(wl_records_get(wl_session_get_records(session), 0)->cost, ==, 15);

    wl_driver_show_page(window, "components");
    wl_driver_click(wl_driver_find(window, "sort-components"));
    GtkWidget *dialog = wl_driver_find(NULL, "WlSortingDialog");
    wl_driver_wait_for(wl_driver_shows(dialog, "<b>brakes worn"));
    wl_driver_type(wl_driver_find(dialog, "rule-keyword"), "brake");
    wl_driver_wait_for(wl_driver_shows(dialog, "Would catch 2 jobs"));
    wl_driver_click(wl_driver_find(dialog, "rule-add"));
    wl_driver_wait_for(wl_driver_shows(dialog, "2 components"));
    wl_driver_click(wl_driver_find(dialog, "sorting-name"));
    wl_driver_type(wl_driver_find(dialog, "new-name"), "pads");
    wl_driver_click(wl_driver_find(dialog, "rename"));
    wl_driver_wait_for(wl_driver_shows(dialog, "Goes to pads"));
    wl_driver_click(wl_driver_find(dialog, "sorting-apply"));
    wl_driver_wait_for(!wl_driver_peek(NULL, "WlSortingDialog"));
    wl_driver_settle();

    const WlNames *components = wl_session_get_records(session)->components;
    g_assert_cmpuint(wl_names_get_count(components), ==, 2);
    g_assert_cmpstr(wl_names_get(components, 0), ==, "pads");
    wl_driver_close(window);
}

static void test_add_and_undo(void)
{
    g_autofree char *first = wl_test_dup_data_path("imports/ambiguous-dates.csv");
    g_autofree char *second = wl_test_dup_scratch_path("more.csv");
    g_autofree char *missing = wl_test_dup_scratch_path("missing.csv");
    WlWindow *window = wl_driver_open(first);

    g_assert_false(gtk_widget_is_sensitive(wl_driver_find(NULL, "import-accept")));
    wl_driver_choose(NULL, "date-order", "Day first");
    WlSession *session = accept_import(window);
    guint count = wl_session_get_records(session)->rows->len;

    g_assert_true(g_file_set_contents(
        second, "vehicle,date,component,kind\n<b>&,2024-05-20,clutch,failure\n", -1, NULL));
    wl_loading_import(window, second);
    wl_driver_settle();
    g_assert_cmpuint(wl_session_get_records(session)->rows->len, ==, count + 1);
    wl_driver_show_page(window, "records");
    wl_driver_wait_for(wl_driver_shows(wl_driver_find(window, "records-table"), "<b>&"));

    wl_loading_import(window, missing);
    GtkWindow *complaint = wl_driver_find(NULL, "error-dialog");
    g_assert_true(wl_driver_shows(complaint, "missing.csv"));
    gtk_window_destroy(complaint);
    g_assert_true(wl_window_get_session(window) == session);

    guint32 id = g_array_index(wl_session_get_imports(session), WlProjectImport, 1).id;
    gtk_widget_activate_action(GTK_WIDGET(window), "win.undo-import", "u", id);
    wl_driver_press(wl_driver_find(NULL, "AdwMessageDialog"), "alt+u");
    wl_driver_wait_for(wl_session_get_records(session)->rows->len == count);
    wl_driver_close(window);
}

int main(int argc, char **argv)
{
    wl_driver_init(&argc, &argv);
    g_test_add_func("/window/import/add-and-undo", test_add_and_undo);
    g_test_add_func("/window/import/remember-and-sort", test_remember_and_sort);
    g_test_add_func("/window/import/excavators", test_excavators);
    g_test_add_func("/window/import/madison", test_madison);
    g_test_add_func("/window/import/mining", test_mining);
    return wl_driver_run();
}
