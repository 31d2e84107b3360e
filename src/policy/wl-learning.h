/* Fits the values of a lookahead to a simulated vehicle that follows it. */
#pragma once

#include "policy/wl-lookahead.h"

/* `gain` is about the cost per stage. The result is the same for any number of threads, and
 * meaningless if cancelled. */
void wl_learning_run(WlLookahead *lookahead, double gain, guint64 seed, guint threads,
                     WlProgress *progress);
