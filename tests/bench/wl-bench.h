/* Measuring a whole process, for benchmarks. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct {
    double seconds;           /* wall time: the median of the runs */
    double megabytes;         /* peak resident memory: the most of any run */
    double processor_seconds; /* of all its threads: the median of the runs */
} WlBenchFigures;

/* Runs the command `runs` times, without its output. Aborts unless every run exits with 0. */
WlBenchFigures wl_bench_measure(const char *const *command, guint runs);

void wl_bench_print(const char *name, WlBenchFigures figures);
/* Prints the target, and whether the figures are under it. */
bool wl_bench_judge(WlBenchFigures figures, WlBenchFigures target);
