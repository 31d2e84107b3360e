/* When a vehicle's policy next services anything, where some of its ages may be unknown. */
#pragma once

#include "study/wl-due.h"

/* Sets `due_in`, `due_by`, `service` and `perhaps` from the ages. Safe from any thread. */
void wl_due_visit_find(WlDueVehicle *vehicle);
