/* A field's value as people read and type it. `node` is NULL where the field is blank. */
#pragma once

#include "app/planners/wl-form-field.h"

char *wl_form_value_dup_text(const WlFormField *field, JsonNode *node);

/* NULL for blank text. Text that should be a number but is none stays text, so that the problem
 * is refused too, and is never solved with a figure other than the one on show. */
JsonNode *wl_form_value_parse(const WlFormField *field, const char *text);

/* What to type instead, for a value that is given and wrong in itself; else NULL. */
char *wl_form_value_dup_refusal(const WlFormField *field, JsonNode *node);

/* "km", "%", the currency, or "". */
const char *wl_form_value_get_unit(const WlFormField *field, JsonNode *problem);

/* Valid text of a width that a button can hold. */
char *wl_form_value_shorten(const char *text);
