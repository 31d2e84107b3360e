/* Runs long work off the main thread, and hands its outcome back on it. */
#pragma once

#include "base/wl-progress.h"

typedef struct {
    /* On another thread. It may touch only `data`. */
    bool (*run)(gpointer data, WlProgress *progress, GError **error);
    /* On the main thread, unless the owner has gone. `error` is NULL on success. May be NULL. */
    void (*finish)(gpointer owner, gpointer data, WlProgress *progress, const GError *error);
    GDestroyNotify free_data;
    /* For work on project files, which must happen in the order that it was asked for. */
    bool in_turn;
} WlWorkKind;

/* Takes `data`. Does not keep the `owner` object alive, but keeps the application running. */
void wl_work_start(const WlWorkKind *kind, gpointer owner, gpointer data, WlProgress *progress);

/* Cancels the work that `*progress` watches, if any, and clears the pointer. */
void wl_work_abandon(WlProgress **progress);

/* Whether all the work that was started has finished. */
bool wl_work_is_idle(void);
