/* Vigna's SplitMix64. A simulation starts thousands of streams, and seeding a GRand takes longer
 * than some of them run. */
#pragma once

#include <glib.h>

typedef struct {
    guint64 state;
} WlRandom;

static inline guint64 wl_random_next(WlRandom *self)
{
    guint64 bits = self->state += 0x9e3779b97f4a7c15;
    bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9;
    bits = (bits ^ (bits >> 27)) * 0x94d049bb133111eb;
    return bits ^ (bits >> 31);
}

/* A seed for one of many unrelated streams. */
static inline guint64 wl_random_branch(guint64 seed, guint64 stream)
{
    WlRandom first = {seed};
    WlRandom second = {wl_random_next(&first) + stream};
    return wl_random_next(&second);
}

/* From 0 up to, but not, 1. */
static inline double wl_random_uniform(WlRandom *self)
{
    return (double)(gint64)(wl_random_next(self) >> 11) * 0x1p-53;
}
