#include "report/wl-block.h"

#include "base/wl-format.h"
#include "chart/wl-output.h"
#include "report/wl-prose.h"

#include <cairo-pdf.h>
#include <glib/gi18n.h>
#include <langinfo.h>
#include <math.h>

#define FONT_FAMILY "Cantarell,Adwaita Sans,Noto Sans,sans"
#define SIDE_MARGIN 50
#define TOP_MARGIN 48
#define BOTTOM_MARGIN 58
#define FOOTER_GAP 18
/* A line that starts above a cut hangs below it by at most this much. */
#define OVERHANG 20
#define SUBJECT_LENGTH 160

/* A block, or a slice of one, in its place. */
typedef struct {
    const WlBlock *block;
    guint page;
    double top, from, to;
} Placement;

struct WlDocument {
    char *title, *subject, *date;
    GString *words;
    GPtrArray *blocks;
    GArray *placements;
    WlBox body;
    guint n_pages;
};

typedef struct {
    guint page;
    double top;
    bool fresh; /* the page holds at most a repeated header */
} Cursor;

WlTextFormat wl_document_get_font(double size, bool bold)
{
    return (WlTextFormat){FONT_FAMILY, size, bold};
}

static void free_block(gpointer data)
{
    WlBlock *block = data;
    block->class->free(block);
}

WlDocument *wl_document_new(const char *title, const char *subject, guint32 day)
{
    WlDocument *self = g_new0(WlDocument, 1);
    self->title = g_utf8_make_valid(title, -1);
    self->subject = wl_text_dup_shortened(subject ? subject : "", SUBJECT_LENGTH);
    self->date = wl_format_date(day);
    self->words = g_string_new(NULL);
    self->blocks = g_ptr_array_new_with_free_func(free_block);
    self->placements = g_array_new(FALSE, FALSE, sizeof(Placement));
    wl_prose_add_title(self, self->title, self->subject, self->date);
    return self;
}

void wl_document_free(WlDocument *self)
{
    if (!self)
        return;
    g_free(self->title);
    g_free(self->subject);
    g_free(self->date);
    g_string_free(self->words, TRUE);
    g_ptr_array_unref(self->blocks);
    g_array_unref(self->placements);
    g_free(self);
}

const char *wl_document_get_title(const WlDocument *self)
{
    return self->title;
}

void wl_document_add_block(WlDocument *self, WlBlock *block)
{
    g_ptr_array_add(self->blocks, block);
}

void wl_document_note_words(WlDocument *self, const char *words)
{
    g_string_append_c(g_string_append(self->words, words), '\n');
}

const char *wl_document_get_words(const WlDocument *self)
{
    return self->words->str;
}

void wl_document_keep_with_next(WlDocument *self)
{
    WlBlock *last = self->blocks->pdata[self->blocks->len - 1];
    last->keep_with_next = true;
}

void wl_document_end_page(WlDocument *self)
{
    WlBlock *last = self->blocks->pdata[self->blocks->len - 1];
    last->ends_page = true;
}

static void place(WlDocument *self, Cursor *cursor, const WlBlock *block, double from, double to)
{
    const Placement placement = {block, cursor->page, cursor->top, from, to};
    g_array_append_val(self->placements, placement);
    cursor->top += to - from;
}

static void turn_page(WlDocument *self, Cursor *cursor, const WlBlock *header)
{
    *cursor = (Cursor){.page = cursor->page + 1, .fresh = true};
    const double height = header ? header->class->measure(header, self->body.width) : INFINITY;
    if (height < self->body.height / 3)
        place(self, cursor, header, 0, height);
}

/* The room that a block needs to start in: itself and what it is kept with. Of a run too long for
 * any page, and of a block that must be cut anyway, only the beginning counts. */
static double measure_run(const WlDocument *self, const double *heights, guint first)
{
    const double most = 0.85 * self->body.height;
    double total = 0;
    for (guint index = first; index < self->blocks->len; index++) {
        const WlBlock *block = self->blocks->pdata[index];
        const double needed =
            block->space_before + (heights[index] > most ? 3 * OVERHANG : heights[index]);
        if (index > first && total + needed > self->body.height)
            break;
        total += needed;
        if (!block->keep_with_next || heights[index] > most)
            break;
    }
    return total;
}

guint wl_document_paginate(WlDocument *self, double width, double height)
{
    self->body = (WlBox){SIDE_MARGIN, TOP_MARGIN, fmax(width - 2 * SIDE_MARGIN, 100),
                         fmax(height - TOP_MARGIN - BOTTOM_MARGIN, 100)};
    g_array_set_size(self->placements, 0);
    g_autofree double *heights = g_new(double, self->blocks->len);
    for (guint index = 0; index < self->blocks->len; index++) {
        const WlBlock *block = self->blocks->pdata[index];
        heights[index] = block->class->measure(block, self->body.width);
    }

    Cursor cursor = {.fresh = true};
    for (guint index = 0; index < self->blocks->len; index++) {
        const WlBlock *block = self->blocks->pdata[index];
        if (!cursor.fresh && cursor.top + measure_run(self, heights, index) > self->body.height)
            turn_page(self, &cursor, block->header);
        if (!cursor.fresh)
            cursor.top += block->space_before;
        double from = 0;
        while (cursor.top + heights[index] - from > self->body.height + 1e-6) {
            const double to = from + fmax(self->body.height - cursor.top - OVERHANG, 1);
            place(self, &cursor, block, from, to);
            turn_page(self, &cursor, block->header);
            from = to;
        }
        place(self, &cursor, block, from, heights[index]);
        cursor.fresh = false;
        if (block->ends_page && index + 1 < self->blocks->len)
            turn_page(self, &cursor, NULL);
    }
    return self->n_pages = cursor.page + 1;
}

static void draw_footer(const WlDocument *self, const WlCanvas *canvas, guint page)
{
    const WlBox *body = &self->body;
    const double top = body->y + body->height + FOOTER_GAP;
    wl_ink_use(WL_INK_GRID, 1, canvas);
    cairo_rectangle(canvas->cr, body->x, top - 5, body->width, 0.6);
    cairo_fill(canvas->cr);

    WlTextFormat font = wl_document_get_font(7.5, false);
    font.max_lines = 1;
    g_autofree char *number = g_strdup_printf(_("Page %u of %u"), page + 1, self->n_pages);
    g_autofree char *right =
        g_strjoin("  ·  ", *self->date ? self->date : number, *self->date ? number : NULL, NULL);
    g_autofree char *left =
        g_strjoin("  ·  ", self->title, *self->subject ? self->subject : NULL, NULL);
    wl_ink_use(WL_INK_DIM_TEXT, 1, canvas);
    wl_text_draw(canvas->cr, right, &font, body->x + body->width, top, 1, 0);
    font.width = body->width - wl_text_measure(right, &font).width - 20;
    wl_text_draw(canvas->cr, left, &font, body->x, top, 0, 0);
}

void wl_document_draw_page(WlDocument *self, cairo_t *cr, guint page)
{
    g_return_if_fail(page < self->n_pages);
    const WlCanvas canvas = {
        cr, &(WlChartStyle){.font_family = FONT_FAMILY, .font_size = WL_BODY_SIZE}};
    for (guint index = 0; index < self->placements->len; index++) {
        const Placement *placement = &g_array_index(self->placements, Placement, index);
        if (placement->page != page)
            continue;
        cairo_save(cr);
        cairo_translate(cr, self->body.x, self->body.y + placement->top - placement->from);
        placement->block->class->draw(placement->block, &canvas, self->body.width, placement->from,
                                      placement->to);
        cairo_restore(cr);
    }
    cairo_save(cr);
    draw_footer(self, &canvas, page);
    cairo_restore(cr);
}

WlPaper wl_paper_get_for_locale(void)
{
#ifdef __GLIBC__
    /* The width, in millimetres, comes back in the pointer's own bytes. */
    const union {
        const char *pointer;
        unsigned int millimetres;
    } width = {nl_langinfo(_NL_PAPER_WIDTH)};
    if (width.millimetres == 216)
        return WL_PAPER_LETTER;
#endif
    return WL_PAPER_A4;
}

bool wl_document_write_pdf(WlDocument *self, const char *path, WlPaper paper, GError **error)
{
    const double width = paper == WL_PAPER_LETTER ? 612 : 595.276;
    const double height = paper == WL_PAPER_LETTER ? 792 : 841.89;
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    cairo_surface_t *surface =
        cairo_pdf_surface_create_for_stream(wl_output_append, bytes, width, height);
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_TITLE, self->title);
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATOR, "Wearline");

    cairo_t *cr = cairo_create(surface);
    const guint n_pages = wl_document_paginate(self, width, height);
    for (guint page = 0; page < n_pages; page++) {
        wl_document_draw_page(self, cr, page);
        cairo_show_page(cr);
    }
    cairo_status_t status = cairo_status(cr);
    cairo_destroy(cr);
    cairo_surface_finish(surface);
    if (status == CAIRO_STATUS_SUCCESS)
        status = cairo_surface_status(surface);
    cairo_surface_destroy(surface);
    return wl_output_write(path, bytes, status, error);
}
