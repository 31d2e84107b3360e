#include "app/wl-window-actions.h"

#include "app/planners/wl-planners-page.h"
#include "app/wl-leaving.h"
#include "app/wl-loading.h"
#include "app/wl-printing.h"
#include "app/wl-widgets.h"
#include "app/wl-window-saving.h"
#include "study/wl-source.h"

#include <glib/gi18n.h>

#define PATH_KEY "wl-path"
#define IMPORT_KEY "wl-import-id"

typedef enum {
    ALWAYS,
    WITH_SESSION,
    WITH_FILE,
    WITHOUT_FILE,
    WITH_RECORDS,
    WITH_RESULT,
} Condition;

void wl_window_actions_use_file(WlWindow *window, GFile *file, WlFileChosenFunc use)
{
    g_autofree char *path = g_file_get_path(file);
    g_autofree char *name = g_file_get_parse_name(file);
    g_autofree char *message =
        g_strdup_printf(_("%s is not on this computer. Use a file in a local folder."), name);

    if (!path)
        wl_show_error(window, _("The File Cannot Be Used"), message);
    else if (!wl_window_is_working(window))
        use(window, path);
}

static void activate_import(GtkWidget *widget, const char *action, GVariant *parameter)
{
    const WlFileQuestion question = {_("Import Service Records"), _("_Import"),
                                     .filter = _("CSV Files"),
                                     .suffixes = (const char *[]){"csv", "tsv", "txt", NULL}};

    wl_window_choose_file(WL_WINDOW(widget), &question, wl_loading_import);
}

static void activate_open(GtkWidget *widget, const char *action, GVariant *parameter)
{
    g_autofree char *folder = wl_contents_dup_folder();
    const WlFileQuestion question = {_("Open Project"), .folder = folder,
                                     .filter = _("Projects and Models"),
                                     .suffixes = (const char *[]){"wearline", "json", NULL}};

    wl_window_choose_file(WL_WINDOW(widget), &question, wl_loading_open);
}

static void activate_open_path(GtkWidget *widget, const char *action, GVariant *path)
{
    wl_loading_open(WL_WINDOW(widget), g_variant_get_bytestring(path));
}

static void activate_open_sample(GtkWidget *widget, const char *action, GVariant *index)
{
    wl_loading_open_sample(WL_WINDOW(widget), &wl_samples[g_variant_get_uint32(index)]);
}

static void activate_new(GtkWidget *widget, const char *action, GVariant *parameter)
{
    wl_loading_start_empty(WL_WINDOW(widget));
}

static void activate_new_plans(GtkWidget *widget, const char *action, GVariant *parameter)
{
    wl_loading_start_planning(WL_WINDOW(widget));
}

static void close_project(WlWindow *window, const char *unused)
{
    wl_window_set_session(window, NULL);
}

static void activate_close(GtkWidget *widget, const char *action, GVariant *parameter)
{
    wl_leaving_ask(WL_WINDOW(widget), close_project, NULL);
}

static void activate_show_file(GtkWidget *widget, const char *action, GVariant *parameter)
{
    WlSession *session = wl_window_get_session(WL_WINDOW(widget));
    g_autofree char *folder = g_path_get_dirname(wl_session_get_path(session));
    g_autofree char *uri = g_filename_to_uri(folder, NULL, NULL);

    gtk_show_uri(GTK_WINDOW(widget), uri, GDK_CURRENT_TIME);
}

static void activate_show_uri(GtkWidget *widget, const char *action, GVariant *uri)
{
    gtk_show_uri(GTK_WINDOW(widget), g_variant_get_string(uri, NULL), GDK_CURRENT_TIME);
}

/* The planner on show, which is printed in place of the report; or NULL. */
static WlPlannerView *get_planner(WlWindow *window)
{
    GtkWidget *page = wl_window_get_page(window);

    return WL_IS_PLANNERS_PAGE(page) ? wl_planners_page_get_view(WL_PLANNERS_PAGE(page)) : NULL;
}

static void activate_print(GtkWidget *widget, const char *action, GVariant *parameter)
{
    WlPlannerView *planner = get_planner(WL_WINDOW(widget));

    if (planner)
        wl_planner_view_print(planner);
    else
        wl_printing_print(WL_WINDOW(widget));
}

typedef struct {
    const char *title, *filter, *suffix;
    WlFileChosenFunc write;
} Output;

/* `name` is without its suffix; NULL for the project's own. */
static void choose_output(GtkWidget *window, const Output *output, const char *name)
{
    WlSession *session = wl_window_get_session(WL_WINDOW(window));
    g_autofree char *whole =
        g_strconcat(name ? name : wl_session_get_title(session), ".", output->suffix, NULL);
    const WlFileQuestion question = {output->title, .name = whole, .filter = output->filter,
                                     .suffixes = (const char *[]){output->suffix, NULL}};

    wl_window_choose_file(WL_WINDOW(window), &question, output->write);
}

static void activate_export(GtkWidget *widget, const char *action, GVariant *parameter)
{
    WlPlannerView *planner = get_planner(WL_WINDOW(widget));

    if (planner) {
        wl_planner_view_export(planner);
        return;
    }
    choose_output(
        widget, &(Output){_("Export Report as PDF"), _("PDF Documents"), "pdf", wl_printing_export},
        NULL);
}

static void activate_export_records(GtkWidget *widget, const char *action, GVariant *parameter)
{
    choose_output(widget,
                  &(Output){_("Export Records as CSV"), _("CSV Files"), "csv",
                            wl_window_saving_export_records},
                  NULL);
}

static void activate_save_copy(GtkWidget *widget, const char *action, GVariant *parameter)
{
    const char *title = wl_session_get_title(wl_window_get_session(WL_WINDOW(widget)));
    /* Translators: the name of a project's backup. */
    g_autofree char *name = g_strdup_printf(_("%s (copy)"), title);

    choose_output(
        widget, &(Output){_("Save a Copy"), _("Projects"), "wearline", wl_window_saving_save_copy},
        name);
}

static void activate_save_as(GtkWidget *widget, const char *action, GVariant *parameter)
{
    choose_output(
        widget,
        &(Output){_("Save as Project"), _("Projects"), "wearline", wl_window_saving_save_copy},
        NULL);
}

static AdwMessageDialog *new_question(WlWindow *window, const char *heading, const char *body)
{
    AdwMessageDialog *dialog =
        ADW_MESSAGE_DIALOG(adw_message_dialog_new(GTK_WINDOW(window), heading, body));

    adw_message_dialog_add_response(dialog, "close", _("_Cancel"));
    return dialog;
}

static void on_undo_confirmed(GObject *dialog, const char *response, WlWindow *window)
{
    wl_loading_undo_import(window, GPOINTER_TO_UINT(g_object_get_data(dialog, IMPORT_KEY)));
}

static void activate_undo_import(GtkWidget *widget, const char *action, GVariant *id)
{
    AdwMessageDialog *dialog =
        new_question(WL_WINDOW(widget), _("Undo This Import?"),
                     _("Its records will be taken out of the project. The CSV file is not "
                       "touched, and can be imported again."));

    adw_message_dialog_add_response(dialog, "undo", _("_Undo Import"));
    adw_message_dialog_set_response_appearance(dialog, "undo", ADW_RESPONSE_DESTRUCTIVE);
    g_object_set_data(G_OBJECT(dialog), IMPORT_KEY, GUINT_TO_POINTER(g_variant_get_uint32(id)));
    g_signal_connect_object(dialog, "response::undo", G_CALLBACK(on_undo_confirmed), widget, 0);
    gtk_window_present(GTK_WINDOW(dialog));
}

static void on_drop_answered(GObject *dialog, const char *response, WlWindow *window)
{
    if (g_str_equal(response, "add"))
        wl_loading_import(window, g_object_get_data(dialog, PATH_KEY));
    else if (g_str_equal(response, "new"))
        wl_loading_open(window, g_object_get_data(dialog, PATH_KEY));
}

static void use_dropped_file(WlWindow *window, const char *path)
{
    WlSession *session = wl_window_get_session(window);

    if (!session || !wl_session_get_path(session) || wl_source_get_kind(path) != WL_SOURCE_CSV) {
        wl_loading_open(window, path);
        return;
    }

    g_autofree char *name = g_filename_display_basename(path);
    g_autofree char *body = g_strdup_printf(
        _("The records in %s can join those of “%s”, or start a project of their own."), name,
        wl_session_get_title(session));
    AdwMessageDialog *dialog = new_question(window, _("Add to This Project?"), body);

    adw_message_dialog_add_responses(dialog, "new", _("_New Project"), "add", _("_Add"), NULL);
    adw_message_dialog_set_response_appearance(dialog, "add", ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response(dialog, "add");
    g_object_set_data_full(G_OBJECT(dialog), PATH_KEY, g_strdup(path), g_free);
    g_signal_connect_object(dialog, "response", G_CALLBACK(on_drop_answered), window, 0);
    gtk_window_present(GTK_WINDOW(dialog));
}

static gboolean on_drop(WlWindow *window, const GValue *value)
{
    const GSList *files = g_value_get_boxed(value);

    if (!files || wl_window_is_working(window))
        return FALSE;
    if (files->next)
        wl_window_show_toast(window, _("Drop one file at a time"));
    else
        wl_window_actions_use_file(window, files->data, use_dropped_file);
    return TRUE;
}

void wl_window_actions_accept_drops(WlWindow *window)
{
    GtkDropTarget *target = gtk_drop_target_new(GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);

    g_signal_connect_swapped(target, "drop", G_CALLBACK(on_drop), window);
    gtk_widget_add_controller(GTK_WIDGET(window), GTK_EVENT_CONTROLLER(target));
}

static const struct {
    const char *name, *parameter_type;
    GtkWidgetActionActivateFunc activate;
    Condition condition;
    guint key; /* with Ctrl; or 0 */
} actions[] = {
    {"win.import", NULL, activate_import, ALWAYS, GDK_KEY_i},
    {"win.open", NULL, activate_open, ALWAYS, GDK_KEY_o},
    {"win.open-path", "ay", activate_open_path, ALWAYS, 0},
    {"win.open-sample", "u", activate_open_sample, ALWAYS, 0},
    {"win.new", NULL, activate_new, ALWAYS, 0},
    {"win.new-plans", NULL, activate_new_plans, ALWAYS, 0},
    {"win.show-uri", "s", activate_show_uri, ALWAYS, 0},
    {"win.close-project", NULL, activate_close, WITH_SESSION, GDK_KEY_w},
    {"win.show-file", NULL, activate_show_file, WITH_FILE, 0},
    {"win.undo-import", "u", activate_undo_import, WITH_FILE, 0},
    {"win.save-copy", NULL, activate_save_copy, WITH_FILE, 0},
    {"win.save-as", NULL, activate_save_as, WITHOUT_FILE, GDK_KEY_s},
    {"win.export-records", NULL, activate_export_records, WITH_RECORDS, 0},
    {"win.print", NULL, activate_print, WITH_RESULT, GDK_KEY_p},
    {"win.export-pdf", NULL, activate_export, WITH_RESULT, GDK_KEY_e},
};

void wl_window_actions_install(GtkWidgetClass *window_class)
{
    for (guint i = 0; i < G_N_ELEMENTS(actions); i++) {
        gtk_widget_class_install_action(window_class, actions[i].name, actions[i].parameter_type,
                                        actions[i].activate);
        if (actions[i].key)
            gtk_widget_class_add_binding_action(window_class, actions[i].key, GDK_CONTROL_MASK,
                                                actions[i].name, NULL);
    }
}

void wl_window_actions_update(WlWindow *window)
{
    WlSession *session = wl_window_get_session(window);
    const bool met[] = {
        [ALWAYS] = true,
        [WITH_SESSION] = session != NULL,
        [WITH_FILE] = session && wl_session_get_path(session),
        [WITHOUT_FILE] = session && !wl_session_get_path(session),
        [WITH_RECORDS] = session && wl_session_get_records(session)->rows->len > 0,
        [WITH_RESULT] = session && (wl_session_get_final_result(session) || get_planner(window)),
    };

    for (guint i = 0; i < G_N_ELEMENTS(actions); i++) {
        gtk_widget_action_set_enabled(GTK_WIDGET(window), actions[i].name,
                                      met[actions[i].condition] && !wl_window_is_working(window));
    }
}
