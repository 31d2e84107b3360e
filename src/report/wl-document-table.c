#include "report/wl-document-table.h"

#include "report/wl-text-row.h"

#include <math.h>

#define WIDEST_FITTED 125
#define WIDEST_TITLE 62
#define HEADER_SIZE 8
#define ENLARGED_SIZE 12
/* A table this short is not split between pages. */
#define MOST_ROWS_KEPT 4

typedef struct {
    GStrv cells;
    bool highlighted;
} Row;

struct WlDocumentTable {
    const WlDocumentColumn *columns;
    guint n_columns;
    GArray *rows;
    double type_size;
};

static void clear_row(gpointer data)
{
    Row *row = data;
    g_strfreev(row->cells);
}

WlDocumentTable *wl_document_table_new(const WlDocumentColumn *columns, guint n_columns)
{
    WlDocumentTable *self = g_new0(WlDocumentTable, 1);
    *self = (WlDocumentTable){columns, n_columns, g_array_new(FALSE, FALSE, sizeof(Row)),
                              WL_SMALL_SIZE};
    g_array_set_clear_func(self->rows, clear_row);
    return self;
}

void wl_document_table_enlarge(WlDocumentTable *self)
{
    self->type_size = ENLARGED_SIZE;
}

void wl_document_table_add_row(WlDocumentTable *self, const char *const *cells, bool highlighted)
{
    const Row row = {g_new0(char *, self->n_columns + 1), highlighted};
    for (guint column = 0; column < self->n_columns; column++)
        row.cells[column] = g_strdup(cells[column] ? cells[column] : "");
    g_array_append_val(self->rows, row);
}

static WlTextFormat get_cell_font(const WlDocumentTable *self, const Row *row, guint column)
{
    const bool bold = row->highlighted && (column == 0 || self->columns[column].numeric);
    return wl_document_get_font(self->type_size, bold);
}

static double fit_column(const WlDocumentTable *self, guint column)
{
    /* The title wraps between words sooner than it widens the column. */
    WlTextFormat font = wl_document_get_font(HEADER_SIZE, true);
    font.width = WIDEST_TITLE;
    g_autoptr(PangoLayout) title = wl_text_new_layout(self->columns[column].title, &font);
    pango_layout_set_wrap(title, PANGO_WRAP_WORD);
    double widest = wl_text_get_box(title).width;
    for (guint index = 0; index < self->rows->len && widest < WIDEST_FITTED; index++) {
        const Row *row = &g_array_index(self->rows, Row, index);
        font = get_cell_font(self, row, column);
        widest = fmax(widest, wl_text_measure(row->cells[column], &font).width);
    }
    return fmin(ceil(widest) + 1, WIDEST_FITTED);
}

static void add_blocks(const WlDocumentTable *self, WlDocument *document)
{
    g_autofree WlTextCell *cells = g_new(WlTextCell, self->n_columns);
    for (guint index = 0; index < self->n_columns; index++) {
        const WlDocumentColumn *column = &self->columns[index];
        cells[index] = (WlTextCell){column->title, wl_document_get_font(HEADER_SIZE, true),
                                    column->share > 0 ? 0 : fit_column(self, index), column->share,
                                    WL_INK_DIM_TEXT};
        cells[index].font.alignment = column->numeric ? PANGO_ALIGN_RIGHT : PANGO_ALIGN_LEFT;
    }
    WlTextRowLook look = {8,          true,      .above = 3,  .below = 4.5,
                          .inset = 5, .gap = 12, .rule = 0.9, .rule_ink = WL_INK_DIM_TEXT};
    const WlBlock *header = wl_text_row_add(document, &look, cells, self->n_columns);

    const guint n_rows = self->rows->len;
    for (guint index = 0; index < n_rows; index++) {
        const Row *row = &g_array_index(self->rows, Row, index);
        for (guint column = 0; column < self->n_columns; column++) {
            cells[column].text = row->cells[column];
            cells[column].font.size = self->type_size;
            cells[column].font.bold = get_cell_font(self, row, column).bold;
            cells[column].ink = WL_INK_TEXT;
        }
        /* No row stands alone on its page. */
        const bool kept =
            index + 1 < n_rows && (n_rows <= MOST_ROWS_KEPT || index == 0 || index + 2 == n_rows);
        look = (WlTextRowLook){0,
                               kept,
                               .above = 4,
                               .below = 4.5,
                               .inset = look.inset,
                               .gap = look.gap,
                               .tint = row->highlighted ? 0.09 : 0,
                               .accent = WL_INK_BLUE,
                               .rule = 0.6,
                               .rule_ink = WL_INK_GRID};
        wl_text_row_add(document, &look, cells, self->n_columns)->header = header;
    }
}

void wl_document_table_finish(WlDocumentTable *self, WlDocument *document)
{
    if (self->rows->len > 0)
        add_blocks(self, document);
    g_array_unref(self->rows);
    g_free(self);
}
