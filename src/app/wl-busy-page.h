/* Shows long work, with its progress and a Cancel button. Stays blank for a moment first, so that
 * quick work does not flash. Emits "cancelled". */
#pragma once

#include "base/wl-progress.h"

#include <adwaita.h>

#define WL_TYPE_BUSY_PAGE (wl_busy_page_get_type())
G_DECLARE_FINAL_TYPE(WlBusyPage, wl_busy_page, WL, BUSY_PAGE, AdwBin)

/* With a NULL `progress`, stops watching. */
void wl_busy_page_watch(WlBusyPage *self, const char *title, WlProgress *progress);
