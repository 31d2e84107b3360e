#include "chart/wl-text.h"

#include <math.h>

/* Unhinted, so that text keeps its size under any scale. */
static PangoContext *new_context(void)
{
    PangoContext *context = pango_font_map_create_context(pango_cairo_font_map_get_default());
    cairo_font_options_t *options = cairo_font_options_create();
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    pango_cairo_context_set_font_options(context, options);
    cairo_font_options_destroy(options);
    pango_context_set_round_glyph_positions(context, FALSE);
    return context;
}

PangoLayout *wl_text_new_layout(const char *text, const WlTextFormat *format)
{
    PangoContext *context = new_context();
    PangoLayout *layout = pango_layout_new(context);
    g_object_unref(context);

    g_autoptr(PangoFontDescription) font = pango_font_description_new();
    pango_font_description_set_family(font, format->family ? format->family : "sans");
    pango_font_description_set_absolute_size(font, format->size * PANGO_SCALE);
    pango_font_description_set_weight(font, format->bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);
    pango_layout_set_font_description(layout, font);

    /* Ligatures and added hyphens would keep a search of the PDF from finding a name. */
    g_autoptr(PangoAttrList) attributes = pango_attr_list_new();
    pango_attr_list_insert(attributes, pango_attr_font_features_new("liga 0"));
    pango_attr_list_insert(attributes, pango_attr_insert_hyphens_new(FALSE));
    pango_layout_set_attributes(layout, attributes);

    g_autofree char *valid = g_utf8_make_valid(text ? text : "", -1);
    if (format->max_lines > 0)
        g_strdelimit(valid, "\n\r\t", ' ');
    pango_layout_set_text(layout, valid, -1);
    pango_layout_set_alignment(layout, format->alignment);
    pango_layout_set_spacing(layout, pango_units_from_double(format->line_spacing));
    if (format->width != 0) {
        pango_layout_set_width(layout, pango_units_from_double(fmax(format->width, 1)));
        pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);
        if (format->max_lines > 0) {
            pango_layout_set_height(layout, -(int)format->max_lines);
            pango_layout_set_ellipsize(layout, PANGO_ELLIPSIZE_END);
        }
    }
    return layout;
}

WlBox wl_text_get_box(PangoLayout *layout)
{
    PangoRectangle logical;
    pango_layout_get_extents(layout, NULL, &logical);
    return (WlBox){pango_units_to_double(logical.x), pango_units_to_double(logical.y),
                   pango_units_to_double(logical.width), pango_units_to_double(logical.height)};
}

WlBox wl_text_measure(const char *text, const WlTextFormat *format)
{
    g_autoptr(PangoLayout) layout = wl_text_new_layout(text, format);
    return wl_text_get_box(layout);
}

void wl_text_draw(cairo_t *cr, const char *text, const WlTextFormat *format, double x, double y,
                  double x_anchor, double y_anchor)
{
    g_autoptr(PangoLayout) layout = wl_text_new_layout(text, format);
    const WlBox box = wl_text_get_box(layout);
    cairo_move_to(cr, x - box.x - x_anchor * box.width, y - box.y - y_anchor * box.height);
    pango_cairo_show_layout(cr, layout);
    cairo_new_path(cr);
}

char *wl_text_dup_shortened(const char *name, guint most)
{
    g_autofree char *valid = g_strdelimit(g_utf8_make_valid(name, -1), "\n\r\t", ' ');
    if (g_utf8_strlen(valid, -1) <= most)
        return g_steal_pointer(&valid);
    /* Like names tend to differ at the end: "front left", "front right". */
    const glong length = g_utf8_strlen(valid, -1);
    const glong tail = most / 3;
    g_autofree char *head = g_utf8_substring(valid, 0, most - tail - 1);
    return g_strconcat(g_strchomp(head), "…", g_utf8_offset_to_pointer(valid, length - tail), NULL);
}
