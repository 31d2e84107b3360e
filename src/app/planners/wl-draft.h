/* A problem that is being edited, and may be wrong in any way. It has no widgets; it emits
 * "changed" after each of the calls that alter it. Paths are those of wl-json-path.h. */
#pragma once

#include "app/planners/wl-form-field.h"
#include "app/planners/wl-json-path.h"

#define WL_TYPE_DRAFT (wl_draft_get_type())
G_DECLARE_FINAL_TYPE(WlDraft, wl_draft, WL, DRAFT, GObject)

WlDraft *wl_draft_new(const WlFormField *fields);
const WlFormField *wl_draft_get_fields(WlDraft *self);
JsonNode *wl_draft_get_root(WlDraft *self);
JsonNode *wl_draft_get(WlDraft *self, const char *path);

/* Calls `refresh(object)` now, and after each change for as long as the object lives. */
void wl_draft_watch(WlDraft *self, GCallback refresh, gpointer object);

/* Copies the problem, which may be NULL. */
void wl_draft_load(WlDraft *self, JsonNode *problem);
/* Takes `value`; NULL leaves the field out. */
void wl_draft_set(WlDraft *self, const char *path, JsonNode *value);
/* For a key that may not be fit for a path. */
void wl_draft_remove_field(WlDraft *self, const char *owner, const char *key);

/* In these, `owner` is the path of the object that holds the table. */

/* A blank row, or a copy of `original`, with names that are not yet in use. */
JsonNode *wl_draft_new_row(WlDraft *self, const WlFormField *table, const char *owner,
                           JsonNode *original);
/* Takes `row`. */
void wl_draft_insert_row(WlDraft *self, const WlFormField *table, const char *owner, guint index,
                         JsonNode *row);
/* Gives the row, for putting it back. */
JsonNode *wl_draft_remove_row(WlDraft *self, const WlFormField *table, const char *owner,
                              guint index);

/* In these, `field` is a WL_EDIT_NAME, and `row` the path of its row. */

/* Whether a row other than this one has the name. */
bool wl_draft_is_name_taken(WlDraft *self, const WlFormField *field, const char *row,
                            const char *name);
/* Makes whatever refers to the row as `old_name` use `new_name`. Emits nothing: set the name
 * next. */
void wl_draft_redirect(WlDraft *self, const char *row, const char *old_name, const char *new_name);
