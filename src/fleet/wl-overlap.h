/* Finds the rows of a file that are not among the records already held. */
#pragma once

#include "fleet/wl-records.h"

/* By incoming row, the id of the held record that it repeats, or 0; no id comes twice. The first
 * `n_records` of `held` are the records, by id, and the rest are earlier versions of them. `factor`
 * converts the incoming unit into the held one. */
guint32 *wl_overlap_match(const WlRecords *held, guint n_records, const WlRecords *incoming,
                          double factor);
