#include "study/wl-fleet-figures.h"

#include "study/wl-component-study.h"

#include <gsl/gsl_statistics_double.h>
#include <math.h>

/* Defaults are shares of a typical repair, so that they suit any currency. */
#define DOWNTIME_SHARE 0.05
#define VISIT_SHARE 0.1
#define BREAKDOWN_SHARE 0.5
#define REPAIR_COST_IF_UNKNOWN 1000.0

static double find_typical_repair_cost(const WlStudy *study)
{
    g_autoptr(GArray) costs = g_array_new(FALSE, FALSE, sizeof(double));
    for (guint i = 0; i < study->n_components; i++) {
        const WlComponentStudy *component = &study->components[i];
        const WlQuantityStudy *repair = &component->quantities[WL_QUANTITY_CORRECTIVE_COST];
        double cost = NAN;
        if (repair->origin == WL_ORIGIN_RECORDS)
            cost = repair->regression.mean;
        else if (repair->origin != WL_ORIGIN_MISSING && component->life_origin != WL_ORIGIN_MISSING)
            cost = wl_curve_value(&repair->curve, wl_life_quantile(&component->life, 0.5));
        if (cost > 0 && isfinite(cost))
            g_array_append_val(costs, cost);
    }
    return costs->len > 0 ? gsl_stats_median((double *)costs->data, 1, costs->len)
                          : REPAIR_COST_IF_UNKNOWN;
}

static WlFigure choose_cost(double typed, double guess)
{
    if (!isnan(typed))
        return (WlFigure){typed, WL_ORIGIN_TYPED};
    const double step = pow(10, floor(log10(guess)));
    return (WlFigure){round(guess / step) * step, WL_ORIGIN_ASSUMED};
}

void wl_fleet_figures_fill_costs(WlStudy *study)
{
    const WlSettings *settings = study->settings;
    const double repair = find_typical_repair_cost(study);
    study->downtime_cost_per_hour =
        choose_cost(settings->downtime_cost_per_hour, DOWNTIME_SHARE * repair);
    study->visit_cost = choose_cost(settings->visit_cost, VISIT_SHARE * repair);
    study->breakdown_cost = choose_cost(settings->breakdown_cost, BREAKDOWN_SHARE * repair);

    for (guint i = 0; i < study->n_components; i++) {
        WlComponentStudy *component = &study->components[i];
        const double own = wl_settings_get_component(settings, component->name)->breakdown_cost;
        component->breakdown_cost =
            isnan(own) ? study->breakdown_cost : (WlFigure){own, WL_ORIGIN_TYPED};
    }
}

/* A vehicle that nobody has read for a year has probably left the fleet. */
static bool is_in_service(const WlVehicle *vehicle, guint32 latest_date)
{
    const bool stale =
        vehicle->reading_date != 0 && vehicle->reading_date + WL_DAYS_A_YEAR < latest_date;
    return !vehicle->retired && !stale;
}

static void fill_yearly_use(WlStudy *study)
{
    const WlLives *lives = study->lives;
    guint32 latest_date = 0;
    for (guint i = 0; i < lives->n_vehicles; i++)
        latest_date = MAX(latest_date, lives->vehicles[i].reading_date);

    double daily_use = 0;
    guint measured = 0;
    for (guint i = 0; i < lives->n_vehicles; i++) {
        const WlVehicle *vehicle = &lives->vehicles[i];
        if (!wl_group_matches(study->group, vehicle->group) || !is_in_service(vehicle, latest_date))
            continue;
        study->n_vehicles++;
        if (vehicle->daily_use >= 0) {
            daily_use += vehicle->daily_use;
            measured++;
        }
    }

    if (!isnan(study->settings->yearly_use))
        study->yearly_use = (WlFigure){study->settings->yearly_use, WL_ORIGIN_TYPED};
    else if (daily_use > 0)
        study->yearly_use = (WlFigure){daily_use / measured * study->n_vehicles * WL_DAYS_A_YEAR,
                                       WL_ORIGIN_RECORDS};
    else
        study->yearly_use = (WlFigure){NAN, WL_ORIGIN_MISSING};
}

/* What was spent on the lives of known length, over that length. Failures and preventive jobs with
 * no cost count at the mean of their kind. */
static double find_recorded_rate(const WlStudy *study, const WlComponentStudy *component)
{
    if (component->recorded_as == WL_NO_NAME)
        return NAN;
    const WlComponentLives *lives = &study->lives->components[component->recorded_as];
    double use = 0;
    for (guint i = 0; i < lives->spans->len; i++) {
        const WlSpan *span = &g_array_index(lives->spans, WlSpan, i);
        if (wl_group_matches(study->group, span->group))
            use += (span->age - span->entry) * span->count;
    }
    double spent = 0;
    for (guint i = 0; i < lives->jobs->len; i++) {
        const WlJob *job = &g_array_index(lives->jobs, WlJob, i);
        if (job->kind == WL_KIND_OTHER || isnan(job->age) ||
            !wl_group_matches(study->group, job->group))
            continue;
        const WlQuantity kind = job->kind == WL_KIND_CORRECTIVE ? WL_QUANTITY_CORRECTIVE_COST
                                                                : WL_QUANTITY_PREVENTIVE_COST;
        const WlRegression *costs = &component->quantities[kind].regression;
        const double mean = costs->outcome != WL_REGRESSION_NO_DATA ? costs->mean : NAN;
        spent += (isnan(job->cost) ? mean : job->cost) * job->count;
    }
    return use > 0 ? spent / use : NAN;
}

void wl_fleet_figures_fill_use(WlStudy *study)
{
    fill_yearly_use(study);
    double rate = 0;
    for (guint i = 0; i < study->n_components; i++)
        if (study->components[i].standing == WL_STANDING_IN_MODEL)
            rate += find_recorded_rate(study, &study->components[i]);
    study->recorded_cost_per_unit = rate > 0 ? rate : NAN;
}
