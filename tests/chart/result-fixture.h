/* Results to draw, for the chart and report tests. */
#pragma once

#include "study/wl-result.h"

/* From a file under tests/data/models. */
WlModel *fixture_read_model(const char *name);
WlResult *fixture_solve_model(const WlModel *model);
/* `settings` may be NULL. */
WlResult *fixture_solve_records(const char *path, const WlSettings *settings);
