/* Stores a million simulated rows and turns them into lives, beside the sqlite3 shell's import. */
#include "fleet/wl-lives.h"
#include "store/wl-project.h"
#include "support/wl-simulated-fleet.h"

#include <glib/gstdio.h>
#include <sys/resource.h>

#define N_VEHICLES 42500

/* Prints the time since the last lap, on the clock and on the processor. */
static void lap(const char *step)
{
    static double last_clock, last_processor;
    const double clock = (double)g_get_monotonic_time() / G_USEC_PER_SEC;
    double processor = 0;
    const int processes[] = {RUSAGE_SELF, RUSAGE_CHILDREN};
    for (gsize index = 0; index < G_N_ELEMENTS(processes); index++) {
        struct rusage usage;
        getrusage(processes[index], &usage);
        processor += (double)(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
                     (double)(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / G_USEC_PER_SEC;
    }
    if (step != NULL)
        g_print("%-28s %6.2f s, %6.2f s of processor\n", step, clock - last_clock,
                processor - last_processor);
    last_clock = clock;
    last_processor = processor;
}

static void run_baseline(const WlSimulatedFleet *fleet, const char *folder)
{
    g_autofree char *csv = wl_simulated_fleet_dup_csv(fleet);
    g_autofree char *csv_path = g_build_filename(folder, "rows.csv", NULL);
    g_autofree char *database = g_build_filename(folder, "rows.db", NULL);
    g_assert_true(g_file_set_contents(csv_path, csv, -1, NULL));
    const char *command[] = {"sqlite3", database, ".import --csv rows.csv records", NULL};
    lap(NULL);
    int status = 0;
    if (g_spawn_sync(folder, (char **)command, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, NULL, NULL,
                     &status, NULL) &&
        status == 0)
        lap("baseline: sqlite3 .import");
    else
        g_print("baseline: skipped, for want of the sqlite3 shell\n");
    g_unlink(csv_path);
    g_unlink(database);
}

static void run_project(const WlRecords *records, const char *folder)
{
    g_autofree char *path = g_build_filename(folder, "rows.wearline", NULL);
    g_autoptr(WlProject) project = wl_project_create(path, NULL);
    lap(NULL);
    g_assert_true(wl_project_add_records(project, records, "rows.csv", NULL, NULL, NULL));
    lap("store");
    g_assert_true(wl_project_add_records(project, records, "rows.csv", NULL, NULL, NULL));
    lap("store again, adding none");
    g_autoptr(WlProject) reopened = wl_project_open(path, NULL);
    lap("open");
    g_autoptr(WlRecords) loaded = wl_project_load_records(reopened, NULL);
    lap("load");
    g_autoptr(WlLives) lives = wl_lives_new(loaded, false);
    lap("lives");
    g_assert_cmpuint(loaded->rows->len, ==, records->rows->len);
    g_assert_cmpuint(lives->problems->len, ==, 0);
    g_unlink(path);
}

int main(void)
{
    WlSimulatedSpec spec = wl_simulated_spec_get_sample();
    WlSimulatedGroup group = spec.groups[0];
    group.n_vehicles = N_VEHICLES;
    spec.groups = &group;
    spec.n_groups = 1;
    g_autoptr(WlSimulatedFleet) fleet = wl_simulated_fleet_new(&spec);
    g_print("%u rows\n", fleet->records->rows->len);
    g_autofree char *folder = g_dir_make_tmp("wearline-XXXXXX", NULL);
    run_baseline(fleet, folder);
    run_project(fleet->records, folder);
    g_rmdir(folder);
    return 0;
}
