#include "base/wl-error.h"
#include "plan/wl-calendar-search.h"
#include "support/wl-test.h"

#define INSTANCES_PER_LIFE 60

typedef enum {
    RISING_WEIBULL,
    FALLING_WEIBULL,
    LEAPING_WEIBULL, /* nothing until its location, and falling from there */
    EXPONENTIAL,
    LOGNORMAL,
    NORMAL,
    N_KINDS,
} Kind;

static const WlCalendarProblem reference = {
    .life = {WL_FAMILY_NORMAL, .normal = {38.6571, 20.3022}},
    .period = 35.2,
    .n_periods = 28,
    .failure_cost = 213,
    .n_actions = 2,
    .actions = {{0.2371, 600}, {0.98, 9000}},
};

/* Follows every schedule, sharing nothing with the solver but the life. `*furthest` is the most
 * periods that any of them gets through. */
static double enumerate(const WlCalendarProblem *problem, guint done, double age, guint *furthest)
{
    *furthest = MAX(*furthest, done);
    if (done == problem->n_periods)
        return 0;
    const double end = age + problem->period;
    if (wl_life_reliability(&problem->life, end) < problem->min_reliability)
        return INFINITY;
    double least = enumerate(problem, done + 1, end, furthest);
    for (guint index = 0; index < problem->n_actions; index++) {
        const WlCalendarAction *action = &problem->actions[index];
        least = fmin(least, action->cost + enumerate(problem, done + 1,
                                                     end - action->improvement * end, furthest));
    }
    return least + problem->failure_cost * (wl_life_cumulative_hazard(&problem->life, end) -
                                            wl_life_cumulative_hazard(&problem->life, age));
}

static WlLife draw_life(GRand *random, Kind kind)
{
    const double share = g_rand_double(random);
    const double location = g_rand_double_range(random, 10, 120);
    const WlLife lives[N_KINDS] = {
        [RISING_WEIBULL] = {WL_FAMILY_WEIBULL, .weibull = {1.1 + 3 * share, 100, location / 4}},
        [FALLING_WEIBULL] = {WL_FAMILY_WEIBULL, .weibull = {0.3 + 0.6 * share, 100}},
        [LEAPING_WEIBULL] = {WL_FAMILY_WEIBULL, .weibull = {0.3 + 0.6 * share, 40, location}},
        [EXPONENTIAL] = {WL_FAMILY_EXPONENTIAL, .exponential = {50 + 100 * share}},
        [LOGNORMAL] = {WL_FAMILY_LOGNORMAL, .lognormal = {4.3, 0.2 + share}},
        [NORMAL] = {WL_FAMILY_NORMAL, .normal = {100, 15 + 40 * share}},
    };
    return lives[kind];
}

static bool draw_chance(GRand *random, double chance)
{
    return g_rand_double(random) < chance;
}

static WlCalendarProblem draw_problem(GRand *random, Kind kind)
{
    static const guint periods[] = {0, 12, 8, 6};
    WlCalendarProblem problem = {.life = draw_life(random, kind), .failure_cost = 1000};
    problem.n_actions = (guint)g_rand_int_range(random, 1, G_N_ELEMENTS(periods));
    problem.n_periods = periods[problem.n_actions];
    problem.period = g_rand_double_range(random, 8, 60);
    problem.age = draw_chance(random, 0.5) ? g_rand_double_range(random, 0, 150) : 0;
    if (draw_chance(random, 0.5))
        problem.min_reliability = wl_life_reliability(
            &problem.life, problem.age + problem.period * g_rand_double_range(random, 0.9, 4));
    for (guint index = 0; index < problem.n_actions; index++) {
        WlCalendarAction *action = &problem.actions[index];
        action->improvement = draw_chance(random, 0.15) ? 1 : g_rand_double_range(random, 0, 0.9);
        action->cost = draw_chance(random, 0.1) ? 0 : action->improvement * 500;
        action->cost *= g_rand_double_range(random, 0.1, 1);
    }
    return problem;
}

static WlCalendar *solve(const WlCalendarProblem *problem, double effort, WlCalendarProof *proof)
{
    g_autoptr(GError) error = NULL;
    WlCalendar *calendar = wl_calendar_solve(problem, effort, proof, NULL, &error);
    g_assert_no_error(error);
    g_assert_cmpuint(calendar->first_unreliable, ==, 0);
    return calendar;
}

static void assert_impossible(const WlCalendarProblem *problem, guint period)
{
    WlCalendarProof proof;
    g_autoptr(GError) error = NULL;
    g_assert_null(wl_calendar_solve(problem, 1, &proof, NULL, &error));
    g_assert_error(error, WL_ERROR, WL_ERROR_NO_ANSWER);
    g_autofree char *pattern = g_strdup_printf("*cannot be met in period %u:*", period);
    g_assert_true(g_pattern_match_simple(pattern, error->message));
}

static void test_reference(void)
{
    WlCalendarProof proof;
    g_autoptr(WlCalendar) best = solve(&reference, 1, &proof);
    g_assert_cmpfloat_with_epsilon(best->cost, 57466.03, 0.005);
    g_assert_true(proof.proven_optimal);
    g_autoptr(WlCalendar) idle = wl_calendar_new(&reference, NULL);
    g_assert_cmpfloat_with_epsilon(idle->cost, 232700.11, 0.005);

    WlCalendarProblem nine = reference;
    nine.n_periods = 9;
    g_autoptr(WlCalendar) shorter = solve(&nine, 1, &proof);
    guint furthest = 0;
    g_assert_cmpfloat_with_epsilon(shorter->cost, 13372.72, 0.005);
    wl_assert_close(shorter->cost, enumerate(&nine, 0, 0, &furthest), 1e-9);
}

/* Starved of effort the solver misses, and must then say so and give a bound that holds. */
static bool is_proved_when_starved(const WlCalendarProblem *problem, double effort, double least)
{
    WlCalendarProof proof;
    g_autoptr(WlCalendar) calendar = solve(problem, effort, &proof);
    g_assert_cmpfloat(proof.lower_bound, <=, least * (1 + WL_CALENDAR_TOLERANCE));
    g_assert_cmpfloat(calendar->cost, >=, least * (1 - WL_CALENDAR_TOLERANCE));
    if (proof.proven_optimal)
        wl_assert_close(calendar->cost, least, WL_CALENDAR_TOLERANCE);
    return proof.proven_optimal;
}

static void test_enumeration(gconstpointer data)
{
    const Kind kind = GPOINTER_TO_UINT(data);
    g_autoptr(GRand) random = g_rand_new_with_seed(kind + 1);
    guint with_work = 0, impossible = 0, unproved = 0;
    for (guint instance = 0; instance < INSTANCES_PER_LIFE; instance++) {
        const WlCalendarProblem problem = draw_problem(random, kind);
        guint furthest = 0;
        const double least = enumerate(&problem, 0, problem.age, &furthest);
        if (isinf(least)) {
            assert_impossible(&problem, furthest + 1);
            impossible++;
            continue;
        }
        WlCalendarProof proof;
        g_autoptr(WlCalendar) calendar = solve(&problem, instance % 20 ? 0.003 : 1, &proof);
        g_assert_true(proof.proven_optimal);
        wl_assert_close(calendar->cost, least, WL_CALENDAR_TOLERANCE);
        with_work += calendar->action_cost > 0;
        unproved += !is_proved_when_starved(&problem, 1e-7, least);
        unproved += !is_proved_when_starved(&problem, 2e-5, least);
    }
    g_assert_cmpuint(with_work, >, 5);
    g_assert_cmpuint(impossible, >, 0);
    g_assert_cmpuint(unproved, >, 0);
}

/* With one action that renews, the best calendar is the best split into spells. */
static void test_long_renewal(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(7);
    for (Kind kind = 0; kind < N_KINDS; kind++) {
        const WlCalendarProblem problem = {
            draw_life(random, kind), 7, 520, .failure_cost = 1000, .n_actions = 1,
            .actions = {{1, 130}}};
        double least[521] = {-130};
        for (guint total = 1; total <= 520; total++) {
            least[total] = INFINITY;
            for (guint spell = 1; spell <= total; spell++)
                least[total] = fmin(
                    least[total], least[total - spell] + 130 +
                                      1000 * (wl_life_cumulative_hazard(&problem.life, 7 * spell) -
                                              wl_life_cumulative_hazard(&problem.life, 0)));
        }
        WlCalendarProof proof;
        g_autoptr(WlCalendar) calendar = solve(&problem, 0.1, &proof);
        g_assert_true(proof.proven_optimal);
        wl_assert_close(calendar->cost, least[520], WL_CALENDAR_TOLERANCE);
    }
}

typedef struct {
    double age, cost;
} Point;

static int compare_points(gconstpointer first, gconstpointer second)
{
    const Point *a = first, *b = second;
    return a->age != b->age ? (a->age > b->age) - (a->age < b->age)
                            : (a->cost > b->cost) - (a->cost < b->cost);
}

/* The textbook method for a rising hazard: keep all that nothing beats on both age and cost. */
static double follow_front(const WlCalendarProblem *problem)
{
    g_autoptr(GArray) front = g_array_new(FALSE, FALSE, sizeof(Point));
    g_array_append_vals(front, &(Point){problem->age, 0}, 1);
    double least = INFINITY;
    for (guint period = 0; period < problem->n_periods; period++) {
        g_autoptr(GArray) next = g_array_new(FALSE, FALSE, sizeof(Point));
        for (guint index = 0; index < front->len; index++) {
            const Point from = g_array_index(front, Point, index);
            const Point to = {from.age + problem->period,
                              from.cost + wl_calendar_price_period(problem, from.age)};
            g_array_append_val(next, to);
            for (guint action = 0; action < problem->n_actions; action++) {
                const Point after = {to.age * (1 - problem->actions[action].improvement),
                                     to.cost + problem->actions[action].cost};
                g_array_append_val(next, after);
            }
        }
        g_array_sort(next, compare_points);
        g_array_set_size(front, 0);
        least = INFINITY;
        for (guint index = 0; index < next->len; index++) {
            const Point point = g_array_index(next, Point, index);
            if (point.cost < least)
                g_array_append_val(front, point);
            least = fmin(least, point.cost);
        }
    }
    return least;
}

/* Too long to enumerate, and long enough for near twins. The search is handed a cost just over the
 * best, so that it must find the best by itself with every rule at work. */
static void test_front(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(3);
    for (guint instance = 0; instance < 24; instance++) {
        WlCalendarProblem problem = {draw_life(random, instance % 2 ? NORMAL : RISING_WEIBULL),
                                     g_rand_double_range(random, 5, 15),
                                     36,
                                     .failure_cost = 1000,
                                     .min_reliability = instance % 3 ? 0 : 0.8,
                                     .n_actions = 2};
        for (guint action = 0; action < problem.n_actions; action++) {
            const double improvement = g_rand_double_range(random, 0.3, 0.7);
            problem.actions[action] = (WlCalendarAction){
                improvement, improvement * g_rand_double_range(random, 190, 230)};
        }
        const double least = follow_front(&problem);
        g_autoptr(WlCalendarBound) bound = wl_calendar_bound_new(&problem, 100, 2e4, NULL);
        g_autoptr(WlCalendar) best = wl_calendar_new(&problem, NULL);
        best->cost = least * 1.001;
        g_assert_true(isinf(wl_calendar_search(&problem, bound, 1e7, &best, NULL)));
        wl_assert_close(best->cost, least, WL_CALENDAR_TOLERANCE);
    }
}

/* The promise on which near twins are dropped, against second differences. */
static void test_curvature(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(5);
    guint checked = 0;
    for (guint instance = 0; instance < 600; instance++) {
        WlCalendarProblem problem = draw_problem(random, instance % N_KINDS);
        problem.period /= 4;
        g_autoptr(WlCalendarBound) bound = wl_calendar_bound_new(&problem, 30, 100, NULL);
        int schedule[12];
        for (guint period = 0; period < G_N_ELEMENTS(schedule); period++)
            schedule[period] = g_rand_int_range(random, -1, 1);
        const double middle = bound->margin + g_rand_double_range(random, 0, 30);
        double bend = 0;
        bool fenced = isfinite(bound->curvature), allowed = true;
        for (int side = -1; side <= 1; side++) {
            problem.age = middle + side * bound->margin;
            g_autoptr(WlCalendar) calendar = wl_calendar_new(&problem, schedule);
            bend += (side == 0 ? -2 : 1) * calendar->cost;
            allowed = allowed && calendar->first_unreliable == 0;
            for (guint period = 0; side == 0 && period < problem.n_periods; period++)
                fenced = fenced && calendar->periods[period].age < bound->fence;
        }
        if (!fenced)
            continue;
        g_assert_true(allowed);
        g_assert_cmpfloat(bend, <=, bound->curvature * pow(bound->margin, 2) + 1e-9);
        checked++;
    }
    g_assert_cmpuint(checked, >, 60);
}

static void test_overflow(void)
{
    WlCalendarProblem problem = {{WL_FAMILY_WEIBULL, .weibull = {900, 10}},
                                 4,
                                 10,
                                 .failure_cost = 5,
                                 .n_actions = 1,
                                 .actions = {{1, 30}}};
    WlCalendarProof proof;
    g_autoptr(WlCalendar) calendar = solve(&problem, 0.1, &proof);
    wl_assert_close(calendar->cost, 4 * 30, 1e-9);
    g_assert_true(proof.proven_optimal);

    problem.period = 40;
    g_autoptr(GError) error = NULL;
    g_assert_null(wl_calendar_solve(&problem, 1, &proof, NULL, &error));
    g_assert_error(error, WL_ERROR, WL_ERROR_NO_ANSWER);

    problem.failure_cost = 0;
    g_autoptr(WlCalendar) costless = solve(&problem, 1, &proof);
    g_assert_cmpfloat(costless->cost, ==, 0);
}

static void test_cancel(void)
{
    WlCalendarProblem problem = reference;
    problem.min_reliability = 0.1;
    g_autoptr(WlProgress) progress = wl_progress_new();
    wl_progress_cancel(progress);
    WlCalendarProof proof;
    g_autoptr(WlCalendar) calendar = wl_calendar_solve(&problem, 1, &proof, progress, NULL);
    g_assert_cmpuint(calendar->first_unreliable, ==, 0);
    g_assert_true(proof.cancelled);
    g_assert_false(proof.proven_optimal);
}

int main(int argc, char **argv)
{
    static const char *const kinds[N_KINDS] = {"rising",      "falling",   "leaping",
                                               "exponential", "lognormal", "normal"};
    wl_test_init(&argc, &argv);
    g_test_add_func("/calendar/reference", test_reference);
    for (Kind kind = 0; kind < N_KINDS; kind++) {
        g_autofree char *path = g_strconcat("/calendar/enumeration/", kinds[kind], NULL);
        g_test_add_data_func(path, GUINT_TO_POINTER(kind), test_enumeration);
    }
    g_test_add_func("/calendar/long-renewal", test_long_renewal);
    g_test_add_func("/calendar/front", test_front);
    g_test_add_func("/calendar/curvature", test_curvature);
    g_test_add_func("/calendar/overflow", test_overflow);
    g_test_add_func("/calendar/cancel", test_cancel);
    return g_test_run();
}
