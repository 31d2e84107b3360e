#include "app/wl-session.h"

#include "app/wl-work.h"

struct _WlSession {
    GObject parent_instance;

    char *title;
    WlProjectLink *link; /* or NULL */
    WlRecords *records;
    GArray *imports;
    WlSettings *settings;

    WlSessionState state;
    char *message;
    WlProgress *progress; /* of the only work whose outcome is still wanted */
    WlStudy *study;
    WlResult *result;

    /* Outdated, and only for the next work to start from. */
    WlStudy *earlier_study;
    WlResult *earlier_result;
};

G_DEFINE_FINAL_TYPE(WlSession, wl_session, G_TYPE_OBJECT)

static guint changed_signal;

/* The inputs and outputs of one piece of work; each kind uses some of them. */
typedef struct {
    char *path; /* or NULL */
    WlRecords *records;
    WlSettings *settings;
    WlStudy *study;
    WlResult *result;
    WlStudy *earlier_study;
    WlResult *earlier_result;
} Step;

static Step *new_step(WlSession *self)
{
    Step *step = g_new0(Step, 1);

    step->path = g_strdup(wl_session_get_path(self));
    step->records = wl_records_ref(self->records);
    step->settings = wl_settings_copy(self->settings);
    step->study = self->study ? wl_study_ref(self->study) : NULL;
    step->result = self->result ? wl_result_ref(self->result) : NULL;
    step->earlier_study = self->earlier_study ? wl_study_ref(self->earlier_study) : NULL;
    step->earlier_result = self->earlier_result ? wl_result_ref(self->earlier_result) : NULL;
    return step;
}

static void free_step(gpointer data)
{
    Step *step = data;

    g_free(step->path);
    g_clear_pointer(&step->records, wl_records_unref);
    g_clear_pointer(&step->settings, wl_settings_free);
    g_clear_pointer(&step->study, wl_study_unref);
    g_clear_pointer(&step->result, wl_result_unref);
    g_clear_pointer(&step->earlier_study, wl_study_unref);
    g_clear_pointer(&step->earlier_result, wl_result_unref);
    g_free(step);
}

static void enter_state(WlSession *self, WlSessionState state, const char *message)
{
    self->state = state;
    g_free(self->message);
    self->message = g_strdup(message);
    if (state != WL_SESSION_WORKING)
        wl_work_abandon(&self->progress);
    g_signal_emit(self, changed_signal, 0);
}

static bool save_result(gpointer data, WlProgress *progress, GError **error)
{
    Step *step = data;
    g_autoptr(WlProject) project = wl_project_open(step->path, error);

    return project && wl_result_save(step->result, project, error);
}

/* Failure goes unreported: a result that was not kept is only solved again. */
static const WlWorkKind saving_result = {save_result, NULL, free_step, true};

/* With a coarse result in the step, refines it. */
static bool solve(gpointer data, WlProgress *progress, GError **error)
{
    Step *step = data;
    g_autoptr(WlProject) project = step->path ? wl_project_open(step->path, NULL) : NULL;
    g_autoptr(WlResult) coarse = g_steal_pointer(&step->result);
    const WlResult *start = step->earlier_result ? step->earlier_result : coarse;
    WlSolveOptions options = {.previous = start ? start->solution : NULL};

    step->result = wl_result_restore(step->study, &options, project);
    if (step->result)
        return true;
    options.coarse = !coarse && wl_solution_is_slow(step->study->model, &options);
    step->result = wl_result_new(step->study, &options, NULL, progress, error);
    return step->result != NULL;
}

static void start_solving(WlSession *self);

static void finish_solving(gpointer owner, gpointer data, WlProgress *progress, const GError *error)
{
    WlSession *self = owner;
    Step *step = data;

    if (progress != self->progress)
        return;

    G_GNUC_UNUSED g_autoptr(WlResult) coarse = self->result;
    self->result = g_steal_pointer(&step->result);
    if (error) {
        enter_state(self, WL_SESSION_NO_ADVICE, error->message);
    } else if (self->result->solution->coarse) {
        start_solving(self);
    } else {
        g_clear_pointer(&self->earlier_result, wl_result_unref);
        if (self->link && !self->result->restored)
            wl_work_start(&saving_result, self, new_step(self), NULL);
        enter_state(self, WL_SESSION_READY, NULL);
    }
}

static const WlWorkKind solving = {solve, finish_solving, free_step, false};

static void start_solving(WlSession *self)
{
    wl_work_start(&solving, self, new_step(self), self->progress);
    enter_state(self, WL_SESSION_WORKING, NULL);
}

static bool fit(gpointer data, WlProgress *progress, GError **error)
{
    Step *step = data;

    step->study =
        wl_study_new_after(step->earlier_study, step->records, step->settings, progress, error);
    return step->study != NULL;
}

static void finish_fitting(gpointer owner, gpointer data, WlProgress *progress, const GError *error)
{
    WlSession *self = owner;
    Step *step = data;
    g_autoptr(GError) missing = NULL;

    if (progress != self->progress)
        return;
    self->study = g_steal_pointer(&step->study);
    g_clear_pointer(&self->earlier_study, wl_study_unref);
    if (error || !wl_study_check_model(self->study, &missing)) {
        enter_state(self, WL_SESSION_NO_ADVICE, error ? error->message : missing->message);
        return;
    }
    start_solving(self);
}

static const WlWorkKind fitting = {fit, finish_fitting, free_step, false};

void wl_session_restart(WlSession *self)
{
    /* Kept until the pages, which borrow them, have heard of the change. */
    g_autoptr(WlStudy) old_study = g_steal_pointer(&self->study);
    g_autoptr(WlResult) old_result = g_steal_pointer(&self->result);

    /* Never with other records, which would keep two sets of them in memory. */
    if (old_study && old_study->records == self->records)
        self->earlier_study = wl_study_ref(old_study);
    if (old_result && !old_result->solution->coarse && old_result->study->records == self->records)
        self->earlier_result = wl_result_ref(old_result);
    wl_work_abandon(&self->progress);
    self->progress = wl_progress_new();
    wl_work_start(&fitting, self, new_step(self), self->progress);
    enter_state(self, WL_SESSION_WORKING, NULL);
}

void wl_session_refine(WlSession *self)
{
    if (self->state != WL_SESSION_CANCELLED || !self->result)
        return;
    self->progress = wl_progress_new();
    start_solving(self);
}

void wl_session_cancel(WlSession *self)
{
    if (self->state == WL_SESSION_WORKING)
        enter_state(self, WL_SESSION_CANCELLED, NULL);
}

void wl_session_set_settings(WlSession *self, const WlSettings *settings)
{
    G_GNUC_UNUSED g_autoptr(WlSettings) old_settings = self->settings;

    self->settings = wl_settings_copy(settings);
    if (self->link)
        wl_project_link_save(self->link, self->settings);
    wl_session_restart(self);
}

void wl_session_set_planner_inputs(WlSession *self, guint planner, const char *text)
{
    wl_settings_set_planner_inputs(self->settings, planner, text);
    if (self->link)
        wl_project_link_save(self->link, self->settings);
}

void wl_session_set_records(WlSession *self, const WlContents *contents)
{
    G_GNUC_UNUSED g_autoptr(WlRecords) old_records = self->records;
    G_GNUC_UNUSED g_autoptr(GArray) old_imports = self->imports;
    G_GNUC_UNUSED g_autoptr(WlSettings) old_settings = NULL;

    if (self->link && wl_project_link_adopt(self->link, contents)) {
        old_settings = self->settings;
        self->settings = wl_settings_copy(contents->settings);
    }
    self->records = wl_records_ref(contents->records);
    self->imports = g_array_ref(contents->imports);

    /* The chosen group may have gone with an import that was undone. */
    const char *group = self->settings->group;
    if (group && wl_names_find(self->records->groups, group) == WL_NO_NAME) {
        g_clear_pointer(&self->settings->group, g_free);
        wl_session_set_settings(self, self->settings);
    } else {
        wl_session_restart(self);
    }
}

void wl_session_change(WlSession *self, const WlChangeKind *kind, gpointer owner, gpointer data)
{
    wl_project_link_change(self->link, kind, owner, data);
}

void wl_session_reload(WlSession *self)
{
    wl_project_link_reload(self->link);
}

WlSession *wl_session_new(const char *title, WlRecords *records, const WlSettings *settings)
{
    WlSession *self = g_object_new(WL_TYPE_SESSION, NULL);

    self->title = g_strdup(title);
    self->records = records ? wl_records_ref(records) : wl_records_new(settings->unit);
    self->imports = g_array_new(FALSE, FALSE, sizeof(WlProjectImport));
    self->settings = wl_settings_copy(settings);
    wl_session_restart(self);
    return self;
}

WlSession *wl_session_new_for_project(const WlContents *contents)
{
    WlSession *self = g_object_new(WL_TYPE_SESSION, NULL);

    self->title = wl_contents_dup_title(contents->path);
    self->link = wl_project_link_new(contents);
    g_signal_connect_object(self->link, "loaded", G_CALLBACK(wl_session_set_records), self,
                            G_CONNECT_SWAPPED);
    self->settings = wl_settings_copy(contents->settings);
    wl_session_set_records(self, contents);
    return self;
}

const char *wl_session_get_title(WlSession *self)
{
    return self->title;
}

const char *wl_session_get_path(WlSession *self)
{
    return self->link ? wl_project_link_get_path(self->link) : NULL;
}

WlProjectLink *wl_session_get_link(WlSession *self)
{
    return self->link;
}

WlSessionState wl_session_get_state(WlSession *self)
{
    return self->state;
}

const char *wl_session_get_message(WlSession *self)
{
    return self->message;
}

WlProgress *wl_session_get_progress(WlSession *self)
{
    return self->progress;
}

WlRecords *wl_session_get_records(WlSession *self)
{
    return self->records;
}

GArray *wl_session_get_imports(WlSession *self)
{
    return self->imports;
}

WlStudy *wl_session_get_study(WlSession *self)
{
    return self->study;
}

WlResult *wl_session_get_result(WlSession *self)
{
    return self->result;
}

WlResult *wl_session_get_final_result(WlSession *self)
{
    return self->state == WL_SESSION_READY ? self->result : NULL;
}

const WlSettings *wl_session_get_settings(WlSession *self)
{
    return self->settings;
}

static void wl_session_finalize(GObject *object)
{
    WlSession *self = WL_SESSION(object);

    wl_work_abandon(&self->progress);
    g_free(self->title);
    g_free(self->message);
    g_clear_object(&self->link);
    g_clear_pointer(&self->records, wl_records_unref);
    g_clear_pointer(&self->imports, g_array_unref);
    g_clear_pointer(&self->settings, wl_settings_free);
    g_clear_pointer(&self->study, wl_study_unref);
    g_clear_pointer(&self->result, wl_result_unref);
    g_clear_pointer(&self->earlier_study, wl_study_unref);
    g_clear_pointer(&self->earlier_result, wl_result_unref);
    G_OBJECT_CLASS(wl_session_parent_class)->finalize(object);
}

static void wl_session_class_init(WlSessionClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = wl_session_finalize;
    changed_signal = g_signal_new("changed", WL_TYPE_SESSION, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 0);
}

static void wl_session_init(WlSession *self)
{
}
