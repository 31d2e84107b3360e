/* Fills a study's fleet-wide figures, once its components are filled. Private to the study. */
#pragma once

#include "study/wl-study.h"

/* The downtime, visit and breakdown costs, typed or assumed, and each component's breakdown cost.
 */
void wl_fleet_figures_fill_costs(WlStudy *study);

/* The vehicles in service, their yearly use, and what the records cost per unit. */
void wl_fleet_figures_fill_use(WlStudy *study);
