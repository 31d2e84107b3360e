/* What a project file holds, read into memory. These functions block, so the window calls them off
 * the main thread. One that fails leaves the file as it was. */
#pragma once

#include "store/wl-project.h"
#include "study/wl-settings.h"

/* Differs once a file has been written to or replaced. All zeros where there is no file. */
typedef struct {
    guint64 inode, size, seconds, nanoseconds;
} WlFileStamp;

WlFileStamp wl_contents_get_stamp(const char *path);

typedef struct {
    char *path;
    WlFileStamp stamp; /* this and the revision are no later than what was read */
    guint64 revision;
    WlRecords *records;
    GArray *imports; /* of WlProjectImport, oldest first */
    WlSettings *settings;
} WlContents;

void wl_contents_free(WlContents *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlContents, wl_contents_free)

WlContents *wl_contents_open(const char *path, GError **error);

/* Where new projects are made, within the user's data folder. It may not exist yet. */
char *wl_contents_dup_folder(void);

/* Makes a project in that folder, under a free name like that of the file `source`.
 * `records` may be NULL. */
WlContents *wl_contents_create(const char *source, const WlRecords *records,
                               const WlSettings *settings, WlProgress *progress, GError **error);

/* Each changes the project at `path`, and gives what it then holds. */
WlContents *wl_contents_add_records(const char *path, const char *source, const WlRecords *records,
                                    WlProjectImport *outcome, WlProgress *progress, GError **error);
WlContents *wl_contents_undo_import(const char *path, guint32 import_id, GError **error);

/* Changes a project, within a transaction that the caller ends. */
typedef bool (*WlChangeFunc)(WlProject *project, gpointer data, GError **error);
WlContents *wl_contents_change(const char *path, WlChangeFunc apply, gpointer data, GError **error);

/* A file's name for people, without its folder or its extension. */
char *wl_contents_dup_title(const char *path);
/* Its folder for people, with "~" for the home folder; empty where a sandbox hides it. */
char *wl_contents_dup_place(const char *path);
