#include "report/wl-chart-row.h"

#include <math.h>

#define MOST_ACROSS 4
#define GAP 18

typedef struct {
    WlBlock parent;
    guint across, n_charts;
    WlChart *charts[MOST_ACROSS];
    char *titles[MOST_ACROSS], *notes[MOST_ACROSS];
} Row;

typedef struct {
    WlChartStyle style;
    WlTextFormat title_font, note_font;
    double width;                     /* of each chart */
    double title_height, note_height; /* the same for all, so that their plots line up */
} Setting;

static Setting work_out_setting(const Row *self, double width)
{
    Setting setting = {.title_font = wl_document_get_font(9, true),
                       .note_font = wl_document_get_font(7.5, false),
                       .width = (width - (self->across - 1) * GAP) / self->across};
    setting.style = (WlChartStyle){.font_family = setting.title_font.family,
                                   .font_size = self->across == 1 ? 8 : 7};
    setting.title_font.width = setting.note_font.width = setting.width;
    setting.title_font.max_lines = setting.note_font.max_lines = 2;
    for (guint index = 0; index < self->n_charts; index++) {
        setting.title_height = fmax(
            setting.title_height, wl_text_measure(self->titles[index], &setting.title_font).height);
        if (self->notes[index])
            setting.note_height =
                fmax(setting.note_height,
                     wl_text_measure(self->notes[index], &setting.note_font).height);
    }
    return setting;
}

static double measure(const WlBlock *block, double width)
{
    const Row *self = (const Row *)block;
    const Setting setting = work_out_setting(self, width);
    double tallest = 0;
    for (guint index = 0; index < self->n_charts; index++)
        tallest = fmax(tallest,
                       wl_chart_suggest_height(self->charts[index], &setting.style, setting.width));
    return setting.title_height + setting.note_height + tallest;
}

static void draw(const WlBlock *block, const WlCanvas *canvas, double width, double from, double to)
{
    const Row *self = (const Row *)block;
    const Setting setting = work_out_setting(self, width);
    cairo_t *cr = canvas->cr;
    if (from > 0 || to < measure(block, width)) {
        cairo_rectangle(cr, 0, from, width, to - from);
        cairo_clip(cr);
    }
    for (guint index = 0; index < self->n_charts; index++) {
        cairo_save(cr);
        cairo_translate(cr, index * (setting.width + GAP), 0);
        wl_ink_use(WL_INK_TEXT, 1, canvas);
        wl_text_draw(cr, self->titles[index], &setting.title_font, 0, 0, 0, 0);
        wl_ink_use(WL_INK_DIM_TEXT, 1, canvas);
        wl_text_draw(cr, self->notes[index], &setting.note_font, 0, setting.title_height, 0, 0);
        cairo_translate(cr, 0, setting.title_height + setting.note_height);
        wl_chart_draw(self->charts[index], cr, &setting.style, setting.width,
                      wl_chart_suggest_height(self->charts[index], &setting.style, setting.width));
        cairo_restore(cr);
    }
}

static void free_row(WlBlock *block)
{
    Row *self = (Row *)block;
    for (guint index = 0; index < self->n_charts; index++) {
        wl_chart_free(self->charts[index]);
        g_free(self->titles[index]);
        g_free(self->notes[index]);
    }
    g_free(self);
}

void wl_chart_row_add(WlDocument *document, const WlChartEntry *entries, guint n_entries,
                      guint across)
{
    static const WlBlockClass class = {measure, draw, free_row};
    g_assert(across >= 1 && across <= MOST_ACROSS);
    Row *row = NULL;
    for (guint index = 0; index < n_entries; index++) {
        const WlChartEntry *entry = &entries[index];
        if (!entry->chart)
            continue;
        if (!row || row->n_charts == across) {
            row = g_new0(Row, 1);
            *row = (Row){{&class, .space_before = 9}, across};
            wl_document_add_block(document, &row->parent);
        }
        g_autofree char *words = wl_chart_dup_words(entry->chart);
        wl_document_note_words(document, words);
        row->charts[row->n_charts] = entry->chart;
        row->titles[row->n_charts] =
            g_strdup(entry->title ? entry->title : wl_chart_get_title(entry->chart));
        row->notes[row->n_charts++] = g_strdup(entry->note);
    }
}
