/* The small pieces that the answer pages are built from. Text is never read as markup. */
#pragma once

#include "app/wl-widgets.h"
#include "study/wl-terms.h"

#define WL_ANSWERS_RESOURCE(file) WL_RESOURCE("answers/" file)

/* Hides the label where the text is NULL or empty. */
void wl_blocks_show_text(GtkLabel *label, const char *text);
/* Empties a GtkBox or a GtkListBox. */
void wl_blocks_clear(GtkWidget *container);

/* Wrapped, from the left. `css_class` may be NULL. */
GtkWidget *wl_blocks_new_paragraph(const char *text, const char *css_class);
/* The label, with a button beside it that explains the terms unless they are all everyday ones. */
GtkWidget *wl_blocks_new_explained(GtkWidget *text, WlTerms terms);
/* `subtitle` and `value` may be NULL. */
GtkWidget *wl_blocks_new_row(const char *title, const char *subtitle, const char *value);
GtkListBox *wl_blocks_new_list(const char *accessible_name);
/* Appends a heading, with an explanation unless NULL, and returns the box for what follows. */
GtkBox *wl_blocks_add_section(GtkBox *parent, const char *heading, const char *explanation);
/* The same, with a button beside the heading that explains the terms. */
GtkBox *wl_blocks_add_explained_section(GtkBox *parent, const char *heading,
                                        const char *explanation, WlTerms terms);
/* Appends a section that lists the sentences, unless there are none. */
void wl_blocks_add_notes(GtkBox *parent, const char *heading, const GPtrArray *sentences,
                         const char *icon_name);

/* A drop-down's items, cut short on its button where they are long. */
void wl_blocks_shorten_drop_down(GtkDropDown *drop_down);
