/* The names of a short list's items. */
#pragma once

#include "study/wl-json-reader.h"

/* The object's "name", refused if blank or among `taken`. Adds it to `taken`, which borrows it. */
char *wl_json_dup_name(WlJsonValue object, GPtrArray *taken);
