#include "cli/wl-brief-text.h"

#include "cli/wl-console.h"
#include "cli/wl-text-table.h"

#include <glib/gi18n.h>

void wl_brief_text_print_listing(const WlListing *listing)
{
    const guint n_columns = wl_listing_count_columns(listing);
    g_autofree char *sides = g_new0(char, n_columns + 1);
    for (guint column = 0; column < n_columns; column++)
        sides[column] = wl_listing_get_style(listing, column) == WL_LISTING_FIGURES ? 'r' : 'l';

    g_autoptr(WlTextTable) table = wl_text_table_new_empty(sides);
    for (guint column = 0; column < n_columns; column++)
        wl_text_table_add(table, wl_listing_get_heading(listing, column));
    for (guint row = 0; row < wl_listing_count_rows(listing); row++) {
        for (guint column = 0; column < n_columns; column++)
            wl_text_table_add(table, wl_listing_get_cell(listing, row, column));
    }
    wl_text_table_print(table);
}

void wl_brief_text_print(const WlBrief *brief)
{
    g_autoptr(GPtrArray) cautions = g_ptr_array_new();
    bool started = false;
    for (guint i = 0; i < brief->items->len; i++) {
        const WlBriefItem *item = &g_array_index(brief->items, WlBriefItem, i);
        if (item->kind == WL_BRIEF_CAUTION)
            g_ptr_array_add(cautions, item->text);
        if (item->kind == WL_BRIEF_CAUTION || item->kind == WL_BRIEF_CHART ||
            (item->listing != NULL && wl_listing_count_rows(item->listing) == 0))
            continue;

        if (started)
            wl_console_print_gap();
        started = true;
        wl_console_print_taken(
            g_strdup(item->listing != NULL ? wl_listing_get_title(item->listing) : item->text));
        wl_console_print_taken(g_strdup(item->detail));
        if (item->listing != NULL)
            wl_brief_text_print_listing(item->listing);
    }
    wl_console_warn_all(_("Warning"), cautions);
}
