/* The later sections of the main report. */
#pragma once

#include "report/wl-main-report.h"

/* The characters of a name that a heading or a table shows. */
#define WL_REPORT_NAME_LENGTH 70

void wl_main_report_add_policy(WlDocument *document, const WlResult *result);
void wl_main_report_add_components(WlDocument *document, const WlResult *result);
void wl_main_report_add_assumptions(WlDocument *document, const WlResult *result);
