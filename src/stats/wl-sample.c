#include "stats/wl-sample.h"

#include <math.h>
#include <stdlib.h>

#define MIN_LIVES_FOR_BANDS 128

static int compare_numbers(double first, double second)
{
    return (first > second) - (first < second);
}

static int compare_observations(const void *left, const void *right)
{
    const WlObservation *first = left, *second = right;
    if (first->age != second->age)
        return compare_numbers(first->age, second->age);
    if (first->failed != second->failed)
        return first->failed ? -1 : 1;
    return compare_numbers(first->entry, second->entry);
}

static int compare_entries(const void *left, const void *right)
{
    const WlObservation *first = left, *second = right;
    return compare_numbers(first->entry, second->entry);
}

/* Deals a large sample into narrow bands of age first, which leaves little to compare. */
static void sort_observations(WlObservation **observations, size_t count)
{
    WlObservation *unsorted = *observations;
    if (count < MIN_LIVES_FOR_BANDS) {
        qsort(unsorted, count, sizeof *unsorted, compare_observations);
        return;
    }
    double oldest = 0;
    for (size_t i = 0; i < count; i++)
        oldest = MAX(oldest, unsorted[i].age);
    const size_t last_band = count / 2;
    g_autofree size_t *ends = g_new0(size_t, last_band + 2);
    for (size_t i = 0; i < count; i++)
        ends[1 + (size_t)(unsorted[i].age / oldest * (double)last_band)]++;
    for (size_t band = 1; band <= last_band; band++)
        ends[band] += ends[band - 1];
    WlObservation *sorted = *observations = g_new(WlObservation, count + 1);
    for (size_t i = 0; i < count; i++)
        sorted[ends[(size_t)(unsorted[i].age / oldest * (double)last_band)]++] = unsorted[i];
    g_free(unsorted);

    for (size_t band = 0, start = 0; band <= last_band; start = ends[band++]) {
        size_t next = start + 1;
        while (next < ends[band] && compare_observations(&sorted[next - 1], &sorted[next]) <= 0)
            next++;
        if (next < ends[band])
            qsort(sorted + start, ends[band] - start, sizeof *sorted, compare_observations);
    }
}

WlSample *wl_sample_new(const WlObservation *observations, size_t n_observations)
{
    WlSample *self = g_new0(WlSample, 1);
    WlObservation *kept = self->observations = g_new(WlObservation, n_observations + 1);
    size_t n_kept = 0;

    for (size_t i = 0; i < n_observations; i++) {
        WlObservation life = observations[i];
        if (!(life.weight > 0))
            continue;
        life.entry = fmax(life.entry, 0);
        if (!isfinite(life.age) || life.age <= life.entry) {
            self->dropped += life.weight;
            continue;
        }
        *(life.failed ? &self->failures : &self->suspensions) += life.weight;
        kept[n_kept++] = life;
    }

    sort_observations(&self->observations, n_kept);
    kept = self->observations;
    for (size_t i = 0; i < n_kept; i++) {
        if (i > 0 && compare_observations(&kept[self->n_observations - 1], &kept[i]) == 0)
            kept[self->n_observations - 1].weight += kept[i].weight;
        else
            kept[self->n_observations++] = kept[i];
    }
    self->observations = g_renew(WlObservation, kept, self->n_observations + 1);
    return self;
}

WlSample *wl_sample_new_failures_only(const WlSample *sample)
{
    WlSample *self = g_new(WlSample, 1);
    *self = (WlSample){
        .observations = g_new(WlObservation, sample->n_observations + 1),
        .failures = sample->failures,
        .dropped = sample->dropped,
    };
    for (size_t i = 0; i < sample->n_observations; i++)
        if (sample->observations[i].failed)
            self->observations[self->n_observations++] = sample->observations[i];
    return self;
}

void wl_sample_free(WlSample *self)
{
    if (!self)
        return;
    g_free(self->observations);
    g_free(self);
}

bool wl_sample_has_entries(const WlSample *self)
{
    for (size_t i = 0; i < self->n_observations; i++)
        if (self->observations[i].entry > 0)
            return true;
    return false;
}

double wl_sample_first_entry(const WlSample *self)
{
    double first = INFINITY;
    for (size_t i = 0; i < self->n_observations; i++)
        first = fmin(first, self->observations[i].entry);
    return first;
}

GArray *wl_sample_risk_sets(const WlSample *self)
{
    GArray *sets = g_array_new(false, false, sizeof(WlRiskSet));
    g_autoptr(GArray) late = g_array_new(false, false, sizeof(WlObservation));
    double at_risk = 0;

    for (size_t i = 0; i < self->n_observations; i++) {
        if (self->observations[i].entry > 0)
            g_array_append_val(late, self->observations[i]);
        else
            at_risk += self->observations[i].weight;
    }
    g_array_sort(late, compare_entries);

    guint entered = 0;
    for (size_t i = 0; i < self->n_observations;) {
        WlRiskSet set = {.age = self->observations[i].age};
        while (entered < late->len && g_array_index(late, WlObservation, entered).entry < set.age)
            at_risk += g_array_index(late, WlObservation, entered++).weight;
        for (; i < self->n_observations && self->observations[i].age == set.age; i++) {
            const WlObservation *life = &self->observations[i];
            *(life->failed ? &set.failures : &set.suspensions) += life->weight;
        }
        /* Fractional weights can leave the running total a rounding error short. */
        set.at_risk = fmax(at_risk, set.failures + set.suspensions);
        at_risk = set.at_risk - set.failures - set.suspensions;
        g_array_append_val(sets, set);
    }
    return sets;
}

GArray *wl_sample_kaplan_meier(const WlSample *self)
{
    g_autoptr(GArray) sets = wl_sample_risk_sets(self);
    GArray *steps = g_array_new(false, false, sizeof(WlSurvivalStep));
    WlSurvivalStep step = {.reliability = 1};

    for (guint i = 0; i < sets->len; i++) {
        const WlRiskSet *set = &g_array_index(sets, WlRiskSet, i);
        if (set->failures == 0)
            continue;
        step.age = set->age;
        step.reliability *= 1 - set->failures / set->at_risk;
        g_array_append_val(steps, step);
    }
    return steps;
}

/* Johnson's adjusted rank i, placed at (i - 0.5) / n. With entry ages no n holds throughout, and
 * that could pass 1, so the place is i / (n + 1), which needs only the numbers at risk. */
GArray *wl_sample_ranks(const WlSample *self)
{
    g_autoptr(GArray) sets = wl_sample_risk_sets(self);
    GArray *ranks = g_array_new(false, false, sizeof(WlRank));
    double n_lives = self->failures + self->suspensions;
    double shift = wl_sample_has_entries(self) ? 0 : 0.5 / n_lives;
    double stretch = 1 + 2 * shift;
    double remaining = 1; /* 1 - i / (n + 1) */

    for (guint i = 0; i < sets->len; i++) {
        const WlRiskSet *set = &g_array_index(sets, WlRiskSet, i);
        if (set->failures == 0)
            continue;
        double step = remaining / (set->at_risk + 1);
        WlRank rank = {
            .age = set->age,
            .failures = set->failures,
            .reliability = (remaining - step * (set->failures + 1) / 2) * stretch - shift,
            .spacing = step * stretch,
        };
        remaining -= step * set->failures;
        g_array_append_val(ranks, rank);
    }
    return ranks;
}

GArray *wl_sample_plotting_positions(const WlSample *self)
{
    g_autoptr(GArray) ranks = wl_sample_ranks(self);
    GArray *positions = g_array_sized_new(false, false, sizeof(WlSurvivalStep), ranks->len);

    for (guint i = 0; i < ranks->len; i++) {
        const WlRank *rank = &g_array_index(ranks, WlRank, i);
        WlSurvivalStep position = {rank->age, rank->reliability};
        g_array_append_val(positions, position);
    }
    return positions;
}
