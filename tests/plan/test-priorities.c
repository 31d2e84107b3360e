#include "study/wl-interval-words.h"
#include "support/wl-test.h"

#include <gsl/gsl_eigen.h>

#define N WL_N_CRITERIA

static WlCriteriaMatrix judge(double ab, double ac, double bc)
{
    return (WlCriteriaMatrix){{{1, ab, ac}, {1 / ab, 1, bc}, {1 / ac, 1 / bc, 1}}};
}

static void assert_weights(WlWeights actual, WlWeights expected, double tolerance)
{
    for (guint i = 0; i < N; i++)
        g_assert_cmpfloat_with_epsilon(actual.of[i], expected.of[i], tolerance);
}

static void test_published(void)
{
    const WlCriteriaMatrix pairwise = judge(2, 6, 4);
    const WlPriorities ahp = wl_priorities_from_pairwise(&pairwise);
    assert_weights(ahp.weights, (WlWeights){{0.58763, 0.32339, 0.08898}}, 5e-6);
    g_assert_cmpfloat_with_epsilon(ahp.consistency_ratio, 0.00885, 5e-6);

    const WlCriteriaMatrix influence = {{{0, 0, 1}, {0, 0, 2}, {0, 1, 0}}};
    WlWeights anp;
    g_assert_true(wl_priorities_apply_influence(&ahp.weights, &influence, &anp));
    assert_weights(anp, (WlWeights){{0.17680, 0.35359, 0.46961}}, 5e-6);
}

/* By GSL's general solver. */
static WlPriorities find_eigenvector(WlCriteriaMatrix matrix)
{
    gsl_matrix_view view = gsl_matrix_view_array((double *)matrix.at, N, N);
    double values[2 * N], vectors[N][2 * N];
    gsl_vector_complex_view value_view = gsl_vector_complex_view_array(values, N);
    gsl_matrix_complex_view vector_view = gsl_matrix_complex_view_array((double *)vectors, N, N);
    gsl_eigen_nonsymmv_workspace *workspace = gsl_eigen_nonsymmv_alloc(N);
    gsl_eigen_nonsymmv(&view.matrix, &value_view.vector, &vector_view.matrix, workspace);
    gsl_eigen_nonsymmv_free(workspace);
    gsl_eigen_nonsymmv_sort(&value_view.vector, &vector_view.matrix, GSL_EIGEN_SORT_ABS_DESC);

    WlPriorities priorities = {.consistency_ratio = (values[0] - 3) / 2 / 0.52};
    for (guint i = 0; i < N; i++)
        priorities.weights.of[i] = vectors[i][0] / (vectors[0][0] + vectors[1][0] + vectors[2][0]);
    return priorities;
}

static double get_step(int step)
{
    return step >= 8 ? step - 7 : 1.0 / (9 - step);
}

static void test_every_set_of_answers(void)
{
    for (int i = 0; i < 17 * 17 * 17; i++) {
        const WlCriteriaMatrix pairwise =
            judge(get_step(i % 17), get_step(i / 17 % 17), get_step(i / (17 * 17)));
        const WlPriorities ours = wl_priorities_from_pairwise(&pairwise);
        const WlPriorities expected = find_eigenvector(pairwise);
        assert_weights(ours.weights, expected.weights, 1e-12);
        g_assert_cmpfloat_with_epsilon(ours.consistency_ratio, expected.consistency_ratio, 1e-12);
        g_autofree char *conflict = wl_interval_words_dup_conflict(&pairwise);
        g_assert_true((conflict != NULL) == (expected.consistency_ratio > 0.1));
    }
}

static void assert_conflict(WlCriteriaMatrix pairwise, const char *pattern)
{
    g_autofree char *conflict = wl_interval_words_dup_conflict(&pairwise);
    if (!g_pattern_match_simple(pattern, conflict))
        g_error("“%s” is not like “%s”", conflict, pattern);
}

static void test_conflict_words(void)
{
    assert_conflict(judge(5, 2, 3), "*cost against availability at 5 to 1, and availability "
                                    "against reliability at 3 to 1*at 15 to 1*answered 2 to 1*");
    assert_conflict(judge(1, 1.0 / 9, 1), "*availability against reliability at 1 to 1*"
                                          "reliability against cost at 9 to 1*answered 1 to 1*");
    assert_conflict(judge(3, 1.0 / 3, 3), "*circle: cost matters more than availability,*");
    assert_conflict(judge(0.5, 2, 0.5), "*circle: cost matters more than reliability,*");
}

/* The definition, step by step. */
static bool iterate(WlWeights weights, const WlCriteriaMatrix *influence, WlWeights *mean)
{
    enum {
        SETTLING = 1200,
        AVERAGED = 60
    };
    *mean = (WlWeights){0};
    for (guint step = 0; step < SETTLING + AVERAGED; step++) {
        WlWeights next = {0};
        for (guint k = 0; k < N; k++) {
            const double column = influence->at[0][k] + influence->at[1][k] + influence->at[2][k];
            for (guint i = 0; i < N && column > 0; i++)
                next.of[i] += weights.of[k] * influence->at[i][k] / column;
        }
        const double sum = next.of[0] + next.of[1] + next.of[2];
        if (sum == 0)
            return false;
        for (guint i = 0; i < N; i++) {
            weights.of[i] = next.of[i] / sum;
            mean->of[i] += step >= SETTLING ? weights.of[i] / AVERAGED : 0;
        }
    }
    return true;
}

/* Periodic, reducible, draining and zero-column matrices are all among these. */
static void test_every_pattern_of_influence(void)
{
    const WlCriteriaMatrix strengths = {{{1, 7, 2}, {3, 4, 5}, {2, 3, 9}}};
    const WlWeights start = {{0.6, 0.3, 0.1}};
    guint n_drained = 0;
    for (guint pattern = 0; pattern < 512; pattern++) {
        WlCriteriaMatrix influence = strengths;
        for (guint i = 0; i < N * N; i++)
            influence.at[i / N][i % N] *= (pattern >> i) & 1;
        WlWeights ours, expected;
        const bool settles = iterate(start, &influence, &expected);
        g_assert_true(wl_priorities_apply_influence(&start, &influence, &ours) == settles);
        if (settles)
            assert_weights(ours, expected, 1e-8);
        n_drained += !settles;
    }
    g_assert_cmpuint(n_drained, ==, 25); /* the acyclic graphs on three labelled nodes */
}

static void test_slow_influence(void)
{
    const struct {
        WlCriteriaMatrix influence;
        WlWeights limit;
    } cases[] = {
        /* Two criteria leak at one rate, one into the other: this settles only as 1 / steps. */
        {{{{1, 0, 0}, {1, 1, 0}, {0, 1, 0}}}, {{0, 0.5, 0.5}}},
        {{{{1e6, 0, 0}, {1, 1, 0}, {0, 0, 1}}}, {{0, 0.9, 0.1}}},
        {{{{1e308, 1e308, 0}, {1e308, 1e308, 0}, {0, 0, 1e-308}}}, {{0.45, 0.45, 0.1}}},
    };
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        WlWeights limit;
        g_assert_true(wl_priorities_apply_influence(&(WlWeights){{0.6, 0.3, 0.1}},
                                                    &cases[i].influence, &limit));
        assert_weights(limit, cases[i].limit, 1e-8);
    }
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/priorities/published", test_published);
    g_test_add_func("/priorities/every-set-of-answers", test_every_set_of_answers);
    g_test_add_func("/priorities/conflict-words", test_conflict_words);
    g_test_add_func("/priorities/every-pattern-of-influence", test_every_pattern_of_influence);
    g_test_add_func("/priorities/slow-influence", test_slow_influence);
    return g_test_run();
}
