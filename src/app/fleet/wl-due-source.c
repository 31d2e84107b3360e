#include "app/fleet/wl-due-source.h"

#include "app/wl-work.h"
#include "study/wl-due-selection.h"

#define CLOCK_SECONDS 60

struct _WlDueSource {
    GObject parent_instance;

    char *path;                /* of the project; or NULL */
    WlResult *result;          /* the session's */
    WlFleetPolicies *policies; /* of that result, once made */
    WlDueList *list;
    WlProgress *progress;
    GError *error;
    guint32 day, today;
    guint clock;
    bool wanted, put_off;
};

G_DEFINE_FINAL_TYPE(WlDueSource, wl_due_source, G_TYPE_OBJECT)

static guint changed_signal;

typedef struct {
    WlResult *result;
    WlFleetPolicies *policies;
    guint32 day, today;
    char *path;
    WlDueList *list;
} Listing;

static void free_listing(gpointer data)
{
    Listing *listing = data;

    wl_result_unref(listing->result);
    g_clear_pointer(&listing->policies, wl_fleet_policies_unref);
    g_clear_pointer(&listing->list, wl_due_list_unref);
    g_free(listing->path);
    g_free(listing);
}

static bool make_list(gpointer data, WlProgress *progress, GError **error)
{
    Listing *listing = data;
    const WlSolveOptions options = {.coarse = listing->result->solution->coarse};

    if (!listing->policies) {
        g_autoptr(WlProject) project = listing->path ? wl_project_open(listing->path, NULL) : NULL;

        listing->policies =
            wl_fleet_policies_new_kept(listing->result, &options, project, progress, error);
    }
    if (!listing->policies)
        return false;
    listing->list =
        listing->day != 0
            ? wl_due_list_new(listing->policies, listing->day, progress, error)
            : wl_due_selection_new_list(listing->policies, listing->today, progress, error);
    return listing->list != NULL;
}

static void finish_list(gpointer owner, gpointer data, WlProgress *progress, const GError *error)
{
    WlDueSource *self = owner;
    Listing *listing = data;
    G_GNUC_UNUSED g_autoptr(WlDueList) old_list = NULL;

    if (progress != self->progress)
        return;
    wl_work_abandon(&self->progress);
    g_clear_pointer(&self->policies, wl_fleet_policies_unref);
    self->policies = g_steal_pointer(&listing->policies);
    old_list = self->list;
    self->list = g_steal_pointer(&listing->list);
    self->error = error ? g_error_copy(error) : NULL;
    g_signal_emit(self, changed_signal, 0);
}

void wl_due_source_restart(WlDueSource *self)
{
    static const WlWorkKind kind = {make_list, finish_list, free_listing, false};

    wl_work_abandon(&self->progress);
    g_clear_error(&self->error);
    self->put_off = !self->wanted;
    if (self->result && self->wanted) {
        const Listing listing = {wl_result_ref(self->result),
                                 self->policies ? wl_fleet_policies_ref(self->policies) : NULL,
                                 self->day,
                                 self->today,
                                 g_strdup(self->path),
                                 NULL};

        self->progress = wl_progress_new();
        wl_work_start(&kind, self, g_memdup2(&listing, sizeof listing), self->progress);
    }
    g_signal_emit(self, changed_signal, 0);
}

void wl_due_source_set_wanted(WlDueSource *self, bool wanted)
{
    self->wanted = wanted;
    if (wanted && self->put_off)
        wl_due_source_restart(self);
}

static void on_session_changed(WlDueSource *self, WlSession *session)
{
    WlResult *result = wl_session_get_result(session);

    if (result == self->result)
        return;
    if (!result || !self->result || result->study != self->result->study)
        g_clear_pointer(&self->list, wl_due_list_unref);
    g_clear_pointer(&self->policies, wl_fleet_policies_unref);
    g_clear_pointer(&self->result, wl_result_unref);
    self->result = result ? wl_result_ref(result) : NULL;
    wl_due_source_restart(self);
}

void wl_due_source_set_day(WlDueSource *self, guint32 day)
{
    self->day = day;
    g_clear_pointer(&self->list, wl_due_list_unref);
    wl_due_source_restart(self);
}

static gboolean check_clock(gpointer source)
{
    WlDueSource *self = source;
    const guint32 yesterday = self->today;

    self->today = wl_due_get_today();
    if (self->today != yesterday && (self->day == 0 || self->day == yesterday))
        wl_due_source_set_day(self, self->day == 0 ? 0 : self->today);
    return G_SOURCE_CONTINUE;
}

WlDueSource *wl_due_source_new(WlSession *session)
{
    WlDueSource *self = g_object_new(WL_TYPE_DUE_SOURCE, NULL);

    self->path = g_strdup(wl_session_get_path(session));
    g_signal_connect_object(session, "changed", G_CALLBACK(on_session_changed), self,
                            G_CONNECT_SWAPPED);
    on_session_changed(self, session);
    return self;
}

WlDueList *wl_due_source_get_list(WlDueSource *self)
{
    return self->list;
}

WlProgress *wl_due_source_get_progress(WlDueSource *self)
{
    return self->progress;
}

const GError *wl_due_source_get_error(WlDueSource *self)
{
    return self->error;
}

guint32 wl_due_source_get_day(WlDueSource *self)
{
    return self->day;
}

static void wl_due_source_finalize(GObject *object)
{
    WlDueSource *self = WL_DUE_SOURCE(object);

    g_free(self->path);
    g_source_remove(self->clock);
    wl_work_abandon(&self->progress);
    g_clear_error(&self->error);
    g_clear_pointer(&self->list, wl_due_list_unref);
    g_clear_pointer(&self->policies, wl_fleet_policies_unref);
    g_clear_pointer(&self->result, wl_result_unref);
    G_OBJECT_CLASS(wl_due_source_parent_class)->finalize(object);
}

static void wl_due_source_class_init(WlDueSourceClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = wl_due_source_finalize;
    changed_signal = g_signal_new("changed", WL_TYPE_DUE_SOURCE, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 0);
}

static void wl_due_source_init(WlDueSource *self)
{
    self->today = wl_due_get_today();
    self->clock = g_timeout_add_seconds(CLOCK_SECONDS, check_clock, self);
}
