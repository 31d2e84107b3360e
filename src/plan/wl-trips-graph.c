#include "plan/wl-trips-graph.h"

#define FINEST_BINS 30

typedef struct {
    double youngest, oldest;
} Span;

/* Gathers where each option takes each span into `after`, and returns their number. `next` gets
 * the index of each outcome. Spans are of ages at a break's start before, and at its end after. */
static guint take_break(const WlTripsPart *part, double length, const Span *before, guint n_before,
                        guint width, Span *after, guint *next)
{
    double oldest = 0;
    for (guint i = 0; i < n_before; i++)
        oldest = MAX(oldest, before[i].youngest);
    guint coarseness = FINEST_BINS;
    while (wl_trips_bin(oldest + length, coarseness) - wl_trips_bin(length, coarseness) >= width)
        coarseness++;

    g_autofree guint *places = g_new0(guint, width); /* counted from 1 */
    guint n_after = 0;
    for (guint i = 0; i < n_before; i++)
        for (guint o = 0; o < part->n_options; o++) {
            const double factor = part->options[o].factor;
            const Span span = {before[i].youngest * factor, before[i].oldest * factor};
            guint *place = &places[wl_trips_bin(span.youngest + length, coarseness) -
                                   wl_trips_bin(length, coarseness)];
            if (*place == 0) {
                after[n_after] = span;
                *place = ++n_after;
            }
            Span *home = &after[*place - 1];
            *home = (Span){MIN(home->youngest, span.youngest), MAX(home->oldest, span.oldest)};
            *next++ = *place - 1;
        }
    return n_after;
}

/* In every family the hazard has at most one peak and no trough, and so have a trip's failures
 * as a function of age. The fewest are therefore at one end of the span. */
static WlTripsNode make_node(const WlTripsPart *part, Span span, double length)
{
    double failures = wl_trips_count_failures(&part->life, span.youngest, length);
    if (!part->never_improves)
        failures = fmin(failures, wl_trips_count_failures(&part->life, span.oldest, length));
    return wl_trips_node_make(failures, 0);
}

WlTripsGraph *wl_trips_graph_new(const WlTripsModel *model, guint part, guint width)
{
    const WlTripsPart *subject = &model->parts[part];
    const guint n_options = subject->n_options;
    WlTripsGraph *self = g_new(WlTripsGraph, 1);
    *self = (WlTripsGraph){.model = model, .part = subject, .starts = {1}};
    GArray *nodes = g_array_new(FALSE, TRUE, sizeof(WlTripsNode));
    GArray *next = g_array_new(FALSE, FALSE, sizeof(guint));
    g_autofree Span *before = g_new0(Span, width), *after = g_new0(Span, width);
    g_array_set_size(nodes, 1);
    before[0] = (Span){subject->age, subject->age};
    double oldest = subject->age;
    for (guint l = 0, n = 1; l < model->n_legs; l++) {
        const double length = model->legs[l].length;
        const guint first_arc = next->len;
        g_array_set_size(next, first_arc + (n * n_options));
        n = take_break(subject, length, before, n, width, after,
                       &g_array_index(next, guint, first_arc));
        for (guint arc = first_arc; arc < next->len; arc++)
            g_array_index(next, guint, arc) += nodes->len;
        self->fewest[l] = self->allowed[l] = INFINITY;
        for (guint i = 0; i < n; i++) {
            const WlTripsNode node = make_node(subject, after[i], length);
            g_array_append_val(nodes, node);
            self->fewest[l] = MIN(self->fewest[l], node.failures);
            before[i] = (Span){after[i].youngest + length, after[i].oldest + length};
        }
        self->starts[l + 1] = nodes->len;
        self->most[l] = subject->never_improves
                            ? wl_trips_count_failures(&subject->life, oldest, length)
                            : wl_trips_count_failures(&subject->life, 0, oldest + length);
        oldest += length;
    }
    self->nodes = (WlTripsNode *)g_array_free(nodes, FALSE);
    self->next = (guint *)g_array_free(next, FALSE);
    return self;
}

void wl_trips_graph_free(WlTripsGraph *self)
{
    if (!self)
        return;
    g_free(self->nodes);
    g_free(self->next);
    g_free(self);
}

static void price_options(const WlTripsGraph *self, guint leg, const WlTripsUse *price, double *out)
{
    for (guint o = 0; o < self->part->n_options; o++) {
        const WlTripsOption *option = &self->part->options[o];
        out[o] = option->time > self->model->legs[leg].room
                     ? INFINITY
                     : (price->cost * option->cost) + (price->time * option->time);
    }
}

/* Of the leg's trip and all that follows. */
static inline double price_node(const WlTripsGraph *self, guint leg, const WlTripsUse *price,
                                const WlTripsNode *node)
{
    if (node->failures > self->allowed[leg])
        return INFINITY;
    return (((price->cost * self->part->repair_cost) + price->failures) * node->failures) +
           (price->log_chance * node->log_chance) + node->to_go;
}

static void trace(const WlTripsGraph *self, const WlTripsUse *prices, WlTripsUse *used)
{
    const guint n_options = self->part->n_options;
    for (guint l = 0, at = 0; l < self->model->n_legs; l++) {
        const guint *next = &self->next[at * n_options];
        double totals[WL_TRIPS_MAX_OPTIONS] = {0};
        price_options(self, l, &prices[l], totals);
        guint best = 0;
        for (guint o = 0; o < n_options; o++) {
            totals[o] += price_node(self, l, &prices[l], &self->nodes[next[o]]);
            best = totals[o] < totals[best] ? o : best;
        }
        at = next[best];
        const WlTripsNode *node = &self->nodes[at];
        const WlTripsOption *option = &self->part->options[best];
        used[l] = (WlTripsUse){option->cost + (self->part->repair_cost * node->failures),
                               option->time, node->failures, node->log_chance};
    }
}

double wl_trips_graph_solve(WlTripsGraph *self, const WlTripsUse *prices, WlTripsUse *used)
{
    const guint n_options = self->part->n_options, n_legs = self->model->n_legs;
    g_autofree double *totals = g_new(double, self->starts[n_legs]);
    for (guint l = n_legs; l-- > 0;) {
        const WlTripsUse price = prices[l];
        double options[WL_TRIPS_MAX_OPTIONS];
        price_options(self, l, &price, options);
        for (guint i = self->starts[l]; i < self->starts[l + 1]; i++)
            totals[i] = price_node(self, l, &price, &self->nodes[i]);
        for (guint i = l > 0 ? self->starts[l - 1] : 0; i < self->starts[l]; i++) {
            const guint *next = &self->next[i * n_options];
            double least = INFINITY;
            for (guint o = 0; o < n_options; o++) {
                const double total = options[o] + totals[next[o]];
                least = MIN(least, total);
            }
            self->nodes[i].to_go = least;
        }
    }
    trace(self, prices, used);
    return self->nodes[0].to_go;
}
