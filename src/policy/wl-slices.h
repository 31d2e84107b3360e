/* Sweeps over every state, on all cores and with vector instructions. */
#pragma once

#include "policy/wl-kernel.h"
#include "policy/wl-sweep.h"

/* Values past the last state that a sweep may read, and does not use. They must be finite. */
#define WL_SLICES_PADDING (2 * WL_KERNEL_LANES)

typedef struct WlSlices WlSlices;

/* Borrows `sweep`, whose values and gain may change between runs. NULL if memory is short. */
WlSlices *wl_slices_new(const WlSweep *sweep, guint threads);
void wl_slices_free(WlSlices *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlSlices, wl_slices_free)

/* The number of rows in a sweep, and the bytes that it works in. */
double wl_slices_count_rows(const WlGrid *grid);
double wl_slices_estimate_bytes(const WlGrid *grid);

/* Fills in the outlook of every state of the layout, unless cancelled. The result does not depend
 * on the number of threads or on the kernel.
 *
 * `fresh` is NULL, or the sweep's own values. Then each state that is not an anchor takes its
 * outlook as its value, before that value is first used. */
void wl_slices_sweep(WlSlices *self, WlOutlook *outlooks, double *fresh,
                     const WlProgress *progress);
