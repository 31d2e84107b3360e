/* With no visit all ages rise together, so a state needs only the next one on its diagonal. All
 * diagonals are walked backwards abreast, a slice at a time: a slice fixes the age of `across`,
 * and a row of it all ages but that of `along`. */
#include "policy/wl-sweep.h"

#include <math.h>

#define LANES 32 /* states of a row that are priced together */
#define PARALLEL_WORK 100000

/* The stage ahead of a state, apart from what follows if nothing fails and nothing is done. */
typedef struct {
    double failures; /* expected cost of the cases where something fails */
    double survival; /* the chance that nothing does */
    double visit;    /* the cheapest visit then */
} Stage;

/* A thread's room to work. */
typedef struct {
    double *prices;          /* by set, then lane */
    double *jobs, *downtime; /* by set */
    Stage *row;              /* by age of `along` at the stage's end */
} Scratch;

/* The cost of each set's jobs, with the visit, and of its downtime. */
static void sum_sets(const WlGrid *grid, const guint *ages, double *jobs, double *downtime)
{
    jobs[0] = grid->visit_cost;
    downtime[0] = 0;
    for (guint i = 0; i < grid->n_components; i++) {
        const WlAge *at = &grid->components[i]->ages[ages[i]];
        for (guint bit = 1U << i, set = 0; set < bit; set++) {
            jobs[bit | set] = jobs[set] + at->preventive;
            downtime[bit | set] = wl_grid_join_downtime(grid, downtime[set], at->downtime);
        }
    }
}

static guint find_at_limit(const WlGrid *grid, const guint *ages)
{
    guint set = 0;
    for (guint i = 0; i < grid->n_components; i++)
        set |= (guint)(ages[i] > wl_stages_get_oldest_left(grid->components[i])) << i;
    return set;
}

/* Turns each set's price into the least among the sets that contain it. */
static inline void minimise_over_supersets(double *prices, guint n_sets, guint stride, guint lanes)
{
    for (guint bit = 1; bit < n_sets; bit *= 2)
        for (guint set = bit; set < n_sets; set = (set + 1) | bit) {
            const double *larger = prices + set * stride;
            double *smaller = prices + (set ^ bit) * stride;
#pragma omp simd
            for (guint lane = 0; lane < lanes; lane++)
                smaller[lane] = MIN(smaller[lane], larger[lane]);
        }
}

/* Averages over whether a component fails, leaving the result in the sets without it. Higher
 * components have been folded in already, but for the one in `spared`. */
static inline void fold(double *prices, guint bit, guint spared, double chance, guint stride,
                        guint lanes)
{
    for (guint high = 0; high <= spared; high += MAX(spared, 1))
        for (guint set = high; set < high + bit; set++) {
            double *sound = prices + set * stride;
            const double *failed = prices + (set | bit) * stride;
#pragma omp simd
            for (guint lane = 0; lane < lanes; lane++)
                sound[lane] = (1 - chance) * sound[lane] + chance * failed[lane];
        }
}

static void add_risk(Stage *stage, const WlStages *stages, guint age)
{
    double chance = stages->ages[age].chance;
    stage->failures += chance * wl_stages_get_penalty(stages, age);
    stage->survival *= 1 - chance;
}

/* Prices every set for `lanes` ages of `along`, from `first`. In `ages`, its own is 1. */
static void price_lanes(const WlSweep *self, Scratch *scratch, const guint *ages, guint first,
                        guint lanes)
{
    const WlLayout *layout = self->layout;
    const WlStages *along = self->grid->components[layout->along];
    guint bit = 1U << layout->along, at_limit = find_at_limit(self->grid, ages) & ~bit;
    guint lanes_left = MIN(lanes, wl_stages_get_oldest_left(along) + 1 - first);

    for (guint with = bit; with < layout->n_sets; with = (with + 1) | bit) {
        guint others = with ^ bit, lane = 0;
        bool permitted = (others & at_limit) == at_limit;
        double jobs = scratch->jobs[others], downtime = scratch->downtime[others];
        double *left = scratch->prices + others * LANES, *done = scratch->prices + with * LANES;

        if (permitted && others != 0 && lanes_left > 0) {
            const double *values =
                self->values + wl_layout_locate(layout, others, ages) + first - 1;
            for (; lane < lanes_left; lane++)
                left[lane] = jobs + downtime + values[lane];
        }
        for (; lane < lanes; lane++)
            left[lane] = INFINITY;

        jobs += permitted ? self->values[wl_layout_locate(layout, with, ages)] : INFINITY;
        for (lane = 0; lane < lanes; lane++) {
            const WlAge *at = &along->ages[first + lane];
            done[lane] =
                jobs + at->preventive + wl_grid_join_downtime(self->grid, downtime, at->downtime);
        }
    }
}

/* Fills the scratch row, given the others' ages at the stage's end. */
static void price_row(const WlSweep *self, Scratch *scratch, const guint *ages)
{
    const WlGrid *grid = self->grid;
    const WlStages *along = grid->components[self->layout->along];
    guint bit = 1U << self->layout->along;
    double *prices = scratch->prices;

    Stage others = {.survival = 1};
    for (guint i = 0; i < grid->n_components; i++)
        if (i != self->layout->along)
            add_risk(&others, grid->components[i], ages[i]);
    sum_sets(grid, ages, scratch->jobs, scratch->downtime);

    for (guint first = 1; first <= along->last; first += LANES) {
        guint lanes = MIN(LANES, along->last + 1 - first);
        Stage *row = scratch->row + first;
        price_lanes(self, scratch, ages, first, lanes);
        minimise_over_supersets(prices, self->layout->n_sets, LANES, lanes);
        for (guint lane = 0; lane < lanes; lane++) {
            row[lane] = (Stage){others.failures, others.survival, prices[lane]};
            prices[lane] = 0;
        }
        for (guint i = grid->n_components; i-- > 0;)
            if (i != self->layout->along)
                fold(prices, 1U << i, i < self->layout->along ? bit : 0,
                     grid->components[i]->ages[ages[i]].chance, LANES, lanes);
        for (guint lane = 0; lane < lanes; lane++) {
            double chance = along->ages[first + lane].chance;
            add_risk(&row[lane], along, first + lane);
            row[lane].failures += (1 - chance) * prices[lane] + chance * prices[bit * LANES + lane];
        }
    }
}

/* `later` is the outlook at the stage's end, or NULL where a limit forces a visit then. */
static inline WlOutlook step_back(const WlSweep *self, const Stage *stage, const WlOutlook *later)
{
    double waiting = later != NULL ? later->value : INFINITY;
    WlOutlook outlook = {
        stage->failures - self->gain + stage->survival * MIN(waiting, stage->visit), 1, 1};
    if (later != NULL && waiting <= stage->visit + self->tie) {
        outlook.stages += (float)stage->survival * later->stages;
        outlook.wait = later->wait == WL_NEVER ? WL_NEVER : later->wait + 1;
    }
    return outlook;
}

/* Where every age is "this or older", a stage with no visit leads back to the same state. */
static WlOutlook settle(const WlSweep *self, const Stage *stage)
{
    double stages = 1 / (1 - stage->survival);
    WlOutlook waiting = {(stage->failures - self->gain) * stages, (float)stages, WL_NEVER};
    return step_back(self, stage, &waiting);
}

static bool is_in_row_number(const WlLayout *layout, guint component)
{
    return component != layout->along && component != layout->across;
}

typedef struct {
    guint age;              /* of `across` */
    const WlOutlook *later; /* the slice one stage on, which for the oldest is this one */
    WlOutlook *now;
    WlOutlook *stored;
} Slice;

static void sweep_row(const WlSweep *self, Scratch *scratch, const Slice *slice, gsize row)
{
    const WlGrid *grid = self->grid;
    const WlLayout *layout = self->layout;
    guint ages[WL_LAYOUT_MAX_COMPONENTS] = {0}, next[WL_LAYOUT_MAX_COMPONENTS] = {0};
    gsize rest = row, next_row = 0, stride = 1;
    for (guint i = 0; i < grid->n_components; i++) {
        guint size = wl_stages_get_oldest_left(grid->components[i]) + 1;
        ages[i] = is_in_row_number(layout, i) ? (guint)(rest % size) : slice->age;
        next[i] = MIN(ages[i] + 1, grid->components[i]->last);
        if (is_in_row_number(layout, i)) {
            rest /= size;
            next_row += next[i] * stride;
            stride *= size;
        }
    }
    ages[layout->along] = next[layout->along] = 1;
    price_row(self, scratch, next);

    const WlStages *along = grid->components[layout->along];
    guint oldest = wl_stages_get_oldest_left(along), bit = 1U << layout->along;
    bool forced = (find_at_limit(grid, next) & ~bit) != 0;
    bool own_successor = !forced && slice->later == slice->now && next_row == row;
    WlOutlook *now = slice->now + row * (oldest + 1);
    const WlOutlook *later = forced ? NULL : slice->later + next_row * (oldest + 1);
    for (guint age = oldest + 1; age-- > 0;) {
        guint end = MIN(age + 1, along->last);
        const WlOutlook *ahead = !forced && end <= oldest ? &later[end] : NULL;
        now[age] = own_successor && end == age ? settle(self, &scratch->row[end])
                                               : step_back(self, &scratch->row[end], ahead);
    }

    guint renewed = wl_layout_get_new(layout, ages);
    slice->stored[wl_layout_locate(layout, renewed | bit, ages)] = now[0];
    if (renewed != 0)
        memcpy(slice->stored + wl_layout_locate(layout, renewed, ages), now + 1,
               oldest * sizeof *now);
}

void wl_sweep_run(const WlSweep *self, WlOutlook *outlooks, guint threads,
                  const WlProgress *progress)
{
    const WlGrid *grid = self->grid;
    const WlLayout *layout = self->layout;
    const WlStages *along = grid->components[layout->along];
    guint oldest =
        grid->n_components > 1 ? wl_stages_get_oldest_left(grid->components[layout->across]) : 0;
    gsize n_rows = 1;
    for (guint i = 0; i < grid->n_components; i++)
        if (is_in_row_number(layout, i))
            n_rows *= wl_stages_get_oldest_left(grid->components[i]) + 1;
    gsize size = n_rows * (wl_stages_get_oldest_left(along) + 1);
    g_autofree WlOutlook *slices = g_new0(WlOutlook, 2 * size);

#pragma omp parallel num_threads(threads) if (size * layout->n_sets > PARALLEL_WORK)
    {
        g_autofree double *room = g_new(double, (LANES + 2) * layout->n_sets);
        g_autofree Stage *row_room = g_new0(Stage, along->last + 1);
        Scratch scratch = {room + 2 * layout->n_sets, room, room + layout->n_sets, row_room};

        for (guint age = oldest + 1; age-- > 0;) {
            Slice slice = {age, slices + MIN(age + 1, oldest) % 2 * size, slices + age % 2 * size,
                           outlooks};
            if (age == oldest && !grid->components[layout->across]->forced) {
#pragma omp single
                for (gsize row = n_rows; row-- > 0 && !wl_progress_is_cancelled(progress);)
                    sweep_row(self, &scratch, &slice, row);
                continue;
            }
#pragma omp for schedule(dynamic, 32)
            for (gsize row = 0; row < n_rows; row++)
                if (!wl_progress_is_cancelled(progress))
                    sweep_row(self, &scratch, &slice, row);
        }
    }
}

void wl_sweep_price_sets(const WlSweep *self, const guint *ages, double *prices)
{
    const WlLayout *layout = self->layout;
    double *downtime = prices + layout->n_sets;
    guint at_limit = find_at_limit(self->grid, ages), renewed = wl_layout_get_new(layout, ages);
    sum_sets(self->grid, ages, prices, downtime);
    prices[0] = INFINITY;
    for (guint set = 1; set < layout->n_sets; set++) {
        if ((set & at_limit) == at_limit)
            prices[set] +=
                downtime[set] + self->values[wl_layout_locate(layout, set | renewed, ages)];
        else
            prices[set] = INFINITY;
    }
}

static Stage price_stage(const WlSweep *self, const guint *ages, double *prices)
{
    const WlGrid *grid = self->grid;
    wl_sweep_price_sets(self, ages, prices);
    minimise_over_supersets(prices, self->layout->n_sets, 1, 1);
    Stage stage = {.survival = 1, .visit = prices[0]};
    prices[0] = 0;
    for (guint i = grid->n_components; i-- > 0;) {
        fold(prices, 1U << i, 0, grid->components[i]->ages[ages[i]].chance, 1, 1);
        add_risk(&stage, grid->components[i], ages[i]);
    }
    stage.failures += prices[0];
    return stage;
}

double wl_sweep_price_waiting(const WlSweep *self, const guint *ages)
{
    const WlGrid *grid = self->grid;
    guint to_limit = WL_NEVER, to_oldest = 1;
    for (guint i = 0; i < grid->n_components; i++) {
        guint remaining = grid->components[i]->last - ages[i];
        to_oldest = MAX(to_oldest, remaining);
        if (grid->components[i]->forced)
            to_limit = MIN(to_limit, remaining);
    }
    g_assert(to_limit > 0);

    g_autofree double *prices = g_new(double, 2 * self->layout->n_sets);
    WlOutlook outlook = {0};
    WlState state;
    for (guint length = MIN(to_limit, to_oldest), step = length; step > 0; step--) {
        wl_grid_advance(grid, ages, step, &state);
        Stage stage = price_stage(self, state.ages, prices);
        if (step < length)
            outlook = step_back(self, &stage, &outlook);
        else
            outlook = to_limit == WL_NEVER ? settle(self, &stage) : step_back(self, &stage, NULL);
    }
    return outlook.value;
}
