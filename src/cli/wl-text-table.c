#include "cli/wl-text-table.h"

#include "cli/wl-console.h"

#include <string.h>

struct WlTextTable {
    const char *sides;
    guint n_columns;
    guint *widths;
    GPtrArray *cells;
};

WlTextTable *wl_text_table_new_empty(const char *sides)
{
    WlTextTable *self = g_new(WlTextTable, 1);
    self->sides = sides;
    self->n_columns = strlen(sides);
    self->widths = g_new0(guint, self->n_columns);
    self->cells = g_ptr_array_new_with_free_func(g_free);
    return self;
}

WlTextTable *wl_text_table_new(const char *sides, ...)
{
    WlTextTable *self = wl_text_table_new_empty(sides);
    va_list headers;
    va_start(headers, sides);
    for (guint i = 0; i < self->n_columns; i++)
        wl_text_table_add(self, va_arg(headers, const char *));
    va_end(headers);
    return self;
}

void wl_text_table_free(WlTextTable *self)
{
    g_free(self->widths);
    g_ptr_array_unref(self->cells);
    g_free(self);
}

static guint measure(const char *text)
{
    guint width = 0;
    for (const char *at = text; *at != '\0'; at = g_utf8_next_char(at)) {
        const gunichar character = g_utf8_get_char(at);
        width += g_unichar_iszerowidth(character) ? 0 : g_unichar_iswide(character) ? 2 : 1;
    }
    return width;
}

void wl_text_table_add(WlTextTable *self, const char *text)
{
    char *cell = g_strdelimit(g_utf8_make_valid(text, -1), "\n", ' ');
    guint *width = &self->widths[self->cells->len % self->n_columns];
    *width = MAX(*width, measure(cell));
    g_ptr_array_add(self->cells, cell);
}

void wl_text_table_take(WlTextTable *self, char *text)
{
    wl_text_table_add(self, text);
    g_free(text);
}

void wl_text_table_print(const WlTextTable *self)
{
    g_assert(self->cells->len % self->n_columns == 0);
    if (self->cells->len == self->n_columns)
        return;
    wl_console_print_gap();
    for (guint first = 0; first < self->cells->len; first += self->n_columns) {
        g_autoptr(GString) line = g_string_new(NULL);
        for (guint column = 0; column < self->n_columns; column++) {
            const char *cell = g_ptr_array_index(self->cells, first + column);
            const int spare = (int)(self->widths[column] - measure(cell));
            const int before = self->sides[column] == 'r' ? spare : 0;
            g_string_append_printf(line, "%*s%s%*s  ", before, "", cell, spare - before, "");
        }
        wl_console_print("%s", g_strchomp(line->str));
    }
}
