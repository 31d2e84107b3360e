/* One vehicle's services and failures, in a lane for each component. */
#pragma once

#include "chart/wl-chart.h"
#include "fleet/wl-records.h"

/* `rows` holds the vehicle's `const WlRecord *`, oldest first. They are placed by the meter, or by
 * date where its readings are missing or out of order. NULL where no job can be placed. */
WlChart *wl_vehicle_chart_new(const WlRecords *records, const GPtrArray *rows);
