/* Finds a good rule of two ages a component, by simulation. */
#pragma once

#include "policy/wl-age-rule.h"

typedef struct {
    double visits; /* to simulate in all */
    guint64 seed;
    guint threads;
    const WlAgeRule *start; /* one more to try, or NULL */
} WlTuning;

/* With no simulation at all. */
WlAgeRule wl_tuning_guess(const WlGrid *grid);

/* The same for any number of threads, and meaningless if cancelled. */
WlAgeRule wl_tuning_run(const WlGrid *grid, const WlTuning *tuning, const WlProgress *progress);
