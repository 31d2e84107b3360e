/* Fills one component of a study. Private to the study. */
#pragma once

#include "study/wl-study.h"

/* Below this, a group borrows the whole fleet's life. */
#define WL_FEWEST_GROUP_FAILURES 10

/* Needs the study's lives, settings and group, and the component's name and `recorded_as`. Fills
 * the rest, but for the breakdown cost. Components can be filled side by side. */
void wl_component_study_fill(WlComponentStudy *self, const WlStudy *study);
void wl_component_study_clear(WlComponentStudy *self, const WlStudy *study);
/* Whether both settings fit its sample in the same way. */
bool wl_component_study_keeps_fit(const WlComponentStudy *self, const WlSettings *before,
                                  const WlSettings *after);

/* Fits again, to resampled `lives`, whatever came from the records, in the same way. `entry` comes
 * as the model has it. False if something could not be fitted: such a life is taken not to wear
 * out, and such a curve is kept. `repairs` is set if the corrective cost is regressed. */
bool wl_component_study_refit(const WlComponentStudy *self, const WlStudy *study,
                              const WlComponentLives *lives, WlModelComponent *entry,
                              WlRegression *repairs);

/* Whether something of `group` belongs to a study of `wanted`. */
static inline bool wl_group_matches(WlName wanted, WlName group)
{
    return wanted == WL_NO_NAME || wanted == group;
}
