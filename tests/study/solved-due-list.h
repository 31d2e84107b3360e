/* The whole pipeline, from records to a due list. Aborts on any error. */
#pragma once

#include "study/wl-due.h"

WlDueList *solved_due_list_new(WlRecords *records, const WlSettings *settings,
                               const WlSolveOptions *options, guint32 day);
