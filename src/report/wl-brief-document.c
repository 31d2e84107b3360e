#include "report/wl-brief-document.h"

#include "report/wl-chart-row.h"
#include "report/wl-document-table.h"
#include "report/wl-prose.h"
#include "study/wl-due.h"

enum {
    MOST_COLUMNS = 9
};

/* The first column, and those from `from` up to `to`. */
static void add_columns(WlDocument *document, const WlListing *listing, guint from, guint to)
{
    guint places[MOST_COLUMNS] = {0};
    guint n_columns = 1;
    for (guint column = from; column < to; column++)
        places[n_columns++] = column;

    WlDocumentColumn columns[MOST_COLUMNS];
    bool has_words = false;
    for (guint i = 0; i < n_columns; i++) {
        const bool numeric = wl_listing_get_style(listing, places[i]) == WL_LISTING_FIGURES;
        columns[i] = (WlDocumentColumn){wl_listing_get_heading(listing, places[i]), 0, numeric};
        has_words |= !numeric;
    }
    for (guint i = 0; i < n_columns; i++) {
        glong longest = 1;
        for (guint row = 0; row < wl_listing_count_rows(listing); row++)
            longest = MAX(longest, g_utf8_strlen(wl_listing_get_cell(listing, row, places[i]), -1));
        if (!columns[i].numeric || !has_words)
            columns[i].share = (double)CLAMP(longest, 10, 40);
    }

    WlDocumentTable *table = wl_document_table_new(columns, n_columns);
    for (guint row = 0; row < wl_listing_count_rows(listing); row++) {
        const char *cells[MOST_COLUMNS];
        for (guint i = 0; i < n_columns; i++)
            cells[i] = wl_listing_get_cell(listing, row, places[i]);
        wl_document_table_add_row(table, cells, wl_listing_is_emphasised(listing, row));
    }
    wl_document_table_finish(table, document);
}

void wl_brief_document_add_listing(WlDocument *document, const WlListing *listing)
{
    const guint n_others = wl_listing_count_columns(listing) - 1;
    const guint n_parts = MAX(1, (n_others + MOST_COLUMNS - 2) / (MOST_COLUMNS - 1));
    for (guint part = 0; part < n_parts; part++)
        add_columns(document, listing, 1 + part * n_others / n_parts,
                    1 + (part + 1) * n_others / n_parts);
}

static void add_item(WlDocument *document, WlBriefItem *item)
{
    switch (item->kind) {
    case WL_BRIEF_LEAD:
        wl_prose_add_lead(document, item->text, item->detail);
        break;
    case WL_BRIEF_HEADING:
        wl_prose_add_heading(document, item->text);
        break;
    case WL_BRIEF_PARAGRAPH:
        wl_prose_add_paragraph(document, item->text);
        break;
    case WL_BRIEF_CAUTION:
        wl_prose_add_caution(document, item->text);
        break;
    case WL_BRIEF_NOTE:
        wl_prose_add_note(document, item->text);
        break;
    case WL_BRIEF_LISTING:
        if (wl_listing_count_rows(item->listing) > 0) {
            wl_prose_add_subheading(document, wl_listing_get_title(item->listing));
            wl_brief_document_add_listing(document, item->listing);
        }
        break;
    case WL_BRIEF_CHART:
        wl_chart_row_add(document, &(WlChartEntry){g_steal_pointer(&item->chart)}, 1, 1);
        break;
    }
}

void wl_brief_document_add(WlDocument *document, WlBrief *brief)
{
    for (guint i = 0; i < brief->items->len; i++)
        add_item(document, &g_array_index(brief->items, WlBriefItem, i));
}

WlDocument *wl_brief_document_new(const char *title, const char *subject, WlBrief *brief)
{
    WlDocument *document = wl_document_new(title, subject, wl_due_get_today());
    wl_brief_document_add(document, brief);
    wl_brief_free(brief);
    return document;
}
