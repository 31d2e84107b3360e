/* The "Recommended maintenance" report. */
#pragma once

#include "report/wl-document.h"
#include "study/wl-due.h"

/* `due` may be NULL. `subject` names the project or file; `day` is the report's date, as a GDate
 * Julian day. */
WlDocument *wl_main_report_new(const WlResult *result, const WlDueList *due, const char *subject,
                               guint32 day);
