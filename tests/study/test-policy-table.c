#include "study/wl-model-json.h"
#include "study/wl-policy-table.h"
#include "support/wl-test.h"

static WlSolution *solve_coarsely(void)
{
    g_autofree char *path = wl_test_dup_data_path("models/bus-3.json");
    g_autoptr(GError) error = NULL;
    g_autoptr(WlModel) model = wl_model_json_read(path, &error);
    g_assert_no_error(error);
    model->stage = 2500;
    WlSolution *solution =
        wl_solution_new(model, &(WlSolveOptions){.optimal_only = true}, NULL, &error);
    g_assert_no_error(error);
    return solution;
}

static void assert_same_state(const WlState *actual, const WlState *expected)
{
    g_assert_cmpmem(actual->ages, sizeof actual->ages, expected->ages, sizeof expected->ages);
    g_assert_cmpuint(actual->failed, ==, expected->failed);
}

/* The second route: every state in the promised order, by recursion. */
static void list_states(const WlSolution *solution, guint component, WlState state, GArray *states)
{
    if (component == solution->model->n_components) {
        g_array_append_val(states, state);
        return;
    }
    for (int failed = 0; failed < 2; failed++) {
        state.failed |= failed ? wl_set_of(component) : 0;
        for (guint age = 0; age <= wl_policy_get_last_age(solution->policy, component); age++) {
            state.ages[component] = age;
            list_states(solution, component + 1, state, states);
        }
    }
}

static bool is_wanted(const WlSolution *solution, const WlPolicyFilter *filter,
                      const WlState *anchor, const WlState *state)
{
    const WlSet service = wl_policy_decide(solution->policy, state);
    for (guint i = 0; i < solution->model->n_components; i++) {
        const bool failed = wl_set_has(state->failed, i);
        if (wl_set_has(filter->pinned, i)
                ? state->ages[i] != anchor->ages[i] || failed != wl_set_has(anchor->failed, i)
                : filter->no_failures && failed)
            return false;
        if (wl_set_has(wl_set_has(service, i) ? filter->left : filter->serviced, i))
            return false;
    }
    return service != 0 || !filter->any_job;
}

static void check_filter(const WlSolution *solution, const WlPolicyFilter *filter, guint most_rows)
{
    const WlState pins = {.ages = {0, filter->pinned != 0 ? 3 : 0, 0}, .failed = filter->pinned};
    g_autoptr(GArray) states = g_array_new(FALSE, FALSE, sizeof(WlState));
    list_states(solution, 0, (WlState){0}, states);

    WlState anchor = pins;
    WlPolicyTable *table = wl_policy_table_new(solution, filter, &anchor, most_rows);
    g_assert_false(wl_policy_table_step_part(table, false, &anchor));
    guint row = 0;
    guint n_wanted = 0;
    for (guint i = 0; i < states->len; i++) {
        const WlState *state = &g_array_index(states, WlState, i);
        guint found;
        if (!is_wanted(solution, filter, &pins, state)) {
            g_assert_false(wl_policy_table_find(table, state, &found));
            continue;
        }
        while (row == wl_policy_table_get_n_rows(table)) {
            if (!wl_policy_table_is_complete(table)) {
                wl_policy_table_search(table, 37);
                continue;
            }
            g_assert_true(wl_policy_table_step_part(table, true, &anchor));
            g_assert_false(wl_policy_table_shares_part(table, &anchor));
            wl_policy_table_free(table);
            table = wl_policy_table_new(solution, filter, &anchor, most_rows);
            row = 0;
        }
        const WlState listed = wl_policy_table_get_state(table, row);
        assert_same_state(&listed, state);
        g_assert_true(wl_policy_table_shares_part(table, state));
        g_assert_true(wl_policy_table_find(table, state, &found));
        g_assert_cmpuint(found, ==, row++);
        g_assert_cmpuint(row, <=, most_rows);
        n_wanted++;
    }
    wl_policy_table_search(table, G_MAXUINT);
    g_assert_cmpuint(wl_policy_table_get_n_rows(table), ==, row);
    g_assert_cmpuint(n_wanted, >, 0);
    wl_policy_table_free(table);
}

static void test_rows_match_enumeration(void)
{
    g_autoptr(WlSolution) solution = solve_coarsely();
    const WlPolicyFilter filters[] = {
        {0},
        {.no_failures = true},
        {.pinned = 2},
        {.pinned = 2, .no_failures = true},
        {.pinned = 7},
        {.left = 7},
        {.any_job = true},
        {.serviced = 4, .no_failures = true},
        {.serviced = 3, .left = 4, .pinned = 2},
    };
    for (guint i = 0; i < G_N_ELEMENTS(filters); i++) {
        check_filter(solution, &filters[i], WL_POLICY_TABLE_MOST_ROWS);
        check_filter(solution, &filters[i], 700);
        check_filter(solution, &filters[i], 40);
    }
}

static void test_old_age_finds_last_row(void)
{
    g_autoptr(WlSolution) solution = solve_coarsely();
    const WlState ancient = {.ages = {G_MAXUINT, 9999, 9999}, .failed = 7};
    g_autoptr(WlPolicyTable) table =
        wl_policy_table_new(solution, &(WlPolicyFilter){0}, &ancient, WL_POLICY_TABLE_MOST_ROWS);
    guint row;
    g_assert_true(wl_policy_table_find(table, &ancient, &row));
    g_assert_cmpuint(row, ==, wl_policy_table_get_n_rows(table) - 1);
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/policy-table/rows-match-enumeration", test_rows_match_enumeration);
    g_test_add_func("/policy-table/old-age-finds-last-row", test_old_age_finds_last_row);
    return g_test_run();
}
