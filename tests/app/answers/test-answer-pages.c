#include "app/answers/wl-component-dialog.h"
#include "app/answers/wl-components-page.h"
#include "app/answers/wl-policy-page.h"
#include "app/answers/wl-policy-rows.h"
#include "app/answers/wl-strategies-page.h"
#include "import/wl-import.h"
#include "study/wl-model-json.h"
#include "study/wl-words.h"
#include "support/wl-test.h"

#include <string.h>

typedef struct {
    WlSession *session;
    GtkWidget *window;
} Scene;

static void settle(Scene *scene)
{
    while (wl_session_get_state(scene->session) == WL_SESSION_WORKING)
        g_main_context_iteration(NULL, TRUE);
    while (g_main_context_iteration(NULL, FALSE))
        ;
}

static Scene open_scene(WlRecords *records, const WlSettings *settings,
                        GtkWidget *(*new_page)(WlSession *))
{
    Scene scene = {wl_session_new("Test", records, settings), gtk_window_new()};
    gtk_window_set_default_size(GTK_WINDOW(scene.window), 830, 650);
    gtk_window_set_child(GTK_WINDOW(scene.window), new_page(scene.session));
    gtk_window_present(GTK_WINDOW(scene.window));
    settle(&scene);
    return scene;
}

static Scene open_bus_model(GtkWidget *(*new_page)(WlSession *))
{
    g_autofree char *path = wl_test_dup_data_path("models/bus-3.json");
    g_autoptr(WlModel) model = wl_model_json_read(path, NULL);
    g_autoptr(WlSettings) settings = wl_settings_new_from_model(model);
    return open_scene(NULL, settings, new_page);
}

/* One van, whose wiper has records but whose hand-entered clutch has none. */
static Scene open_van(GtkWidget *(*new_page)(WlSession *))
{
    g_autofree char *path = wl_test_dup_scratch_path("van.csv");
    g_assert_true(g_file_set_contents(path,
                                      "vehicle,odometer,component,kind,cost\n"
                                      "van,1000,<b>wiper & arm,corrective,50\n"
                                      "van,9000,<b>wiper & arm,corrective,50\n"
                                      "van,19000,<b>wiper & arm,corrective,50\n"
                                      "van,28000,<b>wiper & arm,corrective,50\n"
                                      "van,32000,,reading,\n",
                                      -1, NULL));
    g_autoptr(WlImportOptions) options = wl_import_options_new();
    g_autoptr(WlImport) import = wl_import_read(path, options, NULL, NULL);
    g_autoptr(WlSettings) settings = wl_settings_new();
    settings->stage = 1000;
    WlComponentSettings *clutch = wl_settings_edit_component(settings, "clutch");
    clutch->has_life = clutch->has_curve[WL_QUANTITY_CORRECTIVE_COST] = true;
    clutch->life = (WlLife){WL_FAMILY_WEIBULL, .weibull = {3.123456789, 20000}};
    clutch->curves[WL_QUANTITY_CORRECTIVE_COST] = (WlCurve){WL_FORM_LINEAR, 300, 0.01};
    return open_scene(import->records, settings, new_page);
}

static void close_scene(Scene *scene)
{
    settle(scene);
    gtk_window_destroy(GTK_WINDOW(scene->window));
    g_object_unref(scene->session);
}

static GtkWidget *search(GtkWidget *widget, const char *name, guint *to_skip)
{
    if (g_str_equal(gtk_widget_get_name(widget), name) && (*to_skip)-- == 0)
        return widget;
    GtkWidget *found = NULL;
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child != NULL && found == NULL;
         child = gtk_widget_get_next_sibling(child))
        found = search(child, name, to_skip);
    return found;
}

static gpointer find(GtkWidget *root, const char *name, guint index)
{
    GtkWidget *found = search(root, name, &index);
    g_assert_nonnull(found);
    return found;
}

static void type(GtkWidget *root, const char *name, guint index, const char *text)
{
    gtk_editable_set_text(find(root, name, index), text);
}

static void type_ages(Scene *scene, const char *first, const char *second, const char *third)
{
    type(scene->window, "age", 0, first);
    type(scene->window, "age", 1, second);
    type(scene->window, "age", 2, third);
}

static const char *get_age(Scene *scene, guint component)
{
    return gtk_editable_get_text(find(scene->window, "age", component));
}

static void assert_verdict(Scene *scene, WlSet service)
{
    g_autofree char *expected =
        wl_words_dup_verdict(wl_session_get_result(scene->session)->solution->model, service);
    g_assert_cmpstr(gtk_label_get_text(find(scene->window, "verdict", 0)), ==, expected);
}

static gpointer get_rows(Scene *scene)
{
    return gtk_column_view_get_model(find(scene->window, "policy-table", 0));
}

static void test_typed_ages(void)
{
    Scene scene = open_bus_model(wl_policy_page_new);
    type_ages(&scene, "12000", "12,000", "12000");
    assert_verdict(&scene, 0);
    type_ages(&scene, "14000", "2000", "9000");
    assert_verdict(&scene, 1);
    type_ages(&scene, "9000", "9000", "9000");
    gtk_switch_set_active(find(scene.window, "failed", 0), TRUE);
    assert_verdict(&scene, 3);

    const WlState *selected =
        wl_policy_row_get_state(gtk_single_selection_get_selected_item(get_rows(&scene)));
    g_assert_cmpuint(selected->ages[2], ==, 9);
    g_assert_cmpuint(selected->failed, ==, 1);

    g_autoptr(WlSettings) settings = wl_settings_copy(wl_session_get_settings(scene.session));
    settings->visit_cost = 5000;
    wl_session_set_settings(scene.session, settings);
    g_assert_cmpstr(gtk_label_get_text(find(scene.window, "verdict", 0)), ==, "");
    settle(&scene);
    g_assert_cmpstr(get_age(&scene, 1), ==, "9000");
    assert_verdict(&scene, 7);

    type(scene.window, "age", 1, "soon");
    g_assert_nonnull(strstr(gtk_label_get_text(find(scene.window, "verdict", 0)), "electrical?"));
    g_assert_null(gtk_single_selection_get_selected_item(get_rows(&scene)));
    close_scene(&scene);
}

static void test_table_and_map_set_the_state(void)
{
    Scene scene = open_bus_model(wl_policy_page_new);
    const guint n_rows = g_list_model_get_n_items(get_rows(&scene));
    for (guint position = 0; position < n_rows; position += n_rows / 7) {
        gtk_single_selection_set_selected(get_rows(&scene), position);
        g_autoptr(WlPolicyRow) row = g_list_model_get_item(get_rows(&scene), position);
        assert_verdict(&scene, wl_policy_row_get_decision(row));
    }
    gtk_single_selection_set_selected(get_rows(&scene), 9);
    g_signal_emit_by_name(find(scene.window, "decision-map", 0), "picked", 14200.0, 1800.0);
    g_assert_cmpstr(get_age(&scene, 0), ==, "14,000");
    g_assert_cmpstr(get_age(&scene, 1), ==, "2,000");
    g_assert_cmpstr(get_age(&scene, 2), ==, "9,000");
    assert_verdict(&scene, 1);

    gtk_drop_down_set_selected(find(scene.window, "map-across", 0), 1);
    g_assert_cmpuint(gtk_drop_down_get_selected(find(scene.window, "map-up", 0)), ==, 0);
    close_scene(&scene);
}

static guint count_chart_rows(Scene *scene)
{
    GtkWidget *table = find(find(scene->window, "chart-table", 0), "GtkColumnView", 0);
    return g_list_model_get_n_items(
        G_LIST_MODEL(gtk_column_view_get_model(GTK_COLUMN_VIEW(table))));
}

static void test_map_as_table(void)
{
    Scene scene = open_bus_model(wl_policy_page_new);
    GtkWidget *map = find(scene.window, "decision-map", 0);
    gtk_toggle_button_set_active(find(scene.window, "show-as-table", 0), TRUE);
    g_assert_false(gtk_widget_get_visible(map));
    const guint before = count_chart_rows(&scene);
    g_assert_cmpuint(before, >, 3);
    gtk_switch_set_active(find(scene.window, "failed", 0), TRUE);
    settle(&scene);
    g_assert_cmpuint(count_chart_rows(&scene), <, before);
    gtk_toggle_button_set_active(find(scene.window, "show-as-table", 0), FALSE);
    g_assert_true(gtk_widget_get_visible(map));
    close_scene(&scene);
}

static void test_terms_are_explained(void)
{
    Scene scene = open_bus_model(wl_policy_page_new);
    GtkMenuButton *button = find(find(scene.window, "WlMapPanel", 0), "explain", 0);
    gtk_menu_button_popup(button);
    GtkWidget *popover = GTK_WIDGET(gtk_menu_button_get_popover(button));
    g_assert_cmpstr(gtk_label_get_text(find(popover, "GtkLabel", 2)), ==, "Decision map");
    gtk_menu_button_popdown(button);
    close_scene(&scene);
}

static void test_table_filter(void)
{
    Scene scene = open_bus_model(wl_policy_page_new);
    type_ages(&scene, "12000", "12000", "12000");
    gtk_check_button_set_active(find(scene.window, "pin", 0), TRUE);
    gtk_drop_down_set_selected(find(scene.window, "decision-filter", 0), 1);
    settle(&scene);
    g_assert_nonnull(gtk_single_selection_get_selected_item(get_rows(&scene)));
    for (guint i = 0; i < g_list_model_get_n_items(get_rows(&scene)); i++) {
        g_autoptr(WlPolicyRow) row = g_list_model_get_item(get_rows(&scene), i);
        g_assert_cmpuint(wl_policy_row_get_state(row)->ages[0], ==, 12);
        g_assert_cmpuint(wl_policy_row_get_decision(row), ==, 0);
    }
    close_scene(&scene);
}

static void test_unknown_age_is_asked_for(void)
{
    Scene scene = open_van(wl_policy_page_new);
    gtk_drop_down_set_selected(find(scene.window, "vehicle", 0), 1);
    g_assert_cmpstr(get_age(&scene, 0), ==, "4,000");
    g_assert_cmpstr(get_age(&scene, 1), ==, "");
    g_assert_nonnull(strstr(gtk_label_get_text(find(scene.window, "verdict", 0)), "clutch?"));
    type(scene.window, "age", 1, "0");
    assert_verdict(&scene, 0);
    g_assert_cmpuint(gtk_drop_down_get_selected(find(scene.window, "vehicle", 0)), ==, 1);
    close_scene(&scene);
}

static void test_saving(void)
{
    Scene scene = open_bus_model(wl_strategies_page_new);
    g_assert_nonnull(strstr(gtk_label_get_text(find(scene.window, "saving", 0)), "11.2%"));
    close_scene(&scene);
}

static GtkWidget *open_dialog(Scene *scene, const char *name)
{
    wl_component_dialog_present(scene->window, scene->session, name);
    GListModel *windows = gtk_window_get_toplevels();
    g_autoptr(GtkWidget) dialog =
        g_list_model_get_item(windows, g_list_model_get_n_items(windows) - 1);
    g_assert_true(WL_IS_COMPONENT_DIALOG(dialog));
    return dialog;
}

static void save(GtkWidget *dialog)
{
    g_signal_emit_by_name(find(dialog, "save", 0), "clicked");
}

static void assert_refused(GtkWidget *dialog, const char *field)
{
    save(dialog);
    g_assert_true(g_str_has_prefix(gtk_label_get_text(find(dialog, "problem", 0)), field));
}

static void test_component_by_hand(void)
{
    Scene scene = open_van(wl_components_page_new);
    GtkWidget *dialog = open_dialog(&scene, NULL);
    assert_refused(dialog, "Name");
    type(dialog, "name", 0, "CLUTCH");
    assert_refused(dialog, "Name");
    type(dialog, "name", 0, " Belt ");
    type(dialog, "typical-life", 0, "-3");
    assert_refused(dialog, "Typical life");
    type(dialog, "typical-life", 0, "15,000");
    assert_refused(dialog, "Repair cost");
    type(dialog, "corrective_cost", 0, "80.5");
    save(dialog);
    settle(&scene);

    const WlComponentStudy *belt =
        wl_study_find_component(wl_session_get_study(scene.session), "Belt");
    wl_assert_close(wl_life_reliability(&belt->life, 15000), 0.5, 1e-12);
    wl_assert_close(belt->quantities[WL_QUANTITY_CORRECTIVE_COST].curve.a, 80.5, 0);
    g_assert_cmpint(belt->standing, ==, WL_STANDING_IN_MODEL);
    close_scene(&scene);
}

static void test_untouched_figures_are_kept(void)
{
    Scene scene = open_van(wl_components_page_new);
    GtkWidget *dialog = open_dialog(&scene, "clutch");
    type(dialog, "parameter", 1, "25000");
    save(dialog);
    const WlComponentSettings *clutch =
        wl_settings_get_component(wl_session_get_settings(scene.session), "clutch");
    wl_assert_close(clutch->life.weibull.shape, 3.123456789, 0);
    wl_assert_close(clutch->life.weibull.scale, 25000, 0);
    g_assert_cmpint(clutch->curves[WL_QUANTITY_CORRECTIVE_COST].form, ==, WL_FORM_LINEAR);
    close_scene(&scene);
}

static void test_override_keeps_the_open_component(void)
{
    Scene scene = open_van(wl_components_page_new);
    GtkListBoxRow *row = gtk_list_box_get_row_at_index(find(scene.window, "components", 0), 0);
    g_signal_emit_by_name(row, "activate");
    GtkStack *tabs = find(scene.window, "component-tabs", 0);
    gtk_stack_set_visible_child_name(tabs, "statistics");

    GtkWidget *dialog = open_dialog(&scene, "<b>wiper & arm");
    adw_combo_row_set_selected(find(dialog, "candidate", 0), 1 + WL_CANDIDATE_LOGNORMAL);
    save(dialog);
    settle(&scene);
    g_assert_cmpint(wl_session_get_study(scene.session)->components[0].life.family, ==,
                    WL_FAMILY_LOGNORMAL);
    g_assert_true(gtk_widget_get_mapped(gtk_stack_get_child_by_name(tabs, "statistics")));
    close_scene(&scene);
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    adw_init();
    g_test_add_func("/answers/policy/typed-ages", test_typed_ages);
    g_test_add_func("/answers/policy/table-and-map", test_table_and_map_set_the_state);
    g_test_add_func("/answers/policy/map-as-table", test_map_as_table);
    g_test_add_func("/answers/policy/terms", test_terms_are_explained);
    g_test_add_func("/answers/policy/table-filter", test_table_filter);
    g_test_add_func("/answers/policy/unknown-age", test_unknown_age_is_asked_for);
    g_test_add_func("/answers/strategies/saving", test_saving);
    g_test_add_func("/answers/components/by-hand", test_component_by_hand);
    g_test_add_func("/answers/components/untouched-figures", test_untouched_figures_are_kept);
    g_test_add_func("/answers/components/override", test_override_keeps_the_open_component);
    return g_test_run();
}
