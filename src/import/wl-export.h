/* Writes records as CSV that imports back to the same records. */
#pragma once

#include "fleet/wl-records.h"

#include <gio/gio.h>

/* UTF-8, with field names as headers, the unit in those of meters and ages, ISO dates and point
 * decimals. Leaves the stream open. */
bool wl_export_records(const WlRecords *records, GOutputStream *stream, GError **error);
