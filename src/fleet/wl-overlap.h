/* Finds the rows of a file that are not among the records already held. */
#pragma once

#include "fleet/wl-records.h"

/* Of guint: indices into `incoming`. Each held row cancels one equal incoming row. `factor`
 * converts the incoming unit into the held one. */
GArray *wl_overlap_list_new_rows(const WlRecords *held, const WlRecords *incoming, double factor);
