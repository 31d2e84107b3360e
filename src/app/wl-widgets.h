/* Small things that the shell's widgets share. */
#pragma once

#include "study/wl-study.h"

#include <adwaita.h>

#define WL_RESOURCE(name) "/io/github/wearline/Wearline/" name

void wl_widget_set_accessible_name(gpointer widget, const char *name);
void wl_widget_set_css_class(gpointer widget, const char *css_class, bool present);

/* A row whose title and subtitle are plain text. */
AdwActionRow *wl_plain_row_new(const char *title, const char *subtitle);

/* Fills a combo row from a NULL-terminated list. */
void wl_combo_row_set_choices(AdwComboRow *row, const char *const *choices);

/* Makes a label say that a figure is assumed, needed or from the records; hides it if typed. */
void wl_badge_set_origin(GtkLabel *badge, WlOrigin origin);

/* `body` is plain text. */
void wl_show_error(gpointer parent, const char *heading, const char *body);
