#include "base/wl-format.h"
#include "study/wl-interval-study.h"
#include "study/wl-json-name.h"
#include "study/wl-model-json.h"

#include <glib/gi18n.h>
#include <math.h>

#define MOST_INTERVALS 1000
#define MOST_CHOICES 100
#define HOURS_A_DAY 24.0
/* Lets a reciprocal be written with two decimals, such as 0.17 for a sixth. */
#define RECIPROCAL_SLACK 0.00501

const char *const wl_weighting_keys[] = {"ahp", "anp", NULL};
const char *const wl_scaling_keys[] = {"range", "share", NULL};

static double read_field(WlJsonValue object, const char *name, WlJsonRange range)
{
    return wl_json_read_number(wl_json_get_field(object, name), range);
}

static void read_intervals(WlJsonValue list, WlIntervalProblem *problem)
{
    problem->n_intervals = wl_json_expect_items(list, 1, MOST_INTERVALS);
    problem->intervals = g_new0(double, problem->n_intervals);
    for (guint i = 0; i < problem->n_intervals; i++) {
        const WlJsonValue item = wl_json_get_item(list, i);
        problem->intervals[i] = wl_json_read_number(item, WL_JSON_POSITIVE);
        for (guint earlier = 0; earlier < i; earlier++)
            if (problem->intervals[earlier] == problem->intervals[i])
                wl_json_refuse(item, _("This interval is already in the list. Give each once."));
    }
}

static void read_choices(WlJsonValue list, WlCrewOption *option)
{
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    option->n_choices = wl_json_expect_items(list, 1, MOST_CHOICES);
    option->choices = g_new0(WlCrewChoice, option->n_choices);
    for (guint i = 0; i < option->n_choices; i++) {
        const WlJsonValue item = wl_json_get_item(list, i);
        wl_json_expect_fields(item, WL_JSON_FIELDS("name", "cost_factor", "time_factor"));
        option->choices[i].name = wl_json_dup_name(item, names);
        option->choices[i].cost_factor = read_field(item, "cost_factor", WL_JSON_NOT_NEGATIVE);
        option->choices[i].time_factor = read_field(item, "time_factor", WL_JSON_NOT_NEGATIVE);
    }
}

static void read_options(WlJsonValue list, WlIntervalProblem *problem)
{
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    problem->n_options = wl_json_expect_items(list, 0, WL_INTERVAL_MOST_OPTIONS);
    for (guint i = 0; i < problem->n_options; i++) {
        const WlJsonValue item = wl_json_get_item(list, i);
        wl_json_expect_fields(item, WL_JSON_FIELDS("name", "choices"));
        problem->options[i].name = wl_json_dup_name(item, names);
        read_choices(wl_json_get_field(item, "choices"), &problem->options[i]);
    }

    const double n_alternatives = wl_interval_count_crews(problem) * problem->n_intervals;
    if (n_alternatives > WL_INTERVAL_MOST_ALTERNATIVES) {
        g_autofree char *count = wl_format_significant(n_alternatives, 9);
        g_autofree char *most = wl_format_number(WL_INTERVAL_MOST_ALTERNATIVES, 0);
        wl_json_refuse(list,
                       _("The intervals and choices combine in %s ways, and %s is the most that "
                         "can be scored. Give fewer intervals, options or choices."),
                       count, most);
    }
}

static void read_order(WlJsonValue list, WlCriterion order[WL_N_CRITERIA])
{
    wl_json_expect_items(list, WL_N_CRITERIA, WL_N_CRITERIA);
    for (guint i = 0; i < WL_N_CRITERIA; i++) {
        const WlJsonValue item = wl_json_get_item(list, i);
        order[i] = wl_json_read_choice(item, wl_criterion_keys);
        for (guint earlier = 0; earlier < i; earlier++)
            if (order[earlier] == order[i])
                wl_json_refuse(item, _("“%s” is already in the list. Give each criterion once."),
                               wl_criterion_keys[order[i]]);
    }
}

static WlJsonValue get_entry(WlJsonValue matrix, guint row, guint column)
{
    return wl_json_get_item(wl_json_get_item(matrix, row), column);
}

static WlCriteriaMatrix read_matrix(WlJsonValue value, WlJsonRange range)
{
    WlCriteriaMatrix matrix;
    wl_json_expect_items(value, WL_N_CRITERIA, WL_N_CRITERIA);
    for (guint row = 0; row < WL_N_CRITERIA; row++) {
        wl_json_expect_items(wl_json_get_item(value, row), WL_N_CRITERIA, WL_N_CRITERIA);
        for (guint column = 0; column < WL_N_CRITERIA; column++)
            matrix.at[row][column] = wl_json_read_number(get_entry(value, row, column), range);
    }
    return matrix;
}

static void check_scale(WlJsonValue entry, double judgement)
{
    if (judgement > WL_STRONGEST_JUDGEMENT + 1e-6 ||
        judgement < 1 / WL_STRONGEST_JUDGEMENT - RECIPROCAL_SLACK)
        wl_json_refuse(entry, _("This is off the scale. Give a number from 1/9 to 9."));
}

/* Of each pair, the larger entry is the judgement, and the other becomes its exact reciprocal. */
static WlCriteriaMatrix read_pairwise(WlJsonValue value)
{
    WlCriteriaMatrix matrix = read_matrix(value, WL_JSON_POSITIVE);
    for (guint i = 0; i < WL_N_CRITERIA; i++) {
        if (matrix.at[i][i] != 1)
            wl_json_refuse(get_entry(value, i, i),
                           _("This compares a criterion with itself. Give 1."));
        for (guint k = i + 1; k < WL_N_CRITERIA; k++) {
            const WlJsonValue above = get_entry(value, i, k), below = get_entry(value, k, i);
            check_scale(above, matrix.at[i][k]);
            check_scale(below, matrix.at[k][i]);
            const bool row_leads = matrix.at[i][k] >= matrix.at[k][i];
            const double larger = row_leads ? matrix.at[i][k] : matrix.at[k][i];
            double *smaller = row_leads ? &matrix.at[k][i] : &matrix.at[i][k];
            if (fabs(*smaller - 1 / larger) > RECIPROCAL_SLACK)
                wl_json_refuse(below,
                               _("This judges the same pair as %s, the other way round. Give 1 "
                                 "divided by that."),
                               above.path);
            *smaller = 1 / larger;
        }
    }
    return matrix;
}

static WlCriteriaMatrix reorder(WlCriteriaMatrix matrix, const WlCriterion order[WL_N_CRITERIA])
{
    WlCriteriaMatrix by_criterion = {0};
    for (guint row = 0; row < WL_N_CRITERIA; row++)
        for (guint column = 0; column < WL_N_CRITERIA; column++)
            by_criterion.at[order[row]][order[column]] = matrix.at[row][column];
    return by_criterion;
}

static void read_criteria(WlIntervalStudy *self, WlJsonValue criteria)
{
    wl_json_expect_fields(criteria, WL_JSON_FIELDS("order", "pairwise", "influence"));
    WlCriterion order[WL_N_CRITERIA];
    read_order(wl_json_get_field(criteria, "order"), order);
    self->pairwise = reorder(read_pairwise(wl_json_get_field(criteria, "pairwise")), order);

    const WlJsonValue influence = wl_json_get_field(criteria, "influence");
    self->has_influence = wl_json_is_given(influence);
    if (self->has_influence)
        self->influence = reorder(read_matrix(influence, WL_JSON_NOT_NEGATIVE), order);
    else if (self->weighting == WL_WEIGHTING_ANP)
        wl_json_refuse(influence, _("The ANP weights need to know how the criteria influence one "
                                    "another. Give that, or use the AHP weights."));
}

/* Availability adds the repair time to the interval, so both must be in one unit. */
static void read_repair_time(WlIntervalStudy *self, WlJsonValue root)
{
    const WlJsonValue use = wl_json_get_field(root, "use_per_day");
    if ((self->unit == WL_UNIT_KM || self->unit == WL_UNIT_MILES) && !wl_json_is_given(use))
        wl_json_refuse(use, _("Intervals are distances and repairs take hours, so availability "
                              "needs the distance that a vehicle covers in a day. Give it."));
    self->use_per_day =
        wl_json_read_number_or(use, WL_JSON_POSITIVE, self->unit == WL_UNIT_DAYS ? 1 : HOURS_A_DAY);
    self->repair_hours = read_field(root, "repair_hours", WL_JSON_NOT_NEGATIVE);
    self->problem.repair_time = self->repair_hours * (self->use_per_day / HOURS_A_DAY);
}

static guint read_choice_or_first(WlJsonValue value, const char *const *keys)
{
    return wl_json_is_given(value) ? wl_json_read_choice(value, keys) : 0;
}

void wl_interval_study_read(WlIntervalStudy *self, WlJsonValue root)
{
    wl_json_expect_fields(root,
                          WL_JSON_FIELDS("life", "horizon", "preventive_cost", "corrective_cost",
                                         "incident_cost", "repair_hours", "min_reliability",
                                         "intervals", "options", "criteria", "weights", "scaling",
                                         "unit", "use_per_day", "currency"));
    wl_labels_json_read(root, &self->unit, &self->currency);
    self->weighting = read_choice_or_first(wl_json_get_field(root, "weights"), wl_weighting_keys);
    self->scaling = read_choice_or_first(wl_json_get_field(root, "scaling"), wl_scaling_keys);

    WlIntervalProblem *problem = &self->problem;
    problem->life = wl_life_json_read(wl_json_get_field(root, "life"));
    problem->horizon = read_field(root, "horizon", WL_JSON_POSITIVE);
    problem->preventive_cost = read_field(root, "preventive_cost", WL_JSON_NOT_NEGATIVE);
    problem->corrective_cost = read_field(root, "corrective_cost", WL_JSON_NOT_NEGATIVE);
    problem->incident_cost = read_field(root, "incident_cost", WL_JSON_NOT_NEGATIVE);
    read_repair_time(self, root);
    problem->min_reliability =
        wl_json_read_number_or(wl_json_get_field(root, "min_reliability"), WL_JSON_FRACTION, 0);
    read_intervals(wl_json_get_field(root, "intervals"), problem);
    read_options(wl_json_get_field(root, "options"), problem);
    read_criteria(self, wl_json_get_field(root, "criteria"));
}
