/* The ways to mend a problem in one step. */
#pragma once

#include "fleet/wl-lives.h"

typedef struct {
    char *label;     /* for a button: "Use 172,000 km" */
    WlRecord mended; /* the problem's row as it would become; its names index the same records */
    bool deletes;    /* the row is to be deleted instead */
} WlRemedy;

/* Of WlRemedy, best first; never empty. The array owns the labels. */
GArray *wl_remedy_list(const WlProblem *problem, const WlRecords *records);
