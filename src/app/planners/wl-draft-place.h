/* Where a JSON path lies in the form. The form shows one sheet at a time: that of the whole
 * problem, or that of a row which holds more than cells. */
#pragma once

#include "app/planners/wl-draft.h"

typedef struct {
    char *path;       /* as far as the form knows it */
    GPtrArray *words; /* what each step is called: "Class “vans”", "Life", "Shape" */

    char *sheet;
    const WlFormField *sheet_fields;

    char *table; /* on that sheet, where the place is in one of its rows; else NULL */
    guint row;

    const WlFormField *field; /* NULL for a whole row, and for a stray */
    char *stray;              /* a key at `path` that the form does not know; else NULL */
} WlDraftPlace;

WlDraftPlace *wl_draft_place_new(WlDraft *draft, const char *path);
void wl_draft_place_free(WlDraftPlace *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlDraftPlace, wl_draft_place_free)

char *wl_draft_place_dup_words(const WlDraftPlace *self, const char *separator);
/* What a screen reader should call the path. */
char *wl_draft_dup_name_of(WlDraft *draft, const char *path);

/* What is wrong with the value of a field that fits a cell, which is given; else NULL. `owner` is
 * the path of the object that holds it. */
char *wl_draft_dup_refusal(WlDraft *draft, const WlFormField *field, const char *owner);

/* Turns a reader's message into the form's words. `*place` is NULL if it names no field. */
char *wl_draft_explain(WlDraft *draft, const char *message, WlDraftPlace **place);
