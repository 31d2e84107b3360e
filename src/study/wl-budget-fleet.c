#include "study/wl-budget-fleet.h"

#include "base/wl-error.h"
#include "base/wl-format.h"
#include "study/wl-json-name.h"
#include "study/wl-model-json.h"

#include <glib/gi18n.h>
#include <math.h>

#define ROUNDING 1e-15

static double read_cost(WlJsonValue value)
{
    const double cost = wl_json_read_number(value, WL_JSON_NOT_NEGATIVE);
    if (cost > WL_BUDGET_MOST_COST) {
        g_autofree char *most = wl_format_number(WL_BUDGET_MOST_COST, 0);
        wl_json_refuse(value, _("This cost is too large. Give at most %s."), most);
    }
    return cost;
}

static void read_classes(WlBudgetFleet *self, WlJsonValue list, GHashTable *names)
{
    self->n_classes = wl_json_expect_items(list, 1, WL_BUDGET_MOST_VEHICLES);
    self->classes = g_new0(WlBudgetClass, self->n_classes);
    for (guint i = 0; i < self->n_classes; i++) {
        const WlJsonValue item = wl_json_get_item(list, i);
        wl_json_expect_fields(item, WL_JSON_FIELDS("name", "life"));
        self->classes[i].name = wl_json_dup_exact_name(item, names);
        self->classes[i].life = wl_life_json_read(wl_json_get_field(item, "life"));
    }
}

static void read_plans(WlBudgetFleet *self, WlJsonValue list)
{
    g_autoptr(GHashTable) names = g_hash_table_new(g_str_hash, g_str_equal);
    self->problem.n_plans = wl_json_expect_items(list, 1, WL_BUDGET_MOST_PLANS);
    for (guint i = 0; i < self->problem.n_plans; i++) {
        const WlJsonValue item = wl_json_get_item(list, i);
        wl_json_expect_fields(item, WL_JSON_FIELDS("name", "ageing_factor", "cost"));
        self->plans[i].name = wl_json_dup_exact_name(item, names);
        self->plans[i].ageing_factor =
            wl_json_read_number(wl_json_get_field(item, "ageing_factor"), WL_JSON_NOT_NEGATIVE);
        self->plan_costs[i] = read_cost(wl_json_get_field(item, "cost"));
    }
}

static guint read_class(WlJsonValue value, GHashTable *classes)
{
    const char *name = wl_json_read_text(value);
    const guint found = GPOINTER_TO_UINT(g_hash_table_lookup(classes, name));
    if (found > 0)
        return found - 1;
    wl_json_refuse(value, _("There is no class called “%s”. Add it, or use another."), name);
    return 0;
}

static void read_vehicles(WlBudgetFleet *self, WlJsonValue list, GHashTable *classes)
{
    g_autoptr(GHashTable) names = g_hash_table_new(g_str_hash, g_str_equal);
    self->problem.n_vehicles = wl_json_expect_items(list, 1, WL_BUDGET_MOST_VEHICLES);
    self->vehicles = g_new0(WlBudgetVehicle, self->problem.n_vehicles);
    for (guint i = 0; i < self->problem.n_vehicles; i++) {
        const WlJsonValue item = wl_json_get_item(list, i);
        WlBudgetVehicle *vehicle = &self->vehicles[i];
        wl_json_expect_fields(item, WL_JSON_FIELDS("name", "age", "class", "failure_cost"));
        vehicle->name = wl_json_dup_exact_name(item, names);
        vehicle->age = wl_json_read_number(wl_json_get_field(item, "age"), WL_JSON_NOT_NEGATIVE);
        vehicle->class = read_class(wl_json_get_field(item, "class"), classes);
        vehicle->failure_cost = read_cost(wl_json_get_field(item, "failure_cost"));
    }
}

double wl_budget_fleet_get_chance(const WlBudgetFleet *self, guint vehicle, guint plan)
{
    return wl_budget_chance_of_failing(&self->classes[self->vehicles[vehicle].class].life,
                                       self->vehicles[vehicle].age,
                                       self->plans[plan].ageing_factor * self->horizon);
}

static void fill_risks(WlBudgetFleet *self)
{
    const gsize n_plans = self->problem.n_plans;
    self->risks = g_new(double, n_plans * self->problem.n_vehicles);
    for (guint vehicle = 0; vehicle < self->problem.n_vehicles; vehicle++)
        for (guint plan = 0; plan < n_plans; plan++)
            self->risks[vehicle * n_plans + plan] = self->vehicles[vehicle].failure_cost *
                                                    wl_budget_fleet_get_chance(self, vehicle, plan);
    self->problem.risks = self->risks;
    self->problem.plan_costs = self->plan_costs;
}

WlBudgetFleet *wl_budget_fleet_read(WlJsonReader *reader, GError **error)
{
    g_autoptr(WlBudgetFleet) self = g_new0(WlBudgetFleet, 1);
    const WlJsonValue root = wl_json_reader_get_root(reader);
    wl_json_expect_fields(root, WL_JSON_FIELDS("horizon", "classes", "plans", "vehicles", "budget",
                                               "currency", "unit"));
    wl_labels_json_read(root, &self->unit, &self->currency);
    self->horizon = wl_json_read_number(wl_json_get_field(root, "horizon"), WL_JSON_POSITIVE);
    self->problem.budget =
        wl_json_read_number_or(wl_json_get_field(root, "budget"), WL_JSON_NOT_NEGATIVE, NAN);

    g_autoptr(GHashTable) classes = g_hash_table_new(g_str_hash, g_str_equal);
    read_classes(self, wl_json_get_field(root, "classes"), classes);
    read_plans(self, wl_json_get_field(root, "plans"));
    read_vehicles(self, wl_json_get_field(root, "vehicles"), classes);
    if (!wl_json_reader_finish(reader, error))
        return NULL;
    fill_risks(self);
    return g_steal_pointer(&self);
}

void wl_budget_fleet_free(WlBudgetFleet *self)
{
    for (guint i = 0; i < self->n_classes; i++)
        g_free(self->classes[i].name);
    for (guint i = 0; i < self->problem.n_plans; i++)
        g_free(self->plans[i].name);
    for (guint i = 0; i < self->problem.n_vehicles; i++)
        g_free(self->vehicles[i].name);
    g_free(self->classes);
    g_free(self->vehicles);
    g_free(self->risks);
    g_free(self->currency);
    g_free(self);
}

WlBudgetSolution *wl_budget_fleet_solve(const WlBudgetFleet *self, WlProgress *progress,
                                        GError **error)
{
    WlBudgetSolution *solution = wl_budget_solve(&self->problem, progress);
    if (solution != NULL)
        return solution;
    /* Rounded apart, so that a shortfall of under a cent does not read as none. */
    const double cents_given = floor(100 * self->problem.budget * (1 + ROUNDING));
    const double cents_needed =
        ceil(100 * wl_budget_get_least_spend(&self->problem) * (1 - ROUNDING));
    g_autofree char *budget = wl_budget_fleet_dup_spend(self, cents_given / 100);
    g_autofree char *least = wl_budget_fleet_dup_spend(self, cents_needed / 100);
    g_set_error(error, WL_ERROR, WL_ERROR_NO_ANSWER,
                _("A budget of %s cannot be met: the cheapest level of care for every vehicle "
                  "already costs %s. Raise the budget, or add a cheaper level."),
                budget, least);
    return NULL;
}

char *wl_budget_fleet_dup_spend(const WlBudgetFleet *self, double spend)
{
    const double cents = round(spend * 100);
    if (spend < 1000 || fmod(cents, 100) == 0)
        return wl_format_money(spend, self->currency);
    return wl_format_money_significant(spend, self->currency, (int)floor(log10(cents)) + 1);
}
