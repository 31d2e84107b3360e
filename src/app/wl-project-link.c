#include "app/wl-project-link.h"

#include "app/wl-work.h"
#include "base/wl-error.h"
#include "base/wl-format.h"
#include "study/wl-settings-store.h"

#include <glib/gi18n.h>

#define LOOK_MILLISECONDS 1000

/* Shared with the work on the file, which can outlive the link. */
typedef struct {
    char *path;
    WlSettings *saved; /* touched only by work that runs in turn, as is `seen` */
    WlFileStamp seen;  /* when the revision was last read */
} File;

struct _WlProjectLink {
    GObject parent_instance;

    File *file;
    guint64 revision, inode; /* of what is on show */
    guint n_rows;
    guint timer;
    bool looking;
    guint n_saving;
    bool settings_passed_over;
    char *save_trouble, *read_trouble;
};

G_DEFINE_FINAL_TYPE(WlProjectLink, wl_project_link, G_TYPE_OBJECT)

static guint loaded_signal, changed_elsewhere_signal, trouble_signal;

/* The inputs and outputs of one piece of work; each kind uses some of them. */
typedef struct {
    File *file;
    WlSettings *settings;
    guint64 revision_before, revision, inode;
    bool looked;
    WlContents *contents;
    const WlChangeKind *kind;
    GWeakRef owner;
    gpointer data;
} Task;

static void clear_file(gpointer data)
{
    File *file = data;

    g_free(file->path);
    wl_settings_free(file->saved);
}

static Task *new_task(WlProjectLink *self, const WlSettings *settings)
{
    Task *task = g_new0(Task, 1);

    task->file = g_atomic_rc_box_acquire(self->file);
    task->settings = settings ? wl_settings_copy(settings) : NULL;
    return task;
}

static void free_task(gpointer data)
{
    Task *task = data;

    if (task->kind && task->kind->free_data)
        task->kind->free_data(task->data);
    g_weak_ref_clear(&task->owner);
    g_atomic_rc_box_release_full(task->file, clear_file);
    g_clear_pointer(&task->settings, wl_settings_free);
    wl_contents_free(task->contents);
    g_free(task);
}

static void set_trouble(WlProjectLink *self, char **trouble, const GError *error)
{
    g_autofree char *message = error ? g_utf8_make_valid(error->message, -1) : NULL;

    if (g_strcmp0(*trouble, message) == 0)
        return;
    g_free(*trouble);
    *trouble = g_steal_pointer(&message);
    g_signal_emit(self, trouble_signal, 0);
}

static bool rebase(gpointer data, WlProgress *progress, GError **error)
{
    Task *task = data;

    wl_settings_free(task->file->saved);
    task->file->saved = g_steal_pointer(&task->settings);
    return true;
}

static bool save(gpointer data, WlProgress *progress, GError **error)
{
    Task *task = data;
    g_autoptr(WlProject) project = wl_project_open(task->file->path, error);

    if (!project || !wl_project_begin(project, error))
        return false;
    task->revision_before = wl_project_get_revision(project);
    if (!wl_settings_save(task->settings, task->file->saved, project, error))
        return false;
    task->revision = wl_project_get_revision(project);
    return wl_project_commit(project, error) && rebase(task, progress, error);
}

static void finish_saving(gpointer owner, gpointer data, WlProgress *progress, const GError *error)
{
    WlProjectLink *self = owner;
    Task *task = data;

    self->n_saving--;
    set_trouble(self, &self->save_trouble, error);
    if (error)
        return;
    /* Otherwise another program wrote first, which the next look must still find. */
    if (task->revision_before == self->revision)
        self->revision = task->revision;
    if (self->settings_passed_over && self->n_saving == 0)
        wl_project_link_reload(self);
}

void wl_project_link_save(WlProjectLink *self, const WlSettings *settings)
{
    static const WlWorkKind saving = {save, finish_saving, free_task, true};

    self->n_saving++;
    wl_work_start(&saving, self, new_task(self, settings), NULL);
}

bool wl_project_link_adopt(WlProjectLink *self, const WlContents *contents)
{
    static const WlWorkKind rebasing = {rebase, NULL, free_task, true};

    self->revision = contents->revision;
    self->inode = contents->stamp.inode;
    self->n_rows = contents->records->rows->len;
    self->settings_passed_over = self->n_saving > 0 || self->save_trouble;
    if (!self->settings_passed_over)
        wl_work_start(&rebasing, self, new_task(self, contents->settings), NULL);
    return !self->settings_passed_over;
}

static bool load(gpointer data, WlProgress *progress, GError **error)
{
    Task *task = data;

    if (task->kind)
        task->contents = wl_contents_change(task->file->path, task->kind->apply, task->data, error);
    else
        task->contents = wl_contents_open(task->file->path, error);
    return task->contents != NULL;
}

static void finish_loading(gpointer link, gpointer data, WlProgress *progress, const GError *error)
{
    WlProjectLink *self = link;
    Task *task = data;
    g_autoptr(GObject) owner = g_weak_ref_get(&task->owner);

    if (!error)
        g_signal_emit(self, loaded_signal, 0, task->contents);
    if (owner && task->kind->finish)
        task->kind->finish(owner, task->data, error);
    else if (error && task->kind)
        set_trouble(self, &self->read_trouble, error);
    if (!error || !task->kind)
        set_trouble(self, &self->read_trouble, error);
}

static const WlWorkKind loading = {load, finish_loading, free_task, true};

void wl_project_link_change(WlProjectLink *self, const WlChangeKind *kind, gpointer owner,
                            gpointer data)
{
    Task *task = new_task(self, NULL);

    task->kind = kind;
    task->data = data;
    g_weak_ref_set(&task->owner, owner);
    wl_work_start(&loading, self, task, NULL);
}

void wl_project_link_reload(WlProjectLink *self)
{
    wl_work_start(&loading, self, new_task(self, NULL), NULL);
}

static char *dup_news(WlProjectLink *self, const WlContents *contents)
{
    guint n_rows = contents->records->rows->len;

    if (contents->stamp.inode != self->inode)
        return g_strdup(_("The project’s file was replaced; the new one is shown"));
    if (contents->revision == self->revision)
        return NULL;
    if (n_rows <= self->n_rows)
        return g_strdup(_("Another program changed this project; its changes are shown"));

    guint added = n_rows - self->n_rows;
    g_autofree char *count = wl_format_number(added, 0);
    return g_strdup_printf(
        ngettext("Another program added %s record", "Another program added %s records", added),
        count);
}

static void finish_catching_up(gpointer owner, gpointer data, WlProgress *progress,
                               const GError *error)
{
    WlProjectLink *self = owner;
    Task *task = data;
    g_autofree char *news = error ? NULL : dup_news(self, task->contents);

    self->looking = false;
    finish_loading(owner, data, progress, error);
    if (news)
        g_signal_emit(self, changed_elsewhere_signal, 0, news);
}

/* Opening checks every page of the file, so that is done only when the file has been touched. */
static bool look(gpointer data, WlProgress *progress, GError **error)
{
    Task *task = data;
    File *file = task->file;
    WlFileStamp stamp = wl_contents_get_stamp(file->path);

    if (stamp.inode == 0) {
        g_autofree char *name = g_filename_display_basename(file->path);

        file->seen = stamp;
        g_set_error(error, WL_ERROR, WL_ERROR_PROJECT,
                    _("The file “%s” has been deleted or moved. Put it back, or save a copy of "
                      "what is shown here."),
                    name);
        return false;
    }
    if (memcmp(&stamp, &file->seen, sizeof stamp) == 0)
        return true;
    file->seen = stamp;

    g_autoptr(WlProject) project = wl_project_open(file->path, error);
    if (!project)
        return false;
    task->looked = true;
    task->inode = stamp.inode;
    task->revision = wl_project_get_revision(project);
    return true;
}

static void finish_looking(gpointer owner, gpointer data, WlProgress *progress, const GError *error)
{
    static const WlWorkKind catching_up = {load, finish_catching_up, free_task, true};
    WlProjectLink *self = owner;
    Task *task = data;

    self->looking =
        task->looked && (task->revision != self->revision || task->inode != self->inode);
    if (self->looking)
        wl_work_start(&catching_up, self, new_task(self, NULL), NULL);
    else if (error || task->looked)
        set_trouble(self, &self->read_trouble, error);
}

static gboolean start_looking(gpointer link)
{
    static const WlWorkKind looking = {look, finish_looking, free_task, true};
    WlProjectLink *self = link;

    if (!self->looking) {
        self->looking = true;
        wl_work_start(&looking, self, new_task(self, NULL), NULL);
    }
    return G_SOURCE_CONTINUE;
}

WlProjectLink *wl_project_link_new(const WlContents *contents)
{
    WlProjectLink *self = g_object_new(WL_TYPE_PROJECT_LINK, NULL);

    self->file = g_atomic_rc_box_new0(File);
    self->file->path = g_strdup(contents->path);
    self->file->saved = wl_settings_copy(contents->settings);
    self->file->seen = contents->stamp;
    self->timer = g_timeout_add(LOOK_MILLISECONDS, start_looking, self);
    return self;
}

const char *wl_project_link_get_path(WlProjectLink *self)
{
    return self->file->path;
}

const char *wl_project_link_get_trouble(WlProjectLink *self)
{
    return self->read_trouble ? self->read_trouble : self->save_trouble;
}

bool wl_project_link_has_unsaved(WlProjectLink *self)
{
    return self->save_trouble != NULL;
}

bool wl_project_link_is_saving(WlProjectLink *self)
{
    return self->n_saving > 0;
}

static void wl_project_link_finalize(GObject *object)
{
    WlProjectLink *self = WL_PROJECT_LINK(object);

    g_source_remove(self->timer);
    g_atomic_rc_box_release_full(self->file, clear_file);
    g_free(self->save_trouble);
    g_free(self->read_trouble);
    G_OBJECT_CLASS(wl_project_link_parent_class)->finalize(object);
}

static void wl_project_link_class_init(WlProjectLinkClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = wl_project_link_finalize;
    loaded_signal = g_signal_new("loaded", WL_TYPE_PROJECT_LINK, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 1, G_TYPE_POINTER);
    changed_elsewhere_signal =
        g_signal_new("changed-elsewhere", WL_TYPE_PROJECT_LINK, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                     NULL, G_TYPE_NONE, 1, G_TYPE_STRING);
    trouble_signal = g_signal_new("trouble-changed", WL_TYPE_PROJECT_LINK, G_SIGNAL_RUN_LAST, 0,
                                  NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void wl_project_link_init(WlProjectLink *self)
{
}
