/* Prints a simulated sample fleet as CSV, or a larger one like it. */
#include "support/wl-simulated-fleet.h"

#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **argv)
{
    const bool trucks = argc > 1 && g_str_equal(argv[1], "--trucks");
    const int n_operands = argc - 1 - trucks;
    WlSimulatedSpec spec = trucks ? wl_simulated_spec_get_trucks() : wl_simulated_spec_get_sample();
    WlSimulatedGroup group = spec.groups[0];
    guint64 n_vehicles = 0;
    if (n_operands > 1 ||
        (n_operands == 1 &&
         !g_ascii_string_to_unsigned(argv[argc - 1], 10, 1, 1000000, &n_vehicles, NULL))) {
        g_printerr("Usage: %s [--trucks] [VEHICLES] > FILE.csv\n", argv[0]);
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
