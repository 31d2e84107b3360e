#include "import/wl-import.h"

#include "base/wl-error.h"
#include "import/wl-findings.h"
#include "import/wl-record-reader.h"

#include <glib/gi18n.h>

#define PREVIEW_ROWS 20
#define REASONS_SHOWN 5

static void keep_preview(WlImport *self, const WlSheet *sheet)
{
    self->headers = g_strdupv(sheet->names);
    const char *cells[WL_TABLE_MAX_COLUMNS + 1] = {NULL};
    for (guint index = 0; index < MIN(wl_sheet_get_length(sheet), PREVIEW_ROWS); index++) {
        wl_table_get_cells(sheet->table, index, cells, sheet->width);
        g_ptr_array_add(self->first_rows, g_strdupv((char **)cells));
    }
}

static int compare_lines(gconstpointer first, gconstpointer second)
{
    return (int)((const WlImportNote *)first)->line - (int)((const WlImportNote *)second)->line;
}

WlImport *wl_import_read(const char *path, const WlImportOptions *options, WlProgress *progress,
                         GError **error)
{
    g_autoptr(WlImportOptions) defaults = wl_import_options_new();
    if (options == NULL)
        options = defaults;
    g_autoptr(WlImport) self = wl_findings_new();
    g_autoptr(WlSheet) sheet = wl_sheet_read(path, options, self, progress, error);
    if (sheet == NULL)
        return NULL;
    keep_preview(self, sheet);

    const WlMapping mapping = wl_mapping_find(sheet, options, self);
    g_autoptr(WlNotation) notation =
        wl_notation_infer(sheet, &mapping, options, self, progress, error);
    if (notation == NULL)
        return NULL;
    self->records = wl_records_new(notation->unit);
    self->records->currency = g_strdup(notation->currency);
    self->unit_assumed = notation->unit_assumed;

    WlRow row = {sheet, &mapping, notation, options, self};
    if (mapping.is_complete && !wl_record_reader_run(&row, progress, error))
        return NULL;
    g_array_sort(self->rejected, compare_lines);
    for (guint index = 0; index < self->questions->len; index++) {
        WlQuestion *question = &g_array_index(self->questions, WlQuestion, index);
        if (question->kind == WL_QUESTION_FIELD)
            question->count = wl_sheet_get_length(sheet);
    }
    return g_steal_pointer(&self);
}

void wl_import_free(WlImport *self)
{
    g_strfreev(self->headers);
    for (WlField field = 0; field < WL_N_FIELDS; field++)
        g_array_unref(self->mapping[field]);
    g_ptr_array_unref(self->first_rows);
    g_array_unref(self->questions);
    g_clear_pointer(&self->records, wl_records_unref);
    g_array_unref(self->rejected);
    g_array_unref(self->warnings);
    g_free(self);
}

static void append_questions(GString *message, const GArray *questions)
{
    bool asks_kind = false;
    for (guint index = 0; index < questions->len; index++) {
        const WlQuestion *question = &g_array_index(questions, WlQuestion, index);
        g_string_append_printf(message, "\n  %s (%s)", question->text, question->option);
        asks_kind |= question->kind == WL_QUESTION_KIND;
    }
    if (!asks_kind)
        return;
    g_string_append(message, "\n");
    g_string_append(message, _("KIND is one of:"));
    for (WlKind kind = 0; kind < WL_N_KINDS; kind++)
        g_string_append_printf(message, "%s %s", kind > 0 ? "," : "", wl_kind_get_key(kind));
}

static void append_reasons(GString *message, const GArray *rejected)
{
    for (guint index = 0; index < MIN(rejected->len, REASONS_SHOWN); index++) {
        const WlImportNote *note = &g_array_index(rejected, WlImportNote, index);
        g_string_append(message, "\n  ");
        if (*note->column != '\0')
            g_string_append_printf(message, _("Line %u, column “%s”: %s"), note->line, note->column,
                                   note->reason);
        else
            g_string_append_printf(message, _("Line %u: %s"), note->line, note->reason);
    }
}

bool wl_import_check(const WlImport *self, GError **error)
{
    if (self->questions->len == 0 && self->records->rows->len > 0)
        return true;
    const bool has_rows = self->first_rows->len > 0;
    const bool asks = has_rows && self->questions->len > 0;
    g_autoptr(GString) message = g_string_new(NULL);
    if (asks) {
        g_string_append(message, _("The file cannot be read without an answer:"));
        append_questions(message, self->questions);
    } else if (self->rejected->len > 0) {
        g_string_append(message, _("No row of the file can be used."));
        append_reasons(message, self->rejected);
    } else {
        g_string_append(message, _("The file has headers but no rows. Export the records again."));
    }
    g_set_error_literal(error, WL_ERROR, asks ? WL_ERROR_QUESTION : WL_ERROR_INPUT, message->str);
    return false;
}
