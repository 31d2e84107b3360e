#include "base/wl-error.h"
#include "base/wl-format.h"
#include "cli/wl-command.h"
#include "cli/wl-console.h"
#include "cli/wl-csv-input.h"
#include "cli/wl-sorting-options.h"
#include "cli/wl-text-table.h"
#include "cli/wl-watch.h"
#include "report/wl-import-json.h"
#include "study/wl-settings-store.h"

#include <glib/gi18n.h>
#include <math.h>

static void clear_file(gpointer data)
{
    WlImportedFile *file = data;
    g_free(file->name);
    wl_import_free(file->import);
    wl_remembered_free(file->learnt);
}

/* Of WlImportedFile. A file that does not state its unit takes that of the records before it. */
static GArray *read_files(const WlArguments *arguments, WlProject *project, GError **error)
{
    g_autoptr(GArray) files = g_array_new(FALSE, FALSE, sizeof(WlImportedFile));
    g_array_set_clear_func(files, clear_file);
    WlUnit unit = WL_UNIT_KM;
    bool unit_known = project != NULL && wl_project_get_unit(project, &unit);
    for (char **path = arguments->operands + 1; *path != NULL; path++) {
        WlRemembered *learnt = NULL;
        WlImport *import = wl_csv_input_read(*path, arguments, unit, project, &learnt, error);
        if (import == NULL)
            return NULL;
        const WlImportedFile file = {g_filename_display_basename(*path), import, learnt};
        g_array_append_val(files, file);
        if (!unit_known)
            unit = import->records->unit;
        unit_known = true;
    }
    return g_steal_pointer(&files);
}

static int compare_lines(gconstpointer first, gconstpointer second)
{
    const WlImportNote *first_note = first, *second_note = second;
    return (first_note->line > second_note->line) - (first_note->line < second_note->line);
}

static void add_problem(WlImport *import, const WlProblem *problem, const WlRecords *records)
{
    const WlRecord *row = wl_records_get(records, problem->row);
    const GArray *columns = import->mapping[isnan(row->age) ? WL_FIELD_ODOMETER : WL_FIELD_AGE];
    const bool mapped = columns != NULL && columns->len > 0;
    const WlImportNote note = {
        .line = row->line,
        .column = g_strdup(mapped ? import->headers[g_array_index(columns, guint, 0)] : ""),
        .reason = wl_problem_dup_text(problem, records),
    };
    g_array_append_val(import->warnings, note);
}

/* The project's records, in the memory that the files' rows took. A project's first file is those
 * records already. */
static WlRecords *take_all_records(GArray *files, WlProject *project, GError **error)
{
    const WlImportedFile *last = &g_array_index(files, WlImportedFile, files->len - 1);
    if (last->id == 1)
        return wl_records_ref(last->import->records);
    for (guint i = 0; i < files->len; i++) {
        WlImport *import = g_array_index(files, WlImportedFile, i).import;
        WlRecords *emptied = wl_records_new(import->records->unit);
        wl_records_unref(import->records);
        import->records = emptied;
    }
    return wl_project_load_records(project, error);
}

/* A new row is judged among all the project's, since its neighbours may have come earlier. */
static bool add_problems(GArray *files, WlProject *project, const WlArguments *arguments,
                         bool from_new, GError **error)
{
    g_autoptr(WlRecords) records = take_all_records(files, project, error);
    if (records == NULL || !wl_sorting_options_store(arguments, project, records, error))
        return false;
    g_autoptr(WlLives) lives = wl_lives_new(records, from_new);
    for (guint i = 0; i < files->len; i++) {
        const WlImportedFile *file = &g_array_index(files, WlImportedFile, i);
        for (guint j = 0; file->added > 0 && j < lives->problems->len; j++) {
            const WlProblem *problem = &g_array_index(lives->problems, WlProblem, j);
            const guint32 import_id = wl_records_get(records, problem->row)->import_id;
            if (import_id == file->id || import_id == 0)
                add_problem(file->import, problem, records);
        }
        g_array_sort(file->import->warnings, compare_lines);
    }
    return true;
}

/* On failure, closing the project undoes everything. */
static bool store_files(GArray *files, WlProject *project, const WlArguments *arguments,
                        GError **error)
{
    if (!wl_project_begin(project, error))
        return false;
    g_autoptr(WlWatch) watch = wl_watch_new();
    for (guint i = 0; i < files->len; i++) {
        WlImportedFile *file = &g_array_index(files, WlImportedFile, i);
        WlProjectImport outcome = {0};
        if (!wl_project_add_records(project, file->import->records, file->name, &outcome,
                                    wl_watch_get_progress(watch), error) ||
            !wl_remembered_save(file->learnt, project, error))
            return false;
        file->id = outcome.id;
        file->added = outcome.added;
        file->duplicates = outcome.duplicates;
    }
    g_autoptr(WlSettings) before = wl_settings_load(project, error);
    if (before == NULL)
        return false;
    g_autoptr(WlSettings) settings = wl_settings_copy(before);
    settings->from_new |= wl_arguments_has(arguments, WL_OPTION_FROM_NEW);
    return wl_settings_save(settings, before, project, error) &&
           add_problems(files, project, arguments, settings->from_new, error) &&
           wl_project_commit(project, error);
}

static bool create_with_files(GArray *files, const char *path, const WlArguments *arguments,
                              GError **error)
{
    g_autoptr(GError) cause = NULL;
    WlProject *project = wl_project_create(path, &cause);
    if (project == NULL && g_file_test(path, G_FILE_TEST_EXISTS)) {
        /* Another import has made it while this one was reading. */
        g_autoptr(WlProject) theirs = wl_project_open(path, error);
        return theirs != NULL && store_files(files, theirs, arguments, error);
    }
    if (project == NULL) {
        g_propagate_error(error, g_steal_pointer(&cause));
        return false;
    }
    const bool stored = store_files(files, project, arguments, error);
    (stored ? wl_project_close : wl_project_discard)(project);
    return stored;
}

static bool check_new_name(const char *path, GError **error)
{
    g_autofree char *lower = g_ascii_strdown(path, -1);
    if (!g_str_has_suffix(lower, ".csv") && !g_str_has_suffix(lower, ".json"))
        return true;
    g_set_error(error, WL_ERROR, WL_ERROR_USAGE,
                _("%s is no name for a project. Name the project first, such as fleet.wearline, "
                  "and then the files to import."),
                path);
    return false;
}

static void print_outcome(const GArray *files, const char *path)
{
    g_autoptr(WlTextTable) table = wl_text_table_new(
        "lrrrr", _("File"), _("Added"), _("Already there"), _("Rejected"), _("Warnings"));
    guint added = 0;
    for (guint i = 0; i < files->len; i++) {
        const WlImportedFile *file = &g_array_index(files, WlImportedFile, i);
        added += file->added;
        wl_text_table_add(table, file->name);
        wl_text_table_take(table, wl_format_number(file->added, 0));
        wl_text_table_take(table, wl_format_number(file->duplicates, 0));
        wl_text_table_take(table, wl_format_number(file->import->rejected->len, 0));
        wl_text_table_take(table, wl_format_number(file->import->warnings->len, 0));
    }
    g_autofree char *count = wl_format_number(added, 0);
    wl_console_print(ngettext("Added %s record to %s.", "Added %s records to %s.", added), count,
                     path);
    wl_text_table_print(table);
}

static bool run(const WlArguments *arguments, GError **error)
{
    const char *path = arguments->operands[0];
    const bool exists = g_file_test(path, G_FILE_TEST_EXISTS);
    g_autoptr(WlProject) project = exists ? wl_project_open(path, error) : NULL;
    if (exists ? project == NULL : !check_new_name(path, error))
        return false;
    g_autoptr(GArray) files = read_files(arguments, project, error);
    if (files == NULL)
        return false;
    if (exists ? !store_files(files, project, arguments, error)
               : !create_with_files(files, path, arguments, error))
        return false;

    for (guint i = 0; i < files->len; i++)
        wl_csv_input_warn(g_array_index(files, WlImportedFile, i).import,
                          arguments->operands[i + 1]);
    if (wl_arguments_has(arguments, WL_OPTION_JSON))
        wl_console_print_json(wl_import_json_write(files));
    else
        print_outcome(files, path);
    return true;
}

const WlCommand wl_import_command = {
    .name = "import",
    .operands = "PROJECT FILE...",
    .least_operands = 2,
    .most_operands = G_MAXUINT,
    .options = WL_OPTIONS_IMPORT | WL_OPTIONS_JSON,
    .summary = N_("Add CSV files to a project, creating it if need be"),
    .run = run,
};
