/* Places in a JSON document, written as WlJsonReader writes them: "classes[1].life.shape". The
 * root is "". */
#pragma once

#include <json-glib/json-glib.h>

/* Either part may be "". */
char *wl_json_path_join(const char *path, const char *key);
char *wl_json_path_index(const char *path, guint index);

/* NULL where nothing, or null, is there. `root` may be NULL. */
JsonNode *wl_json_path_get(JsonNode *root, const char *path);
/* NULL, NAN and 0 where something else is there. */
const char *wl_json_path_get_text(JsonNode *root, const char *path);
double wl_json_path_get_number(JsonNode *root, const char *path);
guint wl_json_path_get_length(JsonNode *root, const char *path);
/* An item that the list has, even if it is null. */
JsonNode *wl_json_path_get_item(JsonNode *root, const char *list, guint index);

/* Takes `value`, and makes the objects and lists on the way, over whatever is there instead. NULL
 * removes a field, and makes a list's item null. */
void wl_json_path_set(JsonNode *root, const char *path, JsonNode *value);
/* Takes `item`, and puts it before the one at `index`, or last. */
void wl_json_path_insert(JsonNode *root, const char *list, guint index, JsonNode *item);

/* Unlike json_node_copy(), shares no object or list with the original. */
JsonNode *wl_json_copy_deeply(JsonNode *node);
