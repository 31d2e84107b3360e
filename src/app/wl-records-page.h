/* The imported rows, the problems found in them, and the imports. */
#pragma once

#include "app/wl-session.h"

#include <adwaita.h>

#define WL_TYPE_RECORDS_PAGE (wl_records_page_get_type())
G_DECLARE_FINAL_TYPE(WlRecordsPage, wl_records_page, WL, RECORDS_PAGE, AdwBin)

GtkWidget *wl_records_page_new(WlSession *session);
void wl_records_page_start_search(WlRecordsPage *self);
