/* Shows long work's progress on standard error, if that is a terminal, until it is freed. */
#pragma once

#include "base/wl-progress.h"

typedef struct WlWatch WlWatch;

WlWatch *wl_watch_new(void);
void wl_watch_free(WlWatch *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlWatch, wl_watch_free)

WlProgress *wl_watch_get_progress(WlWatch *self);
