/* Building JSON, and turning it into text that is the same in every locale. */
#pragma once

#include <json-glib/json-glib.h>
#include <stdbool.h>

JsonNode *wl_json_new_object(void);
JsonNode *wl_json_new_list(void);
/* Null for a number that is not finite, or for NULL text. */
JsonNode *wl_json_new_number(double value);
JsonNode *wl_json_new_text(const char *text);
JsonNode *wl_json_new_boolean(bool value);
/* A list of the texts; either container may be NULL. */
JsonNode *wl_json_new_texts(const GPtrArray *texts);
JsonNode *wl_json_new_strv(const char *const *texts);

/* Each takes `value`, writes NULL as null, and returns the node, borrowed. */
JsonNode *wl_json_set(JsonNode *object, const char *name, JsonNode *value);
JsonNode *wl_json_append(JsonNode *list, JsonNode *value);

void wl_json_set_number(JsonNode *object, const char *name, double value);
void wl_json_set_text(JsonNode *object, const char *name, const char *text);
void wl_json_set_boolean(JsonNode *object, const char *name, bool value);
/* A GDate Julian day as YYYY-MM-DD; null for 0. */
void wl_json_set_date(JsonNode *object, const char *name, guint32 day);

/* Indented for people to edit. Numbers have the fewest digits that read back exactly. */
char *wl_json_dup_text(JsonNode *node);
