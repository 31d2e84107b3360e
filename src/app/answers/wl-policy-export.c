#include "app/answers/wl-policy-export.h"

#include "app/wl-save-dialog.h"
#include "report/wl-result-listings.h"

#include <glib/gi18n.h>

enum {
    MOST_SPREADSHEET_ROWS = 1000000
};

typedef struct {
    WlResult *result;
    WlPolicyFilter filter;
    WlState anchor;
} Part;

static void free_part(gpointer part)
{
    wl_result_unref(((Part *)part)->result);
    g_free(part);
}

static bool write_part(gpointer data, const char *path, GError **error)
{
    const Part *part = data;
    g_autoptr(WlListing) listing = wl_result_listings_new_policy(
        part->result->solution, &part->filter, &part->anchor, MOST_SPREADSHEET_ROWS, error);
    return listing != NULL && wl_listing_write_csv(listing, path, error);
}

void wl_policy_export_run(gpointer widget, WlResult *result, const WlPolicyFilter *filter,
                          const WlState *anchor)
{
    const WlSaveKind kind = {_("Export Table as CSV"), _("CSV Files"), "csv", write_part,
                             free_part};
    Part *part = g_new(Part, 1);
    *part = (Part){wl_result_ref(result), *filter, *anchor};
    wl_save_dialog_run(widget, &kind, _("Policy Table"), part);
}
