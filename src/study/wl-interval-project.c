#include "base/wl-error.h"
#include "base/wl-format.h"
#include "study/wl-caveats.h"
#include "study/wl-interval-study.h"
#include "study/wl-json-writer.h"
#include "study/wl-model-json.h"
#include "study/wl-round.h"
#include "study/wl-words.h"

#include <glib/gi18n.h>
#include <math.h>

#define HOURS_A_DAY 24.0
/* Jobs are priced at the age by which this share of parts has failed. */
#define PRICED_FRACTION 0.1

static const double FAILED_FRACTIONS[] = {0.01, 0.02, 0.05, 0.1, 0.15, 0.2};

static int compare_ages(gconstpointer a, gconstpointer b)
{
    const double first = *(const double *)a, second = *(const double *)b;
    return (first > second) - (first < second);
}

static JsonNode *new_intervals(const WlModelComponent *part)
{
    g_autoptr(GArray) ages = g_array_new(FALSE, FALSE, sizeof(double));
    for (guint i = 0; i < G_N_ELEMENTS(FAILED_FRACTIONS); i++) {
        const double age =
            wl_round_to_digits(wl_life_quantile(&part->life, FAILED_FRACTIONS[i]), 2);
        g_array_append_val(ages, age);
    }
    g_array_append_val(ages, part->current_interval);
    g_array_sort(ages, compare_ages);

    JsonNode *list = wl_json_new_list();
    const double limit = part->max_age > 0 ? part->max_age : INFINITY;
    double last = 0;
    for (guint i = 0; i < ages->len; i++) {
        const double age = fmin(g_array_index(ages, double, i), limit);
        if (age > last && isfinite(age)) {
            wl_json_append(list, wl_json_new_number(age));
            last = age;
        }
    }
    return list;
}

static void add_assumptions(JsonNode *root, GPtrArray *notes)
{
    JsonNode *options = wl_json_set(root, "options", wl_json_new_list());
    JsonNode *option = wl_json_append(options, wl_json_new_object());
    wl_json_set_text(option, "name", _("mechanics"));
    JsonNode *choices = wl_json_set(option, "choices", wl_json_new_list());
    JsonNode *choice = wl_json_append(choices, wl_json_new_object());
    wl_json_set_text(choice, "name", _("as today"));
    wl_json_set_number(choice, "cost_factor", 1);
    wl_json_set_number(choice, "time_factor", 1);
    g_ptr_array_add(
        notes, g_strdup(_("The records say nothing of crews, so only today's is listed. Add any "
                          "other that you could use, with its effect on a job's cost and time.")));

    JsonNode *criteria = wl_json_set(root, "criteria", wl_json_new_object());
    wl_json_set(criteria, "order", wl_json_new_strv(wl_criterion_keys));
    JsonNode *pairwise = wl_json_set(criteria, "pairwise", wl_json_new_list());
    for (guint i = 0; i < WL_N_CRITERIA; i++) {
        JsonNode *row = wl_json_append(pairwise, wl_json_new_list());
        for (guint k = 0; k < WL_N_CRITERIA; k++)
            wl_json_append(row, wl_json_new_number(1));
    }
    g_ptr_array_add(notes, g_strdup(_("Cost, availability and reliability are assumed to matter "
                                      "equally, until you say otherwise.")));
}

static void add_costs(JsonNode *root, const WlModel *model, const WlModelComponent *part,
                      GPtrArray *notes)
{
    double age = fmax(0, wl_round_to_digits(wl_life_quantile(&part->life, PRICED_FRACTION), 2));
    if (part->max_age > 0)
        age = fmin(age, part->max_age);
    const double preventive = wl_curve_value(&part->preventive_cost, age) + model->visit_cost;
    const double corrective = wl_curve_value(&part->corrective_cost, age) + model->visit_cost;
    wl_json_set_number(root, "preventive_cost", wl_round_to_digits(preventive, 4));
    wl_json_set_number(root, "corrective_cost", wl_round_to_digits(corrective, 4));
    wl_json_set_number(root, "incident_cost", part->breakdown_cost);
    wl_json_set_number(root, "repair_hours",
                       wl_round_to_digits(wl_curve_value(&part->hours, age), 3));

    g_autofree char *shown = wl_unit_format(model->unit, age);
    g_ptr_array_add(notes,
                    g_strdup_printf(_("The life, costs and hours are those of %s, at an age of %s. "
                                      "Each job includes the cost of a visit. Time off the road is "
                                      "not priced, because availability stands for it."),
                                    part->name, shown));
}

static void add_caveats(const WlStudy *study, const WlComponentStudy *component, GPtrArray *notes)
{
    const struct {
        WlOrigin origin;
        const char *sentence;
    } figures[] = {
        {component->quantities[WL_QUANTITY_PREVENTIVE_COST].origin,
         _("The cost of a service is assumed, as none is recorded.")},
        {component->quantities[WL_QUANTITY_CORRECTIVE_COST].origin,
         _("The cost of a repair is assumed, as none is recorded.")},
        {component->quantities[WL_QUANTITY_HOURS].origin,
         _("The hours of a job are assumed, as none are recorded.")},
        {component->breakdown_cost.origin, _("The extra cost of a breakdown is assumed.")},
        {study->visit_cost.origin, _("The cost of a visit is assumed.")},
    };
    for (guint i = 0; i < G_N_ELEMENTS(figures); i++)
        if (figures[i].origin == WL_ORIGIN_ASSUMED)
            g_ptr_array_add(notes, g_strdup(figures[i].sentence));
    if (!wl_words_wears_out(component))
        g_ptr_array_add(notes,
                        g_strdup_printf(_("There is no clear sign that %s wears out, so servicing "
                                          "it at any interval may prevent no failures."),
                                        component->name));
    for (guint i = 0; i < component->warnings->len; i++)
        g_ptr_array_add(notes,
                        wl_caveats_dup_about(component->name, component->warnings->pdata[i]));
}

/* By one vehicle. */
static double find_daily_use(const WlStudy *study, GPtrArray *notes)
{
    if (study->unit == WL_UNIT_DAYS)
        return 1;
    if (study->n_vehicles > 0 && study->yearly_use.value > 0) {
        const double use =
            wl_round_to_digits(study->yearly_use.value / study->n_vehicles / WL_DAYS_A_YEAR, 3);
        g_autofree char *shown = wl_unit_format(study->unit, use);
        g_ptr_array_add(notes, g_strdup_printf(_("A vehicle does %s a day on average, which turns "
                                                 "repair hours into lost use."),
                                               shown));
        return use;
    }
    const double use = study->unit == WL_UNIT_HOURS ? HOURS_A_DAY
                       : study->unit == WL_UNIT_KM  ? 200
                                                    : 125;
    g_autofree char *shown = wl_unit_format(study->unit, use);
    g_ptr_array_add(notes, g_strdup_printf(_("The records do not show how much a vehicle is used. "
                                             "It is assumed to do %s a day, which turns repair "
                                             "hours into lost use. Put in your own figure."),
                                           shown));
    return use;
}

JsonNode *wl_interval_json_from_project(const WlStudy *study, const WlComponentStudy *component,
                                        GPtrArray *notes, GError **error)
{
    if (!wl_study_check_model(study, error))
        return NULL;
    const int index = component != NULL ? wl_model_find(study->model, component->name) : -1;
    if (index < 0) {
        g_set_error_literal(error, WL_ERROR, WL_ERROR_NO_ANSWER,
                            _("Choose a component that has a life and costs."));
        return NULL;
    }
    const WlModelComponent *part = &study->model->components[index];
    g_autoptr(JsonNode) intervals = new_intervals(part);
    if (json_array_get_length(json_node_get_array(intervals)) == 0) {
        g_set_error(error, WL_ERROR, WL_ERROR_NO_ANSWER,
                    _("The life of %s has too many parts failing when new to suggest an interval. "
                      "Choose another life for it."),
                    part->name);
        return NULL;
    }

    JsonNode *root = wl_json_new_object();
    wl_labels_json_write(root, study->unit, study->currency);
    wl_json_set(root, "life", wl_life_json_write(&part->life));
    add_costs(root, study->model, part, notes);
    const double daily_use = find_daily_use(study, notes);
    wl_json_set_number(root, "use_per_day", daily_use);
    wl_json_set_number(root, "horizon", wl_round_to_digits(daily_use * WL_DAYS_A_YEAR, 3));
    wl_json_set(root, "intervals", g_steal_pointer(&intervals));
    g_ptr_array_add(notes, g_strdup(_("Costs are for one vehicle over a year. The intervals are "
                                      "today's, if there is one, and those by which 1 to 20 parts "
                                      "in 100 have failed, within any mandatory limit.")));
    add_assumptions(root, notes);
    add_caveats(study, component, notes);
    return root;
}
