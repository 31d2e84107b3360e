/* Headers that take two rows: names over their units, or "Cost" over "Parts" and "Labour". */
#pragma once

#include <glib.h>

/* One name for each column, or NULL unless the two rows say more together than either alone. */
GStrv wl_header_rows_join(const char *const *upper, const char *const *lower, guint width);
