/* Links long work with whoever watches it. Safe from any thread. The worker's functions accept
 * NULL, for work that nobody watches. */
#pragma once

#include <gio/gio.h>
#include <stdbool.h>

typedef struct WlProgress WlProgress;

WlProgress *wl_progress_new(void);
WlProgress *wl_progress_ref(WlProgress *self);
void wl_progress_unref(WlProgress *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlProgress, wl_progress_unref)

/* For the worker. `step` is a static, translated string; `fraction` is of that step, 0 to 1. */
void wl_progress_report(WlProgress *self, const char *step, double fraction);
bool wl_progress_is_cancelled(const WlProgress *self);
/* False, with G_IO_ERROR_CANCELLED, once the work has been cancelled. */
bool wl_progress_check(const WlProgress *self, GError **error);

/* For the watcher, who polls. */
void wl_progress_cancel(WlProgress *self);
const char *wl_progress_get_step(const WlProgress *self);
double wl_progress_get_fraction(const WlProgress *self);
