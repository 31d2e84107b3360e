#include "app/fleet/wl-fleet-output.h"

#include "app/wl-printing.h"
#include "app/wl-save-dialog.h"
#include "app/wl-work.h"
#include "report/wl-due-calendar.h"
#include "report/wl-due-listing.h"
#include "report/wl-work-sheet.h"

#include <glib/gi18n.h>

typedef struct {
    WlDueList *list;
    WlOutputTarget target;
    WlDocument *document;
} Sheets;

static void free_sheets(gpointer data)
{
    Sheets *sheets = data;

    wl_due_list_unref(sheets->list);
    g_clear_pointer(&sheets->document, wl_document_free);
    g_free(sheets);
}

static void send_document(WlWindow *window, WlOutputTarget target, WlDocument *document,
                          const char *name)
{
    if (target == WL_OUTPUT_PRINTER)
        wl_printing_print_document(window, document);
    else
        wl_printing_export_document(window, document, name);
}

static bool make_sheets(gpointer data, WlProgress *progress, GError **error)
{
    Sheets *sheets = data;

    sheets->document = wl_work_sheet_new_for_due(sheets->list, WL_DUE_SOON_DAYS, error);
    return sheets->document && wl_progress_check(progress, error);
}

static void finish_sheets(gpointer window, gpointer data, WlProgress *progress, const GError *error)
{
    Sheets *sheets = data;

    if (wl_window_end_work(window, _("No Work Sheets"), error))
        send_document(window, sheets->target, g_steal_pointer(&sheets->document), _("Work sheets"));
}

void wl_fleet_output_sheets(WlWindow *window, WlOutputTarget target, WlDueList *list,
                            const WlDueVehicle *vehicle, WlSet failed)
{
    static const WlWorkKind making = {make_sheets, finish_sheets, free_sheets, false};

    if (vehicle) {
        g_autofree char *name =
            g_strdup_printf(_("Work sheet %s"), wl_due_vehicle_get_name(vehicle));

        send_document(window, target, wl_work_sheet_new(list, vehicle, failed),
                      g_strdelimit(name, G_DIR_SEPARATOR_S, '-'));
    } else if (!wl_window_is_working(window)) {
        const Sheets sheets = {wl_due_list_ref(list), target, NULL};

        wl_work_start(&making, window, g_memdup2(&sheets, sizeof sheets),
                      wl_window_begin_work(window, _("Making the Work Sheets")));
    }
}

static bool write_csv(gpointer list, const char *path, GError **error)
{
    g_autoptr(WlListing) listing = wl_due_listing_new(list);

    return wl_listing_write_csv(listing, path, error);
}

static bool write_calendar(gpointer list, const char *path, GError **error)
{
    return wl_due_calendar_write(list, path, error);
}

void wl_fleet_output_csv(WlWindow *window, WlDueList *list)
{
    const WlSaveKind kind = {_("Export the Due List"), _("CSV files"), "csv", write_csv,
                             .free_data = (GDestroyNotify)wl_due_list_unref};

    wl_save_dialog_run(window, &kind, _("Vehicles due"), wl_due_list_ref(list));
}

void wl_fleet_output_calendar(WlWindow *window, WlDueList *list)
{
    const WlSaveKind kind = {_("Export the Due List"), _("iCalendar files"), "ics", write_calendar,
                             .free_data = (GDestroyNotify)wl_due_list_unref};

    wl_save_dialog_run(window, &kind, _("Vehicles due"), wl_due_list_ref(list));
}
