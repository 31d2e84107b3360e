/* Scrolls the policy table over a million states and more, beside a table that stores its rows. */
#include "base/wl-init.h"
#include "study/wl-model-json.h"
#include "study/wl-policy-table.h"

#include <sys/resource.h>

enum {
    SCREEN_ROWS = 30,
    SCREENS = 5000,
    LEAST_STATES = 1000000,
    N_COMPONENTS = 3,
};

typedef struct {
    guint ages[N_COMPONENTS];
    WlSet failed;
    WlSet service;
} StoredRow;

static double get_peak_megabytes(void)
{
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    return (double)usage.ru_maxrss / 1024;
}

static StoredRow make_row(const WlSolution *solution, const WlPolicyTable *table, guint row)
{
    const WlState state = wl_policy_table_get_state(table, row);
    return (StoredRow){{state.ages[0], state.ages[1], state.ages[2]},
                       state.failed,
                       wl_policy_decide(solution->policy, &state)};
}

/* Returns a checksum of what the screens showed. */
static guint64 measure(const WlSolution *solution, bool store)
{
    const double megabytes = get_peak_megabytes();
    g_autoptr(GTimer) timer = g_timer_new();
    g_autoptr(WlPolicyTable) table = wl_policy_table_new(solution, &(WlPolicyFilter){0},
                                                         &(WlState){0}, WL_POLICY_TABLE_MOST_ROWS);
    const guint n_rows = wl_policy_table_get_n_rows(table);
    g_assert(n_rows >= LEAST_STATES);
    g_autofree StoredRow *stored = store ? g_new(StoredRow, n_rows) : NULL;
    for (guint row = 0; store && row < n_rows; row++)
        stored[row] = make_row(solution, table, row);
    const double opening = g_timer_elapsed(timer, NULL);

    guint64 checksum = 0;
    g_timer_start(timer);
    for (guint64 screen = 0; screen < SCREENS; screen++) {
        const guint top = (guint)(screen * (n_rows - SCREEN_ROWS) / (SCREENS - 1));
        for (guint row = top; row < top + SCREEN_ROWS; row++) {
            const StoredRow shown = store ? stored[row] : make_row(solution, table, row);
            checksum = checksum * 31 + shown.service + shown.failed + shown.ages[0];
        }
    }
    g_print("%-9s  %u states: opens in %8.3f ms, %6.2f us a screen of %d rows, %5.1f MB more\n",
            store ? "stored" : "on demand", n_rows, 1e3 * opening,
            1e6 * g_timer_elapsed(timer, NULL) / SCREENS, SCREEN_ROWS,
            get_peak_megabytes() - megabytes);
    return checksum;
}

int main(int argc, char **argv)
{
    wl_init();
    g_assert(argc == 2);
    g_autoptr(GError) error = NULL;
    g_autoptr(WlModel) model = wl_model_json_read(argv[1], &error);
    g_assert_no_error(error);
    g_assert(model->n_components == N_COMPONENTS);
    model->stage = 400;
    g_autoptr(WlSolution) solution =
        wl_solution_new(model, &(WlSolveOptions){.optimal_only = true}, NULL, &error);
    g_assert_no_error(error);

    /* In this order, since peak memory never falls. */
    const guint64 on_demand = measure(solution, false);
    return measure(solution, true) == on_demand ? 0 : 1;
}
