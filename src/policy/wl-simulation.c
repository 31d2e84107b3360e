#include "policy/wl-simulation.h"

#include "policy/wl-guest.h"
#include "policy/wl-random.h"

#include <gsl/gsl_cdf.h>
#include <math.h>

#define N_BATCHES 40
#define N_GUIDES 1024
#define LONGEST_LIFE 1e12 /* so that the clock cannot overflow */
#define NO_TIME (G_MAXINT64 / 2)

typedef struct {
    double job[2];  /* by whether it failed; without downtime */
    double luck[2]; /* the charges up to this age, less the refund if it failed */
    double downtime;
    double value; /* about what this age still has to cost, above a new part */
} Row;

typedef struct {
    guint last;
    bool forced;
    double late_charge; /* for each stage past the last age */
    double late_log;    /* of the chance of surviving such a stage */
    Row *rows;
    double *failed_by;      /* the share that has failed, by age */
    guint guides[N_GUIDES]; /* where to start looking in `failed_by` */
} Table;

struct WlSimulation {
    const WlGrid *grid;
    Table tables[];
};

/* Times are in stages since the start. */
typedef struct {
    const WlSimulation *simulation;
    gint64 now;
    gint64 born[WL_MAX_COMPONENTS], fails[WL_MAX_COMPONENTS];
    WlRandom random[WL_MAX_COMPONENTS];
} Vehicle;

static void fill_table(Table *table, const WlStages *stages, const WlGuest *guest)
{
    guint last = stages->last;
    *table = (Table){last,
                     stages->forced,
                     stages->ages[last].chance * guest->ages[last].shock,
                     log1p(-stages->ages[last].chance),
                     g_new0(Row, last + 1),
                     g_new0(double, last + 1)};
    double charged = 0;
    for (guint age = 1; age <= last; age++) {
        const WlAge *at = &stages->ages[age];
        charged += at->chance * guest->ages[age].shock;
        table->rows[age] = (Row){{at->preventive, at->corrective + stages->breakdown},
                                 {charged, charged - guest->ages[age].shock},
                                 at->downtime,
                                 guest->ages[age].value};
        double before = table->failed_by[age - 1];
        table->failed_by[age] = before + (1 - before) * at->chance;
    }
    for (guint guide = 0, age = 1; guide < N_GUIDES; guide++) {
        while (age < last && table->failed_by[age] <= (double)guide / N_GUIDES)
            age++;
        table->guides[guide] = age;
    }
}

WlSimulation *wl_simulation_new(const WlGrid *grid)
{
    g_assert(grid->n_components > 0);
    WlSimulation *self = g_malloc0(sizeof *self + grid->n_components * sizeof(Table));
    self->grid = grid;
    WlHosts hosts[WL_MAX_COMPONENTS];
    wl_guest_find_hosts(grid, hosts);
    for (guint i = 0; i < grid->n_components; i++) {
        g_autoptr(WlGuest) guest = wl_guest_new(grid, i, &hosts[i], 1 - hosts[i].opportunity);
        fill_table(&self->tables[i], grid->components[i], guest);
    }
    return self;
}

void wl_simulation_free(WlSimulation *self)
{
    for (guint i = 0; i < self->grid->n_components; i++) {
        g_free(self->tables[i].rows);
        g_free(self->tables[i].failed_by);
    }
    g_free(self);
}

static inline gint64 draw_life(const Table *table, WlRandom *random)
{
    double draw = wl_random_uniform(random), within = table->failed_by[table->last];
    if (draw >= within) {
        double beyond = table->forced ? 0 : log((1 - draw) / (1 - within)) / table->late_log;
        return table->last + 1 + (gint64)fmin(beyond, LONGEST_LIFE);
    }
    guint age = table->guides[(guint)(draw * N_GUIDES)];
    while (table->failed_by[age] <= draw)
        age++;
    return age;
}

static inline void renew(Vehicle *self, guint component)
{
    self->born[component] = self->now;
    self->fails[component] =
        self->now + draw_life(&self->simulation->tables[component], &self->random[component]);
}

static void start(Vehicle *self, const WlSimulation *simulation, guint64 seed)
{
    *self = (Vehicle){simulation};
    for (guint i = 0; i < simulation->grid->n_components; i++) {
        self->random[i] = (WlRandom){wl_random_branch(seed, i)};
        renew(self, i);
    }
}

/* The component's row now. Adds the charges for its life so far, less any refund, to `luck`. */
static inline const Row *settle(const Vehicle *self, guint component, double *luck)
{
    const Table *table = &self->simulation->tables[component];
    gint64 age = self->now - self->born[component], known = MIN(age, table->last);
    const Row *row = &table->rows[known];
    *luck +=
        row->luck[self->fails[component] == self->now] + (double)(age - known) * table->late_charge;
    return row;
}

/* What the parts now fitted owe. Counting it makes a run's cost the same wherever it is cut off. */
static double sum_owed(const Vehicle *self)
{
    double owed = 0;
    for (guint i = 0; i < self->simulation->grid->n_components; i++) {
        const Row *row = settle(self, i, &owed);
        owed += row->value;
    }
    return owed;
}

/* When a component brings the vehicle in, or joins a visit, under an age of a rule. */
static inline gint64 get_time(const Vehicle *self, guint component, guint age)
{
    return MIN(self->fails[component], age == WL_NEVER ? NO_TIME : self->born[component] + age);
}

static double run_ages(Vehicle *self, const WlAgeRule *rule, guint n_visits)
{
    const WlGrid *grid = self->simulation->grid;
    const guint count = grid->n_components;
    gint64 calls[WL_MAX_COMPONENTS], joins[WL_MAX_COMPONENTS];
    for (guint i = 0; i < count; i++) {
        calls[i] = get_time(self, i, rule->due[i]);
        joins[i] = get_time(self, i, rule->early[i]);
    }

    double cost = n_visits * grid->visit_cost - sum_owed(self);
    for (guint visit = 0; visit < n_visits; visit++) {
        gint64 now = NO_TIME;
        for (guint i = 0; i < count; i++)
            now = MIN(now, calls[i]);
        WlSet service = 0;
        for (guint i = count; i-- > 0;)
            service = 2 * service + (joins[i] <= now);

        self->now = now;
        double downtime = 0;
        for (; service != 0; service &= service - 1) {
            guint job = (guint)__builtin_ctzll(service);
            const Row *row = settle(self, job, &cost);
            cost += row->job[self->fails[job] == now];
            downtime = wl_grid_join_downtime(grid, downtime, row->downtime);
            renew(self, job);
            calls[job] = get_time(self, job, rule->due[job]);
            joins[job] = get_time(self, job, rule->early[job]);
        }
        cost += downtime;
    }
    return cost + sum_owed(self);
}

double wl_simulation_try(const WlSimulation *self, const WlAgeRule *rule, guint64 seed,
                         guint n_visits)
{
    Vehicle vehicle;
    start(&vehicle, self, seed);
    run_ages(&vehicle, rule, n_visits / 16);
    gint64 begun = vehicle.now;
    double cost = run_ages(&vehicle, rule, n_visits);
    return cost / (double)(vehicle.now - begun);
}

static void read_state(const Vehicle *self, WlState *state)
{
    state->failed = 0;
    for (guint i = 0; i < self->simulation->grid->n_components; i++) {
        state->ages[i] = (guint)MIN(self->now - self->born[i], self->simulation->tables[i].last);
        state->failed |= (WlSet)(self->fails[i] == self->now) << i;
    }
}

typedef struct {
    WlTally tally;
    double luck;
} Batch;

static void run_to_visit(Vehicle *self, const WlRule *rule, Batch *batch)
{
    WlState state;
    read_state(self, &state);
    gint64 stages = NO_TIME;
    for (guint i = 0; i < rule->grid->n_components; i++)
        stages = MIN(stages, self->fails[i] - self->now);
    guint wait = rule->wait_within != NULL
                     ? rule->wait_within(rule, state.ages, (guint)MIN(stages, WL_MAX_STAGES))
                     : rule->wait(rule, state.ages);
    if (wait != WL_NEVER)
        stages = MIN(stages, wait);
    self->now += stages;
    batch->tally.stages += (double)stages;

    read_state(self, &state);
    WlSet service = rule->choose(rule, &state);
    wl_grid_tally_visit(rule->grid, &state, service, 1, &batch->tally);
    for (; service != 0; service &= service - 1) {
        guint job = (guint)__builtin_ctzll(service);
        settle(self, job, &batch->luck);
        renew(self, job);
    }
}

double wl_simulation_run(const WlRule *rule, guint64 seed, guint n_visits, WlTally *tally,
                         const WlProgress *progress)
{
    g_autoptr(WlSimulation) simulation = wl_simulation_new(rule->grid);
    Vehicle vehicle;
    start(&vehicle, simulation, seed);
    /* The first batch only lets the ages spread out, and is not counted. */
    Batch batches[N_BATCHES + 1] = {0};
    double luck = 0;
    *tally = (WlTally){0};
    for (guint index = 0; index <= N_BATCHES; index++) {
        Batch *batch = &batches[index];
        batch->luck = -sum_owed(&vehicle);
        for (guint i = 0; i <= n_visits / N_BATCHES && !wl_progress_is_cancelled(progress); i++)
            run_to_visit(&vehicle, rule, batch);
        batch->luck += sum_owed(&vehicle);
        wl_tally_add(tally, &batch->tally, index > 0);
        luck += index > 0 ? batch->luck : 0;
    }

    double spent = wl_tally_get_cost(tally), rate = (spent + luck) / tally->stages, squares = 0;
    for (const Batch *batch = &batches[1]; batch <= &batches[N_BATCHES]; batch++)
        squares +=
            pow(wl_tally_get_cost(&batch->tally) + batch->luck - rate * batch->tally.stages, 2);
    for (guint part = 0; part < WL_N_COST_PARTS && spent > 0; part++)
        tally->parts[part] *= fmax(0, 1 + luck / spent);
    return gsl_cdf_tdist_Pinv(0.975, N_BATCHES - 1) * sqrt(squares * N_BATCHES / (N_BATCHES - 1)) /
           tally->stages;
}
