/* How sure the saving is, in a manager's words. */
#pragma once

#include "report/wl-brief.h"
#include "study/wl-confidence.h"

/* The answer, a chart of the resampled savings, the interval as a table, and what limits it. */
WlBrief *wl_confidence_brief_new(const WlConfidence *confidence);
