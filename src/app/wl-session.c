#include "app/wl-session.h"

#include "app/wl-work.h"
#include "study/wl-settings-store.h"

/* The project file, shared with the work that writes to it, which can outlive the session. */
typedef struct {
    char *path;
    WlSettings *saved; /* touched only by work that runs in turn */
} ProjectFile;

struct _WlSession {
    GObject parent_instance;

    char *title;
    ProjectFile *file; /* or NULL */
    WlRecords *records;
    GArray *imports;
    WlSettings *settings;

    WlSessionState state;
    char *message;
    WlProgress *progress; /* of the only work whose outcome is still wanted */
    WlStudy *study;
    WlResult *result;
};

G_DEFINE_FINAL_TYPE(WlSession, wl_session, G_TYPE_OBJECT)

static guint changed_signal, save_failed_signal;

/* The inputs and outputs of one piece of work; each kind uses some of them. */
typedef struct {
    ProjectFile *file;
    WlRecords *records;
    WlSettings *settings;
    WlStudy *study;
    WlResult *result;
} Step;

static void clear_project_file(gpointer data)
{
    ProjectFile *file = data;

    g_free(file->path);
    wl_settings_free(file->saved);
}

static void release_project_file(ProjectFile *file)
{
    g_atomic_rc_box_release_full(file, clear_project_file);
}

static Step *new_step(WlSession *self)
{
    Step *step = g_new0(Step, 1);

    step->file = self->file ? g_atomic_rc_box_acquire(self->file) : NULL;
    step->records = wl_records_ref(self->records);
    step->settings = wl_settings_copy(self->settings);
    step->study = self->study ? wl_study_ref(self->study) : NULL;
    step->result = self->result ? wl_result_ref(self->result) : NULL;
    return step;
}

static void free_step(gpointer data)
{
    Step *step = data;

    g_clear_pointer(&step->file, release_project_file);
    g_clear_pointer(&step->records, wl_records_unref);
    g_clear_pointer(&step->settings, wl_settings_free);
    g_clear_pointer(&step->study, wl_study_unref);
    g_clear_pointer(&step->result, wl_result_unref);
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

static bool save_settings(gpointer data, WlProgress *progress, GError **error)
{
    Step *step = data;
    g_autoptr(WlProject) project = wl_project_open(step->file->path, error);

    if (!project || !wl_settings_save(step->settings, step->file->saved, project, error))
        return false;
    wl_settings_free(step->file->saved);
    step->file->saved = g_steal_pointer(&step->settings);
    return true;
}

static void finish_saving(gpointer owner, gpointer data, WlProgress *progress, const GError *error)
{
    if (error)
        g_signal_emit(owner, save_failed_signal, 0, error->message);
}

static bool save_result(gpointer data, WlProgress *progress, GError **error)
{
    Step *step = data;
    g_autoptr(WlProject) project = wl_project_open(step->file->path, error);

    return project && wl_result_save(step->result, project, error);
}

static const WlWorkKind saving_settings = {save_settings, finish_saving, free_step, true};
/* Failure goes unreported: a result that was not kept is only solved again. */
static const WlWorkKind saving_result = {save_result, NULL, free_step, true};

static bool solve(gpointer data, WlProgress *progress, GError **error)
{
    Step *step = data;
    g_autoptr(WlProject) project = step->file ? wl_project_open(step->file->path, NULL) : NULL;

    step->result = wl_result_new(step->study, NULL, project, progress, error);
    return step->result != NULL;
}

static void finish_solving(gpointer owner, gpointer data, WlProgress *progress, const GError *error)
{
    WlSession *self = owner;
    Step *step = data;

    if (progress != self->progress)
        return;
    if (error) {
        enter_state(self, WL_SESSION_NO_ADVICE, error->message);
        return;
    }
    self->result = g_steal_pointer(&step->result);
    if (self->file && !self->result->restored)
        wl_work_start(&saving_result, self, new_step(self), NULL);
    enter_state(self, WL_SESSION_READY, NULL);
}

static const WlWorkKind solving = {solve, finish_solving, free_step, false};

static bool fit(gpointer data, WlProgress *progress, GError **error)
{
    Step *step = data;

    step->study = wl_study_new(step->records, step->settings, progress, error);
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
    if (error || !wl_study_check_model(self->study, &missing)) {
        enter_state(self, WL_SESSION_NO_ADVICE, error ? error->message : missing->message);
        return;
    }
    wl_work_start(&solving, self, new_step(self), self->progress);
    enter_state(self, WL_SESSION_WORKING, NULL);
}

static const WlWorkKind fitting = {fit, finish_fitting, free_step, false};

void wl_session_restart(WlSession *self)
{
    /* Kept until the pages, which borrow them, have heard of the change. */
    G_GNUC_UNUSED g_autoptr(WlStudy) old_study = g_steal_pointer(&self->study);
    G_GNUC_UNUSED g_autoptr(WlResult) old_result = g_steal_pointer(&self->result);

    wl_work_abandon(&self->progress);
    self->progress = wl_progress_new();
    wl_work_start(&fitting, self, new_step(self), self->progress);
    enter_state(self, WL_SESSION_WORKING, NULL);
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
    if (self->file)
        wl_work_start(&saving_settings, self, new_step(self), NULL);
    wl_session_restart(self);
}

void wl_session_set_records(WlSession *self, const WlContents *contents)
{
    G_GNUC_UNUSED g_autoptr(WlRecords) old_records = self->records;
    G_GNUC_UNUSED g_autoptr(GArray) old_imports = self->imports;
    const char *group = self->settings->group;

    self->records = wl_records_ref(contents->records);
    self->imports = g_array_ref(contents->imports);

    /* The chosen group may have gone with an import that was undone. */
    if (group && wl_names_find(self->records->groups, group) == WL_NO_NAME) {
        g_clear_pointer(&self->settings->group, g_free);
        wl_session_set_settings(self, self->settings);
    } else {
        wl_session_restart(self);
    }
}

typedef struct {
    const WlChangeKind *kind;
    GWeakRef owner;
    gpointer data;
    char *path;
    WlContents *contents;
} Change;

static void free_change(gpointer data)
{
    Change *change = data;

    if (change->kind->free_data)
        change->kind->free_data(change->data);
    g_weak_ref_clear(&change->owner);
    g_free(change->path);
    wl_contents_free(change->contents);
    g_free(change);
}

static bool apply_change(gpointer data, WlProgress *progress, GError **error)
{
    Change *change = data;

    change->contents = change->kind->apply ? wl_contents_change(change->path, change->kind->apply,
                                                                change->data, error)
                                           : wl_contents_open(change->path, error);
    return change->contents != NULL;
}

static void finish_change(gpointer session, gpointer data, WlProgress *progress,
                          const GError *error)
{
    Change *change = data;
    g_autoptr(GObject) owner = g_weak_ref_get(&change->owner);

    if (!error)
        wl_session_set_records(session, change->contents);
    if (owner && change->kind->finish)
        change->kind->finish(owner, change->data, error);
}

void wl_session_change(WlSession *self, const WlChangeKind *kind, gpointer owner, gpointer data)
{
    static const WlWorkKind changing = {apply_change, finish_change, free_change, true};
    Change *change = g_new0(Change, 1);

    change->kind = kind;
    change->data = data;
    change->path = g_strdup(self->file->path);
    g_weak_ref_init(&change->owner, owner);
    wl_work_start(&changing, self, change, NULL);
}

void wl_session_reload(WlSession *self)
{
    static const WlChangeKind nothing = {0};

    wl_session_change(self, &nothing, self, NULL);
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
    self->file = g_atomic_rc_box_new0(ProjectFile);
    self->file->path = g_strdup(contents->path);
    self->file->saved = wl_settings_copy(contents->settings);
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
    return self->file ? self->file->path : NULL;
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
    g_clear_pointer(&self->file, release_project_file);
    g_clear_pointer(&self->records, wl_records_unref);
    g_clear_pointer(&self->imports, g_array_unref);
    g_clear_pointer(&self->settings, wl_settings_free);
    g_clear_pointer(&self->study, wl_study_unref);
    g_clear_pointer(&self->result, wl_result_unref);
    G_OBJECT_CLASS(wl_session_parent_class)->finalize(object);
}

static void wl_session_class_init(WlSessionClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = wl_session_finalize;
    changed_signal = g_signal_new("changed", WL_TYPE_SESSION, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 0);
    save_failed_signal = g_signal_new("save-failed", WL_TYPE_SESSION, G_SIGNAL_RUN_LAST, 0, NULL,
                                      NULL, NULL, G_TYPE_NONE, 1, G_TYPE_STRING);
}

static void wl_session_init(WlSession *self)
{
}
