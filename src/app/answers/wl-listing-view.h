/* A listing on screen. */
#pragma once

#include "report/wl-listing.h"

#include <gtk/gtk.h>

/* A card with its title, a button that exports it, and its rows. Takes a reference. */
GtkWidget *wl_listing_view_new(WlListing *listing);
/* Takes the listing, and appends its card unless it has no rows. */
void wl_listing_view_add(GtkBox *parent, WlListing *listing);
/* Its rows alone, which scroll in the room that they are given. Takes a reference. */
GtkWidget *wl_listing_view_new_rows(WlListing *listing, bool wrap_words);

/* That button alone, which calls `on_clicked` with `owner`. */
GtkWidget *wl_listing_view_new_export_button(GCallback on_clicked, gpointer owner);
/* Asks where, and writes the CSV. Takes a reference. */
void wl_listing_view_export(gpointer widget, WlListing *listing);
