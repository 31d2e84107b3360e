/* The problems in a window's records, a few at a time, each with its evidence and its remedies. */
#pragma once

#include "study/wl-study.h"

#include <adwaita.h>

#define WL_TYPE_PROBLEM_LIST (wl_problem_list_get_type())
G_DECLARE_FINAL_TYPE(WlProblemList, wl_problem_list, WL, PROBLEM_LIST, AdwBin)

/* `study` is of `records`, or NULL until they have been checked. `imports` name the rows' files. */
void wl_problem_list_set_study(WlProblemList *self, WlStudy *study, WlRecords *records,
                               GArray *imports);
