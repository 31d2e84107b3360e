#include "bench/wl-bench.h"

#include <gsl/gsl_statistics_double.h>
#include <stdio.h>
#include <sys/resource.h>
#include <sys/wait.h>

static double to_seconds(struct timeval time)
{
    return (double)time.tv_sec + (double)time.tv_usec / G_USEC_PER_SEC;
}

static WlBenchFigures run_once(const char *const *command)
{
    const GSpawnFlags flags = G_SPAWN_SEARCH_PATH | G_SPAWN_DO_NOT_REAP_CHILD |
                              G_SPAWN_STDOUT_TO_DEV_NULL | G_SPAWN_STDERR_TO_DEV_NULL;
    const gint64 start = g_get_monotonic_time();
    g_autoptr(GError) error = NULL;
    GPid child = 0;
    if (!g_spawn_async(NULL, (char **)command, NULL, flags, NULL, NULL, &child, &error))
        g_error("%s", error->message);
    int status = 0;
    struct rusage usage = {0};
    if (wait4(child, &status, 0, &usage) != child || !g_spawn_check_wait_status(status, NULL))
        g_error("This failed: %s", g_strjoinv(" ", (char **)command));
    return (WlBenchFigures){(double)(g_get_monotonic_time() - start) / G_USEC_PER_SEC,
                            (double)usage.ru_maxrss * 1024 / 1e6,
                            to_seconds(usage.ru_utime) + to_seconds(usage.ru_stime)};
}

WlBenchFigures wl_bench_measure(const char *const *command, guint runs)
{
    g_autofree double *seconds = g_new(double, runs);
    g_autofree double *processor = g_new(double, runs);
    double megabytes = 0;
    for (guint i = 0; i < runs; i++) {
        const WlBenchFigures figures = run_once(command);
        seconds[i] = figures.seconds;
        processor[i] = figures.processor_seconds;
        megabytes = MAX(megabytes, figures.megabytes);
    }
    return (WlBenchFigures){gsl_stats_median(seconds, 1, runs), megabytes,
                            gsl_stats_median(processor, 1, runs)};
}

void wl_bench_print(const char *name, WlBenchFigures figures)
{
    printf("%-44s %8.3f s %8.1f MB\n", name, figures.seconds, figures.megabytes);
}

bool wl_bench_judge(WlBenchFigures figures, WlBenchFigures target)
{
    const bool met = figures.seconds < target.seconds && figures.megabytes < target.megabytes;
    wl_bench_print(met ? "  target, met" : "  target, MISSED", target);
    return met;
}
