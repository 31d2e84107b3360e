/* A service renews both the age and the clock, so one pass back through the ages values a whole
 * life, and Newton's method finds the gain at which that value is zero. */
#include "policy/wl-bound-part.h"

#include <math.h>

#define BANDS WL_BOUND_BANDS
#define BARRED 1e200 /* the cost of what cannot be; finite, so that differences are numbers */
#define MOST_ROUNDS 20
#define PRECISION 1e-3 /* of values, as a share of the blur */

/* The stage that ends at some age. */
typedef struct {
    double chance, hazard, preventive, corrective;
    guint level;
    double least_sound[BANDS], most_sound[BANDS]; /* the chance that nothing fails */
    double barred[BANDS];
    double serviced[WL_BOUND_VISIT_KINDS]; /* the chance of choosing service at a visit, if sound */
} Stage;

/* The choices made from one age and clock, as chances. */
typedef struct {
    double outcomes[WL_BOUND_N_OUTCOMES][BANDS];
    double stay, advance, keep; /* not serviced, and the clock then stays, moves on or restarts */
} Row;

/* By clock: the cost until the next service, less the gain, and the stages until then. */
typedef struct {
    double values[WL_BOUND_MAX_CLOCKS], stages[WL_BOUND_MAX_CLOCKS];
} Outlook;

struct WlBoundPart {
    const WlBoundHub *hub;
    guint oldest; /* the oldest age at which it can be left */
    bool forced;
    Stage *stages; /* by age at the stage's start */
    Row *rows;     /* by that, then clock */

    const WlBoundLedger *prices;
    double blur, gain;
    /* The cheapest level from each one up, and the chance that it is that very one. */
    double cheapest[WL_BOUND_VISIT_KINDS][WL_BOUND_MAX_LEVELS];
    double stops[WL_BOUND_VISIT_KINDS][WL_BOUND_MAX_LEVELS];
    Outlook settled; /* at "this or older" */
};

static void fill_stage(Stage *stage, const WlBoundHub *hub, const WlStages *stages, guint age,
                       double others_least, double others_most)
{
    const WlAge *at = wl_stages_at(stages, age);
    double own_downtime = hub->grid->downtime == WL_DOWNTIME_SUM ? at->downtime : 0;
    stage->chance = at->chance;
    stage->hazard = -log1p(-MIN(at->chance, 1 - 1e-9));
    stage->preventive = at->preventive + own_downtime;
    stage->corrective = at->corrective + stages->breakdown + own_downtime;
    stage->level = wl_bound_hub_find_level(hub, at->downtime);
    for (guint band = 0; band < BANDS; band++) {
        double least = MAX(hub->bands[band].least_sound, (1 - at->chance) * others_least);
        double most = MIN(hub->bands[band].most_sound, (1 - at->chance) * others_most);
        stage->barred[band] = least > most + 1e-12 ? BARRED : 0;
        stage->least_sound[band] = MIN(least, most);
        stage->most_sound[band] = most;
    }
}

WlBoundPart *wl_bound_part_new(const WlBoundHub *hub, guint component)
{
    const WlStages *stages = hub->grid->components[component];
    WlBoundPart *self = g_new0(WlBoundPart, 1);
    self->hub = hub;
    self->oldest = wl_stages_get_oldest_left(stages);
    self->forced = stages->forced;
    self->stages = g_new0(Stage, self->oldest + 1);
    self->rows = g_new0(Row, (self->oldest + 1) * hub->n_clocks);

    double least, most;
    wl_bound_hub_get_sound_range(hub, component, &least, &most);
    for (guint age = 0; age <= self->oldest; age++)
        fill_stage(&self->stages[age], hub, stages, age + 1, least, most);
    return self;
}

void wl_bound_part_free(WlBoundPart *self)
{
    g_free(self->stages);
    g_free(self->rows);
    g_free(self);
}

/* A smooth, concave minimum that is never above the true one. `share` gets its slope in `first`. */
static inline double mix(double first, double second, double blur, double *share)
{
    double gap = second - first, reach = 1 - fabs(gap) * (1 / blur);
    double near = 0.5 * (reach + fabs(reach)), squared = near * near;
    double dearer = 0.5 * squared * squared;
    *share = 0.5 + copysign(0.5 - dearer, gap);
    return MIN(first, second) - 0.2 * blur * dearer * near;
}

static void price_levels(WlBoundPart *self)
{
    for (guint kind = 0; kind < WL_BOUND_VISIT_KINDS; kind++) {
        double higher = BARRED;
        for (guint level = self->hub->n_levels; level-- > 0;) {
            higher = mix(self->prices->levels[kind][level], higher, self->blur,
                         &self->stops[kind][level]);
            self->cheapest[kind][level] = higher;
        }
    }
}

/* Mixes the bands in pairs, as in a knockout, and gives each one's share. Spoils `costs`. */
static inline double mix_bands(double *costs, double blur, double *shares)
{
    double firsts[BANDS];
#pragma GCC unroll 4
    for (guint half = BANDS / 2; half > 0; half /= 2)
#pragma omp simd
        for (gsize band = 0; band < half; band++)
            costs[band] = mix(costs[band], costs[band + half], blur, &firsts[half + band]);
    shares[0] = 1;
#pragma GCC unroll 4
    for (guint half = 1; half < BANDS; half *= 2)
#pragma omp simd
        for (gsize band = 0; band < half; band++) {
            shares[band + half] = shares[band] * (1 - firsts[half + band]);
            shares[band] *= firsts[half + band];
        }
    return costs[0];
}

/* What follows each outcome if the component is sound, and what it pays in any case. */
typedef struct {
    double after[WL_BOUND_N_OUTCOMES];
    double own[BANDS];
} Prospect;

static double choose(const WlBoundPart *self, const Stage *stage, guint clock,
                     const Prospect *prospect, Row *row)
{
    const double(*prices)[BANDS] = self->prices->outcomes[clock];
    const double *hazard_prices = self->prices->hazards[clock], *after = prospect->after;
    double costs[BANDS], sound[BANDS], waits[BANDS], shares[BANDS], blur = self->blur;
#pragma omp simd
    for (gsize band = 0; band < BANDS; band++) {
        double failure = prices[WL_BOUND_FAILURE][band] + after[WL_BOUND_FAILURE];
        double change =
            mix(prices[WL_BOUND_NO_VISIT][band] + after[WL_BOUND_NO_VISIT],
                prices[WL_BOUND_PLANNED][band] + after[WL_BOUND_PLANNED], blur, &waits[band]) -
            failure;
        double least = stage->least_sound[band], most = stage->most_sound[band];
        costs[band] = mix(least * change, most * change, blur, &shares[band]) + failure +
                      prospect->own[band] + stage->hazard * hazard_prices[band];
        sound[band] = most + shares[band] * (least - most);
    }
    double cost = mix_bands(costs, blur, shares);
#pragma omp simd
    for (gsize band = 0; band < BANDS; band++) {
        double quiet = shares[band] * sound[band];
        row->outcomes[WL_BOUND_NO_VISIT][band] = quiet * waits[band];
        row->outcomes[WL_BOUND_PLANNED][band] = quiet - quiet * waits[band];
        row->outcomes[WL_BOUND_FAILURE][band] = shares[band] - quiet;
    }
    return cost;
}

static inline double sum_bands(const double *bands)
{
    double sum = 0;
#pragma GCC unroll 4
    for (guint band = 0; band < BANDS; band += 2)
        sum += bands[band] + bands[band + 1];
    return sum;
}

/* The outlook at `age` from that a stage later, which is NULL where service is then compulsory. */
static Outlook step_back(WlBoundPart *self, guint age, const Outlook *later)
{
    static const Outlook none = {0};
    const WlBoundHub *hub = self->hub;
    Stage *stage = &self->stages[age];
    double leaving = later == NULL ? BARRED : 0;
    later = later == NULL ? &none : later;

    Prospect prospect;
    double preventive = stage->preventive + self->prices->services[age];
    for (guint kind = 0; kind < WL_BOUND_VISIT_KINDS; kind++)
        prospect.after[kind] = mix(self->cheapest[kind][stage->level] + preventive,
                                   self->cheapest[kind][0] + later->values[0] + leaving, self->blur,
                                   &stage->serviced[kind]);
    double failing = stage->chance * (self->cheapest[WL_BOUND_FAILURE][stage->level] +
                                      stage->corrective - prospect.after[WL_BOUND_FAILURE]);
    double level_hazard = stage->hazard * self->prices->level_hazards[stage->level];
    for (guint band = 0; band < BANDS; band++)
        prospect.own[band] =
            stage->barred[band] + failing + hub->bands[band].part_slope * level_hazard;

    Outlook now = {0};
    for (guint clock = 0; clock < hub->n_clocks; clock++) {
        Row *row = &self->rows[age * hub->n_clocks + clock];
        guint next = MIN(clock + 1, hub->n_clocks - 1);
        double tick = next > clock ? hub->tick : 0;
        prospect.after[WL_BOUND_NO_VISIT] =
            leaving + tick * later->values[next] + (1 - tick) * later->values[clock];
        now.values[clock] = choose(self, stage, clock, &prospect, row) - self->gain;

        double waiting = sum_bands(row->outcomes[WL_BOUND_NO_VISIT]);
        double planned = sum_bands(row->outcomes[WL_BOUND_PLANNED]);
        row->advance = waiting * tick;
        row->stay = waiting - row->advance;
        row->keep =
            planned * (1 - stage->serviced[WL_BOUND_PLANNED]) +
            (1 - waiting - planned - stage->chance) * (1 - stage->serviced[WL_BOUND_FAILURE]);
        now.stages[clock] = 1 + row->stay * later->stages[clock] +
                            row->advance * later->stages[next] + row->keep * later->stages[0];
    }
    return now;
}

/* Turns amounts per stage at "this or older" into totals until the next service. */
static void accumulate(const WlBoundPart *self, double *amounts)
{
    guint n_clocks = self->hub->n_clocks;
    const Row *rows = &self->rows[self->oldest * n_clocks];
    double restarts[WL_BOUND_MAX_CLOCKS] = {0}, amount = 0, restart = 0;
    for (guint clock = n_clocks; clock-- > 0;) {
        const Row *row = &rows[clock];
        amounts[clock] = amount = (amounts[clock] + row->advance * amount) / (1 - row->stay);
        restarts[clock] = restart = (row->keep + row->advance * restart) / (1 - row->stay);
    }
    for (guint clock = 0; clock < n_clocks; clock++)
        amounts[clock] += restarts[clock] * amount / (1 - restart);
}

/* Policy iteration at "this or older". Returns the least change that one more step would make to
 * the values that it leaves. */
static double settle(WlBoundPart *self)
{
    guint n_clocks = self->hub->n_clocks;
    Outlook *settled = &self->settled;
    for (guint round = 1;; round++) {
        Outlook change = step_back(self, self->oldest, settled);
        double least = 0, largest = 0;
        for (guint clock = 0; clock < n_clocks; clock++) {
            change.values[clock] -= settled->values[clock];
            least = MIN(least, change.values[clock]);
            settled->stages[clock] = 1;
        }
        accumulate(self, change.values);
        accumulate(self, settled->stages);
        for (guint clock = 0; clock < n_clocks; clock++)
            largest = MAX(largest, fabs(change.values[clock]));
        if (largest <= 0.01 * PRECISION * self->blur || round == MOST_ROUNDS)
            return least;
        for (guint clock = 0; clock < n_clocks; clock++)
            settled->values[clock] += change.values[clock];
    }
}

/* Turns arrivals at "this or older" into the stages spent there. */
static void linger(const WlBoundPart *self, double *masses)
{
    guint n_clocks = self->hub->n_clocks;
    const Row *rows = &self->rows[self->oldest * n_clocks];
    double echoes[WL_BOUND_MAX_CLOCKS], mass_in = 0, echo_in = 1, kept = 0, echoed = 0;
    for (guint clock = 0; clock < n_clocks; clock++) {
        const Row *row = &rows[clock];
        masses[clock] = (masses[clock] + mass_in) / (1 - row->stay);
        echoes[clock] = echo_in / (1 - row->stay);
        mass_in = masses[clock] * row->advance;
        echo_in = echoes[clock] * row->advance;
        kept += masses[clock] * row->keep;
        echoed += echoes[clock] * row->keep;
    }
    for (guint clock = 0; clock < n_clocks; clock++)
        masses[clock] += echoes[clock] * kept / (1 - echoed);
}

/* Adds what is used at one age, and moves `masses` on to the next. Levels are entered as the least
 * that would do. */
static void step_forward(const WlBoundPart *self, guint age, double *masses, WlBoundLedger *usage)
{
    const Stage *stage = &self->stages[age];
    double visits[WL_BOUND_VISIT_KINDS] = {0}, bands[BANDS] = {0}, advancing = 0, kept = 0;
    for (guint clock = 0; clock < self->hub->n_clocks; clock++) {
        const Row *row = &self->rows[age * self->hub->n_clocks + clock];
        double mass = masses[clock];
        for (guint outcome = 0; outcome < WL_BOUND_N_OUTCOMES; outcome++)
#pragma omp simd
            for (gsize band = 0; band < BANDS; band++) {
                double used = mass * row->outcomes[outcome][band];
                usage->outcomes[clock][outcome][band] += used;
                usage->hazards[clock][band] += used * stage->hazard;
                bands[band] += used;
            }
        for (guint kind = 0; kind < WL_BOUND_VISIT_KINDS; kind++)
            visits[kind] += mass * sum_bands(row->outcomes[kind]);
        masses[clock] = advancing + mass * row->stay;
        advancing = mass * row->advance;
        kept += mass * row->keep;
    }
    masses[0] += kept;

    double failed = stage->chance * sum_bands(bands);
    visits[WL_BOUND_FAILURE] -= failed;
    usage->levels[WL_BOUND_FAILURE][stage->level] += failed;
    usage->services[age] = 0;
    for (guint kind = 0; kind < WL_BOUND_VISIT_KINDS; kind++) {
        usage->services[age] += visits[kind] * stage->serviced[kind];
        usage->levels[kind][stage->level] += visits[kind] * stage->serviced[kind];
        usage->levels[kind][0] += visits[kind] * (1 - stage->serviced[kind]);
    }
    for (guint band = 0; band < BANDS; band++)
        usage->level_hazards[stage->level] +=
            bands[band] * stage->hazard * self->hub->bands[band].part_slope;
}

static void find_usage(const WlBoundPart *self, double life, WlBoundLedger *usage)
{
    double masses[WL_BOUND_MAX_CLOCKS] = {1 / life};
    *usage = (WlBoundLedger){.services = usage->services};
    for (guint age = 0; age <= self->oldest; age++) {
        if (age == self->oldest && !self->forced)
            linger(self, masses);
        step_forward(self, age, masses, usage);
    }
    for (guint kind = 0; kind < WL_BOUND_VISIT_KINDS; kind++) {
        double rising = 0;
        for (guint level = 0; level < self->hub->n_levels; level++) {
            rising += usage->levels[kind][level];
            usage->levels[kind][level] = rising * self->stops[kind][level];
            rising -= usage->levels[kind][level];
        }
    }
}

WlBoundCost wl_bound_part_solve(WlBoundPart *self, const WlBoundLedger *prices, double blur,
                                WlBoundLedger *usage)
{
    self->prices = prices;
    self->blur = blur;
    price_levels(self);

    for (guint round = 1;; round++) {
        double least_change = self->forced ? 0 : settle(self);
        Outlook outlook = self->forced ? step_back(self, self->oldest, NULL) : self->settled;
        for (guint age = self->oldest; age-- > 0;)
            outlook = step_back(self, age, &outlook);

        /* With a new part valued at zero, a step of value iteration changes only that value and
         * the oldest age's. No policy costs less than the gain plus the least change. */
        double value = outlook.values[0], proved = self->gain + MIN(value, least_change);
        self->gain += value / outlook.stages[0];
        if (fabs(value) > PRECISION * blur && round < MOST_ROUNDS)
            continue;
        if (usage != NULL)
            find_usage(self, outlook.stages[0], usage);
        WlBoundCost cost = {self->gain, isfinite(self->gain) ? proved : -INFINITY};
        if (!isfinite(self->gain)) {
            self->gain = 0;
            self->settled = (Outlook){0};
        }
        return cost;
    }
}
