/* Settings in a project file. */
#pragma once

#include "store/wl-project.h"
#include "study/wl-settings.h"

WlSettings *wl_settings_load(WlProject *project, GError **error);

/* Writes only what differs from `before`, so that another program's changes survive. */
bool wl_settings_save(const WlSettings *self, const WlSettings *before, WlProject *project,
                      GError **error);
/* The same, within a transaction that the caller has begun. */
bool wl_settings_write(const WlSettings *self, const WlSettings *before, WlProject *project,
                       GError **error);
