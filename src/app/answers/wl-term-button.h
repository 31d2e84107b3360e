/* A small button that explains terms of study/wl-terms.c in a popover. Hidden while it has none.
 *
 * In a template, after g_type_ensure(WL_TYPE_TERM_BUTTON):
 *   <object class="WlTermButton"><property name="terms">downtime visit-cost</property></object> */
#pragma once

#include "study/wl-terms.h"

#include <adwaita.h>

#define WL_TYPE_TERM_BUTTON (wl_term_button_get_type())
G_DECLARE_FINAL_TYPE(WlTermButton, wl_term_button, WL, TERM_BUTTON, AdwBin)

/* From ids with spaces between them. */
GtkWidget *wl_term_button_new(const char *ids);
/* For what wl_terms_find() found, for instance. */
GtkWidget *wl_term_button_new_for(WlTerms terms);
void wl_term_button_set_terms(WlTermButton *self, WlTerms terms);
