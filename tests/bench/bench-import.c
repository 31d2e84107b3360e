/* Imports and fits a million simulated history rows, beside the sqlite3 shell's import of them. */
#include "bench/wl-bench.h"
#include "support/wl-simulated-fleet.h"

#include <glib/gstdio.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#define VEHICLES_FOR_A_MILLION_ROWS 40200
#define RUNS 3
#define MOST_TIMES_BASELINE 3
#define MOST_TIMES_A_TENTH 13
#define MOST_MEGABYTES 300

typedef enum {
    STEP_BASELINE,
    STEP_IMPORT,
    STEP_FIT,
    STEP_IMPORT_AGAIN,
    N_STEPS,
} Step;

static const char *const step_names[N_STEPS] = {"sqlite3 .import --csv", "wearline-cli import",
                                                "wearline-cli fit", "the same import again"};

/* In a child, since a process's peak memory passes to those that it starts. */
static void write_rows(guint n_vehicles)
{
    fflush(stdout);
    const pid_t child = fork();
    if (child == 0) {
        WlSimulatedSpec spec = wl_simulated_spec_get_sample();
        WlSimulatedGroup group = spec.groups[0];
        group.n_vehicles = n_vehicles;
        spec.groups = &group;
        spec.n_groups = 1;
        g_autoptr(WlSimulatedFleet) fleet = wl_simulated_fleet_new(&spec);
        g_autofree char *csv = wl_simulated_fleet_dup_csv(fleet);
        printf("%u simulated rows, %.0f MB; the fastest of %d runs\n", fleet->records->rows->len,
               (double)strlen(csv) / 1e6, RUNS);
        fflush(stdout);
        _exit(g_file_set_contents("rows.csv", csv, -1, NULL) ? EXIT_SUCCESS : EXIT_FAILURE);
    }
    int status = 0;
    if (waitpid(child, &status, 0) != child || status != 0)
        g_error("The rows could not be written");
}

/* The steps take turns, so that a busy spell of the machine falls on them all. */
static void measure(const char *program, guint n_vehicles, WlBenchFigures best[N_STEPS])
{
    const char *const commands[N_STEPS][5] = {
        {"sqlite3", "rows.db", ".import --csv rows.csv records"},
        {program, "import", "rows.wearline", "rows.csv"},
        {program, "fit", "rows.wearline"},
        {program, "import", "rows.wearline", "rows.csv"},
    };
    write_rows(n_vehicles);
    for (guint run = 0; run < RUNS; run++) {
        for (Step step = 0; step < N_STEPS; step++) {
            const WlBenchFigures now = wl_bench_measure(commands[step], 1);
            const WlBenchFigures before = run == 0 ? now : best[step];
            best[step] = (WlBenchFigures){MIN(now.seconds, before.seconds),
                                          MAX(now.megabytes, before.megabytes),
                                          MIN(now.processor_seconds, before.processor_seconds)};
        }
        g_unlink("rows.db");
        g_unlink("rows.wearline");
    }
    g_unlink("rows.csv");
    for (Step step = 0; step < N_STEPS; step++)
        printf("  %-24s %7.2f s, %7.2f s of processor, %6.0f MB\n", step_names[step],
               best[step].seconds, best[step].processor_seconds, best[step].megabytes);
}

static bool judge_ratio(const char *other, WlBenchFigures figures, WlBenchFigures base, double most)
{
    const double ratio = figures.seconds / base.seconds;
    printf("  %5.2f times %s (%.2f on the processor); at most %.0f: %s\n", ratio, other,
           figures.processor_seconds / base.processor_seconds, most,
           ratio <= most ? "met" : "MISSED");
    return ratio <= most;
}

int main(int argc, char **argv)
{
    if (argc != 2) {
        g_printerr("Usage: %s WEARLINE-CLI\n", argv[0]);
        return 2;
    }
    g_autofree char *program = g_canonicalize_filename(argv[1], NULL);
    g_autofree char *folder = g_dir_make_tmp("wearline-XXXXXX", NULL);
    if (folder == NULL || g_chdir(folder) != 0)
        g_error("There is no folder to work in");
    WlBenchFigures tenth[N_STEPS], whole[N_STEPS];
    measure(program, VEHICLES_FOR_A_MILLION_ROWS / 10, tenth);
    measure(program, VEHICLES_FOR_A_MILLION_ROWS, whole);
    g_rmdir(folder);

    bool met = true;
    for (Step step = STEP_IMPORT; step <= STEP_FIT; step++) {
        printf("%s\n", step_names[step]);
        met &= judge_ratio("sqlite3", whole[step], whole[STEP_BASELINE], MOST_TIMES_BASELINE);
        met &= judge_ratio("a tenth of the rows", whole[step], tenth[step], MOST_TIMES_A_TENTH);
        const bool fits = whole[step].megabytes <= MOST_MEGABYTES;
        printf("  %5.0f MB; at most %d: %s\n", whole[step].megabytes, MOST_MEGABYTES,
               fits ? "met" : "MISSED");
        met &= fits;
    }
    return met ? EXIT_SUCCESS : EXIT_FAILURE;
}
