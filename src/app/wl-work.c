#include "app/wl-work.h"

typedef struct {
    const WlWorkKind *kind;
    GWeakRef owner;
    gpointer data;
    WlProgress *progress;
    GApplication *application;
    GError *error;
} Work;

static guint unfinished;

static gboolean finish_work(gpointer user_data)
{
    g_autofree Work *work = user_data;
    g_autoptr(GObject) owner = g_weak_ref_get(&work->owner);

    if (owner && work->kind->finish)
        work->kind->finish(owner, work->data, work->progress, work->error);

    work->kind->free_data(work->data);
    g_weak_ref_clear(&work->owner);
    g_clear_pointer(&work->progress, wl_progress_unref);
    g_clear_error(&work->error);
    if (work->application) {
        g_application_release(work->application);
        g_object_unref(work->application);
    }
    unfinished--;
    return G_SOURCE_REMOVE;
}

static void run_work(gpointer item, gpointer user_data)
{
    Work *work = item;
    bool done = wl_progress_check(work->progress, &work->error) &&
                work->kind->run(work->data, work->progress, &work->error);

    g_warn_if_fail(done == (work->error == NULL));
    g_idle_add_full(G_PRIORITY_DEFAULT, finish_work, work, NULL);
}

void wl_work_start(const WlWorkKind *kind, gpointer owner, gpointer data, WlProgress *progress)
{
    static GThreadPool *in_turn, *at_once;
    GApplication *application = g_application_get_default();
    Work *work = g_new0(Work, 1);

    if (!in_turn) {
        in_turn = g_thread_pool_new(run_work, NULL, 1, FALSE, NULL);
        at_once = g_thread_pool_new(run_work, NULL, -1, FALSE, NULL);
    }
    work->kind = kind;
    work->data = data;
    work->progress = progress ? wl_progress_ref(progress) : NULL;
    g_weak_ref_init(&work->owner, owner);
    if (application) {
        work->application = g_object_ref(application);
        g_application_hold(application);
    }
    unfinished++;
    g_thread_pool_push(kind->in_turn ? in_turn : at_once, work, NULL);
}

void wl_work_abandon(WlProgress **progress)
{
    if (*progress)
        wl_progress_cancel(*progress);
    g_clear_pointer(progress, wl_progress_unref);
}

bool wl_work_is_idle(void)
{
    return unfinished == 0;
}
