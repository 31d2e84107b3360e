/* A table whose cells each have two forms: one for people, in their locale, and one for CSV, the
 * same in every locale. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct WlListing WlListing;

WlListing *wl_listing_new(const char *title);
WlListing *wl_listing_ref(WlListing *self);
void wl_listing_unref(WlListing *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlListing, wl_listing_unref)

typedef enum {
    WL_LISTING_WORDS,
    WL_LISTING_FIGURES, /* set flush right */
} WlListingStyle;

/* `key` heads the column in CSV, and is never translated. A column with a NULL `title` is only in
 * the CSV, and one with a NULL `key` is left out of it. All columns come before any cell. */
void wl_listing_add_column(WlListing *self, const char *key, const char *title,
                           WlListingStyle style);

/* Cells fill the rows from left to right. Each `shown` is taken, and may be NULL. */

/* The user's own text, which is never translated. */
void wl_listing_add_name(WlListing *self, const char *name);
/* Translated words, which the CSV gives as `plain`. */
void wl_listing_take_words(WlListing *self, char *shown, const char *plain);
/* The CSV leaves a number that is not finite empty. */
void wl_listing_take_number(WlListing *self, char *shown, double value);
/* A GDate Julian day, or 0 for none. */
void wl_listing_add_date(WlListing *self, guint32 day);
/* Marks the row of the last cell. */
void wl_listing_emphasise_row(WlListing *self);

/* What people see: the columns that have a title. */
const char *wl_listing_get_title(const WlListing *self);
guint wl_listing_count_rows(const WlListing *self);
guint wl_listing_count_columns(const WlListing *self);
const char *wl_listing_get_heading(const WlListing *self, guint column);
WlListingStyle wl_listing_get_style(const WlListing *self, guint column);
const char *wl_listing_get_cell(const WlListing *self, guint row, guint column);
bool wl_listing_is_emphasised(const WlListing *self, guint row);

char *wl_listing_dup_csv(const WlListing *self);
/* Replaces the file only once the whole of it is ready. */
bool wl_listing_write_csv(const WlListing *self, const char *path, GError **error);
