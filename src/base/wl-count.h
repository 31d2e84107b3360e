/* A count with its thousands marks, as an argument of a sentence. */
#pragma once

#include <glib.h>

typedef struct {
    char text[32];
} WlCount;

/* "1,457". There is nothing to free: `wl_count(n).text` lasts until the end of its statement. */
WlCount wl_count(guint count);
