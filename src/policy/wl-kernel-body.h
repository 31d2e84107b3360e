/* The source of every kernel. The file that includes it defines its name KERNEL, the LANES of a
 * vector, the TARGET attribute, and the LESSER and GREATER of two vectors. */
#pragma once

#include "policy/wl-kernel.h"

#define INLINE static inline __attribute__((always_inline)) TARGET
#define UNROLLED _Pragma("GCC unroll 16")
#define MOST_IN_BLOCK (2 << WL_KERNEL_LOW_OTHERS)

typedef double Vector __attribute__((vector_size(8 * LANES), aligned(8), may_alias));
typedef float Singles __attribute__((vector_size(4 * LANES), aligned(4), may_alias));
typedef gint64 Mask __attribute__((vector_size(8 * LANES)));

INLINE Vector load(const double *from)
{
    return *(const Vector *)from;
}

INLINE Vector load_singles(const float *from)
{
    Vector vector = {0};
    UNROLLED
    for (guint lane = 0; lane < LANES; lane++)
        vector[lane] = from[lane];
    return vector;
}

/* Stores 1, plus `more` in the lanes of `where`. */
INLINE void store_count(float *to, Mask where, Vector more)
{
    *(Singles *)to = __builtin_convertvector(1 + (Vector)(where & (Mask)more), Singles);
}

INLINE Vector spread(double value)
{
    return value - (Vector){0};
}

/* A block holds the sets that differ only in the row's component, which is bit 0, and in the
 * `n_low` others after it. Gives each the least price among those in the block that contain it. */
INLINE void price_block(const WlKernelRow *row, const WlKernelSet *sets, guint age, guint n_low,
                        Vector *prices)
{
    guint n_sets = 1U << n_low, size = 2 * n_sets;
    Vector preventive = load(row->ages.preventive + age), barred = load(row->ages.barred + age);
    Vector downtime = load(row->ages.downtime + age);
    UNROLLED
    for (guint set = 0; set < n_sets; set++) {
        Vector left = sets[set].left + barred + load(sets[set].values + age);
        Vector done = sets[set].done + preventive + GREATER(spread(sets[set].downtime), downtime);
        prices[2 * set] = LESSER(left, done);
        prices[2 * set + 1] = done;
    }
    UNROLLED
    for (guint other = 0; other < n_low; other++) {
        UNROLLED
        for (guint set = 0; set < size; set++)
            if ((set & 2U << other) == 0)
                prices[set] = LESSER(prices[set], prices[set | 2U << other]);
    }
}

/* Averages over which of the low others fail, into the first two prices. */
INLINE void fold_block(const WlKernelRow *row, guint n_low, Vector *prices)
{
    UNROLLED
    for (guint folded = 0; folded < n_low; folded++) {
        guint other = n_low - 1 - folded, bit = 2U << other;
        Vector chance = spread(row->chances[other]);
        UNROLLED
        for (guint set = 0; set < bit; set++)
            prices[set] += chance * (prices[set | bit] - prices[set]);
    }
}

/* `n_low` is a constant, so that a block's loops unroll and its prices stay in registers. */
INLINE void step_lanes(const WlKernelRow *row, guint age, guint n_low)
{
    guint n_blocks = 1U << (row->n_others - n_low), size = 2U << n_low;
    Vector *room = (Vector *)row->room;
    Vector sound = {0}, failed = {0}, visit = {0};
    for (guint block = n_blocks; block-- > 0;) {
        Vector prices[MOST_IN_BLOCK];
        price_block(row, row->sets + (block << n_low), age, n_low, prices);
        for (guint missing = n_blocks - 1 - block; missing != 0; missing &= missing - 1) {
            const Vector *larger = room + (block | (missing & -missing)) * size;
            UNROLLED
            for (guint set = 0; set < size; set++)
                prices[set] = LESSER(prices[set], larger[set]);
        }
        if (block != 0) {
            UNROLLED
            for (guint set = 0; set < size; set++)
                room[block * size + set] = prices[set];
        } else {
            visit = prices[0];
            prices[0] = (Vector){0};
        }
        fold_block(row, n_low, prices);
        sound += row->weights[block] * prices[0];
        failed += row->weights[block] * prices[1];
    }

    Vector chance = load(row->ages.chance + age), survival = row->survival * (1 - chance);
    Vector failures =
        row->risk + load(row->ages.risk + age) + ((1 - chance) * sound + chance * failed);
    Vector waiting = load(row->later.value + age + 1);
    Mask waits = (Mask)(waiting <= visit + row->tie);
    *(Vector *)(row->now.value + age) = failures - row->gain + survival * LESSER(waiting, visit);
    store_count(row->now.stages + age, waits, survival * load_singles(row->later.stages + age + 1));
    store_count(row->now.wait + age, waits, load_singles(row->later.wait + age + 1));
}

TARGET void KERNEL(const WlKernelRow *row)
{
    for (guint age = 0; age < row->length; age += LANES) {
        if (row->n_others >= WL_KERNEL_LOW_OTHERS)
            step_lanes(row, age, WL_KERNEL_LOW_OTHERS);
        else if (row->n_others == 2)
            step_lanes(row, age, 2);
        else
            step_lanes(row, age, 1);
    }
}
