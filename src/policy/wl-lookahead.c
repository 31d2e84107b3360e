#include "policy/wl-lookahead.h"

#include <math.h>

#define STEPS_A_VISIT 16 /* at least, where steps are longer than stages */
#define MANY_COMPONENTS 20

/* An age, as a knot and how far it is towards the next. */
typedef struct {
    guint knot;
    double part;
} Place;

static void set_part(WlLookahead *self, guint component, const WlHosts *hosts)
{
    const WlStages *stages = self->grid->components[component];
    WlLookaheadPart *part = &self->parts[component];
    part->guest = wl_guest_new(self->grid, component, hosts, 1 - hosts->opportunity);
    part->overdue = WL_NEVER;
    if (!wl_guest_wears(self->grid, component))
        return;

    self->wearing |= wl_set_of(component);
    guint due = MAX(hosts->best_age, part->guest->due);
    if (due != WL_NEVER)
        part->overdue = MIN(stages->last, due + due / 2 + 1);
    /* The knots span the ages at which parts are often seen. */
    double oldest = fmin(wl_stages_get_oldest_left(stages), 1.3 * hosts->best_age + 1);
    guint top = 1;
    for (double alive = 1; top < oldest && alive > 0.02; top++)
        alive *= 1 - stages->ages[top].chance;
    part->knots_per_age = fmin(1, (WL_N_KNOTS - 1.0) / top);
}

static void choose_pairs(WlLookahead *self, const WlHosts *hosts)
{
    guint count = self->grid->n_components;
    guint most = count > MANY_COMPONENTS ? WL_MAX_LEADERS - 1 : WL_MAX_LEADERS;
    for (WlSet rest = self->wearing; self->n_leaders < most && (rest & (rest - 1)) != 0;) {
        guint leader = (guint)__builtin_ctzll(rest);
        for (guint i = 0; i < count; i++)
            if (wl_set_has(rest, i) && hosts[i].cycle < hosts[leader].cycle)
                leader = i;
        rest &= ~wl_set_of(leader);
        for (guint i = 0; i < count; i++)
            if (wl_set_has(rest, i))
                self->pairs[self->n_pairs++] = (WlPair){self->n_leaders, i};
        self->leaders[self->n_leaders++] = leader;
    }
}

WlLookahead *wl_lookahead_new(const WlModel *model, WlGrid *grid, bool published)
{
    WlLookahead *self = g_new0(WlLookahead, 1);
    WlHosts hosts[WL_MAX_COMPONENTS];
    double between_visits = 1 / wl_guest_find_hosts(grid, hosts);
    self->stages_per_step = (guint)fmin(fmax(1, between_visits / STEPS_A_VISIT), WL_MAX_STAGES);
    if (self->stages_per_step > 1)
        self->grid =
            wl_grid_new_trimmed(model, grid->stage * self->stages_per_step, published, NULL);
    if (self->grid == NULL) {
        self->stages_per_step = 1;
        self->grid = wl_grid_ref(grid);
    }

    wl_guest_find_hosts(self->grid, hosts);
    for (guint i = 0; i < grid->n_components; i++)
        set_part(self, i, &hosts[i]);
    choose_pairs(self, hosts);
    self->n_weights = (grid->n_components + (gsize)self->n_pairs * WL_N_KNOTS) * WL_N_KNOTS;
    self->weights = g_new0(double, self->n_weights);
    return self;
}

void wl_lookahead_free(WlLookahead *self)
{
    for (guint i = 0; i < self->grid->n_components; i++)
        g_free(self->parts[i].guest);
    wl_grid_unref(self->grid);
    g_free(self->weights);
    g_free(self);
}

static inline Place locate(const WlLookaheadPart *part, guint age)
{
    double position = MIN(age * part->knots_per_age, WL_N_KNOTS - 1);
    guint knot = MIN((guint)position, WL_N_KNOTS - 2);
    return (Place){knot, position - knot};
}

static inline double mix(double first, double second, double part)
{
    return first + part * (second - first);
}

static inline double read_row(const double *row, Place place)
{
    return mix(row[place.knot], row[place.knot + 1], place.part);
}

static inline void add_to_row(double *row, Place place, double amount)
{
    row[place.knot] += amount * (1 - place.part);
    row[place.knot + 1] += amount * place.part;
}

static inline gsize get_row(gsize row)
{
    return row * WL_N_KNOTS;
}

/* A pair's square has a row for each of the leader's knots. */
static inline gsize get_square(const WlLookahead *self, guint pair)
{
    return get_row(self->grid->n_components + get_row(pair));
}

static inline double read_square(const double *square, Place leader, Place partner)
{
    const double *row = square + get_row(leader.knot);
    return mix(read_row(row, partner), read_row(row + WL_N_KNOTS, partner), leader.part);
}

void wl_lookahead_price(const WlLookahead *self, const double *weights, const WlState *state,
                        WlPrices *prices)
{
    const WlGrid *grid = self->grid;
    const bool overlaps = grid->downtime == WL_DOWNTIME_LONGEST;
    Place places[WL_MAX_COMPONENTS];
    WlSet compulsory = state->failed;
    double total = 0;
    for (guint i = 0; i < grid->n_components; i++) {
        const WlLookaheadPart *part = &self->parts[i];
        const WlAge *at = &grid->components[i]->ages[state->ages[i]];
        const double *row = weights + get_row(i);
        places[i] = locate(part, state->ages[i]);
        double value = part->guest->ages[state->ages[i]].value + read_row(row, places[i]);
        double job = wl_set_has(state->failed, i) ? at->corrective + grid->components[i]->breakdown
                                                  : at->preventive;
        total += value;
        compulsory |= (WlSet)(state->ages[i] >= part->overdue) << i;
        prices->jobs[i] =
            job + (overlaps ? 0 : at->downtime) + part->guest->ages[0].value + row[0] - value;
        prices->downtime[i] = overlaps ? at->downtime : 0;
        for (guint leader = 0; leader < WL_MAX_LEADERS; leader++)
            prices->together[leader][i] = 0;
    }
    for (guint i = 0; i < self->n_pairs; i++) {
        const WlPair pair = self->pairs[i];
        const guint leader = self->leaders[pair.leader];
        const double *square = weights + get_square(self, i);
        const double *row = square + get_row(places[leader].knot);
        double neither = read_square(square, places[leader], places[pair.partner]);
        double leader_done = read_row(square, places[pair.partner]);
        double partner_done = mix(row[0], row[WL_N_KNOTS], places[leader].part);
        total += neither;
        prices->jobs[leader] += leader_done - neither;
        prices->jobs[pair.partner] += partner_done - neither;
        prices->together[pair.leader][pair.partner] =
            square[0] - leader_done - partner_done + neither;
    }
    prices->compulsory = compulsory;
    prices->value = total;
}

double wl_lookahead_teach(const WlLookahead *self, double *weights, const guint *ages,
                          double target, double rate)
{
    const guint count = self->grid->n_components;
    Place places[WL_MAX_COMPONENTS];
    double error = target;
    for (guint i = 0; i < count; i++) {
        places[i] = locate(&self->parts[i], ages[i]);
        error -=
            self->parts[i].guest->ages[ages[i]].value + read_row(weights + get_row(i), places[i]);
    }
    for (guint i = 0; i < self->n_pairs; i++)
        error -=
            read_square(weights + get_square(self, i), places[self->leaders[self->pairs[i].leader]],
                        places[self->pairs[i].partner]);

    double step = rate * error / (count + self->n_pairs);
    for (guint i = 0; i < count; i++)
        add_to_row(weights + get_row(i), places[i], step);
    for (guint i = 0; i < self->n_pairs; i++) {
        Place leader = places[self->leaders[self->pairs[i].leader]];
        double *row = weights + get_square(self, i) + get_row(leader.knot);
        add_to_row(row, places[self->pairs[i].partner], step * (1 - leader.part));
        add_to_row(row + WL_N_KNOTS, places[self->pairs[i].partner], step * leader.part);
    }
    return error;
}

/* What a job adds beside those of `service`, without downtime. Each pair is kept under one leader,
 * so these add up to the price of a set. */
static inline double price_job(const WlLookahead *self, const WlPrices *prices, WlSet service,
                               guint job)
{
    double price = prices->jobs[job];
    for (guint leader = 0; leader < self->n_leaders; leader++)
        price += wl_set_has(service, self->leaders[leader]) * prices->together[leader][job];
    return price;
}

static inline double price_jobs(const WlLookahead *self, const WlPrices *prices, WlSet service,
                                double *downtime)
{
    double price = self->grid->visit_cost;
    *downtime = 0;
    for (WlSet rest = service; rest != 0; rest &= rest - 1) {
        guint job = (guint)__builtin_ctzll(rest);
        price += price_job(self, prices, service, job);
        *downtime = MAX(*downtime, prices->downtime[job]);
    }
    return price;
}

double wl_lookahead_price_set(const WlLookahead *self, const WlPrices *prices, WlSet service)
{
    double downtime, price = price_jobs(self, prices, service, &downtime);
    return service != 0 ? price + downtime : 0;
}

/* Whether a job would gain anything beside the most helpful company. */
static bool may_pay(const WlLookahead *self, const WlPrices *prices, guint job)
{
    double price = prices->jobs[job];
    for (guint leader = 0; leader < self->n_leaders; leader++) {
        price += MIN(0, prices->together[leader][job]);
        if (self->leaders[leader] == job)
            for (guint i = 0; i < self->grid->n_components; i++)
                price += MIN(0, prices->together[leader][i]);
    }
    return price < 0;
}

/* Once the leaders are settled, the other jobs affect each other only through downtime. So the
 * best set holds every job that gains and is no longer than some one of them. */
WlChoice wl_lookahead_find_visit(const WlLookahead *self, const WlPrices *prices)
{
    WlSet leaders = 0, open_leaders = 0;
    for (guint leader = 0; leader < self->n_leaders; leader++)
        leaders |= wl_set_of(self->leaders[leader]);
    guint shortest_first[WL_MAX_COMPONENTS], count = 0;
    for (WlSet rest = self->wearing & ~prices->compulsory; rest != 0; rest &= rest - 1) {
        guint job = (guint)__builtin_ctzll(rest), place = count;
        if (!may_pay(self, prices, job))
            continue;
        if (wl_set_has(leaders, job)) {
            open_leaders |= wl_set_of(job);
            continue;
        }
        for (; place > 0 && prices->downtime[shortest_first[place - 1]] > prices->downtime[job];
             place--)
            shortest_first[place] = shortest_first[place - 1];
        shortest_first[place] = job;
        count++;
    }

    WlChoice best = {0, INFINITY};
    WlSet chosen = 0;
    do {
        WlSet service = prices->compulsory | chosen;
        double downtime, price = price_jobs(self, prices, service, &downtime);
        if (service != 0 && price + downtime < best.extra_cost)
            best = (WlChoice){service, price + downtime};
        for (guint i = 0; i < count; i++) {
            double added = price_job(self, prices, service, shortest_first[i]);
            if (added >= 0)
                continue;
            price += added;
            service |= wl_set_of(shortest_first[i]);
            downtime = MAX(downtime, prices->downtime[shortest_first[i]]);
            if (price + downtime < best.extra_cost)
                best = (WlChoice){service, price + downtime};
        }
        chosen = (chosen - open_leaders) & open_leaders;
    } while (chosen != 0);
    return best;
}

WlChoice wl_lookahead_choose(const WlLookahead *self, const WlPrices *prices)
{
    WlChoice visit = wl_lookahead_find_visit(self, prices);
    return prices->compulsory != 0 || visit.extra_cost < 0 ? visit : (WlChoice){0, 0};
}
