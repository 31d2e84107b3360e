#include "chart/wl-output.h"
#include "chart/wl-pen.h"

#include <cairo-svg.h>
#include <math.h>

#define WIDTH 760
#define MARGIN 24
#define PNG_SCALE 2

bool wl_chart_export(WlChart *self, const char *path, GError **error)
{
    const WlChartStyle style = {.font_size = 13};
    const WlTextFormat font = {.size = 17, .bold = true, .width = WIDTH, .max_lines = 3};
    const double title_height = ceil(wl_text_measure(wl_chart_get_title(self), &font).height) + 10;
    const double chart_height = wl_chart_suggest_height(self, &style, WIDTH);
    const int width = WIDTH + 2 * MARGIN, height = (int)(title_height + chart_height) + 2 * MARGIN;

    g_autofree char *lower_path = g_ascii_strdown(path, -1);
    const bool svg = g_str_has_suffix(lower_path, ".svg");
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    cairo_surface_t *surface =
        svg ? cairo_svg_surface_create_for_stream(wl_output_append, bytes, width, height)
            : cairo_image_surface_create(CAIRO_FORMAT_RGB24, PNG_SCALE * width, PNG_SCALE * height);
    cairo_t *cr = cairo_create(surface);
    if (!svg)
        cairo_scale(cr, PNG_SCALE, PNG_SCALE);
    const WlCanvas canvas = {cr, &style};
    wl_ink_use(WL_INK_PAPER, 1, &canvas);
    cairo_paint(cr);
    wl_ink_use(WL_INK_TEXT, 1, &canvas);
    wl_text_draw(cr, wl_chart_get_title(self), &font, MARGIN, MARGIN, 0, 0);
    cairo_translate(cr, MARGIN, MARGIN + title_height);
    wl_chart_draw_copy(self, cr, &style, WIDTH, chart_height);

    cairo_status_t status = cairo_status(cr);
    cairo_destroy(cr);
    if (!svg && status == CAIRO_STATUS_SUCCESS)
        status = cairo_surface_write_to_png_stream(surface, wl_output_append, bytes);
    cairo_surface_finish(surface);
    cairo_surface_destroy(surface);
    return wl_output_write(path, bytes, status, error);
}
