#include "app/wl-window-saving.h"

#include "app/wl-history.h"
#include "app/wl-work.h"
#include "base/wl-error.h"
#include "chart/wl-output.h"
#include "import/wl-export.h"
#include "study/wl-settings-store.h"

#include <glib/gi18n.h>

typedef struct {
    char *path;
    char *project; /* or NULL */
    char *title;
    bool moves; /* the window is to carry on in the copy */
    WlRecords *records;
    WlSettings *settings;
    WlContents *contents;
} Saving;

static Saving *new_saving(WlWindow *window, const char *path)
{
    WlSession *session = wl_window_get_session(window);
    Saving *saving = g_new0(Saving, 1);

    saving->path = g_strdup(path);
    saving->project = g_strdup(wl_session_get_path(session));
    saving->title = g_strdup(wl_session_get_title(session));
    saving->moves = !saving->project || wl_project_link_get_trouble(wl_session_get_link(session));
    saving->records = wl_records_ref(wl_session_get_records(session));
    saving->settings = wl_settings_copy(wl_session_get_settings(session));
    return saving;
}

static void free_saving(gpointer data)
{
    Saving *saving = data;

    g_free(saving->path);
    g_free(saving->project);
    g_free(saving->title);
    wl_records_unref(saving->records);
    wl_settings_free(saving->settings);
    wl_contents_free(saving->contents);
    g_free(saving);
}

static bool write_settings(WlProject *project, gpointer settings, GError **error)
{
    g_autoptr(WlSettings) before = wl_settings_load(project, error);

    return before && wl_settings_save(settings, before, project, error);
}

static WlProject *new_project_from_memory(Saving *saving, WlProgress *progress, GError **error)
{
    g_autoptr(WlProject) project = wl_project_new_in_memory();
    WlProjectImport outcome = {0};

    if (saving->records->rows->len > 0 &&
        !wl_project_add_records(project, saving->records, saving->title, &outcome, progress, error))
        return NULL;
    return write_settings(project, saving->settings, error) ? g_steal_pointer(&project) : NULL;
}

static bool save_copy(gpointer data, WlProgress *progress, GError **error)
{
    Saving *saving = data;
    g_autoptr(WlProject) project =
        saving->project ? wl_project_open(saving->project, saving->moves ? NULL : error) : NULL;

    if (!project && saving->moves)
        project = new_project_from_memory(saving, progress, error);
    if (!project || !wl_project_save_copy(project, saving->path, error))
        return false;
    if (saving->moves)
        saving->contents =
            wl_contents_change(saving->path, write_settings, saving->settings, error);
    return !saving->moves || saving->contents;
}

static void finish_saving(gpointer owner, gpointer data, WlProgress *progress, const GError *error)
{
    Saving *saving = data;
    g_autofree char *name = g_filename_display_basename(saving->path);
    g_autofree char *text = g_strdup_printf(_("Saved as “%s”"), name);

    if (!wl_window_end_work(owner, _("The File Could Not Be Saved"), error))
        return;
    if (saving->contents) {
        g_autoptr(WlSession) session = wl_session_new_for_project(saving->contents);

        wl_history_add_project(saving->contents->path);
        wl_window_set_session(owner, session);
    }
    wl_window_show_toast(owner, text);
}

void wl_window_saving_save_copy(WlWindow *window, const char *path)
{
    static const WlWorkKind copying = {save_copy, finish_saving, free_saving, true};
    Saving *saving = new_saving(window, path);

    wl_work_start(&copying, window, saving, wl_window_begin_work(window, _("Saving a Copy")));
}

static bool export_records(gpointer data, WlProgress *progress, GError **error)
{
    Saving *saving = data;
    g_autoptr(GOutputStream) stream = g_memory_output_stream_new_resizable();
    GMemoryOutputStream *memory = G_MEMORY_OUTPUT_STREAM(stream);

    if (wl_project_sniff(saving->path)) {
        g_autofree char *name = g_filename_display_basename(saving->path);

        g_set_error(
            error, WL_ERROR, WL_ERROR_INPUT,
            _("“%s” is a project or another database. Choose another name for the CSV file."),
            name);
        return false;
    }
    /* Gathered first, so that a file is replaced only by a whole one. */
    return wl_export_records(saving->records, stream, error) &&
           wl_progress_check(progress, error) &&
           wl_output_write_data(saving->path, g_memory_output_stream_get_data(memory),
                                g_memory_output_stream_get_data_size(memory), error);
}

void wl_window_saving_export_records(WlWindow *window, const char *path)
{
    static const WlWorkKind exporting = {export_records, finish_saving, free_saving, true};
    Saving *saving = new_saving(window, path);

    wl_work_start(&exporting, window, saving,
                  wl_window_begin_work(window, _("Exporting the Records")));
}
