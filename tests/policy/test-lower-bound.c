#include "policy-models.h"
#include "policy/wl-bound-part.h"
#include "policy/wl-bound-tiers.h"
#include "policy/wl-exact.h"
#include "policy/wl-lower-bound.h"
#include "support/wl-test.h"

/* So high that the search never stops for being close to it. */
#define FAR_TARGET 1e30

static WlGrid *make_grid(const WlModel *model, bool published)
{
    g_autoptr(GError) error = NULL;
    WlGrid *grid = wl_grid_new_trimmed(model, model->stage, published, &error);
    g_assert_no_error(error);
    return grid;
}

static double solve_exactly(WlGrid *grid)
{
    g_autoptr(GError) error = NULL;
    WlBounds bounds;
    g_autoptr(WlPolicy) policy = wl_exact_solve(grid, 1, &bounds, NULL, &error);
    g_assert_no_error(error);
    g_assert_nonnull(policy);
    return bounds.upper;
}

/* The bound as a share of the exact cost, which it must not pass. */
static double compare_with_exact(const WlModel *model, bool published)
{
    g_autoptr(WlGrid) grid = make_grid(model, published);
    double exact = solve_exactly(grid), bound = wl_lower_bound_find(grid, FAR_TARGET, 1, NULL);
    g_assert_cmpfloat(bound, <=, exact);
    g_assert_cmpfloat(wl_lower_bound_find(grid, 0, 1, NULL), <=, exact);
    return bound / exact;
}

static void test_never_above_exact(void)
{
    const guint n_models = 36;
    double sum = 0, worst = 1;
    for (guint seed = 0; seed < n_models; seed++) {
        guint n_components = 2 + seed % 4;
        g_autoptr(WlModel) model = policy_models_make_random(
            seed, n_components, 16 - 2 * n_components - seed % 5, seed % 7 == 0);
        if (seed % 5 == 1)
            model->visit_cost = 0;
        if (seed % 5 == 2)
            model->visit_cost *= 20;
        if (seed % 11 == 3)
            model->downtime_cost_per_hour *= 20;
        double share = compare_with_exact(model, seed % 7 < 2);
        sum += share;
        worst = MIN(worst, share);
    }
    g_test_message("mean %.4f, worst %.4f of the exact cost", sum / n_models, worst);
    g_assert_cmpfloat(sum / n_models, >, 0.97);
    g_assert_cmpfloat(worst, >, 0.9);
}

/* The tiers' downtime adds up to at most the job's, and their other costs to exactly its own. */
static void test_tiers_add_up(void)
{
    g_autoptr(WlModel) model = policy_models_make_random(7, 12, 20, false);
    g_autoptr(WlGrid) grid = make_grid(model, false);
    g_autoptr(WlBoundTiers) tiers = wl_bound_tiers_new(grid, WL_BOUND_MAX_TIERS);
    g_assert_cmpuint(tiers->count, >, 2);
    for (guint i = 0; i < grid->n_components; i++) {
        const WlStages *whole = grid->components[i];
        for (guint age = 1; age <= whole->last; age++) {
            WlAge sum = {0};
            for (guint tier = 0; tier < tiers->reach[i]; tier++) {
                const WlStages *cut = tiers->grids[tier].components[tiers->places[i][tier]];
                sum.preventive += cut->ages[age].preventive;
                sum.corrective += cut->ages[age].corrective + cut->breakdown;
                sum.downtime += cut->ages[age].downtime;
            }
            wl_assert_close(sum.preventive, whole->ages[age].preventive, 1e-12);
            wl_assert_close(sum.corrective, whole->ages[age].corrective + whole->breakdown, 1e-12);
            g_assert_cmpfloat(sum.downtime, <=, whole->ages[age].downtime * (1 + 1e-12));
        }
    }
}

static void test_tight_for_one_component(void)
{
    for (guint seed = 0; seed < 20; seed++) {
        g_autoptr(WlModel) model = policy_models_make_random(seed, 1, 30, false);
        g_assert_cmpfloat(compare_with_exact(model, false), >, 1 - 2e-5);
    }
}

static void test_tight_with_nothing_shared(void)
{
    for (guint seed = 0; seed < 10; seed++) {
        g_autoptr(WlModel) model = policy_models_make_random(seed, 3, 8, false);
        model->visit_cost = 0;
        model->downtime = WL_DOWNTIME_SUM;
        g_assert_cmpfloat(compare_with_exact(model, false), >, 1 - 2e-5);
    }
}

/* With no wear, the cost is that of the failures and of the stages in which there is any. */
static void test_parts_without_wear(void)
{
    g_autoptr(WlModel) model = wl_model_new(WL_UNIT_KM);
    model->stage = 1000;
    model->visit_cost = 500;
    double hazard = 0, repairs = 0;
    for (guint i = 0; i < WL_MAX_COMPONENTS; i++) {
        double life = 50000 + 5000.0 * i;
        policy_models_add(model, policy_models_make_part(1, life, 100, 100, 0));
        hazard += model->stage / life;
        repairs += 100 * -expm1(-model->stage / life);
    }
    g_autoptr(WlGrid) grid = make_grid(model, false);
    double cost = repairs + model->visit_cost * -expm1(-hazard);
    double bound = wl_lower_bound_find(grid, cost, 1, NULL);
    g_assert_cmpfloat(bound, <=, cost);
    g_assert_cmpfloat(bound, >, 0.995 * cost);
}

static void test_long_age_tables(void)
{
    if (wl_test_skip_if_long())
        return;
    g_autoptr(WlModel) model = policy_models_read("bus-3");
    g_autoptr(WlModel) pair = wl_model_copy_subset(model, 3);
    pair->stage = 200;
    g_assert_cmpfloat(compare_with_exact(pair, false), >, 0.95);
}

/* One tier proves 0.1417, so this needs several. The low target ends the search early. */
static void test_truck(void)
{
    if (wl_test_skip_if_long())
        return;
    g_autoptr(WlModel) model = policy_models_read("truck-12");
    g_autoptr(WlGrid) grid = make_grid(model, false);
    double bound = wl_lower_bound_find(grid, 0.1423 * grid->stage, 2, NULL) / grid->stage;
    g_test_message("%.5f per km", bound);
    g_assert_cmpfloat(bound, >, 0.1418);
    g_assert_cmpfloat(bound, <, 0.145);
}

static void test_threads_agree(void)
{
    g_autoptr(WlModel) model = policy_models_make_random(4, 7, 10, false);
    g_autoptr(WlGrid) grid = make_grid(model, false);
    g_assert_cmpfloat(wl_lower_bound_find(grid, FAR_TARGET, 1, NULL), ==,
                      wl_lower_bound_find(grid, FAR_TARGET, 2, NULL));
}

static void test_cancelled(void)
{
    g_autoptr(WlModel) model = policy_models_make_random(4, 4, 10, false);
    g_autoptr(WlGrid) grid = make_grid(model, false);
    g_autoptr(WlProgress) progress = wl_progress_new();
    wl_progress_cancel(progress);
    double bound = wl_lower_bound_find(grid, FAR_TARGET, 1, progress);
    g_assert_cmpfloat(bound, >, 0);
    g_assert_cmpfloat(bound, <, wl_lower_bound_find(grid, FAR_TARGET, 1, NULL));
}

static void assert_slope(WlBoundPart *part, const WlBoundLedger *prices, double *price,
                         double usage)
{
    const double blur = 100, nudge = 0.01;
    double costs[2];
    for (guint side = 0; side < 2; side++) {
        *price += side == 0 ? -nudge : 2 * nudge;
        for (guint round = 0; round < 3; round++) /* each carries on from the last */
            costs[side] = wl_bound_part_solve(part, prices, blur, NULL).cost;
    }
    *price -= nudge;
    g_assert_cmpfloat_with_epsilon((costs[1] - costs[0]) / (2 * nudge), usage, 1e-4);
}

/* Costs are found backwards through the ages and usage forwards, so each checks the other. */
static void test_usage_is_slope_of_cost(void)
{
    g_autoptr(WlModel) model = policy_models_make_random(5, 4, 12, false);
    g_autoptr(WlGrid) grid = make_grid(model, false);
    WlBoundHub hub = wl_bound_hub_make(grid);
    for (guint i = 0; i < grid->n_components; i++) {
        WlBoundPart *part = wl_bound_part_new(&hub, i);
        guint n_ages = wl_stages_get_oldest_left(grid->components[i]) + 1;
        g_autofree double *transfers = g_new0(double, n_ages);
        g_autofree double *services = g_new0(double, n_ages);
        WlBoundLedger prices = {.services = transfers}, usage = {.services = services};
        for (guint level = 0; level < hub.n_levels; level++)
            prices.levels[WL_BOUND_PLANNED][level] = hub.levels[level];
        for (guint round = 0; round < 3; round++)
            wl_bound_part_solve(part, &prices, 100, &usage);

        for (guint age = 0; age < n_ages; age++)
            assert_slope(part, &prices, &transfers[age], services[age]);
        guint clock = i % hub.n_clocks;
        for (guint band = 0; band < WL_BOUND_BANDS; band++) {
            assert_slope(part, &prices, &prices.hazards[clock][band], usage.hazards[clock][band]);
            for (guint outcome = 0; outcome < WL_BOUND_N_OUTCOMES; outcome++)
                assert_slope(part, &prices, &prices.outcomes[clock][outcome][band],
                             usage.outcomes[clock][outcome][band]);
        }
        for (guint level = 0; level < hub.n_levels; level++) {
            assert_slope(part, &prices, &prices.level_hazards[level], usage.level_hazards[level]);
            for (guint kind = 0; kind < WL_BOUND_VISIT_KINDS; kind++)
                assert_slope(part, &prices, &prices.levels[kind][level], usage.levels[kind][level]);
        }
        wl_bound_part_free(part);
    }
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/lower-bound/never-above-exact", test_never_above_exact);
    g_test_add_func("/lower-bound/tiers-add-up", test_tiers_add_up);
    g_test_add_func("/lower-bound/tight-for-one-component", test_tight_for_one_component);
    g_test_add_func("/lower-bound/tight-with-nothing-shared", test_tight_with_nothing_shared);
    g_test_add_func("/lower-bound/parts-without-wear", test_parts_without_wear);
    g_test_add_func("/lower-bound/long-age-tables", test_long_age_tables);
    g_test_add_func("/lower-bound/truck", test_truck);
    g_test_add_func("/lower-bound/threads-agree", test_threads_agree);
    g_test_add_func("/lower-bound/cancelled", test_cancelled);
    g_test_add_func("/lower-bound/usage-is-slope-of-cost", test_usage_is_slope_of_cost);
    return g_test_run();
}
