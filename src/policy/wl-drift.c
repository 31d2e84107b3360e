#include "policy/wl-drift.h"

#include <math.h>

/* In sweeps. */
#define SETTLING 8
#define FIRST_WATCH 10
#define LONGEST_WATCH 100

/* Whether the values moved much as in the watch before. */
static bool note_movement(WlDrift *self, const double *values, gsize n_values)
{
    double product = 0, squares = 0, earlier_squares = 0;
    for (gsize i = 0; i < n_values; i++) {
        double moved = values[i] - self->kept[i];
        product += moved * self->moved[i];
        squares += moved * moved;
        earlier_squares += self->moved[i] * self->moved[i];
        self->moved[i] = moved;
    }
    return product > 0.7 * sqrt(squares * earlier_squares);
}

void wl_drift_follow(WlDrift *self, double *values, gsize n_values, double spread)
{
    if (self->kept == NULL) {
        self->kept = g_memdup2(values, n_values * sizeof *values);
        self->moved = g_new0(double, n_values);
        self->watch = self->countdown = FIRST_WATCH;
        return;
    }
    if (--self->countdown > 0)
        return;

    if (self->leapt && spread > 1.05 * self->spread) {
        /* A longer watch averages out values that swing slowly to and fro. */
        memcpy(values, self->kept, n_values * sizeof *values);
        self->leap = floor(self->leap / 4);
        self->watch = MIN(self->watch + self->watch / 2, LONGEST_WATCH);
    }
    self->leapt = !self->leapt && note_movement(self, values, n_values);
    self->countdown = self->leapt ? SETTLING : self->watch;
    memcpy(self->kept, values, n_values * sizeof *values);
    if (self->leapt) {
        self->spread = spread;
        self->leap = fmin(2 * self->leap + 1, 1e6);
        for (gsize i = 0; i < n_values; i++)
            values[i] += self->leap * self->moved[i];
    }
}

void wl_drift_clear(WlDrift *self)
{
    g_free(self->kept);
    g_free(self->moved);
}
