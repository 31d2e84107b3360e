#include "import/wl-table.h"

#include "base/wl-error.h"
#include "import/wl-words.h"

#include <csv.h>
#include <glib/gi18n.h>

#define MAX_ROWS 20000000
#define MAX_FIELD_BYTES 65536
#define PROGRESS_ROWS 16384

/* libcsv reads the cells. Where each row ends is settled here first, because libcsv counts no
 * lines, and lets an open quote swallow the rest of the file. */
typedef struct {
    char delimiter;
    guint width;
    char *out; /* never passes the text still to be read */
    gsize n_cells;
    gsize longest;
    bool ends_blank;
} Splitter;

static const char *find_line_end(const char *at)
{
    return at + strcspn(at, "\n");
}

static const char *skip_padding(const Splitter *self, const char *at)
{
    while (*at == ' ' || (*at == '\t' && self->delimiter != '\t'))
        at++;
    return at;
}

static bool ends_cell(const Splitter *self, char character)
{
    return character == self->delimiter || character == '\n' || character == '\0';
}

/* Counts a line's cells with no regard to quotes. A bit is set for each that starts as a number. */
static guint outline(const Splitter *self, const char *line, guint64 *numeric)
{
    guint count = 0;
    *numeric = 0;
    for (const char *at = line;; at++) {
        if (count < 64 && g_ascii_isdigit(at[strspn(at, " \"")]))
            *numeric |= G_GUINT64_CONSTANT(1) << count;
        count++;
        while (!ends_cell(self, *at))
            at++;
        if (*at != self->delimiter)
            return count;
    }
}

/* Whether `line`, met inside a quote that opened on `first`, is really a row like that one. */
static bool is_another_row(const Splitter *self, const char *first, const char *line)
{
    guint64 first_numeric = 0;
    guint64 numeric = 0;
    return self->width > 1 && outline(self, line, &numeric) >= self->width &&
           outline(self, first, &first_numeric) >= self->width && (numeric & first_numeric) != 0;
}

/* The end of the quoted cell that opens at `quote`, or NULL if it is left open. */
static const char *find_quoted_end(const Splitter *self, const char *row, const char *quote)
{
    bool has_lines = false;
    bool has_stray_quote = false;
    for (const char *at = quote + 1; *at != '\0'; at++) {
        if (*at == '\n') {
            if (has_stray_quote || at - quote > MAX_FIELD_BYTES ||
                is_another_row(self, row, at + 1))
                return NULL;
            has_lines = true;
        } else if (*at == '"' && at[1] == '"') {
            at++;
        } else if (*at == '"') {
            const char *after = skip_padding(self, at + 1);
            if (ends_cell(self, *after))
                return after;
            if (has_lines || at[-1] == self->delimiter)
                return NULL;
            has_stray_quote = true;
        }
    }
    return NULL;
}

/* NULL for a row with a quote left open. */
static const char *find_row_end(const Splitter *self, const char *row)
{
    const char *at = row + strcspn(row, "\"\n");
    if (*at != '"')
        return at;
    for (at = row;; at++) {
        at = skip_padding(self, at);
        if (*at == '"')
            at = find_quoted_end(self, row, at);
        if (at == NULL)
            return NULL;
        while (!ends_cell(self, *at))
            at++;
        if (*at != self->delimiter)
            return at;
    }
}

static void add_cell(void *bytes, size_t length, void *data)
{
    Splitter *self = data;
    const char *text = bytes;
    self->longest = MAX(self->longest, length);
    if (length > 0 && !(g_ascii_isgraph(text[0]) && g_ascii_isgraph(text[length - 1])))
        wl_words_trim(&text, &length);
    if (length > 0 && text != self->out)
        memmove(self->out, text, length);
    self->out[length] = '\0';
    self->out += length + 1;
    self->ends_blank = length == 0;
    self->n_cells++;
}

/* Cuts a row with no quote at its delimiters, in a fraction of the time that libcsv takes. */
static void add_bare_cells(Splitter *self, const char *at, const char *end)
{
    while (at <= end) {
        const char *start = at;
        while (at < end && *at != self->delimiter)
            at++;
        add_cell((char *)start, at++ - start, self);
    }
}

static bool check_limits(const Splitter *self, guint line, guint n_rows, GError **error)
{
    if (self->n_cells > WL_TABLE_MAX_COLUMNS)
        g_set_error(error, WL_ERROR, WL_ERROR_TOO_LARGE,
                    _("Line %u is over the limit of 1,024 columns. Export fewer columns."), line);
    else if (self->longest > MAX_FIELD_BYTES)
        g_set_error(error, WL_ERROR, WL_ERROR_TOO_LARGE,
                    _("Line %u has a cell over the limit of 64 KiB. Shorten it."), line);
    else if (n_rows > MAX_ROWS)
        g_set_error_literal(error, WL_ERROR, WL_ERROR_TOO_LARGE,
                            _("The file is over the limit of 20 million rows. Split it and import "
                              "each part."));
    else
        return true;
    return false;
}

static guint count_lines(const char *at, const char *end)
{
    guint count = 1;
    for (; (at = memchr(at, '\n', end - at)) != NULL; at++)
        count++;
    return count;
}

static bool split(WlTable *table, Splitter *self, struct csv_parser *parser, WlProgress *progress,
                  GError **error)
{
    const GString *text = table->cells;
    guint line = 1;
    for (const char *at = text->str; at < text->str + text->len;) {
        char *start = self->out;
        const char *end = find_row_end(self, at);
        WlTableRow row = {.offset = start - text->str, .line = line, .has_open_quote = end == NULL};
        if (row.has_open_quote)
            end = find_line_end(at);
        const bool is_bare = memchr(at, '"', end - at) == NULL;
        line += is_bare ? 1 : count_lines(at, end);
        self->n_cells = 0;
        if (is_bare) {
            add_bare_cells(self, at, end);
        } else if (!row.has_open_quote) {
            const gsize length = end - at;
            if (csv_parse(parser, at, length, add_cell, NULL, self) != length)
                self->longest = G_MAXSIZE;
            csv_fini(parser, add_cell, NULL, self);
        }
        if (!check_limits(self, row.line, table->rows->len, error))
            return false;
        row.n_cells = self->n_cells;
        row.ends_blank = self->ends_blank;
        if (row.has_open_quote || (gsize)(self->out - start) > self->n_cells)
            g_array_append_val(table->rows, row);
        at = end + 1;
        if (line % PROGRESS_ROWS == 0) {
            wl_progress_report(progress, _("Reading the file"),
                               (double)(end - text->str) / (double)text->len);
            if (!wl_progress_check(progress, error))
                return false;
        }
    }
    return true;
}

WlTable *wl_table_new(GString *text, char delimiter, guint width, WlProgress *progress,
                      GError **error)
{
    g_autoptr(WlTable) self = g_new(WlTable, 1);
    self->cells = text;
    self->rows = g_array_new(FALSE, FALSE, sizeof(WlTableRow));

    struct csv_parser parser;
    csv_init(&parser, 0);
    csv_set_delim(&parser, delimiter);
    csv_set_blk_size(&parser, MAX_FIELD_BYTES);
    Splitter splitter = {.delimiter = delimiter, .width = width, .out = text->str};
    const bool done = split(self, &splitter, &parser, progress, error);
    csv_free(&parser);
    return done ? g_steal_pointer(&self) : NULL;
}

void wl_table_free(WlTable *self)
{
    g_string_free(self->cells, TRUE);
    g_array_unref(self->rows);
    g_free(self);
}

void wl_table_get_cells(const WlTable *self, guint index, const char **cells, guint count)
{
    const WlTableRow *row = wl_table_get_row(self, index);
    const char *at = self->cells->str + row->offset;
    const guint present = MIN(count, row->n_cells);
    /* Cells are short, and one pass with no branch for each is quicker than strlen(). */
    const char *start = at;
    for (guint column = 0; column < present;) {
        const bool ends = *at++ == '\0';
        cells[column] = start;
        column += ends;
        start = ends ? at : start;
    }
    for (guint column = present; column < count; column++)
        cells[column] = "";
}
