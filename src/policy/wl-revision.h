/* What a rule of two ages should become once the costs have changed, and what keeping it loses. */
#pragma once

#include "policy/wl-solution.h"

/* Costs are per unit of use, under the changed model. */
typedef struct {
    double kept_cost;
    double extra_cost; /* of keeping the rule; 0 unless it stands clear of the noise */
    double margin;     /* that noise, at 99% */
    /* The revised rule, as in WlComponentPlan. An age moves only where the move is seen to pay. */
    double due_ages[WL_MAX_COMPONENTS], opportunity_ages[WL_MAX_COMPONENTS];
    WlSet moved;
} WlRevision;

/* `changed` has the components and the stage of the solution, whose plans are the rule. The work is
 * shared out among `n_revisions` such calls. */
bool wl_revision_find(const WlSolution *solution, const WlModel *changed,
                      const WlSolveOptions *options, guint n_revisions, WlRevision *revision,
                      const WlProgress *progress, GError **error);
