#include "app/wl-loading.h"

#include "app/planners/wl-planners-page.h"
#include "app/wl-history.h"
#include "app/wl-import-dialog.h"
#include "app/wl-leaving.h"
#include "app/wl-sorting-dialog.h"
#include "app/wl-work.h"
#include "base/wl-format.h"
#include "fleet/wl-alike.h"
#include "study/wl-model-json.h"
#include "study/wl-source.h"

#include <glib/gi18n.h>

#define OFFER_SECONDS 20

/* The inputs and outputs of one piece of work; each kind uses some of them. */
typedef struct {
    char *source;
    char *project; /* the one to change; NULL to make a new one */
    const WlSampleFile *sample;
    WlUnit default_unit;
    bool from_new;
    WlRecall *recall;
    WlRemembered *learnt;
    WlRecords *records;
    WlProjectImport outcome;
    WlContents *contents;
    bool for_planners; /* the source must be a planner's file; a new project opens on that page */
    WlPlannerInputs *inputs;
    guint planner;
} Load;

static void free_load(gpointer data)
{
    Load *load = data;

    g_free(load->source);
    g_free(load->project);
    g_clear_pointer(&load->recall, wl_recall_free);
    g_clear_pointer(&load->learnt, wl_remembered_free);
    g_clear_pointer(&load->records, wl_records_unref);
    wl_contents_free(load->contents);
    wl_planner_inputs_free(load->inputs);
    g_free(load);
}

static Load *new_load(WlWindow *window, const char *source, bool into_project)
{
    WlSession *session = wl_window_get_session(window);
    Load *load = g_new0(Load, 1);

    load->source = g_strdup(source);
    if (into_project && session && wl_session_get_path(session)) {
        const WlRecords *records = wl_session_get_records(session);
        const WlSettings *settings = wl_session_get_settings(session);

        load->project = g_strdup(wl_session_get_path(session));
        load->default_unit = records->rows->len > 0 ? records->unit : settings->unit;
        load->from_new = settings->from_new;
    }
    return load;
}

static void show_project(WlWindow *window, const WlContents *contents)
{
    g_autoptr(WlSession) session = wl_session_new_for_project(contents);

    wl_history_add_project(contents->path);
    wl_window_set_session(window, session);
}

static void show_planners(WlWindow *window, Load *load)
{
    WlPlannersPage *page = WL_PLANNERS_PAGE(wl_window_show_page(window, "planners"));

    if (load->inputs)
        wl_planner_view_take_inputs(wl_planners_page_show(page, load->planner),
                                    g_steal_pointer(&load->inputs));
}

static char *dup_mappings_folder(void)
{
    return g_build_filename(g_get_user_state_dir(), "wearline", "mappings", NULL);
}

/* Failing costs only the same questions next time. */
static void remember(const WlRemembered *learnt, WlContents *contents)
{
    g_autofree char *folder = dup_mappings_folder();
    g_autoptr(WlProject) project = wl_project_open(contents->path, NULL);

    wl_remembered_save_in_folder(learnt, folder, NULL);
    if (!project || !wl_project_begin(project, NULL))
        return;

    /* The window must not take its own write for another program's. */
    bool is_current = wl_project_get_revision(project) == contents->revision;
    if (!wl_remembered_save(learnt, project, NULL))
        return;
    guint64 revision = wl_project_get_revision(project);
    if (wl_project_commit(project, NULL) && is_current)
        contents->revision = revision;
}

static bool store(gpointer data, WlProgress *progress, GError **error)
{
    Load *load = data;
    g_autoptr(WlSettings) settings = wl_settings_new();

    settings->from_new = load->from_new;
    if (load->project)
        load->contents = wl_contents_add_records(load->project, load->source, load->records,
                                                 &load->outcome, progress, error);
    else
        load->contents = wl_contents_create(load->source, load->records, settings, progress, error);
    if (load->contents && load->learnt)
        remember(load->learnt, load->contents);
    return load->contents != NULL;
}

static void on_sort_clicked(WlWindow *window)
{
    WlSession *session = wl_window_get_session(window);

    if (session && wl_session_get_path(session))
        wl_sorting_dialog_present(GTK_WIDGET(window), session);
}

static void announce_and_offer_sorting(WlWindow *window, const char *text)
{
    const WlNames *names = wl_session_get_records(wl_window_get_session(window))->components;
    guint count = wl_names_get_count(names);
    g_autofree char *number = wl_format_number(count, 0);
    g_autofree char *label =
        g_strdup_printf(ngettext("Sort %s Component…", "Sort %s Components…", count), number);

    if (count <= WL_SORTING_MANY_COMPONENTS && wl_alike_find(names).count == 0) {
        wl_window_show_toast(window, text);
        return;
    }

    AdwToast *toast = wl_window_show_timed_toast(window, text, OFFER_SECONDS);
    adw_toast_set_button_label(toast, label);
    g_signal_connect_object(toast, "button-clicked", G_CALLBACK(on_sort_clicked), window,
                            G_CONNECT_SWAPPED);
}

static void announce_records(WlWindow *window, guint added, guint duplicates)
{
    g_autofree char *count = wl_format_number(added, 0);
    g_autofree char *known = wl_format_number(duplicates, 0);
    g_autofree char *text = NULL;

    if (added == 0)
        text = g_strdup(_("Nothing added; the project already has all of these records"));
    else if (duplicates > 0)
        text = g_strdup_printf(ngettext("%s record added; the project already had %s",
                                        "%s records added; the project already had %s", added),
                               count, known);
    else
        text = g_strdup_printf(ngettext("%s record imported", "%s records imported", added), count);
    announce_and_offer_sorting(window, text);
}

static void finish_storing(gpointer owner, gpointer data, WlProgress *progress, const GError *error)
{
    WlWindow *window = owner;
    Load *load = data;

    if (!wl_window_end_work(window, _("Nothing Was Saved"), error))
        return;
    if (!load->project) {
        show_project(window, load->contents);
        if (load->records)
            announce_records(window, load->contents->records->rows->len, 0);
        if (load->for_planners)
            show_planners(window, load);
        return;
    }

    WlSession *session = wl_window_get_session(window);
    g_autoptr(WlSettings) settings = wl_settings_copy(wl_session_get_settings(session));

    wl_session_set_records(session, load->contents);
    if (settings->from_new != load->from_new) {
        settings->from_new = load->from_new;
        wl_session_set_settings(session, settings);
    }
    announce_records(window, load->outcome.added, load->outcome.duplicates);
}

static void start_storing(WlWindow *window, Load *load)
{
    static const WlWorkKind storing = {store, finish_storing, free_load, true};

    wl_work_start(&storing, window, load, wl_window_begin_work(window, _("Saving the Project")));
}

static void store_from_dialog(WlWindow *window, WlImportDialog *dialog, bool into_project)
{
    Load *load = new_load(window, wl_import_dialog_get_path(dialog), into_project);

    load->records = wl_records_ref(wl_import_dialog_get_records(dialog));
    load->learnt = wl_import_dialog_learn(dialog);
    load->from_new = wl_import_dialog_get_from_new(dialog);
    start_storing(window, load);
}

static void on_accepted_for_project(WlImportDialog *dialog, WlWindow *window)
{
    store_from_dialog(window, dialog, true);
}

static void on_accepted_for_new(WlImportDialog *dialog, WlWindow *window)
{
    store_from_dialog(window, dialog, false);
}

static WlContents *create_from_model(const char *path, WlProgress *progress, GError **error)
{
    g_autoptr(WlModel) model = wl_model_json_read(path, error);
    g_autoptr(WlSettings) settings = model ? wl_settings_new_from_model(model) : NULL;

    return model ? wl_contents_create(path, NULL, settings, progress, error) : NULL;
}

static WlRecall *read_csv(const Load *load, WlProgress *progress, GError **error)
{
    g_autoptr(WlImportOptions) options = wl_import_options_new();
    g_autoptr(WlProject) project = load->project ? wl_project_open(load->project, NULL) : NULL;
    g_autofree char *folder = dup_mappings_folder();

    options->default_unit = load->default_unit;
    return wl_recall_read(load->source, options, project, folder, progress, error);
}

static bool read_source(gpointer data, WlProgress *progress, GError **error)
{
    Load *load = data;

    if (load->for_planners) {
        load->inputs = wl_planner_inputs_read(load->source, &load->planner, error);
        return load->inputs != NULL;
    }
    switch (wl_source_get_kind(load->source)) {
    case WL_SOURCE_PROJECT:
        load->contents = wl_contents_open(load->source, error);
        break;
    case WL_SOURCE_MODEL:
        load->inputs = wl_planner_inputs_read(load->source, &load->planner, NULL);
        if (!load->inputs)
            load->contents = create_from_model(load->source, progress, error);
        break;
    case WL_SOURCE_CSV:
        load->recall = read_csv(load, progress, error);
        break;
    }
    return load->contents || load->recall || load->inputs;
}

static void finish_reading(gpointer owner, gpointer data, WlProgress *progress, const GError *error)
{
    WlWindow *window = owner;
    Load *load = data;

    if (!wl_window_end_work(window, _("The File Cannot Be Opened"), error) ||
        wl_progress_is_cancelled(progress))
        return;

    if (load->contents) {
        show_project(window, load->contents);
    } else if (load->inputs && wl_window_get_session(window)) {
        show_planners(window, load);
    } else if (load->inputs) {
        Load *next = new_load(window, load->source, false);

        next->for_planners = true;
        next->inputs = g_steal_pointer(&load->inputs);
        next->planner = load->planner;
        start_storing(window, next);
    } else if (wl_import_dialog_is_needed(load->recall)) {
        WlImportDialog *dialog = wl_import_dialog_new(
            GTK_WINDOW(window), load->source, g_steal_pointer(&load->recall), load->from_new);

        g_signal_connect_object(dialog, "accepted",
                                load->project ? G_CALLBACK(on_accepted_for_project)
                                              : G_CALLBACK(on_accepted_for_new),
                                window, 0);
        gtk_window_present(GTK_WINDOW(dialog));
    } else {
        Load *next = new_load(window, load->source, load->project != NULL);

        next->records = wl_records_ref(load->recall->import->records);
        next->learnt = wl_recall_learn(load->recall, load->source);
        start_storing(window, next);
    }
}

static void start_reading(WlWindow *window, Load *load)
{
    static const WlWorkKind reading = {read_source, finish_reading, free_load, true};
    g_autofree char *name = g_filename_display_basename(load->source);
    g_autofree char *title = g_strdup_printf(_("Reading %s"), name);

    wl_work_start(&reading, window, load, wl_window_begin_work(window, title));
}

static void open_instead(WlWindow *window, const char *path)
{
    if (!wl_window_is_working(window))
        start_reading(window, new_load(window, path, false));
}

void wl_loading_open(WlWindow *window, const char *path)
{
    wl_leaving_ask(window, open_instead, path);
}

void wl_loading_import(WlWindow *window, const char *path)
{
    start_reading(window, new_load(window, path, true));
}

void wl_loading_open_planner(WlWindow *window, const char *path)
{
    Load *load = new_load(window, path, false);

    load->for_planners = true;
    start_reading(window, load);
}

void wl_loading_start_planning(WlWindow *window)
{
    /* Translators: the name of a new project. */
    Load *load = new_load(window, _("Plans"), false);

    load->for_planners = true;
    start_storing(window, load);
}

static void create_instead(WlWindow *window, const char *name)
{
    if (!wl_window_is_working(window))
        start_storing(window, new_load(window, name, false));
}

void wl_loading_start_empty(WlWindow *window)
{
    wl_leaving_ask(window, create_instead, _("New Project"));
}

static bool read_sample(gpointer data, WlProgress *progress, GError **error)
{
    Load *load = data;

    load->records = wl_samples_read(load->sample, progress, error);
    return load->records != NULL;
}

static void finish_sample(gpointer owner, gpointer data, WlProgress *progress, const GError *error)
{
    Load *load = data;

    if (!wl_window_end_work(owner, _("The Sample Cannot Be Opened"), error))
        return;

    g_autoptr(WlSettings) settings = wl_settings_new();
    g_autoptr(WlSession) session = wl_session_new(_(load->sample->title), load->records, settings);
    wl_window_set_session(owner, session);
}

void wl_loading_open_sample(WlWindow *window, const WlSampleFile *sample)
{
    static const WlWorkKind reading = {read_sample, finish_sample, free_load, false};
    Load *load = new_load(window, NULL, false);

    load->sample = sample;
    wl_work_start(&reading, window, load, wl_window_begin_work(window, _("Reading the Sample")));
}

static bool undo(gpointer data, WlProgress *progress, GError **error)
{
    Load *load = data;

    load->contents = wl_contents_undo_import(load->project, load->outcome.id, error);
    return load->contents != NULL;
}

static void finish_undoing(gpointer owner, gpointer data, WlProgress *progress, const GError *error)
{
    Load *load = data;

    if (!wl_window_end_work(owner, _("The Import Cannot Be Undone"), error))
        return;
    wl_session_set_records(wl_window_get_session(owner), load->contents);
    wl_window_show_toast(owner, _("Import undone"));
}

void wl_loading_undo_import(WlWindow *window, guint32 import_id)
{
    static const WlWorkKind undoing = {undo, finish_undoing, free_load, true};
    Load *load = new_load(window, NULL, true);

    load->outcome.id = import_id;
    wl_work_start(&undoing, window, load, wl_window_begin_work(window, _("Undoing the Import")));
}
