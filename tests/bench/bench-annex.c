/* The thesis's annex, from the file to advice. Usage: bench-annex WEARLINE-CLI ANNEX.csv */
#include "bench/wl-bench.h"

#include <stdlib.h>

enum {
    RUNS = 5,
};

static WlBenchFigures measure(const char *name, const char *const *command)
{
    const WlBenchFigures figures = wl_bench_measure(command, RUNS);
    wl_bench_print(name, figures);
    return figures;
}

int main(int argc, char **argv)
{
    g_assert(argc == 3);
    const char *program = argv[1], *annex = argv[2];
    const WlBenchFigures target = {.seconds = 1, .megabytes = 150};

    measure("baseline: start and stop", (const char *[]){program, "--version", NULL});
    measure("baseline: read the file and write it out",
            (const char *[]){program, "export", annex, NULL});
    const WlBenchFigures advice = measure(
        "file to advice", (const char *[]){program, "advise", annex, "--age=mechanical=14000",
                                           "--age=electrical=2000", "--age=pneumatic=9000", NULL});
    const bool met = wl_bench_judge(advice, target);
    measure("file to all the strategies", (const char *[]){program, "solve", annex, NULL});
    return met ? EXIT_SUCCESS : EXIT_FAILURE;
}
