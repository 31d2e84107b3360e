#include "app/answers/wl-forecast-view.h"

#include "app/answers/wl-brief-panel.h"
#include "report/wl-forecast-brief.h"

#include <glib/gi18n.h>

struct _WlForecastView {
    AdwBin parent_instance;
    const WlDueList *due; /* the panel holds its reference */
};

G_DEFINE_FINAL_TYPE(WlForecastView, wl_forecast_view, ADW_TYPE_BIN)

static gpointer run(gpointer due, WlProgress *progress, GError **error)
{
    return wl_forecast_new(due, &(WlForecastOptions){0}, progress, error);
}

static WlBrief *new_brief(gconstpointer forecast)
{
    return wl_forecast_brief_new(forecast);
}

void wl_forecast_view_set_due_list(WlForecastView *self, WlDueList *due)
{
    static const WlBriefJob job = {run, new_brief, (GDestroyNotify)wl_due_list_unref,
                                   (GDestroyNotify)wl_forecast_free};
    if (due == self->due)
        return;
    self->due = due;
    wl_brief_panel_set_job(WL_BRIEF_PANEL(adw_bin_get_child(ADW_BIN(self))), &job,
                           due != NULL ? wl_due_list_ref(due) : NULL);
}

static void wl_forecast_view_class_init(WlForecastViewClass *klass)
{
}

static void wl_forecast_view_init(WlForecastView *self)
{
    adw_bin_set_child(ADW_BIN(self), wl_brief_panel_new(_("Maintenance forecast"),
                                                        _("Working Out the Coming Months")));
}
