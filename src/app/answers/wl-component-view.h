/* One component in full: its life, its costs and hours, and the statistics behind them. */
#pragma once

#include "study/wl-result.h"

#include <adwaita.h>

#define WL_TYPE_COMPONENT_VIEW (wl_component_view_get_type())
G_DECLARE_FINAL_TYPE(WlComponentView, wl_component_view, WL, COMPONENT_VIEW, GtkBox)

/* Its three tabs, for a switcher. */
GtkStack *wl_component_view_get_tabs(WlComponentView *self);

/* `result` may be NULL. */
void wl_component_view_show(WlComponentView *self, WlStudy *study,
                            const WlComponentStudy *component, const WlResult *result);
/* Scrolls back to the top. */
void wl_component_view_rewind(WlComponentView *self);
