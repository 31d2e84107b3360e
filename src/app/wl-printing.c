#include "app/wl-printing.h"

#include "app/wl-save-dialog.h"
#include "app/wl-widgets.h"
#include "app/wl-work.h"
#include "base/wl-error.h"
#include "report/wl-main-report.h"

#include <glib/gi18n.h>

#define DOCUMENT_KEY "wl-document"
#define SETTINGS_KEY "wl-print-settings"

/* Solves the groups' policies, so it can take long. Records with no vehicles give no due list. */
static WlDocument *new_report(WlResult *result, const char *project_path, const char *subject,
                              WlProgress *progress, GError **error)
{
    const guint32 today = wl_due_get_today();
    g_autoptr(GError) cause = NULL;
    g_autoptr(WlProject) project = project_path ? wl_project_open(project_path, NULL) : NULL;
    g_autoptr(WlFleetPolicies) policies =
        wl_fleet_policies_new_kept(result, NULL, project, progress, &cause);
    g_autoptr(WlDueList) due = policies ? wl_due_list_new(policies, today, progress, &cause) : NULL;

    if (due || g_error_matches(cause, WL_ERROR, WL_ERROR_NO_ANSWER))
        return wl_main_report_new(result, due, subject, today);
    g_propagate_error(error, g_steal_pointer(&cause));
    return NULL;
}

/* Dropping the focus commits a figure that is still being typed, which can outdate the result. */
static bool has_current_result(WlWindow *window)
{
    WlSession *session = wl_window_get_session(window);

    gtk_window_set_focus(GTK_WINDOW(window), NULL);
    if (session && wl_session_get_final_result(session))
        return true;
    wl_window_show_toast(window, _("The plan is being worked out again; try once it is ready"));
    return false;
}

static void on_begin_print(GtkPrintOperation *operation, GtkPrintContext *context,
                           WlDocument *document)
{
    guint n_pages = wl_document_paginate(document, gtk_print_context_get_width(context),
                                         gtk_print_context_get_height(context));

    gtk_print_operation_set_n_pages(operation, (int)n_pages);
}

static void on_draw_page(GtkPrintOperation *operation, GtkPrintContext *context, int page,
                         WlDocument *document)
{
    wl_document_draw_page(document, gtk_print_context_get_cairo_context(context), (guint)page);
}

static GtkPrintOperation *new_operation(WlDocument *document)
{
    GtkPrintOperation *operation = gtk_print_operation_new();

    g_object_set_data_full(G_OBJECT(operation), DOCUMENT_KEY, document,
                           (GDestroyNotify)wl_document_free);
    gtk_print_operation_set_job_name(operation, wl_document_get_title(document));
    gtk_print_operation_set_unit(operation, GTK_UNIT_POINTS);
    gtk_print_operation_set_use_full_page(operation, TRUE);
    gtk_print_operation_set_embed_page_setup(operation, TRUE);
    g_signal_connect(operation, "begin-print", G_CALLBACK(on_begin_print), document);
    g_signal_connect(operation, "draw-page", G_CALLBACK(on_draw_page), document);
    return operation;
}

GtkPrintOperation *wl_printing_new_operation(WlSession *session)
{
    WlDocument *document = new_report(wl_session_get_result(session), wl_session_get_path(session),
                                      wl_session_get_title(session), NULL, NULL);

    return document ? new_operation(document) : NULL;
}

static void on_print_done(GtkPrintOperation *operation, GtkPrintOperationResult result,
                          WlWindow *window)
{
    g_autoptr(GError) error = NULL;
    GtkPrintSettings *settings = gtk_print_operation_get_print_settings(operation);

    if (result == GTK_PRINT_OPERATION_RESULT_APPLY && settings) {
        g_object_set_data_full(G_OBJECT(window), SETTINGS_KEY, g_object_ref(settings),
                               g_object_unref);
    } else if (result == GTK_PRINT_OPERATION_RESULT_ERROR) {
        gtk_print_operation_get_error(operation, &error);
        wl_show_error(window, _("The Report Was Not Printed"),
                      error ? error->message : _("Check the printer, or export a PDF instead."));
    }
}

void wl_printing_print_document(WlWindow *window, WlDocument *document)
{
    g_autoptr(GtkPrintOperation) operation = new_operation(document);

    gtk_print_operation_set_print_settings(operation,
                                           g_object_get_data(G_OBJECT(window), SETTINGS_KEY));
    gtk_print_operation_set_allow_async(operation, TRUE);
    g_signal_connect_object(operation, "done", G_CALLBACK(on_print_done), window, 0);
    gtk_print_operation_run(operation, GTK_PRINT_OPERATION_ACTION_PRINT_DIALOG, GTK_WINDOW(window),
                            NULL);
}

static bool write_document(gpointer document, const char *path, GError **error)
{
    return wl_document_write_pdf(document, path, wl_paper_get_for_locale(), error);
}

void wl_printing_export_document(WlWindow *window, WlDocument *document, const char *name)
{
    const WlSaveKind kind = {_("Export as PDF"), _("PDF Documents"), "pdf", write_document,
                             (GDestroyNotify)wl_document_free};

    wl_save_dialog_run(window, &kind, name, document);
}

typedef struct {
    WlResult *result;
    char *project_path, *subject;
    char *path; /* NULL to print */
    WlDocument *document;
} Export;

static void free_export(gpointer data)
{
    Export *export = data;

    wl_result_unref(export->result);
    g_free(export->project_path);
    g_free(export->subject);
    g_free(export->path);
    wl_document_free(export->document);
    g_free(export);
}

static bool make_report(gpointer data, WlProgress *progress, GError **error)
{
    Export *export = data;

    export->document =
        new_report(export->result, export->project_path, export->subject, progress, error);
    return export->document && wl_progress_check(progress, error) &&
           (!export->path || write_document(export->document, export->path, error));
}

static void finish_report(gpointer owner, gpointer data, WlProgress *progress, const GError *error)
{
    Export *export = data;
    const char *title =
        export->path ? _("The Report Was Not Exported") : _("The Report Was Not Printed");

    if (!wl_window_end_work(owner, title, error))
        return;
    if (export->path)
        wl_save_dialog_announce(owner, export->path);
    else
        wl_printing_print_document(owner, g_steal_pointer(&export->document));
}

static void start_report(WlWindow *window, const char *path)
{
    static const WlWorkKind reporting = {make_report, finish_report, free_export, false};

    if (!has_current_result(window))
        return;

    WlSession *session = wl_window_get_session(window);
    Export *export = g_new(Export, 1);

    *export = (Export){wl_result_ref(wl_session_get_result(session)),
                       g_strdup(wl_session_get_path(session)),
                       g_strdup(wl_session_get_title(session)), g_strdup(path)};
    wl_work_start(&reporting, window, export,
                  wl_window_begin_work(window, _("Writing the Report")));
}

void wl_printing_print(WlWindow *window)
{
    start_report(window, NULL);
}

void wl_printing_export(WlWindow *window, const char *path)
{
    start_report(window, path);
}
