/* The study, the words and the table for a vehicle of many components. */
#include "study/wl-policy-table.h"
#include "study/wl-words.h"
#include "support/wl-simulated-fleet.h"
#include "support/wl-test.h"

#include <string.h>

static WlStudy *study_trucks(void)
{
    const WlSimulatedSpec spec = wl_simulated_spec_get_trucks();
    g_autoptr(WlSimulatedFleet) fleet = wl_simulated_fleet_new(&spec);
    g_autoptr(WlSettings) settings = wl_settings_new();
    return wl_study_new(fleet->records, settings, NULL, NULL);
}

static WlResult *solve_trucks(void)
{
    g_autoptr(WlStudy) study = study_trucks();
    return wl_result_new(study, &(WlSolveOptions){.coarse = true}, NULL, NULL, NULL);
}

/* Takes `actual`. */
static void check_text(char *actual, const char *expected)
{
    g_assert_cmpstr(actual, ==, expected);
    g_free(actual);
}

static void test_fits_are_reused(void)
{
    WlStudy *first = study_trucks();
    g_assert_cmpuint(first->model->n_components, ==, 12);
    g_autoptr(WlSettings) settings = wl_settings_copy(first->settings);
    settings->visit_cost = 900;
    WlStudy *second = wl_study_new_after(first, first->records, settings, NULL, NULL);
    wl_settings_edit_component(settings, "Belts")->breakdown_cost = 77;
    g_autoptr(WlStudy) third = wl_study_new_after(second, first->records, settings, NULL, NULL);
    g_assert_true(third->components[5].fits == first->components[5].fits);
    wl_study_unref(first);
    wl_study_unref(second);

    g_autoptr(WlStudy) afresh = wl_study_new(third->records, settings, NULL, NULL);
    g_assert_cmpfloat(third->model->visit_cost, ==, 900);
    g_assert_cmpfloat(third->model->components[5].breakdown_cost, ==, 77);
    g_assert_cmpuint(third->warnings->len, ==, afresh->warnings->len);
    for (guint i = 0; i < 12; i++)
        g_assert_cmpfloat(wl_life_mean(&third->components[i].fits->chosen->life), ==,
                          wl_life_mean(&afresh->components[i].life));

    WlComponentSettings *belts = wl_settings_edit_component(settings, "Belts");
    belts->has_candidate = true;
    belts->candidate = WL_CANDIDATE_LOGNORMAL;
    g_autoptr(WlStudy) refitted = wl_study_new_after(third, third->records, settings, NULL, NULL);
    g_assert_cmpint(refitted->components[5].life.family, ==, WL_FAMILY_LOGNORMAL);
    settings->group = g_strdup("Regional");
    g_autoptr(WlStudy) part = wl_study_new_after(refitted, third->records, settings, NULL, NULL);
    g_assert_cmpfloat(wl_life_mean(&part->components[1].life), !=,
                      wl_life_mean(&refitted->components[1].life));
}

static void test_decisions_in_words(void)
{
    g_autoptr(WlStudy) study = study_trucks();
    const WlModel *model = study->model;
    const WlSet belts = wl_set_of(5), clutch = wl_set_of(9);
    check_text(wl_words_dup_difference(model, clutch, clutch | belts), "Also do Belts");
    check_text(wl_words_dup_difference(model, clutch | belts, belts), "Leave Clutch");
    check_text(wl_words_dup_difference(model, 1 | clutch, 1 | belts), "Do Belts instead of Clutch");
    check_text(wl_words_dup_difference(model, 0, belts), "Come in now for Belts");
    check_text(wl_words_dup_difference(model, belts, 0), "Service nothing yet");
    check_text(wl_words_dup_set_briefly(model, 7 | clutch, clutch),
               "Clutch, Oil and filters and 2 more");
    check_text(wl_words_dup_set_briefly(model, 0xfff, 0), "Everything");
    check_text(wl_words_dup_verdict(model, 0xfff), "Service all 12 components now.");
}

static void test_claims(void)
{
    g_autoptr(WlResult) solved = solve_trucks();
    WlSolution solution = *solved->solution;
    WlResult result = *solved;
    result.solution = &solution;
    check_text(wl_words_dup_quality(&result),
               "This is a rough first answer; its figures may change.");

    solution.coarse = false;
    solution.method = WL_METHOD_BOUNDED;
    result.gap = 0.0201;
    check_text(wl_words_dup_quality(&result),
               "On these figures, the plan is within 3% of the best possible.");
    result.saving.negligible = true;
    check_text(wl_words_dup_saving(&result), "No clear saving was found against today's practice.");

    solution.cost_per_unit = 0.1;
    result.over_rule = (WlSaving){.known = true, .per_unit = 0.002, .per_year = 15000};
    g_autofree char *cost = wl_words_dup_rule_cost(&result);
    g_assert_true(g_pattern_match_simple("*$0.00200*km (2.0%) more*$15,000 a year*", cost));
    result.over_rule.negligible = true;
    g_autofree char *same = wl_words_dup_rule_cost(&result);
    g_assert_nonnull(strstr(same, "about the same"));
}

static void test_shared_warning_is_given_once(void)
{
    g_autoptr(WlResult) result = solve_trucks();
    const char *remark = "a projection beyond the records";
    const char *merged = NULL;
    for (guint i = 0; i < result->warnings->len; i++) {
        if (strstr(result->warnings->pdata[i], remark) == NULL)
            continue;
        g_assert_null(merged);
        merged = result->warnings->pdata[i];
    }
    g_assert_nonnull(merged);
    for (guint i = 0; i < 12; i++) {
        const WlComponentStudy *component = &result->study->components[i];
        bool warned = false;
        for (guint line = 0; line < component->warnings->len; line++)
            warned = warned || strstr(component->warnings->pdata[line], remark) != NULL;
        g_assert_cmpint(strstr(merged, component->name) != NULL, ==, warned);
    }
}

static void test_table_of_very_many_states(void)
{
    g_autoptr(WlResult) result = solve_trucks();
    g_assert_cmpuint(result->solution->model->n_components, ==, 12);
    const WlState state = {.ages = {1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 0}, .failed = wl_set_of(9)};
    const WlSet pins[] = {0, 0xffc};
    for (guint i = 0; i < G_N_ELEMENTS(pins); i++) {
        g_autoptr(WlPolicyTable) table =
            wl_policy_table_new(result->solution, &(WlPolicyFilter){.pinned = pins[i]}, &state,
                                WL_POLICY_TABLE_MOST_ROWS);
        guint row = 0;
        g_assert_true(wl_policy_table_find(table, &state, &row));
        const WlState listed = wl_policy_table_get_state(table, row);
        g_assert_cmpmem(&listed, sizeof listed, &state, sizeof state);
        g_assert_cmpint(wl_policy_table_count_states(table) > G_MAXUINT, ==, pins[i] == 0);
    }
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/whole-vehicle/fits-are-reused", test_fits_are_reused);
    g_test_add_func("/whole-vehicle/decisions-in-words", test_decisions_in_words);
    g_test_add_func("/whole-vehicle/claims", test_claims);
    g_test_add_func("/whole-vehicle/shared-warning", test_shared_warning_is_given_once);
    g_test_add_func("/whole-vehicle/table", test_table_of_very_many_states);
    return g_test_run();
}
