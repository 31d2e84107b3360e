/* With no visit all ages rise together, so a state needs only the next one on its diagonal. All
 * diagonals are walked backwards abreast, a slice at a time: a slice fixes the age of `across`,
 * and a row of it all ages but that of `along`. A thread takes a strip of rows, which differ only
 * in the age of the first of the other components. */
#include "policy/wl-slices.h"

#include <math.h>

#define STRIP_ROWS 32
#define PARALLEL_PRICES 300000 /* in a slice; fewer do not repay the threads' meeting */
#define OUTLOOK_BYTES (sizeof(double) + 2 * sizeof(float))

struct WlSlices {
    const WlSweep *sweep;
    WlKernelFunc kernel;
    guint threads;
    guint n_others, others[WL_LAYOUT_MAX_COMPONENTS]; /* all but `along`; `across` is last */
    guint sizes[WL_LAYOUT_MAX_COMPONENTS];            /* the ages of each within a slice */
    gsize n_rows, n_strips;                           /* in a slice */
    gsize pitch;                                      /* from one row to the next */
    WlKernelAges ages;
    WlKernelOutlooks rows; /* two slices, then the row that stands for a forced visit */
};

/* A set of the others, as far as it is the same throughout a strip. */
typedef struct {
    guint members; /* as a set of the grid's components */
    double jobs, downtime;
    gsize left, done; /* the states it leads to, at the first age of the strip's component */
    gsize left_stride, done_stride;
} StripSet;

/* A thread's work on one slice. */
typedef struct {
    const WlSlices *slices;
    WlOutlook *outlooks;
    double *fresh;
    guint age; /* of `across` */
    gsize now,
        later; /* the first rows of this slice and the next, which for the oldest is itself */
    StripSet *sets;
    WlKernelRow row;
} Worker;

static const WlStages *get_other(const WlSlices *self, guint other)
{
    return self->sweep->grid->components[self->others[other]];
}

/* Where jobs are done in turn, a job's downtime is just a part of its price. */
static WlAge get_costs(const WlGrid *grid, const WlStages *stages, guint age)
{
    WlAge at = stages->ages[age];
    if (grid->downtime == WL_DOWNTIME_SUM) {
        at.preventive += at.downtime;
        at.downtime = 0;
    }
    return at;
}

static gsize get_pitch(const WlStages *along)
{
    return (along->last + WL_KERNEL_LANES - 1) / WL_KERNEL_LANES * WL_KERNEL_LANES + 1;
}

static void tabulate_ages(WlSlices *self, const WlStages *along)
{
    gsize pitch = self->pitch;
    double *room = g_new0(double, 5 * pitch);
    self->ages =
        (WlKernelAges){room, room + pitch, room + 2 * pitch, room + 3 * pitch, room + 4 * pitch};
    for (guint age = 0; age < along->last; age++) {
        WlAge at = get_costs(self->sweep->grid, along, age + 1);
        self->ages.preventive[age] = at.preventive;
        self->ages.downtime[age] = at.downtime;
        self->ages.chance[age] = at.chance;
        self->ages.risk[age] = at.chance * wl_stages_get_penalty(along, age + 1);
    }
    for (gsize age = wl_stages_get_oldest_left(along); age < pitch; age++)
        self->ages.barred[age] = INFINITY;
}

static WlKernelOutlooks get_row(const WlSlices *self, gsize row)
{
    gsize start = row * self->pitch;
    return (WlKernelOutlooks){self->rows.value + start, self->rows.stages + start,
                              self->rows.wait + start};
}

static guint count_strips_in_line(const WlSlices *self)
{
    return (self->sizes[0] + STRIP_ROWS - 1) / STRIP_ROWS;
}

WlSlices *wl_slices_new(const WlSweep *sweep, guint threads)
{
    const WlLayout *layout = sweep->layout;
    g_autoptr(WlSlices) self = g_new(WlSlices, 1);
    *self = (WlSlices){sweep, wl_kernel_choose()->step_back, .n_rows = 1};
    for (guint turn = 1; turn < layout->n_components; turn++) {
        guint component = (layout->along + turn) % layout->n_components;
        if (component == layout->across)
            continue;
        self->others[self->n_others] = component;
        self->sizes[self->n_others] =
            wl_stages_get_oldest_left(get_other(self, self->n_others)) + 1;
        self->n_rows *= self->sizes[self->n_others++];
    }
    self->others[self->n_others] = layout->across;
    self->sizes[self->n_others] = 1;
    self->n_others = layout->n_components - 1;
    self->n_strips = self->n_rows / self->sizes[0] * count_strips_in_line(self);

    const WlStages *along = sweep->grid->components[layout->along];
    self->pitch = get_pitch(along);
    bool large = self->n_rows * self->pitch * layout->n_sets > PARALLEL_PRICES;
    self->threads = large ? (guint)MIN(threads, self->n_strips) : 1;
    tabulate_ages(self, along);

    gsize size = (2 * self->n_rows + 1) * self->pitch;
    self->rows = (WlKernelOutlooks){g_try_new0(double, size), g_try_new0(float, size),
                                    g_try_new0(float, size)};
    if (self->rows.value == NULL || self->rows.stages == NULL || self->rows.wait == NULL)
        return NULL;
    for (gsize i = size - self->pitch; i < size; i++)
        self->rows.value[i] = INFINITY;
    return g_steal_pointer(&self);
}

void wl_slices_free(WlSlices *self)
{
    g_free(self->ages.preventive);
    g_free(self->rows.value);
    g_free(self->rows.stages);
    g_free(self->rows.wait);
    g_free(self);
}

double wl_slices_count_rows(const WlGrid *grid)
{
    guint along = wl_layout_choose_along(grid);
    double rows = 1;
    for (guint i = 0; i < grid->n_components; i++)
        if (i != along)
            rows *= wl_stages_get_oldest_left(grid->components[i]) + 1;
    return rows;
}

double wl_slices_estimate_bytes(const WlGrid *grid)
{
    const WlStages *across = grid->components[wl_layout_choose_across(grid)];
    double rows = ceil(wl_slices_count_rows(grid) / (wl_stages_get_oldest_left(across) + 1));
    return (2 * rows + 4) * get_pitch(grid->components[wl_layout_choose_along(grid)]) *
           OUTLOOK_BYTES;
}

/* Prices what the rows of a strip share, given the ages at the stage's end; those of `along` and
 * of the strip's component are 1. The sets with the latter are still without its costs. */
static void begin_strip(Worker *worker, const guint *ends)
{
    const WlSlices *self = worker->slices;
    const WlLayout *layout = self->sweep->layout;
    WlKernelRow *row = &worker->row;
    StripSet *sets = worker->sets;
    sets[0] = sets[1] = (StripSet){.jobs = self->sweep->grid->visit_cost};
    sets[1].members = 1U << self->others[0];
    row->risk = 0;
    row->survival = row->weights[0] = 1;

    for (guint other = 1; other < self->n_others; other++) {
        const WlStages *stages = get_other(self, other);
        guint end = ends[self->others[other]];
        WlAge at = get_costs(self->sweep->grid, stages, end);
        for (guint bit = 1U << other, set = 0; set < bit; set++) {
            sets[bit | set].members = sets[set].members | 1U << self->others[other];
            sets[bit | set].jobs = sets[set].jobs + at.preventive;
            sets[bit | set].downtime = MAX(sets[set].downtime, at.downtime);
            if (end > wl_stages_get_oldest_left(stages))
                sets[set].jobs = INFINITY;
        }
        row->risk += at.chance * wl_stages_get_penalty(stages, end);
        row->survival *= 1 - at.chance;
        if (other < WL_KERNEL_LOW_OTHERS) {
            row->chances[other] = at.chance;
            continue;
        }
        for (guint bit = 1U << (other - WL_KERNEL_LOW_OTHERS), set = 0; set < bit; set++) {
            row->weights[bit | set] = row->weights[set] * at.chance;
            row->weights[set] *= 1 - at.chance;
        }
    }

    for (StripSet *set = sets; set < sets + (1U << self->n_others); set++) {
        guint with_along = set->members | 1U << layout->along;
        set->left = set->done = set->left_stride = set->done_stride = 0;
        if (isinf(set->jobs))
            continue;
        set->left = wl_layout_locate(layout, set->members, ends);
        set->done = wl_layout_locate(layout, with_along, ends);
        set->left_stride = layout->tables[set->members].strides[self->others[0]];
        set->done_stride = layout->tables[with_along].strides[self->others[0]];
    }
}

/* Completes the sets' prices, where the strip's component ends the stage at age `end`. */
static void price_sets(Worker *worker, guint end)
{
    const WlSlices *self = worker->slices;
    const double *values = self->sweep->values;
    const WlStages *stages = get_other(self, 0);
    WlAge at = get_costs(self->sweep->grid, stages, end);
    bool at_limit = end > wl_stages_get_oldest_left(stages);
    WlKernelSet *priced = worker->row.sets;

    for (guint set = 0; set < 1U << self->n_others; set += 2) {
        const StripSet *without = &worker->sets[set], *with = without + 1;
        if (at_limit)
            priced[set] = (WlKernelSet){INFINITY, values, INFINITY, 0};
        else
            priced[set] = (WlKernelSet){
                without->jobs + without->downtime,
                values + without->left + (end - 1) * without->left_stride,
                without->jobs + values[without->done + (end - 1) * without->done_stride],
                without->downtime,
            };
        double jobs = with->jobs + at.preventive, downtime = MAX(with->downtime, at.downtime);
        priced[set + 1] = (WlKernelSet){jobs + downtime, values + with->left,
                                        jobs + values[with->done], downtime};
    }
    priced[0].left = INFINITY; /* servicing nothing is not a visit */
    worker->row.chances[0] = at.chance;
}

/* For the one row that follows itself, as all its other ages are "this or older". */
static void walk_last_row(Worker *worker, const guint *ages)
{
    const WlSweep *sweep = worker->slices->sweep;
    const WlKernelOutlooks *now = &worker->row.now;
    guint along = sweep->layout->along, last = worker->row.length;
    WlState state;
    wl_grid_advance(sweep->grid, ages, 1, &state);
    WlOutlook outlook = {0};
    for (guint end = last; end > 0; end--) {
        state.ages[along] = end;
        outlook =
            wl_sweep_step_back(sweep, state.ages, end < last ? &outlook : NULL, worker->row.room);
        now->value[end - 1] = outlook.value;
        now->stages[end - 1] = outlook.stages;
        now->wait[end - 1] = outlook.wait == WL_NEVER ? INFINITY : (float)outlook.wait;
    }
}

static void store(const Worker *worker, gsize state, guint first_age, guint end_age)
{
    const WlKernelOutlooks *now = &worker->row.now;
    for (guint age = first_age; age < end_age; age++, state++) {
        guint wait = now->wait[age] <= WL_MAX_STAGES ? (guint)now->wait[age] : WL_NEVER;
        worker->outlooks[state] = (WlOutlook){now->value[age], now->stages[age], wait};
        if (worker->fresh != NULL)
            worker->fresh[state] = now->value[age];
    }
}

/* Adds the row's last age, and keeps those of its states that can follow a visit. */
static void finish_row(const Worker *worker, const guint *ages)
{
    const WlSweep *sweep = worker->slices->sweep;
    const WlLayout *layout = sweep->layout;
    const WlStages *along = sweep->grid->components[layout->along];
    const WlKernelOutlooks *now = &worker->row.now;
    now->value[along->last] = along->forced ? INFINITY : now->value[along->last - 1];
    now->stages[along->last] = now->stages[along->last - 1];
    now->wait[along->last] = now->wait[along->last - 1];

    guint renewed = wl_layout_get_new(layout, ages);
    store(worker, wl_layout_locate(layout, renewed | 1U << layout->along, ages), 0, 1);
    if (renewed != 0)
        store(worker, wl_layout_locate(layout, renewed, ages), 1,
              wl_stages_get_oldest_left(along) + 1);
}

static void sweep_strip(Worker *worker, gsize strip)
{
    const WlSlices *self = worker->slices;
    guint ages[WL_LAYOUT_MAX_COMPONENTS] = {0}, ends[WL_LAYOUT_MAX_COMPONENTS] = {0};
    gsize line = strip / count_strips_in_line(self), rest = line;
    gsize now = worker->now + line * self->sizes[0], later = worker->later, stride = self->sizes[0];
    bool forced = false;
    for (guint other = 1; other < self->n_others; other++) {
        const WlStages *stages = get_other(self, other);
        bool is_across = other + 1 == self->n_others;
        guint age = is_across ? worker->age : (guint)(rest % self->sizes[other]);
        guint end = MIN(age + 1, stages->last);
        ages[self->others[other]] = age;
        ends[self->others[other]] = end;
        forced = forced || end > wl_stages_get_oldest_left(stages);
        later += is_across ? 0 : end * stride;
        rest /= self->sizes[other];
        stride *= self->sizes[other];
    }
    ages[self->sweep->layout->along] = ends[self->sweep->layout->along] = ends[self->others[0]] = 1;
    begin_strip(worker, ends);

    const WlStages *stages = get_other(self, 0);
    WlKernelRow *row = &worker->row;
    double risk = row->risk, survival = row->survival;
    guint first = (guint)(strip % count_strips_in_line(self)) * STRIP_ROWS;
    guint count = MIN(STRIP_ROWS, self->sizes[0] - first);
    for (guint done = 0; done < count; done++) {
        /* Upwards, which the processor's prefetching prefers, unless rows need those above. */
        guint place = first + (worker->now == worker->later ? count - 1 - done : done);
        bool is_across = self->n_others == 1;
        guint age = is_across ? worker->age : place, end = MIN(age + 1, stages->last);
        gsize next = forced || end > wl_stages_get_oldest_left(stages)
                         ? 2 * self->n_rows
                         : later + (is_across ? 0 : end);
        ages[self->others[0]] = age;
        row->now = get_row(self, now + place);
        if (next == now + place) {
            walk_last_row(worker, ages);
        } else {
            row->later = get_row(self, next);
            row->risk = risk + stages->ages[end].chance * wl_stages_get_penalty(stages, end);
            row->survival = survival * (1 - stages->ages[end].chance);
            price_sets(worker, end);
            self->kernel(row);
        }
        finish_row(worker, ages);
    }
}

/* Every thread calls this, and they share the strips. */
static void share_strips(Worker *worker, gsize first, gsize end, const WlProgress *progress)
{
#pragma omp for schedule(guided)
    for (gsize strip = first; strip < end; strip++)
        if (!wl_progress_is_cancelled(progress))
            sweep_strip(worker, strip);
}

/* At "this or older" a slice follows itself, so its strips are taken from oldest to youngest.
 * Those that share an age of the outermost component, but for its oldest, can go together. */
static void sweep_last_slice(Worker *worker, const WlProgress *progress)
{
    const WlSlices *self = worker->slices;
    gsize group = self->n_strips / (self->n_others > 2 ? self->sizes[self->n_others - 2] : 1);
#pragma omp single
    for (gsize strip = self->n_strips; strip-- > self->n_strips - group;)
        if (!wl_progress_is_cancelled(progress))
            sweep_strip(worker, strip);
    for (gsize end = self->n_strips - group; end > 0; end -= group)
        share_strips(worker, end - group, end, progress);
}

static void work(Worker *worker, double *fresh, const WlProgress *progress)
{
    const WlSlices *self = worker->slices;
    if (self->n_others == 0) {
        const guint ages[WL_LAYOUT_MAX_COMPONENTS] = {1};
        worker->row.now = get_row(self, 0);
        walk_last_row(worker, ages);
        finish_row(worker, ages);
        return;
    }
    const WlStages *across = get_other(self, self->n_others - 1);
    guint oldest = wl_stages_get_oldest_left(across);
    for (guint age = oldest + 1; age-- > 0;) {
        worker->age = age;
        worker->now = age % 2 * self->n_rows;
        worker->later = MIN(age + 1, oldest) % 2 * self->n_rows;
        worker->fresh = wl_layout_is_anchor_age(across, age) ? NULL : fresh;
        if (age == across->last)
            sweep_last_slice(worker, progress);
        else
            share_strips(worker, 0, self->n_strips, progress);
    }
}

void wl_slices_sweep(WlSlices *self, WlOutlook *outlooks, double *fresh, const WlProgress *progress)
{
    const WlSweep *sweep = self->sweep;
    guint n_sets = sweep->layout->n_sets;
#pragma omp parallel num_threads(self->threads)
    {
        g_autofree StripSet *strip_sets = g_new(StripSet, n_sets);
        g_autofree WlKernelSet *sets = g_new(WlKernelSet, n_sets);
        g_autofree double *weights = g_new(double, n_sets);
        gsize vector_bytes = WL_KERNEL_LANES * sizeof(double);
        Worker worker = {self, outlooks, .sets = strip_sets};
        worker.row = (WlKernelRow){
            .length = sweep->grid->components[sweep->layout->along]->last,
            .n_others = self->n_others,
            .gain = sweep->gain,
            .tie = sweep->tie,
            .ages = self->ages,
            .sets = sets,
            .weights = weights,
            .room = g_aligned_alloc(n_sets, vector_bytes, vector_bytes),
        };
        work(&worker, fresh, progress);
        g_aligned_free(worker.row.room);
    }
}
