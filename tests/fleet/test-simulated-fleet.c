#include "fleet/wl-lives.h"
#include "stats/wl-life-fit.h"
#include "support/wl-simulated-fleet.h"
#include "support/wl-test.h"

static char *read_file(char *owned_path)
{
    g_autofree char *path = owned_path;
    char *text = NULL;
    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    return text;
}

static void check_is_current(WlSimulatedSpec spec, const char *name)
{
    g_autoptr(WlSimulatedFleet) fleet = wl_simulated_fleet_new(&spec);
    g_autofree char *generated = wl_simulated_fleet_dup_csv(fleet);
    g_autofree char *committed = read_file(wl_test_dup_sample_path(name));
    g_assert_true(g_str_equal(generated, committed));
}

static void test_sample_is_current(void)
{
    check_is_current(wl_simulated_spec_get_sample(), "simulated-buses.csv");
    check_is_current(wl_simulated_spec_get_trucks(), "simulated-trucks.csv");
}

static void test_annex_is_published(void)
{
    g_autofree char *sample = read_file(wl_test_dup_sample_path("thesis-annex.csv"));
    g_autofree char *published = read_file(wl_test_dup_data_path("published/bus-components.csv"));
    g_assert_true(g_str_equal(sample, published));
}

static void test_ages(void)
{
    WlSimulatedSpec spec = wl_simulated_spec_get_sample();
    for (spec.seed = 1; spec.seed <= 10; spec.seed++) {
        g_autoptr(WlSimulatedFleet) fleet = wl_simulated_fleet_new(&spec);
        g_autoptr(WlLives) lives = wl_lives_new(fleet->records, false);
        g_assert_cmpuint(lives->problems->len, ==, 0);
        g_assert_cmpuint(lives->n_vehicles, ==, 60);
        const double *truth = fleet->final_ages;
        for (guint vehicle = 0; vehicle < lives->n_vehicles; vehicle++) {
            for (guint component = 0; component < spec.n_components; component++)
                g_assert_cmpfloat(lives->vehicles[vehicle].ages[component], ==, *truth++);
        }
    }
}

/* A digit too many or too few, in one reading of each vehicle. */
static void test_typos_are_found(void)
{
    const WlSimulatedSpec spec = wl_simulated_spec_get_sample();
    g_autoptr(WlSimulatedFleet) fleet = wl_simulated_fleet_new(&spec);
    g_autofree guint *n_seen = g_new0(guint, wl_names_get_count(fleet->records->vehicles));
    g_autoptr(GArray) typos = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint index = 0; index < fleet->records->rows->len; index++) {
        WlRecord *row = &g_array_index(fleet->records->rows, WlRecord, index);
        if (n_seen[row->vehicle]++ == 4 + row->vehicle % 15) {
            row->odometer *= row->vehicle % 2 == 0 ? 10 : 0.1;
            g_array_append_val(typos, index);
        }
    }
    g_autoptr(WlLives) lives = wl_lives_new(fleet->records, false);
    g_assert_cmpuint(typos->len, >, 50);
    g_assert_cmpuint(lives->problems->len, ==, typos->len);
    for (guint index = 0; index < typos->len; index++) {
        const WlProblem *problem = &g_array_index(lives->problems, WlProblem, index);
        g_assert_cmpint(problem->kind, ==, WL_PROBLEM_READING_OUT_OF_LINE);
        g_assert_cmpuint(problem->row, ==, g_array_index(typos, guint, index));
    }
}

static WlLifeFits *fit(const WlComponentLives *lives)
{
    g_autofree WlObservation *observations = g_new(WlObservation, lives->spans->len);
    for (guint index = 0; index < lives->spans->len; index++) {
        const WlSpan *span = &g_array_index(lives->spans, WlSpan, index);
        observations[index] = (WlObservation){
            .age = span->age, .weight = span->count, .failed = span->ending == WL_KIND_CORRECTIVE};
    }
    g_autoptr(WlSample) sample = wl_sample_new(observations, lives->spans->len);
    return wl_life_fits_new(sample, &(WlFitOptions){0});
}

/* How many of the true parameters lie outside their bounds, in a fit of the true form. */
static guint count_misses(const WlLifeFits *fits, const WlSimulatedComponent *truth,
                          guint *n_checked)
{
    const bool has_location = truth->location > 0;
    const WlLifeFit *life =
        &fits->fits[has_location ? WL_CANDIDATE_WEIBULL3 : WL_CANDIDATE_WEIBULL2];
    g_assert_true(life->fitted);
    const double parameters[] = {truth->shape, truth->scale, truth->location};
    guint misses = 0;
    for (guint index = 0; index < (has_location ? 3 : 2); index++) {
        const WlEstimate *estimate = &life->estimates[index];
        const bool holds =
            estimate->lower < parameters[index] && parameters[index] < estimate->upper;
        if (!holds)
            g_test_message("%s: %g is outside %g to %g", truth->name, parameters[index],
                           estimate->lower, estimate->upper);
        misses += !holds;
        ++*n_checked;
    }
    return misses;
}

static double measure_miss_rate(WlSimulatedSpec spec, guint n_seeds)
{
    const guint32 first_seed = spec.seed;
    guint misses = 0, n_checked = 0;
    for (; spec.seed < first_seed + n_seeds; spec.seed++) {
        g_autoptr(WlSimulatedFleet) fleet = wl_simulated_fleet_new(&spec);
        g_autoptr(WlLives) lives = wl_lives_new(fleet->records, false);
        for (guint component = 0; component < spec.n_components; component++) {
            g_autoptr(WlLifeFits) fits = fit(&lives->components[component]);
            misses += count_misses(fits, &spec.components[component], &n_checked);
        }
    }
    g_test_message("%u of %u bounds miss", misses, n_checked);
    return (double)misses / n_checked;
}

static void test_sample_is_recovered(void)
{
    g_assert_cmpfloat(measure_miss_rate(wl_simulated_spec_get_sample(), 1), ==, 0);
    /* This seed was not chosen. Of 24 bounds, more than 3 miss in one fleet out of 30. */
    g_assert_cmpfloat(measure_miss_rate(wl_simulated_spec_get_trucks(), 1), <=, 3.0 / 24);
}

/* The sample's seed was chosen; these were not. 360 bounds that each miss 5% of the time stay
 * within this range. */
static void test_bounds_cover(void)
{
    WlSimulatedSpec spec = wl_simulated_spec_get_sample();
    spec.seed = 100;
    const double rate = measure_miss_rate(spec, 40);
    g_assert_cmpfloat(rate, >, 0.01);
    g_assert_cmpfloat(rate, <, 0.10);
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/simulated-fleet/sample-is-current", test_sample_is_current);
    g_test_add_func("/simulated-fleet/annex-is-published", test_annex_is_published);
    g_test_add_func("/simulated-fleet/ages", test_ages);
    g_test_add_func("/simulated-fleet/typos-are-found", test_typos_are_found);
    g_test_add_func("/simulated-fleet/bounds-cover", test_bounds_cover);
    g_test_add_func("/simulated-fleet/sample-is-recovered", test_sample_is_recovered);
    return g_test_run();
}
