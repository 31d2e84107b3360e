#include "plan/wl-trips-frontier.h"

#include <gsl/gsl_statistics_double.h>

/* A partial plan is compared with no more rivals than this. */
#define MOST_RIVALS 48
#define NONE G_MAXUINT

/* One exact age of a part in a leg. */
typedef struct {
    double age; /* at the trip's end */
    WlTripsNode trip;
    guint node; /* of the graph, whose span holds the age */
} Age;

typedef struct {
    WlTripsPartial sums;
    guint origin; /* parent x WL_TRIPS_MAX_OPTIONS + option */
    guint age;    /* of the part just chosen for */
    guint rival;  /* the one before, among those whose other parts have the same ages */
} Child;

typedef struct {
    const WlTripsFrontier *task;
    const WlTripsModel *model;
    guint n_parts;
    double cutoff;
    double dropped;                        /* the lowest bound dropped for want of width */
    GArray *ages[WL_TRIPS_MAX_COMPONENTS]; /* by part: those of its latest leg */
    guint n_parents;
    WlTripsPartial *parents;
    guint *parent_ages; /* by parent, then part from the first */
    GArray *children;
    GPtrArray *origins; /* an array for each choice made */
} Search;

/* The choice at hand. */
typedef struct {
    guint leg, part;
    bool time_matters, money_matters;
    GArray *ages;       /* that the choice leads to */
    GHashTable *by_age; /* their indices */
    guint *outcomes;    /* by former age, then option: an index, counted from 1 */
    WlTripsNode trips[WL_TRIPS_MAX_COMPONENTS];
} Step;

static guint find_outcome(const Search *self, Step *step, guint former, guint option)
{
    const WlTripsGraph *graph = self->task->relaxation->graphs[step->part];
    const guint arc = (former * graph->part->n_options) + option;
    if (step->outcomes[arc] > 0)
        return step->outcomes[arc] - 1;
    const Age *before = &g_array_index(self->ages[step->part], Age, former);
    const double age = before->age * graph->part->options[option].factor;
    guint index = GPOINTER_TO_UINT(g_hash_table_lookup(step->by_age, &age));
    if (index == 0) {
        const double length = self->model->legs[step->leg].length;
        const double failures = wl_trips_count_failures(&graph->part->life, age, length);
        const guint node = graph->next[(before->node * graph->part->n_options) + option];
        const Age after = {age + length, wl_trips_node_make(failures, graph->nodes[node].to_go),
                           node};
        index = g_array_append_val(step->ages, after)->len;
        g_hash_table_insert(step->by_age, g_memdup2(&age, sizeof age), GUINT_TO_POINTER(index));
    }
    step->outcomes[arc] = index;
    return index - 1;
}

static bool extend(const Search *self, Step *step, guint parent, guint choice, Child *child)
{
    const WlTripsFrontier *task = self->task;
    const WlTripsLeg *leg = &self->model->legs[step->leg];
    const WlTripsPart *part = &self->model->parts[step->part];
    const WlTripsOption *option = &part->options[choice];
    const WlTripsUse *price =
        &task->relaxation->part_prices[(step->part * self->model->n_legs) + step->leg];
    const guint *ages = &self->parent_ages[parent * self->n_parts];
    const guint former = ages[step->part - task->first];
    *child = (Child){self->parents[parent], (parent * WL_TRIPS_MAX_OPTIONS) + choice,
                     find_outcome(self, step, former, choice)};
    const WlTripsNode *trip = &g_array_index(step->ages, Age, child->age).trip;
    const double cost = option->cost + (part->repair_cost * trip->failures);
    const double priced = (price->cost * cost) + (price->time * option->time);
    WlTripsPartial *sums = &child->sums;
    sums->bound += priced + (price->failures * trip->failures) +
                   (price->log_chance * trip->log_chance) + trip->to_go -
                   g_array_index(self->ages[step->part], Age, former).trip.to_go;
    sums->value +=
        task->is_priced ? priced : (leg->per_cost * cost) + (leg->per_time * option->time);
    sums->spent += cost;
    sums->time += option->time;
    if (sums->bound >= self->cutoff || sums->time > leg->room)
        return false;
    if (step->part + 1 < task->end)
        return true;
    for (guint p = task->first; p < step->part; p++)
        step->trips[p] = g_array_index(self->ages[p], Age, ages[p - task->first]).trip;
    step->trips[step->part] = *trip;
    const bool is_allowed = task->close_leg(task, step->leg, step->trips, sums);
    sums->time = 0;
    return is_allowed && sums->bound < self->cutoff;
}

static bool is_as_good(const Search *self, const Step *step, const Child *one, const Child *other)
{
    const Age *ages = (const Age *)step->ages->data;
    return one->sums.value <= other->sums.value &&
           (one->age == other->age || (self->model->parts[step->part].never_improves &&
                                       ages[one->age].age < ages[other->age].age)) &&
           (!step->time_matters || one->sums.time <= other->sums.time) &&
           (!step->money_matters || one->sums.spent <= other->sums.spent);
}

/* Adds the child unless a rival is as good, and rules out the rivals that it beats. */
static void compete(Search *self, const Step *step, Child child, guint *latest)
{
    Child *children = (Child *)self->children->data;
    guint *link = latest;
    for (guint i = 0; i < MOST_RIVALS && *link != NONE; i++) {
        Child *rival = &children[*link];
        if (is_as_good(self, step, rival, &child))
            return;
        if (is_as_good(self, step, &child, rival)) {
            rival->sums.bound = INFINITY;
            *link = rival->rival;
        } else {
            link = &rival->rival;
        }
    }
    child.rival = *latest;
    *latest = self->children->len;
    g_array_append_val(self->children, child);
}

/* The first parent whose other parts have the same ages. `table` counts parents from 1. */
static guint find_kin(const Search *self, guint parent, guint own, guint *table, guint bits)
{
    const guint *ages = &self->parent_ages[parent * self->n_parts];
    guint64 hash = 0;
    for (guint i = 0; i < self->n_parts; i++)
        hash = (hash + (i == own ? 0 : ages[i])) * 0x9e3779b97f4a7c15;
    for (guint slot = hash >> (64 - bits);; slot = (slot + 1) & ((1U << bits) - 1)) {
        if (table[slot] == 0)
            table[slot] = parent + 1;
        const guint *others = &self->parent_ages[(table[slot] - 1) * self->n_parts];
        guint i = 0;
        while (i < self->n_parts && (i == own || others[i] == ages[i]))
            i++;
        if (i == self->n_parts)
            return table[slot] - 1;
    }
}

static void branch(Search *self, Step *step)
{
    const guint bits = g_bit_storage(self->n_parents) + 1;
    g_autofree guint *table = g_new0(guint, (gsize)1 << bits);
    g_autofree guint *latest = g_new(guint, self->n_parents);
    g_array_set_size(self->children, 0);
    for (guint parent = 0; parent < self->n_parents; parent++) {
        const guint kin = find_kin(self, parent, step->part - self->task->first, table, bits);
        latest[parent] = NONE;
        for (guint o = 0; o < self->model->parts[step->part].n_options; o++) {
            Child child;
            if (extend(self, step, parent, o, &child))
                compete(self, step, child, &latest[kin]);
        }
    }
}

/* The bound up to which the children fit in the width; `n_ties` of those at it fit too. */
static double find_threshold(Search *self, guint *n_ties)
{
    const guint n = self->children->len, width = self->task->width;
    *n_ties = 0;
    if (n <= width)
        return INFINITY;
    g_autofree double *bounds = g_new0(double, n);
    for (guint i = 0; i < n; i++)
        bounds[i] = g_array_index(self->children, Child, i).sums.bound;
    const double threshold = gsl_stats_select(bounds, 1, n, width);
    for (guint i = 0; i < width && isfinite(threshold); i++)
        *n_ties += bounds[i] == threshold;
    self->dropped = MIN(self->dropped, threshold);
    if (self->task->is_priced)
        self->cutoff = MIN(self->cutoff, threshold);
    return threshold;
}

static void promote(Search *self, guint own)
{
    guint n_ties;
    const double threshold = find_threshold(self, &n_ties);
    const guint room = MIN(self->children->len, self->task->width);
    guint *ages = g_new(guint, (gsize)room * self->n_parts), *origins = g_new(guint, room);
    self->n_parents = 0;
    for (guint i = 0; i < self->children->len && self->n_parents < room; i++) {
        const Child *child = &g_array_index(self->children, Child, i);
        if (child->sums.bound == threshold && n_ties > 0)
            n_ties--;
        else if (child->sums.bound >= threshold)
            continue;
        guint *row = &ages[self->n_parents * self->n_parts];
        memcpy(row, &self->parent_ages[child->origin / WL_TRIPS_MAX_OPTIONS * self->n_parts],
               self->n_parts * sizeof *row);
        row[own] = child->age;
        origins[self->n_parents] = child->origin;
        self->parents[self->n_parents++] = child->sums;
    }
    g_free(self->parent_ages);
    self->parent_ages = ages;
    g_ptr_array_add(self->origins, origins);
}

/* Round ages differ only in their high bits. */
static guint hash_age(gconstpointer age)
{
    return (wl_trips_bin(*(const double *)age, 0) * 0x9e3779b97f4a7c15) >> 32;
}

static void choose(Search *self, guint leg, guint part)
{
    const WlTripsModel *model = self->model;
    g_autoptr(GHashTable) by_age = g_hash_table_new_full(hash_age, g_double_equal, g_free, NULL);
    g_autofree guint *outcomes =
        g_new0(guint, (gsize)self->ages[part]->len * model->parts[part].n_options);
    Step step = {
        .leg = leg,
        .part = part,
        .time_matters = isfinite(model->legs[leg].room),

        .ages = g_array_new(FALSE, FALSE, sizeof(Age)),
        .by_age = by_age,
        .outcomes = outcomes,
    };
    for (guint l = leg; l < model->n_legs && !self->task->is_priced; l++)
        step.money_matters |= isfinite(model->legs[l].cap);
    branch(self, &step);
    promote(self, part - self->task->first);
    g_array_unref(self->ages[part]);
    self->ages[part] = step.ages;
}

static void offer(const Search *self, guint last, WlTripsBest *best)
{
    const WlTripsModel *model = self->model;
    g_autofree guint8 *choices = g_malloc0(wl_trips_model_count_cells(model));
    for (guint i = self->origins->len, at = last; i-- > 0;) {
        const guint origin = ((const guint *)self->origins->pdata[i])[at];
        choices[(i % model->n_parts * model->n_legs) + (i / model->n_parts)] =
            origin % WL_TRIPS_MAX_OPTIONS;
        at = origin / WL_TRIPS_MAX_OPTIONS;
    }
    wl_trips_best_offer(best, model, choices, self->parents[last].value);
}

/* Returns the lowest bound of the plans in hand. */
static double run(Search *self, WlTripsBest *best)
{
    const WlTripsFrontier *task = self->task;
    const guint n_steps = self->model->n_legs * self->n_parts;
    guint step = 0;
    for (; step < n_steps && self->n_parents > 0 && !wl_progress_is_cancelled(task->job->progress);
         step++)
        choose(self, step / self->n_parts, task->first + (step % self->n_parts));
    const bool has_plans = step == n_steps && !task->is_priced;
    double lowest = INFINITY;
    for (guint i = 0; i < self->n_parents; i++) {
        lowest = MIN(lowest, has_plans ? self->parents[i].value : self->parents[i].bound);
        if (has_plans && self->parents[i].value < best->value)
            offer(self, i, best);
    }
    return lowest;
}

double wl_trips_frontier_explore(const WlTripsFrontier *self, WlTripsBest *best)
{
    Search search = {
        .task = self,
        .model = self->relaxation->model,
        .n_parts = self->end - self->first,
        .cutoff = self->cutoff,
        .dropped = INFINITY,
        .n_parents = 1,
        .parents = g_new0(WlTripsPartial, self->width),
        .parent_ages = g_new0(guint, self->end - self->first),
        .children = g_array_new(FALSE, FALSE, sizeof(Child)),
        .origins = g_ptr_array_new_with_free_func(g_free),
    };
    search.parents[0].bound = self->start;
    for (guint p = self->first; p < self->end; p++) {
        const Age age = {search.model->parts[p].age, self->relaxation->graphs[p]->nodes[0]};
        search.ages[p] = g_array_new(FALSE, FALSE, sizeof age);
        g_array_append_val(search.ages[p], age);
    }
    const double lowest = run(&search, best);
    for (guint p = self->first; p < self->end; p++)
        g_array_unref(search.ages[p]);
    g_free(search.parents);
    g_free(search.parent_ages);
    g_array_unref(search.children);
    g_ptr_array_unref(search.origins);
    return fmin(fmin(lowest, search.dropped), self->cutoff);
}
