#include "report/wl-budget-listings.h"

#include "base/wl-format.h"
#include "chart/wl-axis.h"
#include "study/wl-words.h"

#include <glib/gi18n.h>
#include <math.h>

#define MOST_STEPS 12

static void add_spend(WlListing *listing, const WlBudgetFleet *fleet, double spend)
{
    wl_listing_take_number(listing, wl_budget_fleet_dup_spend(fleet, spend), spend);
}

static void add_money(WlListing *listing, const WlBudgetFleet *fleet, double money)
{
    wl_listing_take_number(listing, wl_format_money(money, fleet->currency), money);
}

static double get_risk(const WlBudgetFleet *fleet, guint vehicle, guint plan)
{
    return fleet->risks[(gsize)vehicle * fleet->problem.n_plans + plan];
}

WlListing *wl_budget_levels_listing_new(const WlBudgetFleet *fleet,
                                        const WlBudgetSolution *solution)
{
    WlListing *listing = wl_listing_new(_("This plan, by level of care"));
    wl_listing_add_column(listing, "plan", _("Level of care"), WL_LISTING_WORDS);
    wl_listing_add_column(listing, "vehicles", _("Vehicles"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "maintenance_cost", _("Spent on care"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "failure_cost", _("Expected failure cost"), WL_LISTING_FIGURES);
    for (guint plan = 0; plan < fleet->problem.n_plans; plan++) {
        guint count = 0;
        double risk = 0;
        for (guint vehicle = 0; vehicle < fleet->problem.n_vehicles; vehicle++)
            if (solution->plans[vehicle] == plan) {
                count++;
                risk += get_risk(fleet, vehicle, plan);
            }
        wl_listing_add_name(listing, fleet->plans[plan].name);
        wl_listing_take_number(listing, wl_format_number(count, 0), count);
        add_spend(listing, fleet, count * fleet->plan_costs[plan]);
        add_money(listing, fleet, risk);
    }
    return listing;
}

static int compare_spends(gconstpointer first, gconstpointer second)
{
    const WlBudgetPoint *one = first, *other = second;
    return (one->maintenance_cost > other->maintenance_cost) -
           (one->maintenance_cost < other->maintenance_cost);
}

/* By rising spend, with repeats. */
static GArray *list_steps(const WlBudgetSolution *solution)
{
    const WlBudgetPoint first = wl_budget_solution_find_point(solution, 0);
    const WlBudgetPoint last = wl_budget_solution_find_point(solution, INFINITY);
    const WlBudgetPoint marked[] = {solution->chosen, solution->knee, solution->least_total, first,
                                    last};
    GArray *points = g_array_new(FALSE, FALSE, sizeof(WlBudgetPoint));
    g_array_append_vals(points, marked, G_N_ELEMENTS(marked));
    const double width = last.maintenance_cost - first.maintenance_cost;
    const double step = width > 0 ? wl_axis_round_step(width / MOST_STEPS) : 1;
    for (guint i = 1; i <= MOST_STEPS; i++) {
        const WlBudgetPoint point = wl_budget_solution_find_point(
            solution, (floor(first.maintenance_cost / step) + i) * step);
        bool crowds = false;
        for (gsize mark = 0; mark < G_N_ELEMENTS(marked); mark++)
            crowds |= fabs(point.maintenance_cost - marked[mark].maintenance_cost) < step / 4;
        if (!crowds)
            g_array_append_val(points, point);
    }
    g_array_sort(points, compare_spends);
    return points;
}

static void add_marks(WlListing *listing, const WlBudgetSolution *solution, double spend,
                      bool is_first)
{
    const struct {
        bool applies;
        const char *shown, *plain;
    } marks[] = {
        {spend == solution->chosen.maintenance_cost, _("This plan"), "chosen"},
        {spend == solution->knee.maintenance_cost && !is_first, _("Knee"), "knee"},
        {spend == solution->least_total.maintenance_cost, _("Least total"), "least_total"},
    };
    const char *shown[G_N_ELEMENTS(marks) + 1] = {NULL}, *plain[G_N_ELEMENTS(marks) + 1] = {NULL};
    for (gsize i = 0, count = 0; i < G_N_ELEMENTS(marks); i++)
        if (marks[i].applies) {
            shown[count] = marks[i].shown;
            plain[count++] = marks[i].plain;
        }
    g_autofree char *keys = g_strjoinv(" ", (char **)plain);
    wl_listing_take_words(listing, g_strjoinv(", ", (char **)shown), keys);
    if (marks[0].applies)
        wl_listing_emphasise_row(listing);
}

WlListing *wl_budget_steps_listing_new(const WlBudgetFleet *fleet, const WlBudgetSolution *solution)
{
    WlListing *listing = wl_listing_new(_("What more money buys"));
    wl_listing_add_column(listing, "maintenance_cost", _("Spent on care"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "failure_cost", _("Expected failure cost"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "total_cost", _("Both together"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "extra_spend", _("Extra spent"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "extra_saving", _("Extra saved"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "payback", _("Payback"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "mark", _("Note"), WL_LISTING_WORDS);
    g_autoptr(GArray) points = list_steps(solution);
    WlBudgetPoint before = {NAN, NAN};
    for (guint i = 0; i < points->len; i++) {
        const WlBudgetPoint point = g_array_index(points, WlBudgetPoint, i);
        if (point.maintenance_cost == before.maintenance_cost)
            continue;
        add_spend(listing, fleet, point.maintenance_cost);
        add_money(listing, fleet, point.failure_cost);
        add_money(listing, fleet, point.maintenance_cost + point.failure_cost);
        const double extra = point.maintenance_cost - before.maintenance_cost;
        const double saved = before.failure_cost - point.failure_cost;
        add_spend(listing, fleet, extra);
        add_money(listing, fleet, saved);
        wl_listing_take_number(listing, wl_format_number(saved / extra, 2), saved / extra);
        add_marks(listing, solution, point.maintenance_cost, i == 0);
        before = point;
    }
    return listing;
}

typedef struct {
    guint vehicle;
    double cost;
} Row;

static int compare_rows(gconstpointer first, gconstpointer second)
{
    const Row *one = first, *other = second;
    return (one->cost < other->cost) - (one->cost > other->cost);
}

WlListing *wl_budget_vehicles_listing_new(const WlBudgetFleet *fleet,
                                          const WlBudgetSolution *solution)
{
    WlListing *listing = wl_listing_new(_("This plan, by vehicle"));
    wl_listing_add_column(listing, "vehicle", _("Vehicle"), WL_LISTING_WORDS);
    wl_listing_add_column(listing, "plan", _("Level of care"), WL_LISTING_WORDS);
    wl_listing_add_column(listing, "class", _("Class"), WL_LISTING_WORDS);
    wl_listing_add_column(listing, "age", _("Age"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "cost_of_a_failure", _("A failure costs"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "failure_chance", _("Chance of failing"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "maintenance_cost", NULL, WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "failure_cost", NULL, WL_LISTING_FIGURES);
    g_autoptr(GArray) rows = g_array_new(FALSE, FALSE, sizeof(Row));
    for (guint i = 0; i < fleet->problem.n_vehicles; i++) {
        const Row row = {i, fleet->plan_costs[solution->plans[i]]};
        g_array_append_val(rows, row);
    }
    g_array_sort(rows, compare_rows);
    for (guint i = 0; i < rows->len; i++) {
        const Row row = g_array_index(rows, Row, i);
        const WlBudgetVehicle *vehicle = &fleet->vehicles[row.vehicle];
        const guint plan = solution->plans[row.vehicle];
        const double chance = wl_budget_fleet_get_chance(fleet, row.vehicle, plan);
        wl_listing_add_name(listing, vehicle->name);
        wl_listing_add_name(listing, fleet->plans[plan].name);
        wl_listing_add_name(listing, fleet->classes[vehicle->class].name);
        wl_listing_take_number(listing, wl_unit_format(fleet->unit, vehicle->age), vehicle->age);
        add_money(listing, fleet, vehicle->failure_cost);
        wl_listing_take_number(listing, wl_format_percent(chance), chance);
        wl_listing_take_number(listing, NULL, row.cost);
        wl_listing_take_number(listing, NULL, get_risk(fleet, row.vehicle, plan));
    }
    return listing;
}

WlListing *wl_budget_plans_listing_new(const WlBudgetFleet *fleet)
{
    WlListing *listing = wl_listing_new(_("Levels of care"));
    wl_listing_add_column(listing, "plan", _("Level of care"), WL_LISTING_WORDS);
    wl_listing_add_column(listing, "ageing_factor", _("Speed of ageing"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "cost", _("Cost for one vehicle"), WL_LISTING_FIGURES);
    for (guint i = 0; i < fleet->problem.n_plans; i++) {
        const double factor = fleet->plans[i].ageing_factor;
        wl_listing_add_name(listing, fleet->plans[i].name);
        wl_listing_take_number(listing, wl_format_significant(factor, 3), factor);
        add_spend(listing, fleet, fleet->plan_costs[i]);
    }
    return listing;
}

WlListing *wl_budget_classes_listing_new(const WlBudgetFleet *fleet)
{
    WlListing *listing = wl_listing_new(_("Classes of vehicle"));
    wl_listing_add_column(listing, "class", _("Class"), WL_LISTING_WORDS);
    wl_listing_add_column(listing, NULL, _("Life"), WL_LISTING_WORDS);
    for (guint i = 0; i < fleet->n_classes; i++) {
        wl_listing_add_name(listing, fleet->classes[i].name);
        wl_listing_take_words(listing, wl_words_dup_life(&fleet->classes[i].life, fleet->unit), "");
    }
    return listing;
}
