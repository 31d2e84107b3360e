/* How the component texts of records are sorted into components. A text goes where the first of
 * these says: its own renaming; the first rule whose keyword it holds; itself, if a rule or a
 * renaming leads to that name; the first rule whose keyword is in the row's notes, if the text is
 * blank or `search_notes` is set. Any other text is left. A rule's component can be renamed too. */
#pragma once

#include "fleet/wl-names.h"

typedef struct {
    char *text;      /* a rule's keyword, or the name to change */
    char *component; /* NULL to drop */
} WlSortingStep;

typedef struct {
    GPtrArray *rules;     /* of WlSortingStep, in order */
    GPtrArray *renamings; /* of WlSortingStep, with different texts; none leads on to another */
    bool search_notes;
    bool drop_rest; /* what is left is dropped, instead of keeping its text as its name */
} WlSorting;

WlSorting *wl_sorting_new(void);
WlSorting *wl_sorting_copy(const WlSorting *self);
void wl_sorting_free(WlSorting *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlSorting, wl_sorting_free)

bool wl_sorting_is_empty(const WlSorting *self);

/* In each, a NULL or blank component drops. */

/* Adds a last rule; one with the same keyword is changed in its place instead. Fails where the
 * keyword has no word. */
bool wl_sorting_add_rule(WlSorting *self, const char *keyword, const char *component,
                         GError **error);
/* Sends everything that now ends up as `name` to `component`, merging it with what is there. */
void wl_sorting_rename(WlSorting *self, const char *name, const char *component);
/* Sets the renaming of one text, and touches no other. */
void wl_sorting_set_renaming(WlSorting *self, const char *text, const char *component);
