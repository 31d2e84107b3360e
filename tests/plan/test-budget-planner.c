/* The budget planner as the window uses it: its brief, a click, and filling it from a project. */
#include "base/wl-error.h"
#include "report/wl-planner.h"
#include "study/wl-budget-fleet.h"
#include "study/wl-json-writer.h"
#include "support/wl-simulated-fleet.h"
#include "support/wl-test.h"

static const WlPlanner *const planner = &wl_budget_planner;

static gpointer solve(WlJsonReader *reader)
{
    g_autoptr(GError) error = NULL;
    gpointer answer = planner->solve(reader, &(WlPlannerOptions){0}, NULL, &error);
    g_assert_no_error(error);
    return answer;
}

static double get_spend(JsonNode *json, const char *point)
{
    return json_object_get_double_member(
        json_object_get_object_member(json_node_get_object(json), point), "maintenance_cost");
}

static double click(gconstpointer answer, double x, JsonNode *problem)
{
    planner->pick(answer, x, 0, problem);
    return json_object_get_double_member(json_node_get_object(problem), "budget");
}

static void test_pick(void)
{
    g_autofree char *path = wl_test_dup_sample_path("planners/budget.json");
    g_autoptr(WlJsonReader) reader = wl_json_reader_open(path, NULL);
    JsonNode *problem = wl_json_reader_get_root(reader).node;
    gpointer answer = solve(reader);
    g_autoptr(JsonNode) json = planner->new_json(answer);
    g_assert_cmpfloat(click(answer, -50, problem), ==, 30 * 150);
    g_assert_cmpfloat(click(answer, 1e9, problem), ==, 30 * 980);
    g_assert_cmpfloat(click(answer, get_spend(json, "knee") + 30, problem), ==,
                      get_spend(json, "knee"));
    g_assert_cmpfloat(click(answer, 9987.654, problem), ==, 10000);
    planner->free_answer(answer);

    answer = solve(reader);
    g_autoptr(WlBrief) brief = planner->new_brief(answer);
    planner->free_answer(answer);
    const WlBriefItem *item = (const void *)brief->items->data;
    g_assert_nonnull(strstr(item->detail, "a budget of $10,000"));
    while (item->kind != WL_BRIEF_CHART)
        item++;
    g_assert_cmpstr(wl_chart_get_title(item->chart), ==, "What each budget buys");
}

static bool has_note(const GPtrArray *notes, const char *pattern)
{
    for (guint i = 0; i < notes->len; i++)
        if (g_pattern_match_simple(pattern, notes->pdata[i]))
            return true;
    return false;
}

static WlBudgetFleet *fill(WlStudy *study, GPtrArray *notes, GError **error)
{
    const WlPlannerSource source = {study, wl_study_find_component(study, "Brakes")};
    g_autoptr(JsonNode) problem = planner->new_from_project(&source, notes, error);
    if (problem == NULL)
        return NULL;
    g_autofree char *text = wl_json_dup_text(problem);
    g_autoptr(WlJsonReader) reader = wl_json_reader_parse(text, strlen(text), error);
    planner->free_answer(solve(reader));
    return wl_budget_fleet_read(reader, error);
}

/* Leaves the first `count` vehicles with readings alone. */
static void forget_jobs(WlRecords *records, WlName count)
{
    for (guint i = 0; i < records->rows->len; i++) {
        WlRecord *row = &g_array_index(records->rows, WlRecord, i);
        if (row->vehicle < count) {
            row->kind = WL_KIND_READING;
            row->component = WL_NO_NAME;
        }
    }
}

static void test_from_project(void)
{
    const WlSimulatedSpec spec = wl_simulated_spec_get_sample();
    g_autoptr(WlSimulatedFleet) truth = wl_simulated_fleet_new(&spec);
    forget_jobs(truth->records, 2);
    g_autoptr(WlSettings) settings = wl_settings_new();
    settings->visit_cost = 100;
    settings->breakdown_cost = 1000;
    settings->downtime_cost_per_hour = 50;
    g_autoptr(WlStudy) study = wl_study_new(truth->records, settings, NULL, NULL);
    g_autoptr(GPtrArray) notes = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(WlBudgetFleet) fleet = fill(study, notes, NULL);

    g_assert_cmpuint(fleet->problem.n_vehicles, ==, 58);
    for (guint i = 0; i < fleet->problem.n_vehicles; i++) {
        const WlBudgetVehicle *vehicle = &fleet->vehicles[i];
        g_assert_cmpstr(vehicle->name, ==, wl_names_get(truth->records->vehicles, i + 2));
        g_assert_cmpfloat_with_epsilon(vehicle->age,
                                       truth->final_ages[(gsize)(i + 2) * spec.n_components], 1);
        g_assert_cmpstr(fleet->classes[vehicle->class].name, ==, spec.groups[i >= 38].name);
        const double age = vehicle->age + fleet->horizon / 2;
        wl_assert_close(vehicle->failure_cost, 1150 + 0.006 * age + 1100 + 50 * (3 + 2e-5 * age),
                        0.1);
    }
    g_autofree char *left_out = g_strdup_printf("2 vehicles are left out*: %s and %s.",
                                                wl_names_get(truth->records->vehicles, 0),
                                                wl_names_get(truth->records->vehicles, 1));
    g_assert_true(has_note(notes, left_out));
    g_assert_true(has_note(notes, "Assumed: extra checks*"));
    g_assert_false(has_note(notes, "*Costs page*"));

    settings->group = g_strdup(spec.groups[1].name);
    g_autoptr(WlStudy) of_group = wl_study_new_after(study, truth->records, settings, NULL, NULL);
    const WlLife *own = &wl_study_find_component(of_group, "Brakes")->life;
    g_assert_cmpfloat(fleet->classes[1].life.weibull.scale, ==, own->weibull.scale);
    g_assert_cmpfloat(fleet->classes[0].life.weibull.scale, !=, own->weibull.scale);
    g_autoptr(WlBudgetFleet) part = fill(of_group, notes, NULL);
    g_assert_cmpuint(part->problem.n_vehicles, ==, 20);
}

static void test_no_known_age(void)
{
    g_autoptr(WlSettings) settings = wl_settings_new();
    WlComponentSettings *typed = wl_settings_edit_component(settings, "Brakes");
    typed->has_life = typed->has_curve[WL_QUANTITY_CORRECTIVE_COST] = true;
    typed->life = (WlLife){WL_FAMILY_WEIBULL, .weibull = {3, 60000}};
    typed->curves[WL_QUANTITY_CORRECTIVE_COST] = wl_curve_constant(900);
    g_autoptr(WlStudy) study = wl_study_new(NULL, settings, NULL, NULL);
    g_autoptr(GPtrArray) notes = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GError) error = NULL;
    g_assert_null(fill(study, notes, &error));
    g_assert_error(error, WL_ERROR, WL_ERROR_NO_ANSWER);
    g_assert_nonnull(strstr(error->message, "“Brakes” on no vehicle"));
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/budget-planner/pick", test_pick);
    g_test_add_func("/budget-planner/from-project", test_from_project);
    g_test_add_func("/budget-planner/no-known-age", test_no_known_age);
    return g_test_run();
}
