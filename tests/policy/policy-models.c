#include "policy-models.h"

#include "study/wl-model-json.h"
#include "support/wl-test.h"

WlModelComponent policy_models_make_part(double shape, double scale, double preventive,
                                         double corrective, double hours)
{
    return (WlModelComponent){
        .life = {WL_FAMILY_WEIBULL, .weibull = {shape, scale, 0}},
        .preventive_cost = wl_curve_constant(preventive),
        .corrective_cost = wl_curve_constant(corrective),
        .hours = wl_curve_constant(hours),
    };
}

void policy_models_add(WlModel *model, WlModelComponent component)
{
    g_autofree char *name = g_strdup_printf("part %u", model->n_components + 1);
    component.name = name;
    wl_model_add(model, &component);
}

static WlLife draw_life(GRand *random, double scale)
{
    double spread = g_rand_double_range(random, 0.1, 0.4);
    switch (g_rand_int_range(random, 0, 8)) {
    case 0:
        return (WlLife){WL_FAMILY_EXPONENTIAL, .exponential = {scale}};
    case 1:
        return (WlLife){WL_FAMILY_LOGNORMAL, .lognormal = {log(scale), spread}};
    case 2:
        return (WlLife){WL_FAMILY_NORMAL, .normal = {scale, spread * scale}};
    case 3:
        return (WlLife){WL_FAMILY_WEIBULL, .weibull = {1 / spread, 0.6 * scale, 0.4 * scale}};
    default:
        return (WlLife){WL_FAMILY_WEIBULL,
                        .weibull = {g_rand_double_range(random, 0.8, 5), scale, 0}};
    }
}

static WlCurve draw_curve(GRand *random, double most, double scale)
{
    double level = g_rand_double_range(random, 0.1, 1) * most;
    if (g_rand_boolean(random))
        return wl_curve_constant(level);
    return (WlCurve){WL_FORM_LINEAR, level / 2, level / 2 / scale, .to = 2 * scale};
}

WlModel *policy_models_make_random(guint32 seed, guint n_components, guint longest, bool limited)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    WlModel *model = wl_model_new(WL_UNIT_KM);
    model->stage = 1000;
    model->visit_cost = g_rand_double_range(random, 0, 200);
    model->downtime_cost_per_hour = g_rand_double_range(random, 0, 40);
    model->downtime = seed % 3 == 0 ? WL_DOWNTIME_SUM : WL_DOWNTIME_LONGEST;
    for (guint i = 0; i < n_components; i++) {
        double scale = g_rand_double_range(random, 0.3, 1) * longest * 1000;
        WlModelComponent component = {.life = draw_life(random, scale)};
        component.preventive_cost = draw_curve(random, 400, scale);
        component.corrective_cost = draw_curve(random, 1200, scale);
        component.hours = draw_curve(random, 10, scale);
        component.breakdown_cost = g_rand_double_range(random, 0, 500);
        if (limited || g_rand_int_range(random, 0, 3) == 0)
            component.max_age = 1000 * ceil(g_rand_double_range(random, 0.7, 1.3) * scale / 1000);
        if (g_rand_int_range(random, 0, 3) > 0)
            component.current_interval =
                1000 * ceil(g_rand_double_range(random, 0.4, 1) * scale / 1000);
        policy_models_add(model, component);
    }
    return model;
}

WlModel *policy_models_make_truck(guint32 seed, guint n_components)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    WlModel *model = wl_model_new(WL_UNIT_KM);
    model->stage = 5000;
    model->visit_cost = g_rand_double_range(random, 150, 400);
    model->downtime_cost_per_hour = g_rand_double_range(random, 40, 100);
    for (guint i = 0; i < n_components; i++) {
        double shape = g_rand_double_range(random, 2, 4.5);
        double scale = g_rand_double_range(random, 80000, 500000);
        double preventive = 150 * pow(20, g_rand_double(random));
        double corrective = preventive * g_rand_double_range(random, 1.1, 2.6);
        double hours = 0.8 * pow(12, g_rand_double(random));
        WlModelComponent part =
            policy_models_make_part(i % 8 == 7 ? shape / 4.5 : shape, i == 0 ? 55000 : scale,
                                    preventive, corrective, hours);
        part.breakdown_cost = g_rand_double_range(random, 600, 1500);
        part.max_age = i == 0 ? 40000 : 0;
        policy_models_add(model, part);
    }
    return model;
}

WlModel *policy_models_read(const char *name)
{
    g_autofree char *relative = g_strdup_printf("models/%s.json", name);
    g_autofree char *path = wl_test_dup_data_path(relative);
    g_autoptr(GError) error = NULL;
    WlModel *model = wl_model_json_read(path, &error);
    g_assert_no_error(error);
    return model;
}

WlSolution *policy_models_solve(const WlModel *model, WlSolveOptions options)
{
    g_autoptr(GError) error = NULL;
    WlSolution *solution = wl_solution_new(model, &options, NULL, &error);
    g_assert_no_error(error);
    g_assert_cmpfloat(solution->lower_bound, <=, solution->cost_per_unit);
    g_assert_cmpfloat(solution->cost_per_unit, <=, solution->upper_bound);
    if (solution->method == WL_METHOD_EXACT)
        wl_assert_close(solution->upper_bound, solution->lower_bound, 1e-5);

    for (guint kind = 0; kind < WL_N_STRATEGIES; kind++) {
        const WlStrategy *strategy = &solution->strategies[kind];
        if (!strategy->evaluated)
            continue;
        double sum = 0;
        for (guint part = 0; part < WL_N_COST_PARTS; part++)
            sum += strategy->parts[part];
        wl_assert_close(sum, strategy->cost_per_unit, 1e-9);
        g_assert_cmpfloat(strategy->cost_per_unit + 2 * strategy->margin, >=,
                          solution->lower_bound * (1 - 1e-7));
    }
    return solution;
}
