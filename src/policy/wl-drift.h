/* Where lives are nearly fixed or visits nearly free, values can creep the same way for thousands
 * of sweeps. This watches for that and leaps ahead, and takes back a leap that made things worse.
 * The bounds hold for any values, so only time is at stake. */
#pragma once

#include <glib.h>
#include <stdbool.h>

#define WL_DRIFT_BYTES_EACH (2 * sizeof(double))

/* All zeros to begin with. */
typedef struct {
    double *kept;    /* the values when the watch began, or before the leap */
    double *moved;   /* how they moved in the last watch */
    double leap;     /* in such movements */
    double spread;   /* before the leap */
    guint watch;     /* its length, in sweeps */
    guint countdown; /* sweeps to the end of the watch, or until the leap has settled */
    bool leapt;
} WlDrift;

/* Call after every sweep. `spread` is how far its changes differed between states. */
void wl_drift_follow(WlDrift *self, double *values, gsize n_values, double spread);

void wl_drift_clear(WlDrift *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(WlDrift, wl_drift_clear)
