/* The forecast for 5,000 simulated vehicles, after the solve, beside the same on one thread. */
#include "base/wl-init.h"
#include "study/solved-due-list.h"
#include "study/wl-forecast.h"
#include "support/wl-simulated-fleet.h"

#include <stdio.h>
#include <sys/resource.h>

#define MOST_SECONDS 5
#define MOST_MEGABYTES 300

static double time_forecast(const WlDueList *due, guint threads, const char *name)
{
    g_autoptr(GTimer) timer = g_timer_new();
    const clock_t start = clock();
    g_autoptr(WlForecast) forecast =
        wl_forecast_new(due, &(WlForecastOptions){.threads = threads}, NULL, NULL);
    const double seconds = g_timer_elapsed(timer, NULL);
    printf("  %s: %.2f s (%.2f s of processor) for %u vehicles, %u components and %u runs\n", name,
           seconds, (double)(clock() - start) / CLOCKS_PER_SEC, forecast->n_vehicles,
           forecast->components->len, forecast->n_runs);
    return seconds;
}

static bool measure(const char *name, WlSimulatedSpec spec)
{
    WlSimulatedGroup group = spec.groups[0];
    group.n_vehicles = 5000;
    spec.groups = &group;
    spec.n_groups = 1;
    g_autoptr(WlSimulatedFleet) fleet = wl_simulated_fleet_new(&spec);
    g_autoptr(WlSettings) settings = wl_settings_new();
    const WlSolveOptions options = {.optimal_only = true};
    g_autoptr(WlDueList) due =
        solved_due_list_new(fleet->records, settings, &options, spec.last_day);

    printf("%s\n", name);
    time_forecast(due, 1, "baseline, one thread");
    return time_forecast(due, 0, "every core") < MOST_SECONDS;
}

int main(void)
{
    wl_init();
    bool met = measure("Simulated buses", wl_simulated_spec_get_sample());
    met &= measure("Simulated trucks", wl_simulated_spec_get_trucks());
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    const double megabytes = (double)usage.ru_maxrss / 1024;
    met &= megabytes < MOST_MEGABYTES;
    printf("Peak memory, with the records and the solve: %.0f MB\n", megabytes);
    printf("Target, %d s and %d MB: %s\n", MOST_SECONDS, MOST_MEGABYTES, met ? "met" : "missed");
    return met ? 0 : 1;
}
