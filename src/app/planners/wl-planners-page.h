/* The planners by their questions, and the one that has been chosen. */
#pragma once

#include "app/planners/wl-planner-view.h"

#define WL_TYPE_PLANNERS_PAGE (wl_planners_page_get_type())
G_DECLARE_FINAL_TYPE(WlPlannersPage, wl_planners_page, WL, PLANNERS_PAGE, AdwBin)

GtkWidget *wl_planners_page_new(WlSession *session);

/* `planner` indexes wl_planner_keys. */
WlPlannerView *wl_planners_page_show(WlPlannersPage *self, guint planner);
/* NULL while the questions are on show. */
WlPlannerView *wl_planners_page_get_view(WlPlannersPage *self);
