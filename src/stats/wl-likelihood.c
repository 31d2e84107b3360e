#include "stats/wl-likelihood.h"

#include <math.h>

#define MIN_TERMS_FOR_SKETCH 2000

/* A sketch's bins narrow towards the first failure, from both sides, because that is where the
 * likelihood is sensitive to the location. */
enum {
    OCTAVES = 40,
    BINS_PER_OCTAVE = 16,
    BINS_PER_SIDE = OCTAVES * BINS_PER_OCTAVE,
    N_BINS = 2 * BINS_PER_SIDE,
};

typedef struct {
    double origin;     /* the first age to fall in the bin */
    double moments[4]; /* weighted sums of powers of the distance from it */
} Bin;

static size_t find_bin(const WlLikelihood *self, double age)
{
    int exponent;
    double distance = fabs(age - self->first_failure) / self->oldest;
    double mantissa = frexp(fmax(distance, ldexp(1, -OCTAVES)), &exponent);
    int index =
        (exponent + OCTAVES - 1) * BINS_PER_OCTAVE + (int)((2 * mantissa - 1) * BINS_PER_OCTAVE);
    return MIN(index, BINS_PER_SIDE - 1) + (age < self->first_failure ? BINS_PER_SIDE : 0);
}

/* Two-point Gauss quadrature: two terms with the bin's weight, mean, variance and skew. */
static void append_bin(WlLikelihood *sketch, const Bin *bin)
{
    double weight = bin->moments[0];
    double mean = bin->moments[1] / weight;
    double variance = bin->moments[2] / weight - mean * mean;
    if (variance <= 1e-9 * mean * mean) {
        sketch->terms[sketch->n_terms++] = (WlTerm){bin->origin + mean, weight};
        return;
    }
    double lean = (bin->moments[3] / weight - mean * (3 * variance + mean * mean)) / (2 * variance);
    double reach = sqrt(variance + lean * lean);
    for (int side = -1; side <= 1; side += 2)
        sketch->terms[sketch->n_terms++] = (WlTerm){bin->origin + mean + lean + side * reach,
                                                    weight * (reach - side * lean) / (2 * reach)};
}

static void append_binned(WlLikelihood *sketch, const WlTerm *terms, size_t n_terms)
{
    g_autofree Bin *bins = g_new0(Bin, N_BINS);
    for (size_t i = 0; i < n_terms; i++) {
        Bin *bin = &bins[find_bin(sketch, terms[i].age)];
        if (bin->moments[0] == 0)
            bin->origin = terms[i].age;
        double power = terms[i].weight;
        for (size_t order = 0; order < G_N_ELEMENTS(bin->moments); order++) {
            bin->moments[order] += power;
            power *= terms[i].age - bin->origin;
        }
    }
    for (size_t i = 0; i < N_BINS; i++)
        if (bins[i].moments[0] != 0)
            append_bin(sketch, &bins[i]);
}

static WlLikelihood *sketch_new(const WlLikelihood *full)
{
    WlLikelihood *sketch = g_memdup2(full, sizeof *full);
    size_t n_lives = full->sample->n_observations;

    sketch->terms = g_new(WlTerm, 3 * 2 * N_BINS);
    sketch->n_terms = 0;
    append_binned(sketch, full->terms, full->n_failure_terms);
    sketch->n_failure_terms = sketch->n_terms;
    append_binned(sketch, full->terms + full->n_failure_terms, n_lives - full->n_failure_terms);
    append_binned(sketch, full->terms + n_lives, full->n_terms - n_lives);
    return sketch;
}

WlLikelihood *wl_likelihood_new(const WlSample *sample)
{
    WlLikelihood *self = g_new0(WlLikelihood, 1);
    const WlObservation *lives = sample->observations;
    size_t n_lives = sample->n_observations;

    self->sample = sample;
    self->terms = g_new(WlTerm, 2 * n_lives + 1);
    for (size_t i = 0; i < n_lives; i++)
        if (lives[i].failed)
            self->terms[self->n_terms++] = (WlTerm){lives[i].age, lives[i].weight};
    self->n_failure_terms = self->n_terms;
    for (size_t i = 0; i < n_lives; i++)
        if (!lives[i].failed)
            self->terms[self->n_terms++] = (WlTerm){lives[i].age, lives[i].weight};
    for (size_t i = 0; i < n_lives; i++)
        if (lives[i].entry > 0)
            self->terms[self->n_terms++] = (WlTerm){lives[i].entry, -lives[i].weight};

    if (self->n_failure_terms == 0)
        return self;
    self->first_failure = self->terms[0].age;
    self->last_failure = self->terms[self->n_failure_terms - 1].age;
    self->oldest = lives[n_lives - 1].age;
    if (self->n_terms >= MIN_TERMS_FOR_SKETCH)
        self->sketch = sketch_new(self);
    return self;
}

void wl_likelihood_free(WlLikelihood *self)
{
    if (!self)
        return;
    wl_likelihood_free(self->sketch);
    g_free(self->terms);
    g_free(self);
}

double wl_likelihood_evaluate(const WlLikelihood *self, const WlLife *life)
{
    double sum = 0;
    for (size_t i = 0; i < self->n_terms; i++) {
        const WlTerm *term = &self->terms[i];
        if (i < self->n_failure_terms)
            sum += term->weight * log(wl_life_hazard(life, term->age));
        sum -= term->weight * wl_life_cumulative_hazard(life, term->age);
    }
    return sum;
}
