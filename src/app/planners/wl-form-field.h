/* What a planner's problem holds, declared once. The form's widgets, checks and words all follow
 * from these tables, whose text is not yet translated. */
#pragma once

#include "study/wl-json-reader.h"

typedef enum {
    WL_EDIT_END,
    WL_EDIT_HEADING, /* starts a section, and has no key */
    WL_EDIT_KEPT,    /* cannot be edited; shown where given, so that it can be removed */

    /* Those that fit a cell. */
    WL_EDIT_NUMBER,
    WL_EDIT_COUNT,
    WL_EDIT_PERCENT, /* a fraction in the JSON */
    WL_EDIT_TEXT,
    WL_EDIT_NAME, /* first in its row; the key is "name" */
    WL_EDIT_CHOICE,
    WL_EDIT_FAMILY,    /* a choice that converts the life around it */
    WL_EDIT_REFERENCE, /* the name of a row of `target` */

    /* Those that have `fields`. */
    WL_EDIT_LIFE,
    WL_EDIT_CRITERIA,
    WL_EDIT_TABLE, /* a list of plain values has one field, whose key is "" */
} WlEditKind;

typedef enum {
    WL_IN_NOTHING,
    WL_IN_AGE, /* in the problem's "unit" */
    WL_IN_MONEY,
    WL_IN_HOURS,
} WlFormUnit;

typedef struct {
    const char *key; /* NULL stands for leaving the field out */
    const char *label;
} WlFormChoice;

typedef struct WlFormField WlFormField;
struct WlFormField {
    WlEditKind kind;
    const char *key, *label, *help;
    const char *blank;  /* what leaving it out means; NULL where it is needed */
    const char *remedy; /* said in place of a reader's words, where those speak of the JSON */

    WlJsonRange range;
    WlFormUnit measure;
    double initial;              /* in a new row; 0 leaves it blank */
    const WlFormChoice *choices; /* ends with no label; with `blank`, the first is the default */
    const char *target;          /* the key of a table at the top of the problem */
    bool any_case;               /* a reference that the reader matches as wl_name_equal() does */
    bool unique_throughout;      /* a name that differs from those in its table's cousins too */

    const WlFormField *fields;
    const char *row, *add; /* "Vehicle", "Add Vehicle" */
    const char *replaces;  /* the field beside a table that its rows stand in for */

    /* Optional. `owner` is the object that holds the field, or NULL. */
    bool (*applies)(JsonNode *owner, const char *key);
    /* Optional. The number that stands in for a blank, or NAN. */
    double (*derive)(JsonNode *problem, JsonNode *owner);
};

/* Lists of fields end with WL_EDIT_END. */
const WlFormField *wl_form_fields_get(const char *planner_key);

static inline bool wl_form_field_fits_cell(const WlFormField *field)
{
    return field->kind >= WL_EDIT_NUMBER && field->kind <= WL_EDIT_REFERENCE;
}
