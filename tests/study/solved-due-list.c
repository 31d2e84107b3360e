#include "study/solved-due-list.h"

WlDueList *solved_due_list_new(WlRecords *records, const WlSettings *settings,
                               const WlSolveOptions *options, guint32 day)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(WlStudy) study = wl_study_new(records, settings, NULL, &error);
    g_assert_no_error(error);
    g_autoptr(WlResult) result = wl_result_new(study, options, NULL, NULL, &error);
    g_assert_no_error(error);
    WlDueList *due = wl_due_list_new_for_result(result, options, day, NULL, &error);
    g_assert_no_error(error);
    return due;
}
