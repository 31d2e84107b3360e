/* A due list with only what a forecast starts from, so that a test can state each vehicle's use. */
#pragma once

#include "study/wl-due.h"

typedef struct {
    WlDueList list;
    WlResult *result;
} PlainDueList;

/* Solves the records. Every vehicle has the ages of its last reading, and the same daily use. */
PlainDueList *plain_due_list_new(WlRecords *records, const WlSettings *settings,
                                 const WlSolveOptions *options, double daily_use);
void plain_due_list_free(PlainDueList *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PlainDueList, plain_due_list_free)

#define PLAIN_DUE_LIST_DAY 739617 /* 1 January 2026 */
