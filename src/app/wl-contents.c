#include "app/wl-contents.h"

#include "base/wl-error.h"
#include "store/wl-grant.h"
#include "study/wl-settings-store.h"
#include "study/wl-source.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <limits.h>
#include <sys/xattr.h>

/* Characters; short enough for any file system's limit on a name's bytes. */
#define LONGEST_TITLE 50

void wl_contents_free(WlContents *self)
{
    if (!self)
        return;
    g_free(self->path);
    g_clear_pointer(&self->records, wl_records_unref);
    g_clear_pointer(&self->imports, g_array_unref);
    g_clear_pointer(&self->settings, wl_settings_free);
    g_free(self);
}

WlFileStamp wl_contents_get_stamp(const char *path)
{
    GStatBuf status;

    if (g_stat(path, &status) != 0)
        return (WlFileStamp){0};
    /* The portal numbers a file anew from time to time, which is no sign of a new file. */
    return (WlFileStamp){wl_grant_is_through_portal(path) ? 1 : status.st_ino, status.st_size,
                         status.st_ctim.tv_sec, status.st_ctim.tv_nsec};
}

static WlContents *load(WlProject *project, const char *path, GError **error)
{
    g_autoptr(WlContents) self = g_new0(WlContents, 1);

    self->path = g_canonicalize_filename(path, NULL);
    self->stamp = wl_contents_get_stamp(path);
    self->revision = wl_project_get_revision(project);
    self->records = wl_source_load_records(project, error);
    if (self->records)
        self->imports = wl_project_list_imports(project, error);
    if (self->imports)
        self->settings = wl_settings_load(project, error);
    return self->settings ? g_steal_pointer(&self) : NULL;
}

/* Reads back before committing, so that a failure to read leaves nothing changed. */
static WlContents *load_and_commit(WlProject *project, const char *path, GError **error)
{
    g_autoptr(WlContents) self = load(project, path, error);

    return self && wl_project_commit(project, error) ? g_steal_pointer(&self) : NULL;
}

static bool add_records(WlProject *project, const char *source, const WlRecords *records,
                        WlProjectImport *outcome, WlProgress *progress, GError **error)
{
    g_autofree char *file_name = g_filename_display_basename(source);

    return wl_project_add_records(project, records, file_name, outcome, progress, error);
}

WlContents *wl_contents_open(const char *path, GError **error)
{
    g_autoptr(WlProject) project = wl_project_open(path, error);

    return project ? load(project, path, error) : NULL;
}

char *wl_contents_dup_folder(void)
{
    return g_build_filename(g_get_user_data_dir(), "wearline", NULL);
}

static char *dup_free_path(const char *source, GError **error)
{
    g_autofree char *folder = wl_contents_dup_folder();
    g_autofree char *title = wl_contents_dup_title(source);

    if (g_mkdir_with_parents(folder, 0700) != 0) {
        const char *reason = g_strerror(errno);
        g_autofree char *shown = g_filename_display_name(folder);

        g_set_error(error, WL_ERROR, WL_ERROR_PROJECT,
                    _("The folder for projects, %s, cannot be made: %s. Check that you may write "
                      "there, and that the disk has room."),
                    shown, reason);
        return NULL;
    }
    if (g_utf8_strlen(title, -1) > LONGEST_TITLE)
        *g_utf8_offset_to_pointer(title, LONGEST_TITLE) = '\0';

    for (guint number = 1;; number++) {
        g_autofree char *name = number == 1 ? g_strdup_printf("%s.wearline", title)
                                            : g_strdup_printf("%s %u.wearline", title, number);
        g_autofree char *path = g_build_filename(folder, name, NULL);

        if (!g_file_test(path, G_FILE_TEST_EXISTS | G_FILE_TEST_IS_SYMLINK))
            return g_steal_pointer(&path);
    }
}

WlContents *wl_contents_create(const char *source, const WlRecords *records,
                               const WlSettings *settings, WlProgress *progress, GError **error)
{
    g_autofree char *path = dup_free_path(source, error);
    g_autoptr(WlProject) project = path ? wl_project_create(path, error) : NULL;
    g_autoptr(WlSettings) defaults = wl_settings_new();
    WlProjectImport outcome = {0};
    WlContents *self = NULL;

    if (!project)
        return NULL;
    if (wl_project_begin(project, error) && wl_settings_save(settings, defaults, project, error) &&
        (!records || add_records(project, source, records, &outcome, progress, error)))
        self = load_and_commit(project, path, error);
    if (!self) {
        g_clear_pointer(&project, wl_project_close);
        g_unlink(path);
    }
    return self;
}

WlContents *wl_contents_add_records(const char *path, const char *source, const WlRecords *records,
                                    WlProjectImport *outcome, WlProgress *progress, GError **error)
{
    g_autoptr(WlProject) project = wl_project_open(path, error);

    if (!project || !wl_project_begin(project, error) ||
        !add_records(project, source, records, outcome, progress, error))
        return NULL;
    return load_and_commit(project, path, error);
}

WlContents *wl_contents_undo_import(const char *path, guint32 import_id, GError **error)
{
    g_autoptr(WlProject) project = wl_project_open(path, error);

    if (!project || !wl_project_begin(project, error) ||
        !wl_project_undo_import(project, import_id, error))
        return NULL;
    return load_and_commit(project, path, error);
}

WlContents *wl_contents_change(const char *path, WlChangeFunc apply, gpointer data, GError **error)
{
    g_autoptr(WlProject) project = wl_project_open(path, error);

    if (!project || !wl_project_begin(project, error) || !apply(project, data, error))
        return NULL;
    return load_and_commit(project, path, error);
}

char *wl_contents_dup_title(const char *path)
{
    char *title = g_filename_display_basename(path);
    char *dot = strrchr(title, '.');

    if (dot && dot != title)
        *dot = '\0';
    return title;
}

char *wl_contents_dup_place(const char *path)
{
    char outside[PATH_MAX] = "";

    /* The portal's own folder would mean nothing to the user. */
    if (wl_grant_is_through_portal(path) &&
        getxattr(path, "user.document-portal.host-path", outside, sizeof outside - 1) <= 0)
        return g_strdup("");

    g_autofree char *folder = g_path_get_dirname(*outside ? outside : path);
    const char *home = g_get_home_dir();
    size_t length = strlen(home);
    bool at_home = g_str_has_prefix(folder, home) &&
                   (folder[length] == '\0' || folder[length] == G_DIR_SEPARATOR);
    g_autofree char *shown = g_filename_display_name(at_home ? folder + length : folder);

    return g_strconcat(at_home ? "~" : "", shown, NULL);
}
