/* The options that stand in for settings during one run. */
#pragma once

#include "cli/wl-arguments.h"
#include "fleet/wl-records.h"
#include "study/wl-settings.h"

/* Fails for a component that neither the records nor the settings have. */
bool wl_overrides_apply(const WlArguments *arguments, const WlRecords *records,
                        WlSettings *settings, GError **error);

/* Fails in the same way, naming the option and the components that there are. */
bool wl_overrides_check_component(WlOption option, const char *name, const WlRecords *records,
                                  const WlSettings *settings, GError **error);
