/* --vehicle and --failed, which `advise` and `report` share. */
#pragma once

#include "cli/wl-input.h"

/* Follows fitting. Gives WL_NO_NAME without --vehicle. Where the vehicle's group has a policy of
 * its own, that group's study takes the place of the input's. */
bool wl_vehicle_options_follow(WlInput *input, WlName *vehicle, GError **error);

/* By component of the study's model. */
bool wl_vehicle_options_get_failed(const WlInput *input, WlSet *failed, GError **error);
