#include "base/wl-error.h"
#include "plan/trips-simulated.h"
#include "plan/wl-trips-ascent.h"
#include "plan/wl-trips-bound.h"
#include "plan/wl-trips-evaluation.h"
#include "plan/wl-trips-obstacle.h"
#include "plan/wl-trips-search.h"
#include "study/wl-trips-json.h"
#include "support/wl-test.h"

/* What trying every plan with the evaluator shows. */
typedef struct {
    double optimum;         /* NAN if no plan meets the constraints */
    WlTripsBreach obstacle; /* otherwise the latest first breach, at its mildest */
} Truth;

static guint count_problems(void)
{
    return g_test_thorough() ? 20000 : 300;
}

static bool next_plan(const WlTripsProblem *problem, WlTripsPlan *plan)
{
    for (guint b = 0; b < plan->n_breaks; b++)
        for (guint c = 0; c < plan->n_components; c++) {
            const int action = wl_trips_plan_get(plan, b, c) + 1;
            const bool fits = action < (int)problem->components[c].n_actions;
            wl_trips_plan_set(plan, b, c, fits ? action : WL_TRIPS_NO_ACTION);
            if (fits)
                return true;
        }
    return false;
}

static bool is_milder(const WlTripsBreach *one, const WlTripsBreach *other)
{
    if (one->trip != other->trip)
        return one->trip > other->trip;
    if (one->constraint != other->constraint)
        return one->constraint > other->constraint;
    return (one->constraint == WL_TRIPS_MIN_RELIABILITY) == (one->value > other->value);
}

static Truth enumerate(const WlTripsProblem *problem)
{
    Truth truth = {NAN};
    g_autoptr(WlTripsPlan) plan = wl_trips_plan_new(problem);
    do {
        g_autoptr(WlTripsEvaluation) figures = wl_trips_evaluate(problem, plan);
        const double value = wl_trips_evaluation_get(figures, problem->objective);
        if (figures->n_breaches == 0)
            truth.optimum = problem->objective == WL_TRIPS_MOST_RELIABILITY
                                ? fmax(truth.optimum, value)
                                : fmin(truth.optimum, value);
        else if (figures->breaches->constraint != WL_TRIPS_BREAK_LENGTH &&
                 is_milder(figures->breaches, &truth.obstacle))
            truth.obstacle = *figures->breaches;
    } while (next_plan(problem, plan));
    return truth;
}

static WlTripsSolution *solve(const WlTripsProblem *problem, WlTripsSearchOptions options,
                              WlProgress *progress)
{
    g_autoptr(GError) error = NULL;
    WlTripsSolution *solution = wl_trips_search(problem, &options, progress, &error);
    g_assert_no_error(error);
    g_autoptr(WlTripsEvaluation) figures = wl_trips_evaluate(problem, solution->plan);
    g_assert_cmpuint(figures->n_breaches, ==, 0);
    g_assert_cmpfloat_with_epsilon(solution->objective,
                                   wl_trips_evaluation_get(figures, problem->objective),
                                   1e-11 * (1 + solution->objective));
    return solution;
}

static char *refuse(const WlTripsProblem *problem, double effort, WlTripsObstacle *obstacle)
{
    g_autoptr(GError) error = NULL;
    const WlTripsSearchOptions options = {.threads = 1, .effort = effort, .obstacle = obstacle};
    g_assert_null(wl_trips_search(problem, &options, NULL, &error));
    g_assert_error(error, WL_ERROR, WL_ERROR_NO_ANSWER);
    return g_strdup(error->message);
}

static void check_obstacle(const WlTripsProblem *problem, const WlTripsBreach *expected)
{
    static const WlTripsConstraint constraints[] = {WL_TRIPS_MIN_RELIABILITY,
                                                    WL_TRIPS_MIN_RELIABILITY,
                                                    WL_TRIPS_BUDGET_PER_BREAK, WL_TRIPS_BUDGET};
    WlTripsObstacle obstacle;
    g_free(refuse(problem, 0, &obstacle));
    g_assert_true(obstacle.is_proved && obstacle.is_first);
    g_assert_cmpuint(obstacle.trip, ==, expected->trip);
    g_assert_cmpint(constraints[obstacle.kind], ==, expected->constraint);
    g_assert_cmpfloat_with_epsilon(obstacle.reached, expected->value, 2e-9 * (1 + expected->value));
}

/* Few arcs leave so little room that ages are merged and branches dropped. */
static void check_bounds(const WlTripsProblem *problem, double optimum, double n_arcs)
{
    g_autofree WlTripsModel *model = wl_trips_model_new(problem);
    if (problem->objective == WL_TRIPS_MOST_RELIABILITY)
        optimum = (1 - optimum) * model->n_legs;
    const WlTripsJob job = {.threads = 1};
    g_auto(WlTripsBest) best = wl_trips_best_make(model);
    g_autoptr(WlTripsRelaxation) relaxation =
        wl_trips_relaxation_new(model, &job, INFINITY, n_arcs);
    best.value = (optimum * 1.01) + 1e-9; /* as if a slightly worse plan were known */
    g_autofree double *prices = wl_trips_ascend(relaxation, &job, 60, &best);
    g_assert_true(isfinite(wl_trips_relaxation_solve(relaxation, prices)));
    wl_trips_bound_subsystems(relaxation, &job, n_arcs, &best);
    wl_trips_bound_system(relaxation, &job, n_arcs, &best);
    g_assert_cmpfloat(best.bound, <=, (optimum * (1 + 1e-11)) + 1e-13);
    /* Given room, branching alone finds the optimum. */
    if (n_arcs > 1)
        g_assert_cmpfloat_with_epsilon(best.value, optimum, (optimum * 2e-9) + 1e-13);
}

static void test_enumeration(void)
{
    guint n_impossible = 0;
    for (guint seed = 0; seed < count_problems(); seed++) {
        g_autoptr(WlTripsProblem) problem = trips_simulate_small(seed, seed % 10 ? 800 : 7000);
        const Truth truth = enumerate(problem);
        if (g_test_verbose())
            g_test_message("Problem %u", seed);
        if (isnan(truth.optimum)) {
            check_obstacle(problem, &truth.obstacle);
            n_impossible++;
            continue;
        }
        g_autoptr(WlTripsSolution) solution =
            solve(problem, (WlTripsSearchOptions){.seed = seed, .threads = 1}, NULL);
        g_assert_true(solution->proven_optimal);
        g_assert_cmpfloat_with_epsilon(solution->objective, truth.optimum,
                                       2e-9 * (1 + truth.optimum));
        check_bounds(problem, truth.optimum, 1);
        check_bounds(problem, truth.optimum, 1e6);
    }
    g_assert_cmpuint(n_impossible, >, count_problems() / 10);
    g_assert_cmpuint(n_impossible, <, count_problems() / 2);
}

static WlTripsProblem *open_paper_problem(void)
{
    g_autofree char *path = wl_test_dup_data_path("planners/trips-cost.json");
    return wl_trips_json_open(path, NULL);
}

typedef struct {
    const char *name;
    double target; /* what plain annealing reaches in 5 s */
    double effort;
    double most_gap; /* as a share of the cost, time or risk */
} Reference;

static void test_reference(gconstpointer data)
{
    const Reference *reference = data;
    g_autofree char *name = g_strdup_printf("planners/trips-%s.json", reference->name);
    g_autofree char *path = wl_test_dup_data_path(name);
    g_autoptr(WlTripsProblem) problem = wl_trips_json_open(path, NULL);
    g_autoptr(WlTripsSolution) solution =
        solve(problem, (WlTripsSearchOptions){.effort = reference->effort}, NULL);
    const double origin = problem->objective == WL_TRIPS_MOST_RELIABILITY;
    const double loss = fabs(solution->objective - origin), bound = fabs(solution->bound - origin);
    g_assert_cmpfloat(loss, <=, fabs(reference->target - origin) * (1 + 1e-12));
    g_assert_cmpfloat(bound, <=, loss);
    g_assert_cmpfloat(bound, >, loss * (1 - reference->most_gap));
}

static void test_threads(void)
{
    g_autoptr(WlTripsProblem) problem = trips_simulate_large(WL_TRIPS_MOST_RELIABILITY, 10, 12);
    g_autoptr(WlTripsSolution) one =
        solve(problem, (WlTripsSearchOptions){.seed = 5, .threads = 1, .effort = 0.03}, NULL);
    g_autoptr(WlTripsSolution) three =
        solve(problem, (WlTripsSearchOptions){.seed = 5, .threads = 3, .effort = 0.03}, NULL);
    g_assert_false(one->proven_optimal);
    g_assert_cmpmem(one->plan->actions, 120, three->plan->actions, 120);
    g_assert_cmpfloat(one->bound, ==, three->bound);
}

static void test_messages(void)
{
    WlTripsObstacle obstacle;
    g_autoptr(WlTripsProblem) problem = open_paper_problem();
    problem->budget = 250;
    g_autofree char *budget = refuse(problem, 0.1, &obstacle);
    g_assert_true(g_str_has_prefix(budget, "The budget of 250.00 cannot be met."));
    g_assert_cmpfloat(obstacle.bound, <, 307.418);

    problem->trips[4].min_reliability = 0.9999;
    g_autofree char *floor = refuse(problem, 0.1, &obstacle);
    g_assert_true(g_str_has_prefix(floor, "Trip 5 cannot reach its minimum reliability of 99.99"));

    problem->trips[0].min_reliability = 1;
    g_autofree char *first = refuse(problem, 0.1, &obstacle);
    g_assert_nonnull(strstr(first, "comes before any stop"));
}

/* The budget lies between the bound and the best plan known. */
static void test_unproved(void)
{
    WlTripsObstacle obstacle;
    g_autoptr(WlTripsProblem) problem = open_paper_problem();
    problem->budget = 307;
    g_autofree char *message = refuse(problem, 0.02, &obstacle);
    g_assert_false(obstacle.is_proved);
    g_assert_true(g_str_has_prefix(message, "No plan was found within the budget of 307.00."));
    g_assert_nonnull(strstr(message, "It is not proved"));
}

static gpointer cancel_once_pricing(gpointer progress)
{
    while (g_strcmp0(wl_progress_get_step(progress), "Pricing the constraints") != 0 &&
           g_strcmp0(wl_progress_get_step(progress), "Proving how good the plan is") != 0)
        g_usleep(100);
    wl_progress_cancel(progress);
    return NULL;
}

static void test_cancel(void)
{
    g_autoptr(WlTripsProblem) problem = open_paper_problem();
    g_autoptr(WlProgress) progress = wl_progress_new();
    GThread *thread = g_thread_new("cancel", cancel_once_pricing, progress);
    g_autoptr(WlTripsSolution) solution =
        solve(problem, (WlTripsSearchOptions){.effort = 10}, progress);
    g_thread_join(thread);
    g_assert_true(solution->cancelled);
    g_assert_false(solution->proven_optimal);
    g_assert_cmpfloat(solution->bound, <, solution->objective);

    g_autoptr(GError) error = NULL;
    g_assert_null(wl_trips_search(problem, &(WlTripsSearchOptions){0}, progress, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

int main(int argc, char **argv)
{
    static const Reference references[] = {
        {"cost", 307.418, 0.1, 0.03},
        {"time", 2.775, 1, 0.3},
        {"reliability", 0.99706, 0.1, 0.1},
        {"instalments", 0.99618, 0.1, 0.1},
    };
    wl_test_init(&argc, &argv);
    g_test_add_func("/trips-search/enumeration", test_enumeration);
    for (guint i = 0; i < G_N_ELEMENTS(references); i++) {
        g_autofree char *path = g_strconcat("/trips-search/reference/", references[i].name, NULL);
        g_test_add_data_func(path, &references[i], test_reference);
    }
    g_test_add_func("/trips-search/threads", test_threads);
    g_test_add_func("/trips-search/messages", test_messages);
    g_test_add_func("/trips-search/unproved", test_unproved);
    g_test_add_func("/trips-search/cancel", test_cancel);
    return g_test_run();
}
