#include "base/wl-error.h"
#include "study/wl-calendar-json.h"
#include "study/wl-json-writer.h"
#include "study/wl-model-json.h"
#include "study/wl-round.h"

#include <glib/gi18n.h>
#include <math.h>

#define WEEKS_PER_YEAR 52
#define MOST_YEARS 10
#define LIVES_COVERED 3
#define FORM_DIGITS 3

static double choose_period(const WlStudy *study, double typical_life, GPtrArray *notes)
{
    const double week = study->unit == WL_UNIT_DAYS ? 7
                        : study->n_vehicles > 0
                            ? study->yearly_use.value / study->n_vehicles * 7 / WL_DAYS_A_YEAR
                            : NAN;
    const bool known = isfinite(week) && week > 0;
    const double period =
        wl_round_to_digits(known ? week : typical_life / WEEKS_PER_YEAR, FORM_DIGITS);
    g_autofree char *length = wl_unit_format(study->unit, period);
    g_ptr_array_add(
        notes, g_strdup_printf(known ? _("A period is a week of an average vehicle’s use: %s.")
                                     : _("A vehicle’s weekly use is unknown, so a period of %s is "
                                         "assumed. Enter your own."),
                               length));
    return period;
}

static void add_costs(JsonNode *problem, const WlModel *model, const WlModelComponent *component,
                      double age, GPtrArray *notes)
{
    const double stop =
        model->visit_cost + model->downtime_cost_per_hour * wl_curve_value(&component->hours, age);
    const double failure =
        wl_curve_value(&component->corrective_cost, age) + component->breakdown_cost + stop;
    wl_json_set_number(problem, "failure_cost", wl_round_to_digits(failure, FORM_DIGITS));
    JsonNode *actions = wl_json_set(problem, "actions", wl_json_new_list());
    JsonNode *action = wl_json_append(actions, wl_json_new_object());
    wl_json_set_text(action, "name", _("Full service"));
    wl_json_set_number(action, "improvement", 1);
    wl_json_set_number(
        action, "cost",
        wl_round_to_digits(wl_curve_value(&component->preventive_cost, age) + stop, FORM_DIGITS));

    g_autofree char *shown = wl_unit_format_rounded(model->unit, age);
    g_ptr_array_add(notes,
                    g_strdup_printf(_("Costs are the project’s at an age of %s, with the visit and "
                                      "the downtime, and for a failure the breakdown too."),
                                    shown));
    g_ptr_array_add(notes, g_strdup(_("A full service is taken to make it as good as new. Add any "
                                      "lighter service that you could do instead.")));
}

/* The planner limits age only through reliability. */
static void add_limit(JsonNode *problem, const WlModelComponent *component, WlUnit unit,
                      double period, GPtrArray *notes)
{
    const double reliability = wl_life_reliability(&component->life, component->max_age);
    const bool usable = component->max_age >= period && reliability > 0 && reliability < 1;
    if (usable)
        wl_json_set_number(problem, "min_reliability", reliability);
    g_autofree char *limit = wl_unit_format(unit, component->max_age);
    g_ptr_array_add(
        notes,
        g_strdup_printf(usable ? _("The minimum reliability keeps it within its limit of %s.")
                               : _("Its limit of %s cannot be put as a minimum reliability, "
                                   "so check the calendar against it yourself."),
                        limit));
}

JsonNode *wl_calendar_json_from_study(const WlStudy *study, const WlComponentStudy *component,
                                      GPtrArray *notes, GError **error)
{
    if (!wl_study_check_model(study, error))
        return NULL;
    const int index = component ? wl_model_find(study->model, component->name) : -1;
    if (index < 0) {
        g_set_error_literal(error, WL_ERROR, WL_ERROR_NO_ANSWER,
                            _("Choose a component that has both a life and costs."));
        return NULL;
    }
    const WlModelComponent *source = &study->model->components[index];
    const double median = wl_life_quantile(&source->life, 0.5);
    g_ptr_array_add(notes, g_strdup_printf(_("The life is that of %s, starting as new. Enter its "
                                             "age to plan for one vehicle."),
                                           source->name));
    const double period = choose_period(study, median, notes);
    const double years = ceil(LIVES_COVERED * median / period / WEEKS_PER_YEAR);

    JsonNode *problem = wl_json_new_object();
    wl_labels_json_write(problem, study->unit, study->currency);
    wl_json_set(problem, "life", wl_life_json_write(&source->life));
    wl_json_set_number(problem, "period", period);
    wl_json_set_number(problem, "periods", WEEKS_PER_YEAR * fmin(fmax(years, 1), MOST_YEARS));
    add_costs(problem, study->model, source,
              source->max_age > 0 ? fmin(median, source->max_age) : median, notes);
    if (source->max_age > 0)
        add_limit(problem, source, study->unit, period, notes);
    g_ptr_array_add(notes, g_strdup(_("Here a repair leaves the age as it was, whereas the "
                                      "project’s own advice takes it to renew the part. If a "
                                      "failed part is replaced, follow that advice.")));
    return problem;
}
