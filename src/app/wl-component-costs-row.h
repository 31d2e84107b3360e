/* One component on the Costs page: whether it is included, its limits and its costs. */
#pragma once

#include "app/wl-session.h"

#include <adwaita.h>

#define WL_TYPE_COMPONENT_COSTS_ROW (wl_component_costs_row_get_type())
G_DECLARE_FINAL_TYPE(WlComponentCostsRow, wl_component_costs_row, WL, COMPONENT_COSTS_ROW,
                     AdwExpanderRow)

WlComponentCostsRow *wl_component_costs_row_new(WlSession *session, const char *name);

/* Shows the session's settings, and what `study` has for those that are unset. */
void wl_component_costs_row_refresh(WlComponentCostsRow *self, const WlStudy *study,
                                    const WlComponentStudy *component);
