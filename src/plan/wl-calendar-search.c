#include "plan/wl-calendar-search.h"

#include <glib/gi18n.h>
#include <gsl/gsl_statistics_double.h>
#include <math.h>

/* Limits the memory, and the time between two looks at the cancel button. */
#define MOST_CANDIDATES 1000000

/* Enough of a part-schedule to trace it back. */
typedef struct {
    guint parent : 26;
    guint choice : 6; /* 0 for no action, else the action's index plus 1 */
} Link;

/* A schedule up to the start of a period. */
typedef struct {
    double age, cost;
    guint cell;
    Link link;
} Candidate;

/* The candidates that one choice gives, youngest first. */
typedef struct {
    WlCalendarAction action;
    guint n_seen;
    Candidate next; /* of infinite age once there is none */
} Stream;

/* A schedule up to the end of a period, before that period's action. */
typedef struct {
    double age;   /* at the period's start */
    double cost;  /* with the period's failures */
    double floor; /* under every completion that no other label can match */
    double guess; /* the same, smoothed, for ranking */
    guint cell;
    Link link;
    bool fenced; /* going past the fence cannot pay */
} Label;

typedef struct {
    const WlCalendarProblem *problem;
    const WlCalendarBound *bound;
    double ceiling; /* only what is cheaper is of interest */
    double slack;   /* the tolerance's share for one period */
    double left_out;
    guint period;
    GArray *labels; /* of the period, youngest first */
    /* Over the period's labels so far, before and after its failures. */
    double cheapest_before, cheapest_after;
} Search;

static double interpolate(const WlCalendarBound *bound, const double *row, guint cell, double age)
{
    if (cell + 1 == bound->n_cells || !isfinite(row[cell + 1]))
        return row[cell];
    const double share = (age - bound->edges[cell]) / (bound->edges[cell + 1] - bound->edges[cell]);
    return row[cell] + share * (row[cell + 1] - row[cell]);
}

/* Notes the cost, unless a younger label has already cost no more. */
static bool is_beaten(const Search *self, double *cheapest, double cost)
{
    if (cost >= *cheapest - self->slack)
        return true;
    *cheapest = cost;
    return false;
}

/* Candidates come youngest first. One that a younger, cheaper one beats is of use only if it goes
 * on past the fence: whatever else it does, the other can copy at no more cost. */
static void consider(Search *self, const Candidate *candidate)
{
    const WlCalendarBound *bound = self->bound;
    const double age = candidate->age, cost = candidate->cost;
    const guint cell = candidate->cell;
    const gsize row = (gsize)self->period * bound->n_cells;

    const double *if_beaten = bound->rising ? NULL : bound->past_fence;
    const double *table = is_beaten(self, &self->cheapest_before, cost) ? if_beaten : bound->any;
    if (!table || cost + table[row + cell] >= self->ceiling)
        return;
    const double total = cost + wl_calendar_price_period(self->problem, age);
    if (is_beaten(self, &self->cheapest_after, total))
        table = if_beaten;
    if (!table || cost + table[row + cell] >= self->ceiling || total >= self->ceiling)
        return;

    const Label label = {age,
                         total,
                         cost + table[row + cell],
                         cost + interpolate(bound, table + row, cell, age),
                         cell,
                         candidate->link,
                         .fenced = bound->past_fence &&
                                   cost + bound->past_fence[row + cell] >= self->ceiling};
    Label *last =
        self->labels->len > 0 ? &g_array_index(self->labels, Label, self->labels->len - 1) : NULL;
    if (!last || last->age != age)
        g_array_append_val(self->labels, label);
    else if (total < last->cost - self->slack)
        *last = label;
}

static void begin_period(Search *self, guint period)
{
    self->period = period;
    self->cheapest_before = self->cheapest_after = INFINITY;
    g_array_set_size(self->labels, 0);
}

/* Moves on to the choice's next candidate that the bound does not rule out. */
static void advance(const Search *self, const GArray *parents, Stream *stream)
{
    const WlCalendarBound *bound = self->bound;
    const double *row = bound->any + (gsize)self->period * bound->n_cells;
    guint cell = stream->next.cell;
    for (guint index = stream->n_seen; index < parents->len; index++) {
        const Label *parent = &g_array_index(parents, Label, index);
        const double age = (1 - stream->action.improvement) * (parent->age + self->problem->period);
        const double cost = parent->cost + stream->action.cost;
        if (index == 0)
            cell = wl_calendar_bound_find_cell(bound, age);
        while (cell + 1 < bound->n_cells && bound->edges[cell + 1] <= age)
            cell++;
        if (cost + row[cell] < self->ceiling) {
            stream->next = (Candidate){age, cost, cell, {index, stream->next.link.choice}};
            stream->n_seen = index + 1;
            return;
        }
    }
    stream->next.age = INFINITY;
}

/* Each choice keeps its parents' order of age, so merging the choices sorts the candidates. */
static void extend(Search *self, const GArray *parents)
{
    const guint n_choices = self->problem->n_actions + 1;
    Stream streams[WL_CALENDAR_MOST_ACTIONS + 1] = {0};
    for (guint choice = 0; choice < n_choices; choice++) {
        if (choice > 0)
            streams[choice].action = self->problem->actions[choice - 1];
        streams[choice].next.link.choice = choice;
        advance(self, parents, &streams[choice]);
    }
    while (true) {
        Stream *youngest = streams;
        for (Stream *other = streams + 1; other < streams + n_choices; other++)
            youngest = other->next.age < youngest->next.age ? other : youngest;
        if (isinf(youngest->next.age))
            return;
        consider(self, &youngest->next);
        advance(self, parents, youngest);
    }
}

/* Whether one of its two neighbours does as well, whichever way the schedule goes on. */
static bool is_outflanked(const WlCalendarBound *bound, const Label *younger, const Label *label,
                          const Label *older)
{
    const double before = label->age - younger->age, after = older->age - label->age;
    if (!label->fenced || after > bound->margin || before > bound->margin)
        return false;
    const double chord = (older->cost - younger->cost) * before / (before + after);
    return label->cost - younger->cost >= chord + bound->curvature * before * after / 2;
}

/* Schedules that differ only long ago are near twins, and would otherwise multiply. */
static void drop_outflanked(Search *self)
{
    Label *labels = &g_array_index(self->labels, Label, 0);
    guint kept = 0;
    for (guint index = 0; index < self->labels->len; index++) {
        while (kept >= 2 &&
               is_outflanked(self->bound, &labels[kept - 2], &labels[kept - 1], &labels[index]))
            kept--;
        labels[kept++] = labels[index];
    }
    g_array_set_size(self->labels, kept);
}

static void leave_out(Search *self, const Label *label)
{
    self->left_out = fmin(self->left_out, label->floor);
}

/* Near twins would crowd out every other way of going on. */
static void keep_one_to_a_cell(Search *self)
{
    Label *labels = &g_array_index(self->labels, Label, 0);
    guint kept = 1;
    for (guint index = 1; index < self->labels->len; index++) {
        if (kept == 1 || labels[index].cell != labels[kept - 1].cell) {
            labels[kept++] = labels[index];
        } else if (labels[index].guess < labels[kept - 1].guess) {
            leave_out(self, &labels[kept - 1]);
            labels[kept - 1] = labels[index];
        } else {
            leave_out(self, &labels[index]);
        }
    }
    g_array_set_size(self->labels, kept);
}

static void keep_most_promising(Search *self, guint width)
{
    Label *labels = &g_array_index(self->labels, Label, 0);
    const guint count = self->labels->len;
    g_autofree double *guesses = g_new(double, count);
    for (guint index = 0; index < count; index++)
        guesses[index] = labels[index].guess;
    const double worst = gsl_stats_select(guesses, 1, count, width - 1);
    guint kept = 1;
    for (guint index = 1; index < count; index++) {
        if (labels[index].guess <= worst && kept <= width)
            labels[kept++] = labels[index];
        else
            leave_out(self, &labels[index]);
    }
    g_array_set_size(self->labels, kept);
}

/* Both steps spare the youngest label, which is the surest to meet the minimum reliability. */
static void thin(Search *self, guint width)
{
    if (self->labels->len > width)
        keep_one_to_a_cell(self);
    if (self->labels->len > width)
        keep_most_promising(self, width);
}

static Link *dup_links(const GArray *labels)
{
    Link *links = g_new(Link, labels->len);
    for (guint index = 0; index < labels->len; index++)
        links[index] = g_array_index(labels, Label, index).link;
    return links;
}

static WlCalendar *trace_cheapest(const Search *self, const GPtrArray *history)
{
    const Label *labels = &g_array_index(self->labels, Label, 0);
    guint index = 0;
    for (guint other = 1; other < self->labels->len; other++)
        index = labels[other].cost < labels[index].cost ? other : index;

    g_autofree int *schedule = g_new(int, history->len);
    schedule[history->len - 1] = WL_CALENDAR_NO_ACTION;
    for (guint period = history->len - 1; period > 0; period--) {
        const Link link = ((const Link *)history->pdata[period])[index];
        schedule[period - 1] = (int)link.choice - 1;
        index = link.parent;
    }
    return wl_calendar_new(self->problem, schedule);
}

double wl_calendar_search(const WlCalendarProblem *problem, const WlCalendarBound *bound,
                          double room, WlCalendar **best, WlProgress *progress)
{
    g_autoptr(GArray) even = g_array_new(FALSE, FALSE, sizeof(Label));
    g_autoptr(GArray) odd = g_array_new(FALSE, FALSE, sizeof(Label));
    g_autoptr(GPtrArray) history = g_ptr_array_new_with_free_func(g_free);
    const Candidate start = {problem->age,
                             .cell = wl_calendar_bound_find_cell(bound, problem->age)};
    Search self = {
        .problem = problem,
        .bound = bound,
        .ceiling = (*best)->cost * (1 - WL_CALENDAR_TOLERANCE / 2),
        .slack = bound->any[start.cell] * WL_CALENDAR_TOLERANCE / 4 / problem->n_periods,
        .left_out = INFINITY,
        .labels = odd,
    };
    for (guint period = 0; period < problem->n_periods; period++) {
        if (wl_progress_is_cancelled(progress))
            return 0;
        wl_progress_report(progress, _("Comparing calendars"), (double)period / problem->n_periods);
        const GArray *parents = self.labels;
        self.labels = period % 2 ? odd : even;
        begin_period(&self, period);
        if (period > 0)
            extend(&self, parents);
        else
            consider(&self, &start);
        if (self.labels->len == 0)
            return self.left_out;
        drop_outflanked(&self);

        /* Labels thin out by themselves towards the end, so a period may take over its share. */
        const double share = 2 * room / (problem->n_periods - period + 1);
        thin(&self, (guint)CLAMP(share, 2, (double)MOST_CANDIDATES / (problem->n_actions + 1)));
        room -= self.labels->len;
        g_ptr_array_add(history, dup_links(self.labels));
    }
    wl_calendar_free(*best);
    *best = trace_cheapest(&self, history);
    return self.left_out;
}
