#include "store/wl-vfs.h"

#include "store/wl-grant.h"

#include <glib.h>
#include <sqlite3.h>

#define MARK_AT 72
#define MARK_SIZE 16

typedef struct {
    guint8 bytes[MARK_SIZE];
} Mark;

static const Mark no_mark;

struct WlVfs {
    sqlite3_vfs vfs; /* first, so that SQLite's pointer is ours */
    sqlite3_vfs *system;
    sqlite3_io_methods methods; /* of `file`: the system's, with some replaced */
    const sqlite3_io_methods *system_methods;
    sqlite3_file *file;
    char *name;
    bool keeps_journal_away, lacks_journal;

    char *journal; /* in the state folder; NULL while none is in use */
    Mark mark;     /* which names it */
    bool marked;

    char *lock_path; /* through the portal, a file that is locked along with the project */
    sqlite3_file *lock;
    bool refuses_locks;
};

static WlVfs *get_owner(sqlite3_file *file)
{
    return (WlVfs *)((char *)file->pMethods - offsetof(WlVfs, methods));
}

static char *dup_private_path(const char *home, const char *kind, const char *name)
{
    g_autofree char *folder = g_build_filename(home, "wearline", kind, NULL);
    g_mkdir_with_parents(folder, 0700);
    return g_build_filename(folder, name, NULL);
}

static void name_journal(WlVfs *self)
{
    g_autoptr(GString) name = g_string_new(NULL);
    for (guint i = 0; i < MARK_SIZE; i++)
        g_string_append_printf(name, "%02x", self->mark.bytes[i]);
    g_string_append(name, ".journal");
    g_free(self->journal);
    self->journal = dup_private_path(g_get_user_state_dir(), "journals", name->str);
}

static int read_mark(WlVfs *self)
{
    const int status = self->system_methods->xRead(self->file, &self->mark, MARK_SIZE, MARK_AT);
    self->marked = status == SQLITE_OK && memcmp(&self->mark, &no_mark, MARK_SIZE) != 0;
    return status == SQLITE_IOERR_SHORT_READ ? SQLITE_OK : status;
}

static int write_mark(WlVfs *self, const Mark *mark)
{
    const int status = self->system_methods->xWrite(self->file, mark, MARK_SIZE, MARK_AT);
    return status != SQLITE_OK ? status
                               : self->system_methods->xSync(self->file, SQLITE_SYNC_NORMAL);
}

/* SQLite has the journal on disk before it changes the file. */
static int ensure_marked(WlVfs *self)
{
    if (self->journal == NULL || self->marked)
        return SQLITE_OK;
    const int status = write_mark(self, &self->mark);
    self->marked = status == SQLITE_OK;
    return status;
}

static int write_page(sqlite3_file *file, const void *data, int size, sqlite3_int64 offset)
{
    WlVfs *self = get_owner(file);
    const int status = ensure_marked(self);
    if (status != SQLITE_OK)
        return status;
    if (!self->marked || offset != 0 || size < MARK_AT + MARK_SIZE)
        return self->system_methods->xWrite(file, data, size, offset);
    g_autofree guint8 *page = g_memdup2(data, size);
    memcpy(page + MARK_AT, &self->mark, MARK_SIZE);
    return self->system_methods->xWrite(file, page, size, offset);
}

/* The portal takes locks in its own name, so they keep out only programs outside the sandbox; and
 * its earlier versions take none. */
static int take_lock(sqlite3_file *file, int level)
{
    WlVfs *self = get_owner(file);
    int status = self->lock->pMethods->xLock(self->lock, level);
    if (status != SQLITE_OK || self->refuses_locks)
        return status;
    status = self->system_methods->xLock(file, level);
    if (status != SQLITE_BUSY) {
        self->refuses_locks = status != SQLITE_OK;
        return SQLITE_OK;
    }
    if (level <= SQLITE_LOCK_RESERVED)
        self->lock->pMethods->xUnlock(self->lock, level - 1);
    return SQLITE_BUSY;
}

static int release_lock(sqlite3_file *file, int level)
{
    WlVfs *self = get_owner(file);
    self->system_methods->xUnlock(file, level);
    return self->lock->pMethods->xUnlock(self->lock, level);
}

static int check_reserved_lock(sqlite3_file *file, int *reserved)
{
    sqlite3_file *lock = get_owner(file)->lock;
    return lock->pMethods->xCheckReservedLock(lock, reserved);
}

static int open_lock(WlVfs *self, const char *path)
{
    g_autofree char *name = g_compute_checksum_for_string(G_CHECKSUM_SHA256, path, -1);
    self->lock_path = dup_private_path(g_get_user_runtime_dir(), "locks", name);
    self->lock = g_malloc0(self->system->szOsFile);
    self->methods.xLock = take_lock;
    self->methods.xUnlock = release_lock;
    self->methods.xCheckReservedLock = check_reserved_lock;
    return self->system->xOpen(self->system, self->lock_path, self->lock,
                               SQLITE_OPEN_MAIN_DB | SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE,
                               NULL);
}

static int open_file(sqlite3_vfs *vfs, const char *path, sqlite3_file *file, int flags,
                     int *opened_as)
{
    WlVfs *self = (WlVfs *)vfs;
    const bool is_journal = flags & SQLITE_OPEN_MAIN_JOURNAL;
    if (is_journal && (flags & SQLITE_OPEN_CREATE) && self->keeps_journal_away) {
        sqlite3_randomness(MARK_SIZE, &self->mark);
        self->marked = false;
        name_journal(self);
    }
    const int status = self->system->xOpen(
        self->system, is_journal && self->journal ? self->journal : path, file, flags, opened_as);
    if (status != SQLITE_OK || !(flags & SQLITE_OPEN_MAIN_DB))
        return status;
    self->file = file;
    self->system_methods = file->pMethods;
    self->methods = *file->pMethods;
    self->methods.xWrite = write_page;
    file->pMethods = &self->methods;
    return wl_grant_is_through_portal(path) ? open_lock(self, path) : SQLITE_OK;
}

static bool is_journal_path(const WlVfs *self, const char *path)
{
    return self->file != NULL && g_str_has_suffix(path, "-journal");
}

/* SQLite asks this with each new read lock, under which a mark can only be a dead writer's. */
static int find_file(sqlite3_vfs *vfs, const char *path, int flags, int *found)
{
    WlVfs *self = (WlVfs *)vfs;
    if (!is_journal_path(self, path))
        return self->system->xAccess(self->system, path, flags, found);
    g_clear_pointer(&self->journal, g_free);
    self->lacks_journal = false;
    const int status = read_mark(self);
    if (status != SQLITE_OK)
        return status;
    if (!self->marked)
        return self->system->xAccess(self->system, path, flags, found);
    name_journal(self);
    *found = g_file_test(self->journal, G_FILE_TEST_IS_REGULAR);
    self->lacks_journal = !*found;
    return *found ? SQLITE_OK : SQLITE_IOERR_ACCESS;
}

/* Clearing the mark is what commits a change, or ends its rollback. */
static int delete_file(sqlite3_vfs *vfs, const char *path, int sync_folder)
{
    WlVfs *self = (WlVfs *)vfs;
    if (self->journal == NULL || !is_journal_path(self, path))
        return self->system->xDelete(self->system, path, sync_folder);
    g_autofree char *journal = g_steal_pointer(&self->journal);
    int status = read_mark(self); /* a rollback may have emptied the file */
    if (self->marked)
        status = write_mark(self, &no_mark);
    self->marked = false;
    if (status == SQLITE_OK)
        self->system->xDelete(self->system, journal, false);
    return status;
}

WlVfs *wl_vfs_new(const char *path)
{
    WlVfs *self = g_new0(WlVfs, 1);
    sqlite3_vfs *system = self->system = sqlite3_vfs_find(NULL);
    self->name = g_strdup_printf("wearline-%p", (void *)self);
    self->keeps_journal_away = wl_grant_is_through_portal(path) || wl_grant_is_fixed_in_place(path);
    self->vfs = (sqlite3_vfs){
        .iVersion = 1,
        .szOsFile = system->szOsFile,
        .mxPathname = system->mxPathname,
        .zName = self->name,
        .xOpen = open_file,
        .xDelete = delete_file,
        .xAccess = find_file,
        .xFullPathname = system->xFullPathname,
        .xRandomness = system->xRandomness,
        .xSleep = system->xSleep,
        .xCurrentTime = system->xCurrentTime,
        .xGetLastError = system->xGetLastError,
    };
    sqlite3_vfs_register(&self->vfs, false);
    return self;
}

void wl_vfs_free(WlVfs *self)
{
    sqlite3_vfs_unregister(&self->vfs);
    if (self->lock != NULL && self->lock->pMethods != NULL)
        self->lock->pMethods->xClose(self->lock);
    g_free(self->lock);
    g_free(self->lock_path);
    g_free(self->journal);
    g_free(self->name);
    g_free(self);
}

const char *wl_vfs_get_name(const WlVfs *self)
{
    return self->name;
}

bool wl_vfs_lacks_journal(const WlVfs *self)
{
    return self->lacks_journal;
}
