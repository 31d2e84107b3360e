/* The check that JSON text passes before json-glib sees it. json-glib alone accepts comments and
 * repeated fields, recurses without limit, and misreads very long whole numbers. */
#pragma once

#include <glib.h>

#define WL_JSON_MOST_BYTES ((size_t)64 * 1024 * 1024)
#define WL_JSON_MOST_DEPTH 64

/* The same value, as text that json-glib reads rightly; or NULL, naming the line at fault. */
GString *wl_json_syntax_check(const char *text, size_t length, GError **error);
