/* The due list for 5,000 simulated vehicles, after the solve, beside asking the policy at each
 * stage in turn. */
#include "base/wl-init.h"
#include "study/wl-due.h"
#include "support/wl-simulated-fleet.h"

#include <stdio.h>
#include <sys/resource.h>

#define TARGET_SECONDS 1
#define TARGET_MEGABYTES 300
#define MOST_STEPS 2000

/* Returns how many vehicles it finds another wait for. */
static guint step_through(const WlDueList *list)
{
    guint n_different = 0;
    for (const WlDueVehicle *vehicle = list->vehicles; vehicle < list->vehicles + list->n_vehicles;
         vehicle++) {
        const WlSolution *solution = vehicle->result->solution;
        WlState state = wl_result_make_state(vehicle->result, vehicle->ages, 0);
        guint steps = 0;
        for (; steps < MOST_STEPS && wl_policy_decide(solution->policy, &state) == 0; steps++)
            for (guint i = 0; i < solution->model->n_components; i++)
                state.ages[i]++;
        n_different += steps * solution->model->stage != vehicle->due_in;
    }
    return n_different;
}

static bool time_list(WlSimulatedSpec spec, WlMethod method)
{
    spec.groups = &(WlSimulatedGroup){"All", 5000, 1, spec.groups[0].daily_km};
    spec.n_groups = 1;
    g_autoptr(WlSimulatedFleet) fleet = wl_simulated_fleet_new(&spec);
    g_autoptr(WlSettings) settings = wl_settings_new();
    g_autoptr(WlStudy) study = wl_study_new(fleet->records, settings, NULL, NULL);
    const WlSolveOptions options = {.method = method, .optimal_only = true};
    g_autoptr(WlResult) result = wl_result_new(study, &options, NULL, NULL, NULL);

    const clock_t started = clock();
    g_autoptr(GTimer) timer = g_timer_new();
    g_autoptr(WlDueList) list =
        wl_due_list_new_for_result(result, &options, spec.last_day, NULL, NULL);
    const double seconds = g_timer_elapsed(timer, NULL);
    const double processor_seconds = (double)(clock() - started) / CLOCKS_PER_SEC;
    g_timer_start(timer);
    const guint n_different = step_through(list);
    printf("%s policy, %u vehicles, %u components\n",
           method == WL_METHOD_EXACT ? "Exact" : "Bounded", list->n_vehicles, spec.n_components);
    printf("  baseline, the waits alone, a stage at a time: %.3f s; %u differ\n",
           g_timer_elapsed(timer, NULL), n_different);
    printf("  the whole due list: %.3f s (processor %.3f s)\n", seconds, processor_seconds);
    fflush(stdout);
    return seconds < TARGET_SECONDS && n_different == 0;
}

int main(void)
{
    wl_init();
    const bool exact = time_list(wl_simulated_spec_get_sample(), WL_METHOD_EXACT);
    const bool bounded = time_list(wl_simulated_spec_get_trucks(), WL_METHOD_BOUNDED);
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    const long megabytes = usage.ru_maxrss / 1024;
    const bool met = exact && bounded && megabytes < TARGET_MEGABYTES;
    printf("Peak memory, with the records and the solve: %ld MB\n", megabytes);
    printf("Target, %d s and %d MB: %s\n", TARGET_SECONDS, TARGET_MEGABYTES,
           met ? "met" : "missed");
    return !met;
}
