/* The planners that the window offers. */
#pragma once

#include "report/wl-planner.h"

#define WL_PLANNERS_RESOURCE(file) WL_RESOURCE("planners/" file)

typedef struct {
    const WlPlanner *planner;
    const char *icon_name;
    const char *terms;     /* the ids of those that its form uses */
    const char *credit;    /* for its example; to be translated */
    const char *pick_hint; /* likewise; for a planner with `pick` */
} WlPlannerEntry;

/* In the order of wl_planner_keys. */
extern const WlPlannerEntry wl_planner_list[WL_N_PLANNERS];
