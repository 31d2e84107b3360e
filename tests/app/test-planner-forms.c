#include "app/planners/wl-draft-place.h"
#include "app/planners/wl-planner-form.h"
#include "report/wl-planner.h"
#include "study/wl-json-writer.h"
#include "wl-driver.h"

static const WlPlanner *const planners[] = {&wl_trips_planner, &wl_calendar_planner,
                                            &wl_interval_planner, &wl_budget_planner};

typedef struct {
    const WlPlanner *planner;
    GtkWidget *window;
    WlPlannerForm *form;
    JsonNode *expected; /* the example, to which a test makes the changes that it expects */
    guint n_changes;
} Scene;

static JsonNode *read_example(const WlPlanner *planner)
{
    g_autofree char *name = g_strdup_printf("planners/%s.json", planner->key);
    g_autofree char *path = wl_test_dup_sample_path(name);
    g_autofree char *text = NULL;

    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    return json_from_string(text, NULL);
}

static void count_change(Scene *scene)
{
    scene->n_changes++;
}

static Scene *open_scene(const WlPlanner *planner)
{
    Scene *scene = g_new0(Scene, 1);

    *scene = (Scene){planner, gtk_window_new(), WL_PLANNER_FORM(wl_planner_form_new(planner->key)),
                     read_example(planner)};
    g_signal_connect_swapped(scene->form, "changed", G_CALLBACK(count_change), scene);
    wl_planner_form_set_problem(scene->form, scene->expected);
    gtk_window_set_default_size(GTK_WINDOW(scene->window), 820, 560);
    gtk_window_set_child(GTK_WINDOW(scene->window), GTK_WIDGET(scene->form));
    gtk_window_present(GTK_WINDOW(scene->window));
    wl_driver_wait_for_layout(scene->form);
    return scene;
}

static void close_scene(Scene *scene)
{
    gtk_window_destroy(GTK_WINDOW(scene->window));
    json_node_unref(scene->expected);
    g_free(scene);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Scene, close_scene)

/* NULL expects the field to be gone. */
static void expect(Scene *scene, const char *path, const char *json)
{
    wl_json_path_set(scene->expected, path, json ? json_from_string(json, NULL) : NULL);
}

static void load(Scene *scene, const char *path, const char *json)
{
    expect(scene, path, json);
    wl_planner_form_set_problem(scene->form, scene->expected);
}

static bool is_as_expected(Scene *scene)
{
    g_autoptr(JsonNode) problem = wl_planner_form_dup_problem(scene->form);

    return json_node_equal(problem, scene->expected);
}

static gpointer find_in(Scene *scene, const char *path, const char *name)
{
    return wl_driver_find(wl_driver_find(scene->form, path), name);
}

static void set_text(Scene *scene, const char *path, const char *text)
{
    gtk_editable_set_text(find_in(scene, path, "GtkEntry"), text);
}

static void press(gpointer button)
{
    g_signal_emit_by_name(button, "clicked");
}

/* The planner's own message about a wrong problem. */
static char *dup_refusal(const WlPlanner *planner, JsonNode *problem)
{
    g_autofree char *text = wl_json_dup_text(problem);
    g_autoptr(WlJsonReader) reader = wl_json_reader_parse(text, strlen(text), NULL);
    g_autoptr(GError) error = NULL;

    g_assert_null(planner->solve(reader, &(WlPlannerOptions){0}, NULL, &error));
    return g_strdup(error->message);
}

static char *point_out(Scene *scene)
{
    g_autoptr(JsonNode) problem = wl_planner_form_dup_problem(scene->form);
    g_autofree char *refusal = dup_refusal(scene->planner, problem);

    return wl_planner_form_point_out(scene->form, refusal);
}

static void assert_pointed_out(Scene *scene, const char *path, const char *words)
{
    g_autofree char *said = point_out(scene);
    GtkWidget *widget = wl_driver_find(scene->form, path);
    graphene_rect_t bounds;

    g_assert_cmpstr(said, ==, words);
    g_assert_true(gtk_widget_has_css_class(widget, "pointed-out"));
    wl_driver_wait_for(gtk_widget_is_ancestor(
        gtk_root_get_focus(GTK_ROOT(scene->window)) ?: scene->window, widget));
    wl_driver_wait_for_layout(widget);
    g_assert_true(gtk_widget_compute_bounds(widget, GTK_WIDGET(scene->form), &bounds));
    g_assert_cmpfloat(bounds.origin.y, >=, 0);
    g_assert_cmpfloat(bounds.origin.y + bounds.size.height, <=,
                      gtk_widget_get_height(GTK_WIDGET(scene->form)));
}

static void test_examples_pass_unchanged(void)
{
    for (guint i = 0; i < G_N_ELEMENTS(planners); i++) {
        g_autoptr(Scene) scene = open_scene(planners[i]);
        int width;

        g_assert_true(is_as_expected(scene));
        g_assert_cmpuint(scene->n_changes, ==, 0);
        gtk_widget_measure(GTK_WIDGET(scene->form), GTK_ORIENTATION_HORIZONTAL, -1, &width, NULL,
                           NULL, NULL);
        g_assert_cmpint(width, <=, 800);
    }
}

/* A reader lists the fields that it knows when it meets one that it does not. */
static void check_fields_known(const WlPlanner *planner, WlDraft *draft, const WlFormField *fields,
                               const char *owner)
{
    g_autoptr(JsonNode) problem = wl_json_copy_deeply(wl_draft_get_root(draft));
    wl_json_set_number(wl_json_path_get(problem, owner), "stray", 1);
    g_autofree char *refusal = dup_refusal(planner, problem);
    g_assert_nonnull(strstr(refusal, "one of: "));
    g_auto(GStrv) keys = g_strsplit_set(strrchr(refusal, ':'), ":,. ", -1);

    for (guint i = 0; keys[i]; i++) {
        g_autofree char *path = wl_json_path_join(owner, keys[i]);
        g_autoptr(WlDraftPlace) place = wl_draft_place_new(draft, path);

        g_assert_cmpstr(place->stray, ==, NULL);
    }
    for (const WlFormField *field = fields; field->kind != WL_EDIT_END; field++) {
        g_autofree char *path = wl_json_path_join(owner, field->key ?: "");
        g_autofree char *row = wl_json_path_index(path, 0);
        const char *inner = field->kind == WL_EDIT_TABLE ? row : path;
        JsonNode *node = wl_draft_get(draft, inner);

        if (field->fields && node && JSON_NODE_HOLDS_OBJECT(node))
            check_fields_known(planner, draft, field->fields, inner);
    }
}

static void test_every_field_has_a_place(void)
{
    for (guint i = 0; i < G_N_ELEMENTS(planners); i++) {
        const WlFormField *fields = wl_form_fields_get(planners[i]->key);
        g_autoptr(WlDraft) draft = wl_draft_new(fields);
        g_autoptr(JsonNode) example = read_example(planners[i]);

        wl_draft_load(draft, example);
        check_fields_known(planners[i], draft, fields, "");
    }
}

static void test_edits(void)
{
    g_autoptr(Scene) scene = open_scene(&wl_calendar_planner);

    load(scene, "period", "35.123456789");
    load(scene, "actions[1].cost", "123456.78");
    g_assert_cmpstr(gtk_editable_get_text(find_in(scene, "actions[1].cost", "GtkEntry")), ==,
                    "123,456.78");
    load(scene, "note", "{\"kept\": [1]}");
    wl_driver_type(wl_driver_find(scene->form, "failure_cost"), "1,250.5");
    expect(scene, "failure_cost", "1250.5");
    set_text(scene, "actions[0].improvement", "23.3");
    expect(scene, "actions[0].improvement", "0.233");
    set_text(scene, "age", "7");
    set_text(scene, "age", "");
    expect(scene, "age", NULL);
    g_assert_true(is_as_expected(scene));
    g_assert_cmpuint(scene->n_changes, >, 0);

    load(scene, "note", NULL);
    GtkWidget *cell = wl_driver_find(scene->form, "failure_cost");
    wl_driver_type(cell, "12,5");
    wl_driver_press(cell, "Tab");
    wl_driver_find_text(cell, "Type a number, such as 1,234.5.");
    assert_pointed_out(scene, "failure_cost", "Cost of a failure: Type a number, such as 1,234.5.");
}

static void test_life(void)
{
    g_autoptr(Scene) scene = open_scene(&wl_calendar_planner);

    load(scene, "life", "{\"family\": \"lognormal\", \"mu\": 1, \"sigma\": 0.5}");
    set_text(scene, "life.mu", "-2");
    wl_driver_find_text(scene->form, "The typical life is 0.135");
    gtk_drop_down_set_selected(find_in(scene, "life.family", "GtkDropDown"), WL_FAMILY_EXPONENTIAL);
    g_autoptr(JsonNode) problem = wl_planner_form_dup_problem(scene->form);
    wl_assert_close(wl_json_path_get_number(problem, "life.mean"), exp(-2 + 0.125), 1e-12);
    g_assert_null(wl_json_path_get(problem, "life.mu"));
    g_assert_null(wl_driver_peek(scene->form, "life.mu"));
}

static void test_rows(void)
{
    g_autoptr(Scene) scene = open_scene(&wl_interval_planner);

    load(scene, "intervals", "[10, 20, 30]");
    wl_driver_click(wl_driver_find(scene->form, "table.remove intervals[1]"));
    expect(scene, "intervals", "[10, 30]");
    wl_driver_wait_for(is_as_expected(scene));
    press(find_in(scene, "intervals", "undo"));
    press(wl_driver_find(scene->form, "table.duplicate intervals[0]"));
    press(find_in(scene, "intervals", "add"));
    set_text(scene, "intervals[4]", "40");
    expect(scene, "intervals", "[10, 10, 20, 30, 40]");
    g_assert_true(is_as_expected(scene));
    assert_pointed_out(scene, "intervals[1]",
                       "Interval 2: This interval is already in the list. Give each once.");
}

static void test_renaming(void)
{
    g_autoptr(Scene) scene = open_scene(&wl_budget_planner);

    load(scene, "classes", "[{\"name\": \"van\"}, {\"name\": \"bus\"}]");
    load(scene, "vehicles", "[{\"class\": \"van\"}, {\"class\": \"bus\"}]");
    /* On the way, the name is blank, and then that of the other class. */
    wl_driver_type(wl_driver_find(scene->form, "classes[0].name"), "bush");
    expect(scene, "classes[0].name", "\"bush\"");
    expect(scene, "vehicles[0].class", "\"bush\"");
    g_assert_true(is_as_expected(scene));

    gtk_drop_down_set_selected(find_in(scene, "vehicles[1].class", "GtkDropDown"), 0);
    expect(scene, "vehicles[1].class", "\"bush\"");
    g_assert_true(is_as_expected(scene));
    press(wl_driver_find(scene->form, "table.remove classes[0]"));
    wl_driver_find_text(wl_driver_find(scene->form, "vehicles[1].class"), "not in the list");
}

static void test_activities(void)
{
    g_autoptr(Scene) scene = open_scene(&wl_calendar_planner);

    load(scene, "actions", "[{\"name\": \"service\", \"cost\": 5, \"improvement\": 0.5}]");
    load(scene, "subsystems",
         "[{\"name\": \"engine\", \"downtime\": 30}, {\"name\": \"body\", \"downtime\": 10}]");
    press(wl_driver_find(scene->form, "actions[0].activities"));
    press(find_in(scene, "actions[0].activities", "add"));
    set_text(scene, "actions[0].activities[0].name", "oil");
    gtk_drop_down_set_selected(find_in(scene, "actions[0].activities[0].subsystem", "GtkDropDown"),
                               0);
    set_text(scene, "actions[0].activities[0].gain", "40");
    expect(scene, "actions[0].improvement", NULL);
    expect(scene, "actions[0].activities",
           "[{\"name\": \"oil\", \"subsystem\": \"engine\", \"gain\": 0.4}]");
    g_assert_true(is_as_expected(scene));
    g_assert_cmpstr(
        gtk_entry_get_placeholder_text(find_in(scene, "actions[0].improvement", "GtkEntry")), ==,
        "30");
}

static void test_pairwise(void)
{
    g_autoptr(Scene) scene = open_scene(&wl_interval_planner);

    load(scene, "criteria.order", "[\"reliability\", \"cost\", \"availability\"]");
    load(scene, "criteria.influence", "[[0, 0, 1], [0, 0, 2], [0, 1, 0]]");
    load(scene, "criteria.pairwise", "[[1, 0.25, 0.5], [4, 1, 2], [2, 0.5, 1]]");
    wl_driver_find_text(scene->form, "cost at 57%, availability at 29% and reliability at 14.3%");
    g_assert_null(wl_driver_peek(scene->form, "conflict"));

    /* Of cost and reliability: the second, by 8 to 1. */
    gtk_drop_down_set_selected(find_in(scene, "criteria.pairwise[1][0]", "which"), 1);
    gtk_drop_down_set_selected(find_in(scene, "criteria.pairwise[1][0]", "how-much"), 6);
    expect(scene, "criteria.pairwise", "[[1, 8, 0.5], [0.125, 1, 2], [2, 0.5, 1]]");
    g_assert_true(is_as_expected(scene));
    g_assert_nonnull(wl_driver_peek(scene->form, "conflict"));

    /* Cost depends on reliability: cost's column, reliability's row. */
    GtkGrid *grid = find_in(scene, "criteria.influence", "GtkGrid");
    gtk_editable_set_text(wl_driver_find(gtk_grid_get_child_at(grid, 3, 1), "GtkEntry"), "5");
    expect(scene, "criteria.influence[0][1]", "5");
    wl_driver_find_text(scene->form,
                        "The weight of cost goes to availability (16.7%) and reliability (83%).");
    g_assert_true(is_as_expected(scene));
}

static void test_nested(void)
{
    g_autoptr(Scene) scene = open_scene(&wl_trips_planner);
    const char *factor = "subsystems[1].components[2].actions[1].age_factor";

    load(scene, "subsystems[1].name", "\"drive\"");
    load(scene, "subsystems[1].components[2].name", "\"pump\"");
    load(scene, "subsystems[1].components[2].actions[1].name", "\"renew\"");
    load(scene, factor, "1.5");
    assert_pointed_out(scene, factor,
                       "Subsystem “drive” › Component “pump” › Action “renew” › Age kept: Type a "
                       "percentage from 0 to 100.");
    set_text(scene, factor, "0");
    g_assert_false(gtk_widget_has_css_class(wl_driver_find(scene->form, factor), "pointed-out"));
    wl_driver_press(scene->form, "Escape");
    wl_driver_find(scene->form, "subsystems[1].components");
    press(wl_driver_find(scene->form, "form-back"));
    press(wl_driver_find(scene->form, "table.duplicate subsystems[1]"));

    /* The copy's components have names of their own, so the first fault is further on. */
    set_text(scene, "trips[3].length", "");
    assert_pointed_out(scene, "trips[3].length", "Trip 4 › Length: Fill this in.");
    g_autoptr(JsonNode) problem = wl_planner_form_dup_problem(scene->form);
    g_assert_cmpstr(wl_json_path_get_text(problem, "subsystems[2].components[2].name"), ==,
                    "pump, copy 1");
}

static void test_large_fleet(void)
{
    g_autoptr(Scene) scene = open_scene(&wl_budget_planner);
    g_autoptr(JsonNode) model =
        wl_json_copy_deeply(wl_json_path_get(scene->expected, "vehicles[0]"));
    JsonNode *vehicles = wl_json_set(scene->expected, "vehicles", wl_json_new_list());

    for (guint i = 0; i < 5000; i++) {
        g_autofree char *name = g_strdup_printf("V%u", i);

        wl_json_set_text(wl_json_append(vehicles, wl_json_copy_deeply(model)), "name", name);
    }
    load(scene, "vehicles[4321].age", "-1");
    assert_pointed_out(scene, "vehicles[4321].age",
                       "Vehicle “V4321” › Age now: Type a number, zero or more.");
    g_assert_null(wl_driver_peek(scene->form, "vehicles[0].age"));
    gtk_editable_set_text(find_in(scene, "vehicles", "search"), "v777");
    wl_driver_find_text(scene->form, "771–780 of 5,000");
    press(find_in(scene, "vehicles", "next"));
    g_assert_false(
        gtk_widget_has_css_class(wl_driver_find(scene->form, "vehicles[781].age"), "pointed-out"));
    set_text(scene, "vehicles[780].age", "3");
    expect(scene, "vehicles[780].age", "3");
    g_assert_true(is_as_expected(scene));
}

static void test_wrong_json(void)
{
    static const char *const texts[] = {
        "[1]",
        "{\"life\": 3, \"unit\": [], \"currency\": 5, \"criteria\": {\"order\": 1, \"influence\": "
        "[7], \"pairwise\": [[1, 0], \"x\"]}, \"intervals\": [null, {}, 1e300], \"trips\": {}, "
        "\"subsystems\": [4, {\"name\": 1, \"components\": [[]]}], \"vehicles\": [null, {\"class\":"
        " true}], \"classes\": [{\"life\": {\"family\": \"weibull\", \"shape\": 1e-300, \"scale\": "
        "1e300}}], \"actions\": [{\"activities\": [2]}], \"options\": [{\"choices\": 1}]}",
    };

    for (guint i = 0; i < G_N_ELEMENTS(planners); i++) {
        g_autoptr(Scene) scene = open_scene(planners[i]);

        load(scene, "colour", "\"red\"");
        g_autofree char *said = point_out(scene);
        g_assert_cmpstr(said, ==, "“colour”: This planner has no such field. Remove it.");
        press(wl_driver_find(scene->form, "remove-stray"));
        expect(scene, "colour", NULL);
        g_assert_true(is_as_expected(scene));

        for (guint t = 0; t < G_N_ELEMENTS(texts); t++) {
            json_node_unref(scene->expected);
            scene->expected = json_from_string(texts[t], NULL);
            wl_planner_form_set_problem(scene->form, scene->expected);
            g_free(point_out(scene));
            g_assert_true(is_as_expected(scene));
        }
        g_autofree char *other = wl_planner_form_point_out(scene->form, "No plan: it is too dear.");
        g_assert_cmpstr(other, ==, "No plan: it is too dear.");
    }
}

int main(int argc, char **argv)
{
    wl_driver_init(&argc, &argv);
    g_test_add_func("/planner-forms/examples-pass-unchanged", test_examples_pass_unchanged);
    g_test_add_func("/planner-forms/every-field-has-a-place", test_every_field_has_a_place);
    g_test_add_func("/planner-forms/edits", test_edits);
    g_test_add_func("/planner-forms/life", test_life);
    g_test_add_func("/planner-forms/rows", test_rows);
    g_test_add_func("/planner-forms/renaming", test_renaming);
    g_test_add_func("/planner-forms/activities", test_activities);
    g_test_add_func("/planner-forms/pairwise", test_pairwise);
    g_test_add_func("/planner-forms/nested", test_nested);
    g_test_add_func("/planner-forms/large-fleet", test_large_fleet);
    g_test_add_func("/planner-forms/wrong-json", test_wrong_json);
    return wl_driver_run();
}
