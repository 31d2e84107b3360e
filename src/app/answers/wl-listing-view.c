#include "app/answers/wl-listing-view.h"

#include "app/answers/wl-blocks.h"
#include "app/wl-lazy-table.h"
#include "app/wl-save-dialog.h"

#include <glib/gi18n.h>

#define LISTING_KEY "wl-listing"

enum {
    MOST_WHOLE_ROWS = 40, /* a longer table scrolls, and makes its rows on demand */
    LONG_TABLE_HEIGHT = 400,
    MOST_SQUEEZED_COLUMNS = 6, /* a wider table scrolls sideways where it must */
    WIDE_HEADING_CHARACTERS = 10,
    WIDE_CELL_CHARACTERS = 24,
    MOST_UNBROKEN_CHARACTERS = 30,
};

static bool write_csv(gpointer listing, const char *path, GError **error)
{
    return wl_listing_write_csv(listing, path, error);
}

void wl_listing_view_export(gpointer widget, WlListing *listing)
{
    const WlSaveKind kind = {_("Export Table as CSV"), _("CSV Files"), "csv", write_csv,
                             (GDestroyNotify)wl_listing_unref};
    const char *title = wl_listing_get_title(listing);
    wl_save_dialog_run(widget, &kind, title != NULL ? title : _("Table"), wl_listing_ref(listing));
}

GtkWidget *wl_listing_view_new_export_button(GCallback on_clicked, gpointer owner)
{
    GtkWidget *button =
        g_object_new(GTK_TYPE_BUTTON, "icon-name", "document-save-symbolic", "name", "export-table",
                     "tooltip-text", _("Export Table as CSV"), "valign", GTK_ALIGN_CENTER, NULL);
    gtk_widget_add_css_class(button, "flat");
    wl_widget_set_accessible_name(button, _("Export Table as CSV"));
    g_signal_connect_object(button, "clicked", on_clicked, owner, G_CONNECT_SWAPPED);
    return button;
}

static void on_export(GObject *card)
{
    wl_listing_view_export(card, g_object_get_data(card, LISTING_KEY));
}

/* A scrolled window is as tall as its child is at its narrowest, so that must be the only width. */
static void fix_width(GtkLabel *cell, int characters)
{
    if (g_utf8_strlen(gtk_label_get_text(cell), -1) <= characters)
        gtk_label_set_wrap(cell, FALSE);
    if (gtk_label_get_wrap(cell)) {
        gtk_label_set_width_chars(cell, characters);
        gtk_label_set_max_width_chars(cell, characters);
    }
}

static GtkWidget *new_cell(const WlListing *listing, guint column, const char *text, bool heading)
{
    GtkLabel *cell = GTK_LABEL(wl_blocks_new_paragraph(text, heading ? "column-heading" : NULL));
    const bool figures = wl_listing_get_style(listing, column) == WL_LISTING_FIGURES;
    gtk_widget_set_hexpand(GTK_WIDGET(cell), TRUE);
    if (heading || g_utf8_strlen(text, -1) <= MOST_UNBROKEN_CHARACTERS)
        gtk_label_set_wrap_mode(cell, PANGO_WRAP_WORD);
    if (heading)
        gtk_label_set_yalign(cell, 1);
    if (figures) {
        gtk_label_set_wrap(cell, heading);
        gtk_label_set_xalign(cell, 1);
        gtk_label_set_justify(cell, GTK_JUSTIFY_RIGHT);
        gtk_widget_add_css_class(GTK_WIDGET(cell), "numeric");
    }
    if (wl_listing_count_columns(listing) > MOST_SQUEEZED_COLUMNS)
        fix_width(cell, heading ? WIDE_HEADING_CHARACTERS : WIDE_CELL_CHARACTERS);
    return GTK_WIDGET(cell);
}

static GtkWidget *new_grid(const WlListing *listing)
{
    const int n_columns = (int)wl_listing_count_columns(listing);
    GtkGrid *grid = GTK_GRID(gtk_grid_new());
    gtk_widget_add_css_class(GTK_WIDGET(grid), "figures");
    for (int column = 0; column < n_columns; column++)
        gtk_grid_attach(grid,
                        new_cell(listing, column, wl_listing_get_heading(listing, column), true),
                        column, 0, 1, 1);
    for (int row = 0; row < (int)wl_listing_count_rows(listing); row++) {
        gtk_grid_attach(grid, gtk_separator_new(GTK_ORIENTATION_HORIZONTAL), 0, 2 * row + 1,
                        n_columns, 1);
        for (int column = 0; column < n_columns; column++) {
            GtkWidget *cell =
                new_cell(listing, column, wl_listing_get_cell(listing, row, column), false);
            wl_widget_set_css_class(cell, "emphasised", wl_listing_is_emphasised(listing, row));
            gtk_grid_attach(grid, cell, column, 2 * row + 2, 1, 1);
        }
    }
    if (n_columns <= MOST_SQUEEZED_COLUMNS)
        return GTK_WIDGET(grid);

    gtk_widget_add_css_class(GTK_WIDGET(grid), "wide");
    GtkWidget *viewport =
        g_object_new(GTK_TYPE_VIEWPORT, "hscroll-policy", GTK_SCROLL_NATURAL, "child", grid, NULL);
    GtkWidget *scroller =
        g_object_new(GTK_TYPE_SCROLLED_WINDOW, "vscrollbar-policy", GTK_POLICY_NEVER,
                     "overlay-scrolling", FALSE, "child", viewport, NULL);
    wl_widget_set_accessible_name(scroller, wl_listing_get_title(listing));
    return scroller;
}

static char *dup_cell(gpointer listing, guint row, guint column)
{
    return g_strdup(wl_listing_get_cell(listing, row, column));
}

GtkWidget *wl_listing_view_new_rows(WlListing *listing, bool wrap_words)
{
    const WlCellStyle words = wrap_words ? WL_CELL_WRAPPED : WL_CELL_TEXT;
    WlLazyTable *table = g_object_new(WL_TYPE_LAZY_TABLE, NULL);
    g_object_set_data_full(G_OBJECT(table), LISTING_KEY, wl_listing_ref(listing),
                           (GDestroyNotify)wl_listing_unref);
    wl_lazy_table_set_source(table, wl_listing_get_title(listing), dup_cell, listing);
    for (guint column = 0; column < wl_listing_count_columns(listing); column++)
        wl_lazy_table_add_column(
            table, column, wl_listing_get_heading(listing, column),
            wl_listing_get_style(listing, column) == WL_LISTING_FIGURES ? WL_CELL_NUMBER : words);
    wl_lazy_table_set_length(table, wl_listing_count_rows(listing));
    return GTK_WIDGET(table);
}

static GtkWidget *new_long_table(WlListing *listing)
{
    GtkWidget *table = wl_listing_view_new_rows(listing, false);
    g_object_set(table, "height-request", LONG_TABLE_HEIGHT, "vexpand", FALSE, NULL);
    return table;
}

/* In its title and headings, and in the names of its rows where they are few. */
static WlTerms find_terms(const WlListing *listing)
{
    g_autoptr(GString) words = g_string_new(wl_listing_get_title(listing));
    for (guint column = 0; column < wl_listing_count_columns(listing); column++)
        g_string_append_printf(words, "\n%s", wl_listing_get_heading(listing, column));
    for (guint row = 0; row < MIN(wl_listing_count_rows(listing), MOST_WHOLE_ROWS); row++)
        g_string_append_printf(words, "\n%s", wl_listing_get_cell(listing, row, 0));
    return wl_terms_find(words->str);
}

GtkWidget *wl_listing_view_new(WlListing *listing)
{
    GtkWidget *card = g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL,
                                   "overflow", GTK_OVERFLOW_HIDDEN, NULL);
    gtk_widget_add_css_class(card, "card");
    g_object_set_data_full(G_OBJECT(card), LISTING_KEY, wl_listing_ref(listing),
                           (GDestroyNotify)wl_listing_unref);

    GtkWidget *title = wl_blocks_new_paragraph(wl_listing_get_title(listing), "heading");
    gtk_widget_set_hexpand(title, TRUE);
    GtkWidget *header = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);
    gtk_widget_add_css_class(header, "table-header");
    gtk_box_append(GTK_BOX(header), wl_blocks_new_explained(title, find_terms(listing)));
    gtk_box_append(GTK_BOX(header), wl_listing_view_new_export_button(G_CALLBACK(on_export), card));

    gtk_box_append(GTK_BOX(card), header);
    gtk_box_append(GTK_BOX(card), wl_listing_count_rows(listing) > MOST_WHOLE_ROWS
                                      ? new_long_table(listing)
                                      : new_grid(listing));
    return card;
}

void wl_listing_view_add(GtkBox *parent, WlListing *listing)
{
    if (wl_listing_count_rows(listing) > 0)
        gtk_box_append(parent, wl_listing_view_new(listing));
    wl_listing_unref(listing);
}
