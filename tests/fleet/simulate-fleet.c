/* Prints the simulated sample fleet as CSV, or a larger one like it. */
#include "support/wl-simulated-fleet.h"

#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **argv)
{
    WlSimulatedSpec spec = wl_simulated_spec_get_sample();
    WlSimulatedGroup group = spec.groups[0];
    guint64 n_vehicles = 0;
    if (argc > 2 ||
        (argc == 2 && !g_ascii_string_to_unsigned(argv[1], 10, 1, 1000000, &n_vehicles, NULL))) {
        g_printerr("Usage: %s [VEHICLES] > FILE.csv\n", argv[0]);
        return 2;
    }
    if (n_vehicles > 0) {
        group.n_vehicles = (guint)n_vehicles;
        spec.groups = &group;
        spec.n_groups = 1;
    }
    g_autoptr(WlSimulatedFleet) fleet = wl_simulated_fleet_new(&spec);
    g_autofree char *csv = wl_simulated_fleet_dup_csv(fleet);
    return fputs(csv, stdout) >= 0 && fflush(stdout) == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
