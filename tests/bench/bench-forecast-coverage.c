/* How often the forecast's 90% band holds what simulated fleets then really meet.
 * Arguments: the number of fleets of each size, and the first seed. */
#include "base/wl-init.h"
#include "study/solved-due-list.h"
#include "study/wl-forecast.h"
#include "support/wl-simulated-fleet.h"

#include <gsl/gsl_randist.h>
#include <gsl/gsl_statistics_double.h>
#include <math.h>
#include <stdio.h>

#define USUAL_FLEETS 100
#define OUTCOMES_A_FLEET 10
#define NOMINAL 0.9
#define MOST_MISS 0.05
#define DAYS_BETWEEN_LISTS 7
/* The scatter of the simulated records. */
#define COST_SIGMA 0.12
#define HOURS_SIGMA 0.15

static const WlForecastMeasure MEASURES[] = {WL_FORECAST_SPEND, WL_FORECAST_HOURS,
                                             WL_FORECAST_JOBS};
#define N_MEASURES G_N_ELEMENTS(MEASURES)

/* Shares no code with the forecast. Distance is continuous: a failure brings the vehicle in at
 * once, and planned work is what the policy says each time that the due list is read. */
typedef struct {
    const WlSimulatedSpec *spec;
    const WlSolution *solution;
    WlForecastPlan plan;
    gsl_rng *random;
    double ages[WL_MAX_COMPONENTS], lives[WL_MAX_COMPONENTS];
    WlState idle; /* the last state in which the policy did nothing */
    double totals[WL_FORECAST_COMPONENT_JOBS];
} Truth;

static void draw_life(Truth *self, guint component)
{
    const WlSimulatedComponent *part = &self->spec->components[component];
    const double worn = fmax(0, self->ages[component] - part->location) / part->scale;
    const double hazard = pow(worn, part->shape) + gsl_ran_exponential(self->random, 1);
    self->lives[component] = part->location + part->scale * pow(hazard, 1 / part->shape);
}

static double draw_amount(Truth *self, WlSimulatedLine line, double age, double sigma)
{
    return (line.base + line.per_km * age) *
           gsl_ran_lognormal(self->random, -sigma * sigma / 2, sigma);
}

static void service(Truth *self, WlSet jobs, WlSet failed)
{
    const WlModel *model = self->solution->model;
    self->totals[WL_FORECAST_SPEND] += jobs != 0 ? model->visit_cost : 0;
    for (guint i = 0; i < model->n_components; i++) {
        if (!wl_set_has(jobs, i))
            continue;
        const WlSimulatedComponent *part = &self->spec->components[i];
        const bool broke = wl_set_has(failed, i);
        /* A part with no preventive records costs as much to service as to repair. */
        const WlSimulatedLine cost = broke || part->preventive_cost.base == 0
                                         ? part->corrective_cost
                                         : part->preventive_cost;
        self->totals[WL_FORECAST_SPEND] += draw_amount(self, cost, self->ages[i], COST_SIGMA) +
                                           (broke ? model->components[i].breakdown_cost : 0);
        self->totals[WL_FORECAST_HOURS] +=
            draw_amount(self, part->hours, self->ages[i], HOURS_SIGMA);
        self->totals[WL_FORECAST_JOBS]++;
        self->ages[i] = 0;
        draw_life(self, i);
    }
}

static WlSet ask_policy(Truth *self, WlSet failed)
{
    WlState state = {.failed = failed};
    for (guint i = 0; i < self->spec->n_components; i++)
        state.ages[i] = wl_policy_round_age(self->solution->policy, self->ages[i]);
    if (memcmp(&state, &self->idle, sizeof state) == 0)
        return 0;
    const WlSet jobs = wl_policy_decide(self->solution->policy, &state);
    if (jobs == 0)
        self->idle = state;
    return jobs;
}

/* The age that ends a part's life without the policy's say: today's true interval, or failure. */
static double get_end(const Truth *self, guint component)
{
    const double interval = self->spec->components[component].interval;
    return self->plan == WL_FORECAST_CURRENT && interval > 0
               ? fmin(interval, self->lives[component])
               : self->lives[component];
}

static void drive(Truth *self, double distance)
{
    const guint count = self->spec->n_components;
    for (;;) {
        guint first = 0;
        for (guint i = 1; i < count; i++)
            if (get_end(self, i) - self->ages[i] < get_end(self, first) - self->ages[first])
                first = i;
        const double end = get_end(self, first), left = fmax(0, end - self->ages[first]);
        for (guint i = 0; i < count; i++)
            self->ages[i] += fmin(left, distance);
        if (left > distance)
            return;
        distance -= left;
        const WlSet failed = end == self->lives[first] ? wl_set_of(first) : 0;
        service(self,
                self->plan == WL_FORECAST_POLICY ? ask_policy(self, failed) : wl_set_of(first),
                failed);
    }
}

/* Each vehicle's last row is its reading, and its first is its entry into service. */
static void run_fleet(Truth *self, const WlSimulatedFleet *fleet, guint32 first_day, guint days)
{
    const guint n_vehicles = wl_names_get_count(fleet->records->vehicles);
    g_autofree guint32 *entered = g_new0(guint32, n_vehicles);
    for (guint index = 0; index < fleet->records->rows->len; index++) {
        const WlRecord *row = wl_records_get(fleet->records, index);
        if (row->kind == WL_KIND_NEW)
            entered[row->vehicle] = row->date;
        if (row->kind != WL_KIND_READING)
            continue;
        const double daily_km = row->odometer / (row->date - entered[row->vehicle]);
        for (guint i = 0; i < self->spec->n_components; i++) {
            self->ages[i] = fleet->final_ages[row->vehicle * self->spec->n_components + i] +
                            daily_km * (first_day - row->date);
            draw_life(self, i);
        }
        for (guint day = 0; day < days; day += DAYS_BETWEEN_LISTS) {
            if (self->plan == WL_FORECAST_POLICY)
                service(self, ask_policy(self, 0), 0);
            drive(self, daily_km * MIN(DAYS_BETWEEN_LISTS, days - day));
        }
    }
}

/* Of one fleet: the share of outcomes in the band, and the mean's error relative to them. */
typedef struct {
    double covered, error, half_width;
} Score;
typedef Score Scores[WL_N_FORECAST_PLANS][N_MEASURES];

static void score_plan(Truth *truth, const WlSimulatedFleet *fleet, const WlForecast *forecast,
                       Score *scores)
{
    const guint days = wl_forecast_get_month_start(forecast, forecast->n_months) - forecast->day;
    for (guint outcome = 0; outcome < OUTCOMES_A_FLEET; outcome++) {
        memset(truth->totals, 0, sizeof truth->totals);
        run_fleet(truth, fleet, forecast->day, days);
        for (guint i = 0; i < N_MEASURES; i++) {
            const WlBand band =
                wl_forecast_get(forecast, truth->plan, forecast->n_months, MEASURES[i]);
            const double total = truth->totals[MEASURES[i]];
            scores[i].covered +=
                (double)(total >= band.low && total <= band.high) / OUTCOMES_A_FLEET;
            scores[i].error += (1 - total / band.mean) / OUTCOMES_A_FLEET;
            scores[i].half_width = (band.high - band.low) / 2 / band.mean;
        }
    }
}

static void score_fleet(guint n_vehicles, guint32 seed, Scores scores)
{
    WlSimulatedSpec spec = wl_simulated_spec_get_sample();
    WlSimulatedGroup group = spec.groups[0];
    group.n_vehicles = n_vehicles;
    /* A life of two parameters, one of three, and one that does not wear out. */
    const WlSimulatedComponent parts[] = {spec.components[0], spec.components[1],
                                          spec.components[3]};
    spec.components = parts;
    spec.n_components = G_N_ELEMENTS(parts);
    spec.groups = &group;
    spec.n_groups = 1;
    spec.seed = seed;
    g_autoptr(WlSimulatedFleet) fleet = wl_simulated_fleet_new(&spec);

    g_autoptr(GError) error = NULL;
    g_autoptr(WlSettings) settings = wl_settings_new();
    const WlSolveOptions options = {.optimal_only = true, .threads = 1};
    g_autoptr(WlDueList) due =
        solved_due_list_new(fleet->records, settings, &options, spec.last_day);
    g_autoptr(WlForecast) forecast =
        wl_forecast_new(due, &(WlForecastOptions){.seed = seed, .threads = 1}, NULL, &error);
    g_assert_no_error(error);

    const WlSolution *solution = due->vehicles[0].result->solution;
    g_assert_cmpuint(solution->model->n_components, ==, spec.n_components);
    for (guint i = 0; i < spec.n_components; i++)
        g_assert_cmpstr(solution->model->components[i].name, ==, spec.components[i].name);
    gsl_rng *random = gsl_rng_alloc(gsl_rng_taus2);
    gsl_rng_set(random, seed);
    for (WlForecastPlan plan = 0; plan < WL_N_FORECAST_PLANS; plan++)
        score_plan(&(Truth){&spec, solution, plan, random}, fleet, forecast, scores[plan]);
    gsl_rng_free(random);
}

/* The error of a coverage counts fleets, as a fleet's outcomes share its fit. */
static bool print_scores(const Score *first, guint n_fleets)
{
    const gsize stride = sizeof(Scores) / sizeof(double);
    const double covered = gsl_stats_mean(&first->covered, stride, n_fleets);
    printf("   %4.1f ± %3.1f (%+4.1f, ±%4.1f)", 100 * covered,
           100 * gsl_stats_sd(&first->covered, stride, n_fleets) / sqrt(n_fleets),
           100 * gsl_stats_mean(&first->error, stride, n_fleets),
           100 * gsl_stats_mean(&first->half_width, stride, n_fleets));
    return fabs(covered - NOMINAL) <= MOST_MISS + 1e-9;
}

static bool measure(guint n_vehicles, guint n_fleets, guint32 first_seed)
{
    g_autofree Scores *scores = g_new0(Scores, n_fleets);
#pragma omp parallel for schedule(dynamic)
    for (guint i = 0; i < n_fleets; i++)
        score_fleet(n_vehicles, first_seed + i, scores[i]);
    bool met = true;
    for (WlForecastPlan plan = 0; plan < WL_N_FORECAST_PLANS; plan++) {
        printf("%3u vehicles, %-16s", n_vehicles, wl_forecast_get_plan_name(plan));
        for (guint i = 0; i < N_MEASURES; i++)
            met &= print_scores(&scores[0][plan][i], n_fleets);
        printf("\n");
    }
    (void)fflush(stdout);
    return met;
}

int main(int argc, char **argv)
{
    wl_init();
    const guint n_fleets = argc > 1 ? (guint)g_ascii_strtoull(argv[1], NULL, 10) : USUAL_FLEETS;
    guint32 seed = argc > 2 ? (guint32)g_ascii_strtoull(argv[2], NULL, 10) : 1;
    g_return_val_if_fail(n_fleets > 1, 2);
    printf("%u simulated fleets of each size. For 12 months' spend, hours and jobs, in percent:\n"
           "outcomes in the band ± standard error (the mean's bias, the band's half-width)\n",
           n_fleets);
    const guint sizes[] = {20, 60, 200};
    bool met = true;
    for (guint i = 0; i < G_N_ELEMENTS(sizes); i++, seed += n_fleets)
        met &= measure(sizes[i], n_fleets, seed);
    printf("Target, 85%% to 95%%: %s\n", met ? "met" : "missed");
    return met ? 0 : 1;
}
