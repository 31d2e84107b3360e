#include "report/wl-prose.h"

#include "report/wl-text-row.h"

static WlTextCell make_cell(const char *text, double size, bool bold, WlInk ink)
{
    WlTextCell cell = {text, wl_document_get_font(size, bold), .share = 1, .ink = ink};
    cell.font.line_spacing = bold ? 0 : 0.12 * size;
    return cell;
}

static void add_text(WlDocument *document, WlTextRowLook look, WlTextCell cell)
{
    if (cell.text && *cell.text)
        wl_text_row_add(document, &look, &cell, 1);
}

void wl_prose_add_title(WlDocument *document, const char *title, const char *subject,
                        const char *date)
{
    add_text(document, (WlTextRowLook){.keep_with_next = true},
             make_cell(title, 23, true, WL_INK_TEXT));
    WlTextCell cells[] = {make_cell(subject, 11, false, WL_INK_DIM_TEXT),
                          make_cell(date, 11, false, WL_INK_DIM_TEXT)};
    cells[0].share = 3;
    cells[1].font.alignment = PANGO_ALIGN_RIGHT;
    const WlTextRowLook look = {
        .above = 1, .below = 9, .gap = 12, .rule = 1.5, .rule_ink = WL_INK_BLUE};
    wl_text_row_add(document, &look, cells, G_N_ELEMENTS(cells));
}

void wl_prose_add_heading(WlDocument *document, const char *text)
{
    add_text(document, (WlTextRowLook){20, .keep_with_next = true},
             make_cell(text, 14, true, WL_INK_BLUE));
}

void wl_prose_add_subheading(WlDocument *document, const char *text)
{
    add_text(document, (WlTextRowLook){14, .keep_with_next = true},
             make_cell(text, 11, true, WL_INK_TEXT));
}

void wl_prose_add_paragraph(WlDocument *document, const char *text)
{
    add_text(document, (WlTextRowLook){4}, make_cell(text, WL_BODY_SIZE, false, WL_INK_TEXT));
}

void wl_prose_add_note(WlDocument *document, const char *text)
{
    add_text(document, (WlTextRowLook){4}, make_cell(text, 8, false, WL_INK_DIM_TEXT));
}

void wl_prose_add_bullet(WlDocument *document, const char *text)
{
    WlTextCell cells[] = {make_cell("•", WL_BODY_SIZE, false, WL_INK_BLUE),
                          make_cell(text, WL_BODY_SIZE, false, WL_INK_TEXT)};
    cells[0].width = 11;
    if (text && *text)
        wl_text_row_add(document, &(WlTextRowLook){3.5}, cells, G_N_ELEMENTS(cells));
}

void wl_prose_add_lead(WlDocument *document, const char *headline, const char *detail)
{
    const bool has_detail = detail && *detail;
    WlTextRowLook look = {14,          has_detail,   .above = 11, .below = has_detail ? 4 : 12,
                          .inset = 16, .tint = 0.09, .bar = 4,    .accent = WL_INK_BLUE};
    add_text(document, look, make_cell(headline, 15, true, WL_INK_TEXT));
    look = (WlTextRowLook){.below = 12,
                           .inset = look.inset,
                           .tint = look.tint,
                           .bar = look.bar,
                           .accent = look.accent};
    add_text(document, look, make_cell(detail, 10.5, false, WL_INK_TEXT));
}

void wl_prose_add_caution(WlDocument *document, const char *text)
{
    const WlTextRowLook look = {
        10, .above = 6, .below = 7, .inset = 16, .tint = 0.13, .bar = 4, .accent = WL_INK_ORANGE};
    add_text(document, look, make_cell(text, WL_BODY_SIZE, false, WL_INK_TEXT));
}

void wl_prose_add_key_figures(WlDocument *document, const WlKeyFigure *figures, guint n_figures)
{
    g_autofree WlTextCell *cells = g_new(WlTextCell, n_figures);
    for (guint index = 0; index < n_figures; index++)
        cells[index] = make_cell(figures[index].value, 16, true, WL_INK_BLUE);
    wl_text_row_add(document, &(WlTextRowLook){12, true, .inset = 16, .gap = 10}, cells, n_figures);

    for (guint index = 0; index < n_figures; index++)
        cells[index] = make_cell(figures[index].caption, WL_SMALL_SIZE, false, WL_INK_DIM_TEXT);
    const WlTextRowLook look = {.below = 2, .inset = 16, .gap = 10};
    wl_text_row_add(document, &look, cells, n_figures);
}
