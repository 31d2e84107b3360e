/* A table of vehicle, group or component names. Names that differ only in case, accents or
 * spacing are one entry, which keeps the first spelling met. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* An index into a table, from 0 in order of arrival. */
typedef guint32 WlName;
#define WL_NO_NAME G_MAXUINT32

typedef struct WlNames WlNames;

WlNames *wl_names_new(void);
void wl_names_free(WlNames *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlNames, wl_names_free)

/* WL_NO_NAME for NULL or blank text. Text is valid UTF-8. */
WlName wl_names_add(WlNames *self, const char *text);
/* WL_NO_NAME where there is no such entry. */
WlName wl_names_find(const WlNames *self, const char *text);
/* "" for WL_NO_NAME. */
const char *wl_names_get(const WlNames *self, WlName name);
guint wl_names_get_count(const WlNames *self);

/* The form in which names are compared: lower case, with no accents and no spaces. */
char *wl_name_fold(const char *text);
bool wl_name_equal(const char *first, const char *second);
