/* Sets memory aside for a large import in one piece. Touching fresh memory a small page at a time
 * would otherwise take nearly half of the import's time. */
#pragma once

#include <glib.h>

/* Neither changes the length or the contents. */
void wl_reserve_text(GString *text, gsize length);
void wl_reserve_array(GArray *array, guint length);
