/* The "name" of a list's item, which is refused if blank or taken. */
#pragma once

#include "study/wl-json-reader.h"

/* For a short list. Names that differ only in case, accents or spacing are the same. The result
 * is the reader's. */
const char *wl_json_read_name(WlJsonValue object, const char *const *taken, guint n_taken);
/* The same, adding the copy to `taken`, which borrows it. */
char *wl_json_dup_name(WlJsonValue object, GPtrArray *taken);

/* For a long list, whose names are compared exactly. Maps the name to its index, plus one, in
 * `taken`, which must not outlive the reader. */
char *wl_json_dup_exact_name(WlJsonValue object, GHashTable *taken);
