/* A command's SOURCE, taken through the pipeline. Each step puts its caveats on standard error. */
#pragma once

#include "cli/wl-arguments.h"
#include "report/wl-document.h"
#include "study/wl-due.h"

typedef struct {
    const WlArguments *arguments;
    const char *path;
    WlProject *project;   /* or NULL */
    WlRecords *records;   /* has no rows for a model */
    WlSettings *settings; /* the source's own, changed as the options ask */
    GHashTable *files;    /* import id -> file name */
    WlStudy *study;       /* once fitted */
    WlResult *result;     /* once solved */
    WlSolveOptions solved_with;
} WlInput;

/* Reads the first operand. Refuses options that cannot apply to it. */
WlInput *wl_input_open(const WlArguments *arguments, WlOptionNeed need, GError **error);
/* Likewise, but the records keep their imported texts, unless an option sorts them. */
WlInput *wl_input_open_as_imported(const WlArguments *arguments, GError **error);
void wl_input_free(WlInput *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlInput, wl_input_free)

WlSolveOptions wl_input_make_solve_options(const WlArguments *arguments);

bool wl_input_fit(WlInput *self, GError **error);
/* Each follows fitting. The second may skip the simpler strategies. */
bool wl_input_solve(WlInput *self, GError **error);
bool wl_input_solve_policy(WlInput *self, GError **error);

/* Follows solving, and solves each group that has a policy of its own. */
WlDueList *wl_input_dup_due_list(const WlInput *self, GError **error);
/* That of --on, or today. */
guint32 wl_input_get_day(const WlInput *self);
/* That of --paper, or the locale's. */
WlPaper wl_input_get_paper(const WlArguments *arguments);

/* Refuses an option's file, if it has one, that is the source or a project. */
bool wl_input_check_output(const WlArguments *arguments, WlOption option, GError **error);

/* Call once the command has succeeded. Keeps the result in a project that can be written, unless
 * options made it differ from the project's own. */
void wl_input_keep_result(const WlInput *self);
