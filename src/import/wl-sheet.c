#include "import/wl-sheet.h"

#include "base/wl-error.h"
#include "import/wl-date.h"
#include "import/wl-findings.h"
#include "import/wl-header-rows.h"
#include "import/wl-number.h"
#include "import/wl-text.h"
#include "import/wl-words.h"

#include <glib/gi18n.h>

#define SAMPLE_BYTES (1 << 17)
#define MAX_TITLE_ROWS 50

/* The comma comes last, and loses a tie, as it also turns up in numbers and notes. */
static const char delimiters[] = "\t;|,";

typedef struct {
    char delimiter;
    guint line; /* of the header; 0 if none was found */
    guint width;
    guint score;
} Layout;

static bool is_named(const WlImportOptions *options, const char *cell)
{
    for (WlField field = 0; field < WL_N_FIELDS; field++) {
        const GPtrArray *names = options->columns[field];
        for (guint index = 0; names != NULL && index < names->len; index++) {
            if (wl_name_equal(g_ptr_array_index(names, index), cell))
                return true;
        }
    }
    return false;
}

static bool is_value(const char *cell)
{
    WlNumber number;
    WlDate date;
    return wl_number_scan(cell, &number) || wl_date_scan(cell, &date);
}

/* How much a row looks like a header: wide, with known names and no values. 0 if it cannot be. */
static guint score_header(const WlTable *table, guint index, const WlImportOptions *options)
{
    const char *cells[WL_TABLE_MAX_COLUMNS];
    const guint width = wl_table_get_row(table, index)->n_cells;
    wl_table_get_cells(table, index, cells, width);
    guint filled = 0;
    guint known = 0;
    guint values = 0;
    for (guint column = 0; column < width; column++) {
        if (*cells[column] == '\0')
            continue;
        filled++;
        if (is_value(cells[column])) {
            values++;
        } else {
            const WlHeader header = wl_header_parse(cells[column]);
            known += wl_header_is_known(&header) || is_named(options, cells[column]);
        }
    }
    if (values > 0 && (known < 3 || known <= values))
        return 0;
    return filled < 2 && known == 0 ? 0 : 3 * known + filled - values;
}

static Layout try_delimiter(const GString *text, char delimiter, const WlImportOptions *options)
{
    const char *end = text->str + MIN(text->len, SAMPLE_BYTES);
    g_utf8_validate_len(text->str, end - text->str, &end);
    g_autoptr(WlTable) table =
        wl_table_new(g_string_new_len(text->str, end - text->str), delimiter, 0, NULL, NULL);
    Layout layout = {.delimiter = delimiter};
    for (guint index = 0; table != NULL && index < MIN(table->rows->len, MAX_TITLE_ROWS); index++) {
        const guint score = score_header(table, index, options);
        const WlTableRow *row = wl_table_get_row(table, index);
        if (score > layout.score)
            layout = (Layout){delimiter, row->line, row->n_cells, score};
    }
    /* A limit was passed. Reading the whole file this way will say which, if no other way works. */
    if (table == NULL)
        layout.score = 1;
    return layout;
}

/* The delimiter of an opening "sep=;" line, which is blanked; or NUL. */
static char take_declared_delimiter(GString *text)
{
    char *at = text->str + (*text->str == '"');
    if (g_ascii_strncasecmp(at, "sep=", 4) != 0 || (!g_ascii_ispunct(at[4]) && at[4] != '\t'))
        return '\0';
    const char delimiter = at[4];
    memset(text->str, ' ', strcspn(text->str, "\n"));
    return delimiter;
}

static Layout find_layout(GString *text, const WlImportOptions *options)
{
    const char declared = take_declared_delimiter(text);
    if (declared != '\0')
        return try_delimiter(text, declared, options);
    Layout best = {.delimiter = ','};
    Layout doubtful = best;
    for (const char *delimiter = delimiters; *delimiter != '\0'; delimiter++) {
        const Layout layout = try_delimiter(text, *delimiter, options);
        if (layout.line == 0 && layout.score > 0)
            doubtful = layout;
        else if (layout.score > best.score && (layout.width > 1 || *delimiter == ','))
            best = layout;
    }
    return best.line != 0 ? best : doubtful;
}

static void read_header(WlSheet *self, const char *const *cells)
{
    self->names = g_new0(char *, self->width + 1);
    self->headers = g_new(WlHeader, self->width);
    g_autoptr(GHashTable) taken = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint column = 0; column < self->width; column++) {
        const char *cell = cells[column];
        self->headers[column] = wl_header_parse(cell);
        self->names[column] = *cell == '\0' || g_hash_table_contains(taken, cell)
                                  ? g_strchug(g_strdup_printf("%s #%u", cell, column + 1))
                                  : g_strdup(cell);
        g_hash_table_add(taken, self->names[column]);
    }
}

/* How the file's rows end. */
typedef struct {
    guint usual_width;
    bool drops_blanks; /* its writer leaves out blank cells at the end of a row */
} Shape;

static Shape find_shape(const WlSheet *self, guint first)
{
    guint counts[WL_TABLE_MAX_COLUMNS + 1] = {0};
    guint n_short = 0;
    bool has_blank_end = false;
    Shape shape = {.usual_width = self->width};
    for (guint index = first; index < wl_sheet_get_length(self); index++) {
        const WlTableRow *row = wl_table_get_row(self->table, index);
        if (row->has_open_quote)
            continue;
        has_blank_end |= row->ends_blank;
        n_short += row->n_cells < self->width && row->n_cells > 1;
        counts[row->n_cells]++;
    }
    /* A delimiter after every row's last cell. */
    if (counts[self->width] == 0 && self->width < WL_TABLE_MAX_COLUMNS)
        shape.usual_width++;
    shape.drops_blanks = !has_blank_end && n_short > 1;
    return shape;
}

/* A cell too many or too few puts its neighbours under the wrong headers, so such a row fits only
 * where the rest of the file, or the headers that it falls short of, explain it. */
static bool fits(const WlSheet *self, const WlTableRow *row, const Shape *shape,
                 const char *const *header)
{
    if (row->n_cells >= self->width)
        return row->n_cells == self->width ||
               (row->n_cells == shape->usual_width && row->ends_blank);
    if (shape->drops_blanks)
        return true;
    for (guint column = row->n_cells; column < self->width; column++) {
        if (*header[column] != '\0' && self->headers[column].ranks[WL_FIELD_NOTES] == 0)
            return false;
    }
    return !row->ends_blank || *header[row->n_cells] == '\0';
}

typedef enum {
    ROW_DATA,
    ROW_SAME_HEADER,
    ROW_OTHER_HEADER,
} RowType;

static RowType classify(const WlSheet *self, const char *const *cells, guint width,
                        const char *const *header)
{
    guint same = 0;
    for (guint column = 0; column < width; column++) {
        if (column < self->width && g_ascii_strcasecmp(cells[column], header[column]) == 0)
            same++;
        else if (strpbrk(cells[column], "0123456789") != NULL)
            return ROW_DATA;
    }
    if (same == self->width)
        return ROW_SAME_HEADER;
    guint shared = 0;
    for (guint column = 0; column < width; column++)
        shared += *cells[column] != '\0' &&
                  g_strv_contains((const char *const *)self->names, cells[column]);
    return shared >= 2 && shared * 2 > width ? ROW_OTHER_HEADER : ROW_DATA;
}

static bool is_total(const char *const *cells, guint width)
{
    guint label = 0;
    while (label + 1 < width && *cells[label] == '\0')
        label++;
    if (strstr(cells[label], "ota") == NULL && strstr(cells[label], "OTA") == NULL &&
        (g_ascii_tolower(*cells[label]) != 's' || !wl_words_has("sum|soma|suma", cells[label])))
        return false;
    /* A vehicle may be called "Total", but then its row says more than sums. */
    for (guint column = label + 1; column < width; column++) {
        WlNumber number;
        if (!wl_words_is_empty(cells[column]) && !wl_number_scan(cells[column], &number))
            return false;
    }
    g_auto(GStrv) words = wl_words_split(cells[label]);
    return wl_words_has("total|totals|totais|totales|subtotal|sub|grand|sum|soma|suma", words[0]) ||
           wl_words_has("total|subtotal", words[g_strv_length(words) - 1]);
}

/* Titles may pass in silence, but not what looks like records. */
static void reject_early_data(const WlSheet *self, guint header_index, GArray *rejected)
{
    const char *cells[WL_TABLE_MAX_COLUMNS];
    for (guint index = 0; index < header_index; index++) {
        wl_table_get_cells(self->table, index, cells, self->width);
        guint filled = 0;
        guint values = 0;
        for (guint column = 0; column < self->width; column++) {
            filled += *cells[column] != '\0';
            values += is_value(cells[column]);
        }
        if (values > 0 && filled > 2 && filled * 2 > self->width)
            wl_findings_note(rejected, wl_table_get_row(self->table, index)->line, "",
                             _("The row is above the headers, on line %u. If it is a record, move "
                               "it below them."),
                             self->header_line);
    }
}

static void keep_data(WlSheet *self, guint first, const char *const *header,
                      const char *const *other_half, GArray *rejected)
{
    const char *cells[WL_TABLE_MAX_COLUMNS];
    const Shape shape = find_shape(self, first);
    GArray *rows = self->table->rows;
    guint other_header = 0;
    guint kept = 0;
    for (guint index = first; index < rows->len; index++) {
        const WlTableRow row = *wl_table_get_row(self->table, index);
        if (row.has_open_quote) {
            wl_findings_note(rejected, row.line, "", "%s",
                             _("A quotation mark is opened and never closed. Close or remove it."));
            continue;
        }
        wl_table_get_cells(self->table, index, cells, row.n_cells);
        if (other_half != NULL && classify(self, cells, row.n_cells, other_half) == ROW_SAME_HEADER)
            continue;
        const RowType type = classify(self, cells, row.n_cells, header);
        if (type != ROW_DATA)
            other_header = type == ROW_OTHER_HEADER ? row.line : 0;
        if (type != ROW_DATA || is_total(cells, row.n_cells))
            continue;
        if (other_header != 0)
            wl_findings_note(rejected, row.line, "",
                             _("The row is under different headers, on line %u. Import that part "
                               "as a file of its own."),
                             other_header);
        else if (!fits(self, &row, &shape, header))
            wl_findings_note(rejected, row.line, "",
                             ngettext("The row has %u cell, but the header has %u. Look for a "
                                      "missing or extra separator.",
                                      "The row has %u cells, but the header has %u. Look for a "
                                      "missing or extra separator.",
                                      row.n_cells),
                             row.n_cells, self->width);
        else
            g_array_index(rows, WlTableRow, kept++) = row;
    }
    g_array_set_size(rows, kept);
}

/* The header is the row at `index`, perhaps together with the one below or above. */
static void split_off_header(WlSheet *self, guint index, GArray *rejected)
{
    const char *header[WL_TABLE_MAX_COLUMNS];
    const char *other[WL_TABLE_MAX_COLUMNS];
    self->width = wl_table_get_row(self->table, index)->n_cells;
    wl_table_get_cells(self->table, index, header, self->width);
    g_auto(GStrv) joined = NULL;
    if (index + 1 < wl_sheet_get_length(self)) {
        wl_table_get_cells(self->table, index + 1, other, self->width);
        joined = wl_header_rows_join(header, other, self->width);
    }
    const guint first = index + (joined != NULL ? 2 : 1);
    if (joined == NULL && index > 0) {
        wl_table_get_cells(self->table, index - 1, other, self->width);
        joined = wl_header_rows_join(other, header, self->width);
    }
    read_header(self, joined != NULL ? (const char *const *)joined : header);
    reject_early_data(self, index, rejected);
    keep_data(self, first, header, joined != NULL ? other : NULL, rejected);
}

WlSheet *wl_sheet_read(const char *path, const WlImportOptions *options, WlImport *import,
                       WlProgress *progress, GError **error)
{
    bool is_doubtful = false;
    GString *text = wl_text_load(path, options->encoding, &is_doubtful, progress, error);
    if (text == NULL)
        return NULL;
    const Layout layout = find_layout(text, options);
    WlTable *table = wl_table_new(text, layout.delimiter, layout.width, progress, error);
    if (table == NULL)
        return NULL;
    g_autoptr(WlSheet) self = g_new0(WlSheet, 1);
    self->table = table;
    self->header_line = layout.line;

    guint index = 0;
    while (index < table->rows->len && wl_table_get_row(table, index)->line != layout.line)
        index++;
    if (index == table->rows->len || wl_table_get_row(table, index)->n_cells == 0) {
        g_set_error_literal(error, WL_ERROR, WL_ERROR_INPUT,
                            _("No row of headers was found. Start the file with the names of its "
                              "columns, parted by commas, semicolons or tabs."));
        return NULL;
    }
    split_off_header(self, index, import->rejected);
    if (is_doubtful)
        wl_findings_note(import->warnings, layout.line, "", "%s",
                         _("The file's encoding is not certain. If names look wrong, save it as "
                           "UTF-8 or name the encoding with --encoding."));
    return g_steal_pointer(&self);
}

void wl_sheet_free(WlSheet *self)
{
    wl_table_free(self->table);
    g_strfreev(self->names);
    g_free(self->headers);
    g_free(self);
}

int wl_sheet_find_column(const WlSheet *self, const char *name)
{
    int similar = -1;
    for (guint column = 0; column < self->width; column++) {
        if (g_str_equal(self->names[column], name))
            return (int)column;
        if (similar < 0 && wl_name_equal(self->names[column], name))
            similar = (int)column;
    }
    return similar;
}
