/* Anderson's acceleration of an iteration that seeks a fixed point: of its last few steps, takes
 * the blend that would have left the least still to do. */
#pragma once

#include <glib.h>

#define WL_ANDERSON_DEPTH 4
#define WL_ANDERSON_BYTES_EACH (2 * sizeof(double) * (WL_ANDERSON_DEPTH + 1))

typedef struct WlAnderson WlAnderson;

/* For points of `size` numbers. NULL if memory is short. */
WlAnderson *wl_anderson_new(gsize size, guint threads);
void wl_anderson_free(WlAnderson *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlAnderson, wl_anderson_free)

/* The plain iteration has just made `move`, and reached `point`. Replaces that by a better one,
 * which does not depend on the number of threads. */
void wl_anderson_improve(WlAnderson *self, double *point, const double *move);
