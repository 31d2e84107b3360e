#include "policy/wl-independent.h"

#include "policy/wl-alone.h"

#include <math.h>

/* A component at one age. */
typedef struct {
    guint component, age;
    double downtime;
    double share; /* the chance of being this old at the end of the stage */
} Entry;

typedef struct {
    const WlGrid *grid;
    GArray *entries;                 /* by component, then age from 1 */
    guint starts[WL_MAX_COMPONENTS]; /* in `entries` */
    GPtrArray *longest_first;
} Ages;

static int compare_downtime(const void *first, const void *second)
{
    double one = (*(const Entry *const *)first)->downtime;
    double other = (*(const Entry *const *)second)->downtime;
    return (one < other) - (one > other);
}

static Ages ages_new(const WlGrid *grid)
{
    Ages self = {grid, g_array_new(FALSE, FALSE, sizeof(Entry)), {0}, g_ptr_array_new()};
    for (guint i = 0; i < grid->n_components; i++) {
        self.starts[i] = self.entries->len;
        for (guint age = 1; age <= grid->components[i]->last; age++) {
            Entry entry = {i, age, grid->components[i]->ages[age].downtime, age == 1};
            g_array_append_val(self.entries, entry);
        }
    }
    for (guint i = 0; i < self.entries->len; i++)
        g_ptr_array_add(self.longest_first, &g_array_index(self.entries, Entry, i));
    g_ptr_array_sort(self.longest_first, compare_downtime);
    return self;
}

static void ages_clear(Ages *self)
{
    g_array_unref(self->entries);
    g_ptr_array_unref(self->longest_first);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Ages, ages_clear)

static double *get_share(const Ages *self, guint component, guint age)
{
    return &g_array_index(self->entries, Entry, self->starts[component] + age - 1).share;
}

static bool is_due(const WlStages *stages, guint age, guint interval)
{
    return age >= interval || age > wl_stages_get_oldest_left(stages);
}

/* Adds one stage. Jobs are met longest first, and each sets the downtime if none before it did. */
static void tally_stage(const Ages *self, const guint *intervals, WlTally *tally)
{
    const WlGrid *grid = self->grid;
    double unserviced[WL_MAX_COMPONENTS], no_visit = 1;
    for (guint i = 0; i < grid->n_components; i++)
        unserviced[i] = 1;

    for (guint i = 0; i < self->longest_first->len; i++) {
        const Entry *entry = self->longest_first->pdata[i];
        if (entry->share == 0)
            continue;
        const WlStages *stages = grid->components[entry->component];
        double failed = entry->share * stages->ages[entry->age].chance;
        double serviced =
            is_due(stages, entry->age, intervals[entry->component]) ? entry->share : failed;
        wl_tally_add_jobs(tally, stages, entry->age, serviced - failed, failed);

        double *left = &unserviced[entry->component];
        double longest = *left > serviced ? no_visit * serviced / *left : no_visit;
        *left -= serviced;
        no_visit -= longest;
        tally->parts[WL_COST_DOWNTIME] +=
            entry->downtime * (grid->downtime == WL_DOWNTIME_SUM ? serviced : longest);
        tally->parts[WL_COST_VISITS] += grid->visit_cost * longest;
        tally->visits += longest;
    }
    tally->stages += 1;
}

bool wl_independent_evaluate(const WlGrid *grid, const guint *intervals, WlTally *tally)
{
    g_auto(Ages) ages = ages_new(grid);
    guint n_regular = 0;
    for (guint i = 0; i < grid->n_components; i++) {
        const WlStages *stages = grid->components[i];
        double share = 1 / wl_alone_tally(stages, 0, intervals[i]).stages, likeliest = 0;
        double renewals = share;
        for (guint age = 1; age <= stages->last; age++) {
            double ending = is_due(stages, age, intervals[i]) ? 1 : stages->ages[age].chance;
            likeliest = fmax(likeliest, share * ending / renewals);
            *get_share(&ages, i, age) = age == stages->last ? share / ending : share;
            share *= 1 - ending;
        }
        n_regular += likeliest > 1 - 1e-9;
    }
    *tally = (WlTally){0};
    tally_stage(&ages, intervals, tally);
    return n_regular < 2;
}

/* Moves a component on by a stage in which it is serviced only if it has to be. */
static void grow_older(Ages *self, guint component)
{
    const WlStages *stages = self->grid->components[component];
    double renewed = 0;
    for (guint age = stages->last; age > 0; age--) {
        double share = *get_share(self, component, age);
        double left = is_due(stages, age, WL_NEVER) ? 0 : share * (1 - stages->ages[age].chance);
        renewed += share - left;
        *get_share(self, component, age) = 0;
        *get_share(self, component, MIN(age + 1, stages->last)) += left > 1e-30 ? left : 0;
    }
    *get_share(self, component, 1) += renewed;
}

guint wl_independent_find_block(const WlGrid *grid, guint longest, WlTally *tally,
                                const WlProgress *progress)
{
    g_auto(Ages) ages = ages_new(grid);
    guint never[WL_MAX_COMPONENTS], now[WL_MAX_COMPONENTS] = {0}, best = 0;
    for (guint i = 0; i < grid->n_components; i++)
        never[i] = WL_NEVER;

    WlTally so_far = {0};
    for (guint interval = 1; interval <= longest; interval++) {
        WlTally period = so_far;
        tally_stage(&ages, now, &period);
        if (best == 0 || wl_tally_get_rate(&period) < wl_tally_get_rate(tally) * (1 - 1e-12)) {
            best = interval;
            *tally = period;
        }
        if (wl_progress_is_cancelled(progress))
            break;
        tally_stage(&ages, never, &so_far);
        for (guint i = 0; i < grid->n_components; i++)
            grow_older(&ages, i);
    }
    return best;
}
