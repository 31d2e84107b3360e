#include "policy/wl-anderson.h"

#include <gsl/gsl_linalg.h>
#include <math.h>

#define DEPTH WL_ANDERSON_DEPTH
#define SLOTS (DEPTH + 1)
#define CHUNK 2048 /* sums are made a chunk at a time, whichever thread has it */
#define PARALLEL_SIZE 50000
#define RIDGE 1e-8

/* Of each change of move, with the latest change and with the latest move. */
typedef struct {
    double change[DEPTH], move[DEPTH];
} Products;

struct WlAnderson {
    gsize size, n_chunks;
    guint threads, steps;
    /* Rings. The slot of the latest step holds it; each before it, the change to the next. */
    double *points, *moves;
    double gram[SLOTS][SLOTS]; /* the products of the changes of move */
    Products *products;        /* by chunk */
};

WlAnderson *wl_anderson_new(gsize size, guint threads)
{
    g_autoptr(WlAnderson) self = g_new0(WlAnderson, 1);
    self->size = size;
    self->n_chunks = (size + CHUNK - 1) / CHUNK;
    self->threads = size > PARALLEL_SIZE ? threads : 1;
    self->points = g_try_new(double, size *SLOTS);
    self->moves = g_try_new(double, size *SLOTS);
    self->products = g_new(Products, self->n_chunks);
    return self->points != NULL && self->moves != NULL ? g_steal_pointer(&self) : NULL;
}

void wl_anderson_free(WlAnderson *self)
{
    g_free(self->points);
    g_free(self->moves);
    g_free(self->products);
    g_free(self);
}

/* The slot of the change that is `back` before the latest. */
static guint get_slot(const WlAnderson *self, guint back)
{
    return (self->steps - 1 - back) % SLOTS;
}

static double multiply(const double *first, const double *second, gsize length)
{
    double sums[4] = {0}; /* several, so that additions overlap */
    gsize done = 0;
    for (; done + 4 <= length; done += 4)
        for (guint lane = 0; lane < 4; lane++)
            sums[lane] += first[done + lane] * second[done + lane];
    for (; done < length; done++)
        sums[0] += first[done] * second[done];
    return sums[0] + sums[1] + sums[2] + sums[3];
}

static void record(const WlAnderson *self, double *ring, const double *latest, gsize length)
{
    memcpy(ring + self->steps % SLOTS * self->size, latest, length * sizeof *latest);
    if (self->steps == 0)
        return;
    double *before = ring + get_slot(self, 0) * self->size;
#pragma omp simd
    for (gsize i = 0; i < length; i++)
        before[i] = latest[i] - before[i];
}

static void record_chunk(WlAnderson *self, gsize chunk, guint depth, const double *point,
                         const double *move)
{
    gsize start = chunk * CHUNK, length = MIN(CHUNK, self->size - start);
    double *moves = self->moves + start;
    record(self, self->points + start, point + start, length);
    record(self, moves, move + start, length);
    for (guint back = 0; back < depth; back++) {
        const double *change = moves + get_slot(self, back) * self->size;
        self->products[chunk].change[back] =
            multiply(change, moves + get_slot(self, 0) * self->size, length);
        self->products[chunk].move[back] = multiply(change, move + start, length);
    }
}

/* Least squares: the blend of the changes that is nearest to the latest move. */
static gboolean find_blend(WlAnderson *self, guint depth, double *blend)
{
    for (guint back = 0; back < depth; back++) {
        double product = blend[back] = 0;
        for (gsize chunk = 0; chunk < self->n_chunks; chunk++) {
            product += self->products[chunk].change[back];
            blend[back] += self->products[chunk].move[back];
        }
        self->gram[get_slot(self, 0)][get_slot(self, back)] = product;
        self->gram[get_slot(self, back)][get_slot(self, 0)] = product;
    }

    double cells[DEPTH * DEPTH];
    size_t order[DEPTH];
    for (guint row = 0; row < depth; row++)
        for (guint column = 0; column < depth; column++)
            cells[row * depth + column] = self->gram[get_slot(self, row)][get_slot(self, column)] *
                                          (row == column ? 1 + RIDGE : 1);
    gsl_matrix_view matrix = gsl_matrix_view_array(cells, depth, depth);
    gsl_vector_view vector = gsl_vector_view_array(blend, depth);
    gsl_permutation permutation = {depth, order};
    gsl_linalg_pcholesky_decomp(&matrix.matrix, &permutation);
    gsl_linalg_pcholesky_svx(&matrix.matrix, &permutation, &vector.vector);
    for (guint back = 0; back < depth; back++)
        if (!isfinite(blend[back]))
            return FALSE;
    return TRUE;
}

static void blend_chunk(const WlAnderson *self, gsize chunk, guint depth, const double *blend,
                        double *point)
{
    gsize start = chunk * CHUNK, end = MIN(start + CHUNK, self->size);
    for (guint back = 0; back < depth; back++) {
        const double *change = self->points + get_slot(self, back) * self->size;
        double share = blend[back];
#pragma omp simd
        for (gsize i = start; i < end; i++)
            point[i] -= share * change[i];
    }
}

void wl_anderson_improve(WlAnderson *self, double *point, const double *move)
{
    guint depth = MIN(self->steps, DEPTH);
#pragma omp parallel for num_threads(self->threads)
    for (gsize chunk = 0; chunk < self->n_chunks; chunk++)
        record_chunk(self, chunk, depth, point, move);

    double blend[DEPTH];
    if (depth > 0 && find_blend(self, depth, blend)) {
#pragma omp parallel for num_threads(self->threads)
        for (gsize chunk = 0; chunk < self->n_chunks; chunk++)
            blend_chunk(self, chunk, depth, blend, point);
    }
    self->steps++;
}
