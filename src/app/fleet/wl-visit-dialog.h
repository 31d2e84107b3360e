/* Asks for the date, the reading and the jobs of a visit, and records it. */
#pragma once

#include "app/wl-window.h"
#include "study/wl-visit.h"

#define WL_TYPE_VISIT_DIALOG (wl_visit_dialog_get_type())
G_DECLARE_FINAL_TYPE(WlVisitDialog, wl_visit_dialog, WL, VISIT_DIALOG, AdwWindow)

/* Each starts from the draft's vehicle, date and jobs. The reading is always typed. */
void wl_visit_dialog_ask_service(WlWindow *window, WlResult *result, const WlVisit *draft);
void wl_visit_dialog_ask_reading(WlWindow *window, WlResult *result, const WlVisit *draft);
