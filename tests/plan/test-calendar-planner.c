#include "base/wl-error.h"
#include "report/wl-calendar-answer.h"
#include "report/wl-planner.h"
#include "study/wl-json-writer.h"
#include "study/wl-model-json.h"
#include "support/wl-test.h"

static WlStudy *open_study(void)
{
    g_autofree char *path = wl_test_dup_data_path("models/bus-3.json");
    g_autoptr(WlModel) model = wl_model_json_read(path, NULL);
    g_autoptr(WlSettings) settings = wl_settings_new_from_model(model);
    return wl_study_new(NULL, settings, NULL, NULL);
}

static WlCalendarAnswer *solve_for(WlStudy *study, const char *component)
{
    const WlPlannerSource source = {study, wl_study_find_component(study, component)};
    g_autoptr(GPtrArray) notes = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GError) error = NULL;
    g_autoptr(JsonNode) problem = wl_calendar_planner.new_from_project(&source, notes, &error);
    g_assert_no_error(error);
    g_assert_cmpuint(notes->len, >, 0);
    g_autofree char *text = wl_json_dup_text(problem);
    g_autoptr(WlJsonReader) reader = wl_json_reader_parse(text, strlen(text), NULL);
    WlCalendarAnswer *answer =
        wl_calendar_planner.solve(reader, &(WlPlannerOptions){0}, NULL, &error);
    g_assert_no_error(error);
    return answer;
}

static void test_from_project(void)
{
    g_autoptr(WlStudy) study = open_study();
    WlCalendarAnswer *answer = solve_for(study, "mechanical");
    const WlCalendarProblem *problem = &answer->input->problem;
    const double median = 71.3987 + 20711.87 * pow(M_LN2, 1 / 3.871789);
    const double stop = 15 * (3.05 + 0.000903 * median);
    wl_assert_close(problem->failure_cost, 313 + 0.0345 * median + 100 + stop, 0.005);
    wl_assert_close(problem->actions[0].cost, 0.406 * pow(median, 0.716) + stop, 0.005);
    for (guint period = 0; period < problem->n_periods; period++)
        g_assert_cmpfloat(answer->calendar->periods[period].age + problem->period, <=, 20000);
    wl_calendar_planner.free_answer(answer);

    g_autoptr(GError) error = NULL;
    g_assert_null(wl_calendar_planner.new_from_project(&(WlPlannerSource){study}, NULL, &error));
    g_assert_error(error, WL_ERROR, WL_ERROR_NO_ANSWER);
}

static WlCalendarAnswer make_answer(WlCalendarInput *input, const int *schedule)
{
    return (WlCalendarAnswer){input, wl_calendar_new(&input->problem, schedule),
                              wl_calendar_new(&input->problem, NULL)};
}

static void test_unproved_brief(void)
{
    g_autofree char *path = wl_test_dup_sample_path("planners/calendar.json");
    g_autoptr(WlJsonReader) reader = wl_json_reader_open(path, NULL);
    g_autoptr(WlCalendarInput) input = wl_calendar_json_read(reader, NULL);
    input->problem.n_periods = 12;
    WlCalendarAnswer answer = make_answer(input, (int[]){-1, 0, -1, 0, -1, 0, 0, 0, 1, -1, 0, -1});
    answer.proof.lower_bound = answer.calendar->cost - 121;

    g_autoptr(WlBrief) brief = wl_calendar_brief_new(&answer);
    const char *detail = g_array_index(brief->items, WlBriefItem, 0).detail;
    g_assert_true(g_pattern_match_simple("*period 2.*not proved*130 beyond*", detail));

    g_autoptr(WlListing) work = wl_calendar_list_work(&answer);
    static const char *const rows[] = {"2 to 6, every 2 periods", "7 and 8", "9", "11"};
    g_assert_cmpuint(wl_listing_count_rows(work), ==, G_N_ELEMENTS(rows));
    for (guint row = 0; row < G_N_ELEMENTS(rows); row++)
        g_assert_cmpstr(wl_listing_get_cell(work, row, 0), ==, rows[row]);
    wl_calendar_free(answer.calendar);
    wl_calendar_free(answer.idle);
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/calendar-planner/from-project", test_from_project);
    g_test_add_func("/calendar-planner/unproved-brief", test_unproved_brief);
    return g_test_run();
}
