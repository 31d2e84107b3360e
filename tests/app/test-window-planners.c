#include "app/answers/wl-brief-panel.h"
#include "app/planners/wl-planner-form.h"
#include "app/planners/wl-planner-list.h"
#include "app/wl-loading.h"
#include "app/wl-window-saving.h"
#include "app/wl-work.h"
#include "study/wl-json-writer.h"
#include "study/wl-planner-inputs.h"
#include "wl-driver.h"

#include <glib/gstdio.h>

enum {
    TRIPS,
    CALENDAR,
    INTERVAL,
    BUDGET
};

static GtkWidget *open_planner(WlWindow *window, guint planner)
{
    g_autofree char *name = g_strconcat("planner-", wl_planner_keys[planner], NULL);
    if (wl_driver_peek(window, "back-to-planners"))
        wl_driver_click(wl_driver_find(window, "back-to-planners"));
    wl_driver_click(wl_driver_find(window, name));
    return wl_driver_find(window, "WlPlannerView");
}

static char *dup_headline(gpointer root)
{
    wl_driver_settle();
    GtkWidget *lead = wl_driver_find(root, "brief-lead");
    return wl_driver_dup_squeezed(gtk_label_get_text(wl_driver_find(lead, "GtkLabel")));
}

static void assert_headline(gpointer root, const char *expected)
{
    g_autofree char *headline = dup_headline(root);
    g_assert_cmpstr(headline, ==, expected);
}

static char *dup_exported_text(WlWindow *window, const char *name)
{
    g_autofree char *file = g_strconcat(name, ".pdf", NULL);
    g_autofree char *path = wl_test_dup_scratch_path(file);
    wl_driver_press(window, "ctrl+e");
    wl_driver_choose_file(path);
    wl_driver_wait_for(g_file_test(path, G_FILE_TEST_EXISTS) && wl_work_is_idle());
    return wl_driver_dup_pdf_text(path);
}

static void click_front(GtkWidget *view)
{
    g_autofree char *before = dup_headline(view);
    GtkWidget *chart = wl_driver_find(view, "WlChartView");
    g_object_add_weak_pointer(G_OBJECT(chart), (gpointer *)&chart);
    wl_driver_click(chart);
    wl_driver_wait_for(chart == NULL);
    g_autofree char *after = dup_headline(view);
    g_assert_cmpstr(after, !=, before);
}

static void test_examples(void)
{
    WlWindow *window = wl_driver_open(NULL);
    wl_driver_click(wl_driver_find(window, "use-planner"));
    for (guint i = 0; i < WL_N_PLANNERS; i++) {
        g_assert_cmpstr(wl_planner_list[i].planner->key, ==, wl_planner_keys[i]);
        GtkWidget *view = open_planner(window, i);
        wl_driver_click(wl_driver_find(view, "try-example"));
        wl_driver_find_text(view, "This is an example");
        g_autofree char *headline = dup_headline(view);
        g_autofree char *text = dup_exported_text(window, wl_planner_keys[i]);
        g_assert_nonnull(strpbrk(headline, "0123456789"));
        g_assert_nonnull(strstr(text, headline));
        g_assert_nonnull(strstr(text, "This is an example"));
        g_assert_nonnull(strstr(text, wl_planner_list[i].credit));
    }

    click_front(wl_driver_find(window, "WlPlannerView"));
    g_autofree char *picked = dup_headline(window);
    g_autofree char *path = g_strdup(wl_session_get_path(wl_window_get_session(window)));
    wl_driver_close(window);

    window = wl_driver_open(path);
    assert_headline(open_planner(window, BUDGET), picked);
    wl_driver_find_text(window, "edited since");
    wl_driver_close(window);
}

/* As a user's edit, whatever the form's layout. */
static void edit(GtkWidget *view, const char *field, double value)
{
    WlPlannerForm *form = wl_driver_find(view, "WlPlannerForm");
    g_autoptr(JsonNode) problem = wl_planner_form_dup_problem(form);
    wl_json_set_number(problem, field, value);
    wl_planner_form_set_problem(form, problem);
    g_signal_emit_by_name(form, "changed");
}

static void show_side(GtkWidget *view, const char *title)
{
    wl_driver_click(wl_driver_find_text(wl_driver_find(view, "GtkStackSwitcher"), title));
}

static void test_edits(void)
{
    g_autofree char *file = wl_test_dup_sample_path("planners/calendar.json");
    WlWindow *window = wl_driver_open(file);
    GtkWidget *view = wl_driver_find(window, "WlPlannerView");
    wl_driver_find_text(view, "Opened from “calendar.json”.");
    g_autofree char *first = dup_headline(view);

    show_side(view, "Inputs");
    edit(view, "failure_cost", -1);
    wl_driver_find_text(view, "Show the Field");
    show_side(view, "Answer");
    wl_driver_find_text(view, "An Input Needs Attention");
    g_assert_false(wl_driver_shows(view, "failure_cost"));
    wl_driver_press(window, "ctrl+e");
    wl_driver_find_text(window, "no answer to print");

    wl_driver_click(wl_driver_find(view, "mend-inputs"));
    edit(view, "failure_cost", 77777);
    edit(view, "min_reliability", 0.99999999);
    show_side(view, "Answer");
    wl_driver_find_text(view, "No Plan Meets These Inputs");

    gtk_widget_activate_action(view, "planner.example", NULL);
    assert_headline(view, first);
    wl_driver_click(wl_driver_find_text(window, "Undo"));
    wl_driver_find_text(view, "No Plan Meets These Inputs");

    /* Closed within the pause that follows an edit. */
    g_autofree char *path = g_strdup(wl_session_get_path(wl_window_get_session(window)));
    show_side(view, "Inputs");
    edit(view, "min_reliability", NAN);
    wl_driver_close(window);
    window = wl_driver_open(path);
    view = open_planner(window, CALENDAR);
    g_autofree char *second = dup_headline(view);
    g_assert_cmpstr(second, !=, first);

    g_autofree char *saved = wl_test_dup_scratch_path("saved.json");
    gtk_widget_activate_action(view, "planner.save", NULL);
    wl_driver_choose_file(saved);
    wl_driver_wait_for(g_file_test(saved, G_FILE_TEST_EXISTS));
    g_autofree char *output =
        wl_driver_dup_output((const char *[]){WL_CLI_PATH, "calendar", saved, NULL});
    g_autofree char *squeezed = wl_driver_dup_squeezed(output);
    g_assert_nonnull(strstr(squeezed, second));

    g_assert_cmpint(g_remove(path), ==, 0);
    gtk_widget_activate_action(view, "planner.example", NULL);
    wl_driver_find_text(window, "Your latest changes are not saved");
    wl_driver_close(window);
}

static void test_fill(void)
{
    WlWindow *window = wl_driver_open(NULL);
    wl_driver_click(wl_driver_find(window, "thesis-annex.csv"));
    wl_driver_wait_for(wl_window_get_session(window) != NULL);
    wl_driver_settle();
    WlSession *session = wl_window_get_session(window);
    g_autoptr(WlStudy) study = wl_study_ref(wl_session_get_study(session));
    wl_driver_press(window, "alt+9");
    GtkWidget *view = open_planner(window, CALENDAR);
    wl_driver_click(wl_driver_find(view, "fill-planner"));
    AdwMessageDialog *dialog = wl_driver_find(NULL, "AdwMessageDialog");
    gtk_drop_down_set_selected(wl_driver_find(dialog, "GtkDropDown"), 1);
    wl_driver_click(wl_driver_find_text(dialog, "Fill"));
    wl_driver_find_text(wl_driver_find(view, "WlPlannerOrigin"), study->model->components[1].name);
    g_autofree char *headline = dup_headline(view);
    g_assert_true(wl_driver_shows(view, "Where the inputs came from"));
    g_assert_true(wl_session_get_study(session) == study);

    g_autofree char *path = wl_test_dup_scratch_path("kept.wearline");
    wl_window_saving_save_copy(window, path);
    wl_driver_settle();
    g_assert_cmpstr(wl_session_get_path(wl_window_get_session(window)), ==, path);
    wl_driver_show_page(window, "planners");
    assert_headline(open_planner(window, CALENDAR), headline);
    wl_driver_close(window);
}

static void dismiss_error(const char *text)
{
    AdwMessageDialog *dialog = wl_driver_find(NULL, "AdwMessageDialog");
    wl_driver_find_text(dialog, text);
    gtk_window_destroy(GTK_WINDOW(dialog));
}

static void test_nothing_to_use(void)
{
    g_autofree char *path = wl_test_dup_scratch_path("damaged.wearline");
    g_autoptr(WlProject) project = wl_project_create(path, NULL);
    g_assert_true(wl_project_write_setting(project, "planner.trips", "[1, 2]", NULL));
    WlWindow *window = wl_driver_open(path);
    GtkWidget *view = open_planner(window, TRIPS);
    wl_driver_find_text(view, "saved in the project cannot be read");
    wl_driver_click(wl_driver_find(view, "fill-planner"));
    dismiss_error("The Project Cannot Fill This Planner");

    g_autofree char *other = wl_test_dup_scratch_path("other.json");
    g_assert_true(g_file_set_contents(other, "{\"components\": []}", -1, NULL));
    wl_loading_open_planner(window, other);
    dismiss_error("“other.json” does not hold a planner’s inputs");

    g_autofree char *budget = wl_test_dup_sample_path("planners/budget.json");
    wl_loading_open_planner(window, budget);
    wl_driver_find_text(window, "Opened from “budget.json”.");
    wl_driver_find_text(window, wl_budget_planner.question);
    wl_driver_settle();

    g_assert_true(wl_project_write_setting(project, "planner.budget", "null", NULL));
    wl_driver_find(window, "try-example");
    wl_driver_close(window);
}

static gpointer search_until_cancelled(gpointer input, WlProgress *progress, GError **error)
{
    while (!wl_progress_is_cancelled(progress))
        g_usleep(G_USEC_PER_SEC / 100);
    return g_strdup(input);
}

static WlBrief *new_headline_brief(gconstpointer answer)
{
    WlBrief *brief = wl_brief_new();
    wl_brief_take_lead(brief, g_strdup(answer), NULL);
    return brief;
}

static void test_cancel(void)
{
    static const WlBriefJob job = {search_until_cancelled, new_headline_brief, g_free, g_free,
                                   .answers_when_cancelled = true};
    WlBriefPanel *panel = WL_BRIEF_PANEL(wl_brief_panel_new("Search", "Searching"));
    GtkWindow *window = g_object_new(GTK_TYPE_WINDOW, "child", panel, "default-width", 600,
                                     "default-height", 400, NULL);
    gtk_window_present(window);
    wl_brief_panel_revise(panel, &job, g_strdup("Best so far"));
    wl_driver_click(wl_driver_find_text(panel, "Cancel"));
    assert_headline(panel, "Best so far");
    wl_driver_find(panel, "resume-brief");

    wl_brief_panel_revise(panel, &job, g_strdup("Second"));
    g_assert_null(wl_brief_panel_get_answer(panel));
    wl_driver_wait_for(!wl_driver_shows(panel, "Best so far"));
    gtk_window_destroy(window);
    wl_driver_settle();
}

int main(int argc, char **argv)
{
    wl_driver_init(&argc, &argv);
    g_test_add_func("/window/planners/examples", test_examples);
    g_test_add_func("/window/planners/edits", test_edits);
    g_test_add_func("/window/planners/fill", test_fill);
    g_test_add_func("/window/planners/nothing-to-use", test_nothing_to_use);
    g_test_add_func("/window/planners/cancel", test_cancel);
    return wl_driver_run();
}
