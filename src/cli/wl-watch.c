#include "cli/wl-watch.h"

#include <stdio.h>
#include <unistd.h>

#define CLEAR_LINE "\r\033[K"
#define PERIOD (400 * G_TIME_SPAN_MILLISECOND)

struct WlWatch {
    WlProgress *progress;
    GAsyncQueue *stop;
    GThread *thread; /* or NULL */
};

static gpointer show_progress(gpointer data)
{
    WlWatch *self = data;
    bool shown = false;
    while (g_async_queue_timeout_pop(self->stop, PERIOD) == NULL) {
        const char *step = wl_progress_get_step(self->progress);
        if (step == NULL || *step == '\0')
            continue;
        fprintf(stderr, CLEAR_LINE "%s… %.0f%%", step,
                100 * wl_progress_get_fraction(self->progress));
        shown = true;
    }
    if (shown)
        fputs(CLEAR_LINE, stderr);
    return NULL;
}

WlWatch *wl_watch_new(void)
{
    WlWatch *self = g_new0(WlWatch, 1);
    self->progress = wl_progress_new();
    self->stop = g_async_queue_new();
    if (isatty(STDERR_FILENO) && g_strcmp0(g_getenv("TERM"), "dumb") != 0)
        self->thread = g_thread_try_new("progress", show_progress, self, NULL);
    return self;
}

void wl_watch_free(WlWatch *self)
{
    if (self->thread != NULL) {
        g_async_queue_push(self->stop, self);
        g_thread_join(self->thread);
    }
    g_async_queue_unref(self->stop);
    wl_progress_unref(self->progress);
    g_free(self);
}

WlProgress *wl_watch_get_progress(WlWatch *self)
{
    return self->progress;
}
