/* Settings in a project file. */
#pragma once

#include "store/wl-project.h"
#include "study/wl-settings.h"

WlSettings *wl_settings_load(WlProject *project, GError **error);

/* Writes only what differs from `before`, so that another program's changes survive. */
bool wl_settings_save(const WlSettings *self, const WlSettings *before, WlProject *project,
                      GError **error);
