/* Where "this or older" may begin for components with no mandatory limit. */
#pragma once

#include "policy/wl-grid.h"

/* From a grid with every age, gives each component the youngest last age that keeps the
 * vehicle's cost right to 0.1%. */
void wl_last_age_choose(const WlGrid *full, guint *lasts, const WlProgress *progress);
