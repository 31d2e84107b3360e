#include "cli/wl-input.h"

#include "base/wl-error.h"
#include "base/wl-threads.h"
#include "cli/wl-console.h"
#include "cli/wl-csv-input.h"
#include "cli/wl-overrides.h"
#include "cli/wl-sorting-options.h"
#include "cli/wl-watch.h"
#include "study/wl-model-json.h"
#include "study/wl-settings-store.h"
#include "study/wl-source.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>

static bool check_options(const WlArguments *arguments, WlSourceKind kind, GError **error)
{
    for (WlOption option = 0; option < WL_N_OPTIONS; option++) {
        const WlOptionInfo *info = wl_option_get_info(option);
        if (!wl_arguments_has(arguments, option) || info->need == WL_NEEDS_NOTHING ||
            kind == WL_SOURCE_CSV || (kind == WL_SOURCE_PROJECT && info->need == WL_NEEDS_RECORDS))
            continue;
        g_set_error(error, WL_ERROR, WL_ERROR_USAGE,
                    kind == WL_SOURCE_MODEL
                        ? _("--%s needs service records, and a model has none. Leave it out, or "
                            "name a CSV file.")
                        : _("--%s says how to read a CSV file, and a project's records are read "
                            "already. Give it to “import” instead."),
                    info->name);
        return false;
    }
    if (wl_arguments_has(arguments, WL_OPTION_WINDOW) &&
        wl_arguments_has(arguments, WL_OPTION_OPTIMAL_ONLY)) {
        g_set_error_literal(error, WL_ERROR, WL_ERROR_USAGE,
                            _("--window sets a strategy that --optimal-only skips. Drop one."));
        return false;
    }
    return true;
}

static bool open_csv(WlInput *self, GError **error)
{
    g_autoptr(WlImport) import =
        wl_csv_input_read(self->path, self->arguments, WL_UNIT_KM, NULL, NULL, error);
    if (import == NULL)
        return false;
    wl_csv_input_warn(import, self->path);
    self->records = wl_records_ref(import->records);
    self->settings = wl_settings_new();
    g_hash_table_insert(self->files, GUINT_TO_POINTER(0), g_filename_display_basename(self->path));
    return true;
}

static bool open_project(WlInput *self, GError **error)
{
    self->project = wl_project_open(self->path, error);
    if (self->project == NULL)
        return false;
    self->records = wl_project_load_records(self->project, error);
    if (self->records == NULL)
        return false;
    g_autoptr(GArray) imports = wl_project_list_imports(self->project, error);
    if (imports == NULL)
        return false;
    for (guint i = 0; i < imports->len; i++) {
        const WlProjectImport *import = &g_array_index(imports, WlProjectImport, i);
        g_hash_table_insert(self->files, GUINT_TO_POINTER(import->id), g_strdup(import->file_name));
    }
    self->settings = wl_settings_load(self->project, error);
    return self->settings != NULL;
}

static bool open_model(WlInput *self, WlOptionNeed need, GError **error)
{
    if (need != WL_NEEDS_NOTHING) {
        g_set_error(error, WL_ERROR, WL_ERROR_INPUT,
                    _("%s is a model, which holds no service records. Name a project or a CSV "
                      "file."),
                    self->path);
        return false;
    }
    g_autoptr(WlModel) model = wl_model_json_read(self->path, error);
    if (model == NULL)
        return false;
    self->records = wl_records_new(model->unit);
    self->settings = wl_settings_new_from_model(model);
    return true;
}

static WlInput *open_unsorted(const WlArguments *arguments, WlOptionNeed need, GError **error)
{
    g_autoptr(WlInput) self = g_new0(WlInput, 1);
    self->arguments = arguments;
    self->path = arguments->operands[0];
    self->files = g_hash_table_new_full(NULL, NULL, NULL, g_free);
    const WlSourceKind kind = wl_source_get_kind(self->path);
    if (!check_options(arguments, kind, error))
        return NULL;
    const bool opened = kind == WL_SOURCE_CSV       ? open_csv(self, error)
                        : kind == WL_SOURCE_PROJECT ? open_project(self, error)
                                                    : open_model(self, need, error);
    return opened ? g_steal_pointer(&self) : NULL;
}

static WlInput *open_input(const WlArguments *arguments, WlOptionNeed need, bool sort,
                           GError **error)
{
    g_autoptr(WlInput) self = open_unsorted(arguments, need, error);
    if (self == NULL || (sort && !wl_sorting_options_apply(arguments, self->project, self->records,
                                                           self->settings, error)))
        return NULL;
    return wl_overrides_apply(arguments, self->records, self->settings, error)
               ? g_steal_pointer(&self)
               : NULL;
}

WlInput *wl_input_open(const WlArguments *arguments, WlOptionNeed need, GError **error)
{
    return open_input(arguments, need, true, error);
}

WlInput *wl_input_open_as_imported(const WlArguments *arguments, GError **error)
{
    return open_input(arguments, WL_NEEDS_RECORDS, wl_sorting_options_are_given(arguments), error);
}

void wl_input_free(WlInput *self)
{
    g_clear_pointer(&self->result, wl_result_unref);
    g_clear_pointer(&self->study, wl_study_unref);
    g_clear_pointer(&self->settings, wl_settings_free);
    g_clear_pointer(&self->records, wl_records_unref);
    g_clear_pointer(&self->project, wl_project_close);
    g_hash_table_unref(self->files);
    g_free(self);
}

bool wl_input_fit(WlInput *self, GError **error)
{
    WlWatch *watch = wl_watch_new();
    self->study = wl_study_new(self->records, self->settings, wl_watch_get_progress(watch), error);
    wl_watch_free(watch);
    if (self->study != NULL)
        wl_csv_input_warn_problems(self->study->lives, self->records, self->files);
    return self->study != NULL;
}

WlSolveOptions wl_input_make_solve_options(const WlArguments *arguments)
{
    const WlValue *method = wl_arguments_get(arguments, WL_OPTION_METHOD);
    const WlValue *window = wl_arguments_get(arguments, WL_OPTION_WINDOW);
    const WlValue *threads = wl_arguments_get(arguments, WL_OPTION_THREADS);
    const WlValue *seed = wl_arguments_get(arguments, WL_OPTION_SEED);
    return (WlSolveOptions){
        .method = method == NULL                       ? WL_METHOD_AUTOMATIC
                  : g_str_equal(method->text, "exact") ? WL_METHOD_EXACT
                                                       : WL_METHOD_BOUNDED,
        .published_probabilities = wl_arguments_has(arguments, WL_OPTION_PUBLISHED_PROBABILITIES),
        .optimal_only = wl_arguments_has(arguments, WL_OPTION_OPTIMAL_ONLY),
        .fix_window = window != NULL,
        .window = window != NULL ? window->number : 0,
        .threads = threads != NULL ? MIN(threads->whole, WL_MOST_THREADS) : 0,
        .seed = seed != NULL ? seed->whole : 0,
    };
}

static bool solve(WlInput *self, bool skip_strategies, GError **error)
{
    WlSolveOptions options = wl_input_make_solve_options(self->arguments);
    options.optimal_only |= skip_strategies;
    self->solved_with = options;
    WlWatch *watch = wl_watch_new();
    self->result =
        wl_result_new(self->study, &options, self->project, wl_watch_get_progress(watch), error);
    wl_watch_free(watch);
    if (self->result == NULL)
        return false;
    wl_console_warn_all(_("Assumed"), self->study->assumptions);
    wl_console_warn_all(_("Warning"), self->result->warnings);
    return true;
}

bool wl_input_solve(WlInput *self, GError **error)
{
    return solve(self, false, error);
}

/* A project's last result is a whole one, which the window shares. */
bool wl_input_solve_policy(WlInput *self, GError **error)
{
    return solve(self, self->project == NULL, error);
}

WlPaper wl_input_get_paper(const WlArguments *arguments)
{
    const WlValue *paper = wl_arguments_get(arguments, WL_OPTION_PAPER);
    if (paper == NULL)
        return wl_paper_get_for_locale();
    return g_str_equal(paper->text, "letter") ? WL_PAPER_LETTER : WL_PAPER_A4;
}

guint32 wl_input_get_day(const WlInput *self)
{
    const WlValue *day = wl_arguments_get(self->arguments, WL_OPTION_ON);
    return day != NULL ? (guint32)day->whole : wl_due_get_today();
}

/* Only what the whole fleet's result has not said already. */
static void warn_of_new(const char *label, const GPtrArray *sentences, GPtrArray *said)
{
    for (guint i = 0; i < sentences->len; i++)
        if (!g_ptr_array_find_with_equal_func(said, sentences->pdata[i], g_str_equal, NULL))
            wl_console_warn("%s: %s", label, (const char *)sentences->pdata[i]);
}

/* Whether the source is a project, and no option made the result differ from its own. */
static bool has_projects_result(const WlInput *self)
{
    if (self->project == NULL ||
        g_strcmp0(self->study->settings->group, self->settings->group) != 0)
        return false;
    const WlOptionGroups shaping = WL_OPTIONS_UP_TO_SOLVE & ~WL_OPTIONS_JSON;
    for (WlOption option = 0; option < WL_N_OPTIONS; option++)
        if (wl_arguments_has(self->arguments, option) && option != WL_OPTION_THREADS &&
            (wl_option_get_info(option)->group & shaping) != 0)
            return false;
    return true;
}

WlDueList *wl_input_dup_due_list(const WlInput *self, GError **error)
{
    WlWatch *watch = wl_watch_new();
    WlProgress *progress = wl_watch_get_progress(watch);
    g_autoptr(WlFleetPolicies) policies = wl_fleet_policies_new_kept(
        self->result, &self->solved_with, has_projects_result(self) ? self->project : NULL,
        progress, error);
    WlDueList *list = policies != NULL
                          ? wl_due_list_new(policies, wl_input_get_day(self), progress, error)
                          : NULL;
    wl_watch_free(watch);
    g_autoptr(GPtrArray) results = list != NULL ? wl_due_list_dup_results(list) : NULL;
    for (guint i = 0; results != NULL && i < results->len; i++) {
        const WlResult *result = results->pdata[i];
        if (result == self->result)
            continue;
        g_autofree char *assumed =
            g_strdup_printf(_("Assumed for “%s”"), result->study->settings->group);
        g_autofree char *warning =
            g_strdup_printf(_("Warning for “%s”"), result->study->settings->group);
        warn_of_new(assumed, result->study->assumptions, self->study->assumptions);
        warn_of_new(warning, result->warnings, self->result->warnings);
    }
    return list;
}

static bool is_same_file(const char *first_path, const char *second_path)
{
    GStatBuf first, second;
    return g_stat(first_path, &first) == 0 && g_stat(second_path, &second) == 0 &&
           first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

/* Neither need exist yet. */
static bool is_same_output(const char *first_path, const char *second_path)
{
    g_autofree char *first = g_canonicalize_filename(first_path, NULL);
    g_autofree char *second = g_canonicalize_filename(second_path, NULL);
    if (g_file_test(first, G_FILE_TEST_EXISTS))
        return g_file_test(first, G_FILE_TEST_IS_REGULAR) && is_same_file(first, second);
    return g_str_equal(first, second);
}

bool wl_input_check_output(const WlArguments *arguments, WlOption option, GError **error)
{
    const WlValue *output = wl_arguments_get(arguments, option);
    const WlValue *csv = wl_arguments_get(arguments, WL_OPTION_CSV);
    if (output == NULL)
        return true;
    if (csv != NULL && option != WL_OPTION_CSV && is_same_output(output->text, csv->text)) {
        g_set_error(error, WL_ERROR, WL_ERROR_USAGE,
                    _("--csv and --%s name the same file. Give each its own."),
                    wl_option_get_info(option)->name);
        return false;
    }
    if (!(is_same_file(output->text, arguments->operands[0]) ||
          (g_file_test(output->text, G_FILE_TEST_IS_REGULAR) && wl_project_sniff(output->text))))
        return true;
    g_set_error(error, WL_ERROR, WL_ERROR_INPUT,
                _("That would overwrite your data in %s. Give --%s another name."), output->text,
                wl_option_get_info(option)->name);
    return false;
}

void wl_input_keep_result(const WlInput *self)
{
    /* Failing costs only the time to solve again. */
    if (!self->result->restored && has_projects_result(self))
        wl_result_save(self->result, self->project, NULL);
}
