/* The due list as JSON, as docs/cli.md describes it. */
#pragma once

#include "study/wl-due.h"

#include <json-glib/json-glib.h>

JsonNode *wl_due_json_write(const WlDueList *list);
