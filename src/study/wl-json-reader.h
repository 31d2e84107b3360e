/* Strict reading of JSON. The first fault is kept, with its path (components[1].life.shape) and
 * its remedy; reads after it give harmless values. So read straight through, and ask
 * wl_json_reader_finish() before using anything. */
#pragma once

#include <json-glib/json-glib.h>
#include <stdbool.h>

typedef struct WlJsonReader WlJsonReader;

/* Every message begins with the file's name. */
WlJsonReader *wl_json_reader_open(const char *path, GError **error);
WlJsonReader *wl_json_reader_parse(const char *text, size_t length, GError **error);
void wl_json_reader_free(WlJsonReader *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlJsonReader, wl_json_reader_free)

/* False, with the first fault, if there has been one. */
bool wl_json_reader_finish(const WlJsonReader *self, GError **error);

/* A place in the document, valid while the reader lives. */
typedef struct {
    WlJsonReader *reader;
    JsonNode *node; /* NULL where the field is absent */
    const char *path;
} WlJsonValue;

WlJsonValue wl_json_reader_get_root(WlJsonReader *self);

/* Records a fault of the caller's own finding, in whole sentences. */
void wl_json_refuse(WlJsonValue value, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Neither absent nor null. */
bool wl_json_is_given(WlJsonValue value);

/* Requires an object with no field outside `known`, which ends with NULL. Call it before reading
 * the fields, so that a misspelt one is reported as such. */
void wl_json_expect_fields(WlJsonValue object, const char *const *known);
#define WL_JSON_FIELDS(...) ((const char *const[]){__VA_ARGS__, NULL})
WlJsonValue wl_json_get_field(WlJsonValue object, const char *name);

/* Requires a list of `least` to `most` items, and returns how many it has. */
guint wl_json_expect_items(WlJsonValue list, guint least, guint most);
WlJsonValue wl_json_get_item(WlJsonValue list, guint index);

/* No range admits infinity. */
typedef enum {
    WL_JSON_ANY,
    WL_JSON_NOT_NEGATIVE,
    WL_JSON_POSITIVE,
    WL_JSON_FRACTION, /* from 0 to 1 */
} WlJsonRange;

/* Each requires its value to be given. */
double wl_json_read_number(WlJsonValue value, WlJsonRange range);
gint64 wl_json_read_integer(WlJsonValue value, gint64 least, gint64 most);
bool wl_json_read_boolean(WlJsonValue value);
/* Owned by the reader; never NULL. */
const char *wl_json_read_text(WlJsonValue value);
/* The index of the text among `keys`, which end with NULL. */
guint wl_json_read_choice(WlJsonValue value, const char *const *keys);

/* `fallback` where the value is not given. */
double wl_json_read_number_or(WlJsonValue value, WlJsonRange range, double fallback);
