#include "cli/wl-csv-input.h"

#include "base/wl-error.h"
#include "cli/wl-console.h"
#include "cli/wl-watch.h"

#include <glib/gi18n.h>
#include <string.h>

enum {
    MOST_NOTES_SHOWN = 50,
};

static bool refuse_word(WlOption option, const char *word, const GPtrArray *known, GError **error)
{
    g_autofree char *sentence = g_strdup_printf(_("“%s” is not known here."), word);
    g_autoptr(GError) cause = NULL;
    wl_arguments_refuse_name(option, sentence, known, &cause);
    g_set_error_literal(error, WL_ERROR, WL_ERROR_USAGE, cause->message);
    return false;
}

static bool parse_field(WlOption option, const char *key, WlField *field, GError **error)
{
    if (wl_field_parse(key, field))
        return true;
    g_autoptr(GPtrArray) known = g_ptr_array_new();
    for (WlField each = 0; each < WL_N_FIELDS; each++)
        g_ptr_array_add(known, (char *)wl_field_get_key(each));
    return refuse_word(option, key, known, error);
}

static bool parse_kind(const char *key, WlKind *kind, GError **error)
{
    if (wl_kind_parse(key, kind))
        return true;
    g_autoptr(GPtrArray) known = g_ptr_array_new();
    for (WlKind each = 0; each < WL_N_KINDS; each++)
        g_ptr_array_add(known, (char *)wl_kind_get_key(each));
    return refuse_word(WL_OPTION_KIND, key, known, error);
}

static bool add_mapping(WlImportOptions *options, const WlArguments *arguments, GError **error)
{
    const WlValue *value = NULL;
    WlField field = 0;
    for (guint i = 0; (value = wl_arguments_get_nth(arguments, WL_OPTION_COLUMN, i)) != NULL; i++) {
        if (!parse_field(WL_OPTION_COLUMN, value->name, &field, error))
            return false;
        wl_import_options_add_column(options, field, *value->text != '\0' ? value->text : NULL);
    }
    for (guint i = 0; (value = wl_arguments_get_nth(arguments, WL_OPTION_SET, i)) != NULL; i++) {
        if (!parse_field(WL_OPTION_SET, value->name, &field, error))
            return false;
        wl_import_options_set_value(options, field, value->text);
    }
    for (guint i = 0; (value = wl_arguments_get_nth(arguments, WL_OPTION_KIND, i)) != NULL; i++) {
        WlKind kind = 0;
        if (!parse_kind(value->text, &kind, error))
            return false;
        wl_import_options_set_kind(options, value->name, kind);
    }
    return true;
}

static void add_dialect(WlImportOptions *options, const WlArguments *arguments)
{
    const WlValue *unit = wl_arguments_get(arguments, WL_OPTION_UNIT);
    const WlValue *order = wl_arguments_get(arguments, WL_OPTION_DATE_ORDER);
    const WlValue *decimal = wl_arguments_get(arguments, WL_OPTION_DECIMAL);
    const WlValue *encoding = wl_arguments_get(arguments, WL_OPTION_ENCODING);
    options->has_unit = unit != NULL && wl_unit_parse(unit->text, &options->unit);
    if (order != NULL)
        options->date_order = g_str_equal(order->text, "dmy")   ? WL_DATE_ORDER_DAY_FIRST
                              : g_str_equal(order->text, "mdy") ? WL_DATE_ORDER_MONTH_FIRST
                                                                : WL_DATE_ORDER_YEAR_FIRST;
    if (decimal != NULL)
        options->decimal =
            g_str_equal(decimal->text, "point") ? WL_DECIMAL_POINT : WL_DECIMAL_COMMA;
    if (encoding != NULL)
        options->encoding = g_strdup(encoding->text);
}

static WlRecall *read_watched(const char *path, const WlImportOptions *options, WlProject *project,
                              GError **error)
{
    g_autoptr(WlWatch) watch = wl_watch_new();
    return wl_recall_read(path, options, project, NULL, wl_watch_get_progress(watch), error);
}

WlImport *wl_csv_input_read(const char *path, const WlArguments *arguments, WlUnit default_unit,
                            WlProject *project, WlRemembered **learnt, GError **error)
{
    g_autoptr(WlImportOptions) options = wl_import_options_new();
    options->default_unit = default_unit;
    add_dialect(options, arguments);
    if (!add_mapping(options, arguments, error))
        return NULL;
    g_autoptr(WlRecall) recall = read_watched(path, options, project, error);
    g_autofree char *name = g_filename_display_basename(path);
    if (recall != NULL && recall->recalled != NULL)
        wl_console_warn(_("Remembered: %s is read as %s was: %s."), name,
                        recall->earlier->file_name, recall->recalled);
    if (recall != NULL && wl_import_check(recall->import, error)) {
        if (learnt != NULL)
            *learnt = wl_recall_learn(recall, path);
        return g_steal_pointer(&recall->import);
    }
    if (error != NULL && strstr((*error)->message, name) == NULL)
        g_prefix_error(error, "%s: ", name);
    return NULL;
}

static void warn_line(const char *label, const char *file, const WlImportNote *note)
{
    if (note->line == 0)
        wl_console_warn("%s: %s: %s", label, file, note->reason);
    else if (note->column == NULL || *note->column == '\0')
        wl_console_warn(_("%s: %s, line %u: %s"), label, file, note->line, note->reason);
    else
        wl_console_warn(_("%s: %s, line %u, column “%s”: %s"), label, file, note->line,
                        note->column, note->reason);
}

static void warn_of_the_rest(const char *label, guint count)
{
    if (count > MOST_NOTES_SHOWN)
        wl_console_warn(ngettext("%s: %u more is not shown.", "%s: %u more are not shown.",
                                 count - MOST_NOTES_SHOWN),
                        label, count - MOST_NOTES_SHOWN);
}

static void warn_notes(const char *label, const char *file, const GArray *notes)
{
    for (guint i = 0; i < MIN(notes->len, MOST_NOTES_SHOWN); i++)
        warn_line(label, file, &g_array_index(notes, WlImportNote, i));
    warn_of_the_rest(label, notes->len);
}

void wl_csv_input_warn(const WlImport *import, const char *path)
{
    g_autofree char *file = g_filename_display_basename(path);
    warn_notes(_("Rejected"), file, import->rejected);
    warn_notes(_("Warning"), file, import->warnings);
    if (import->unit_assumed)
        wl_console_warn(_("Assumed: %s does not say its unit, so it is read in %s. If that is "
                          "wrong, give --unit."),
                        file, wl_unit_get_label(import->records->unit));
}

void wl_csv_input_warn_problems(const WlLives *lives, const WlRecords *records, GHashTable *files)
{
    for (guint i = 0; i < MIN(lives->problems->len, MOST_NOTES_SHOWN); i++) {
        const WlProblem *problem = &g_array_index(lives->problems, WlProblem, i);
        const WlRecord *row = wl_records_get(records, problem->row);
        const char *file = g_hash_table_lookup(files, GUINT_TO_POINTER(row->import_id));
        g_autofree char *reason = wl_problem_dup_text(problem, records);
        warn_line(_("Warning"), file != NULL ? file : _("the project"),
                  &(WlImportNote){row->line, NULL, reason});
    }
    warn_of_the_rest(_("Warning"), lives->problems->len);
}
