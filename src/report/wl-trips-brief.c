#include "report/wl-trips-brief.h"

#include "base/wl-format.h"
#include "chart/wl-trips-charts.h"
#include "study/wl-trips-words.h"
#include "study/wl-words.h"

#include <glib/gi18n.h>
#include <math.h>

#define MOST_GRID_ROWS 30
#define MOST_BREACHES_TOLD 5

static void add_count(WlListing *listing, guint count)
{
    wl_listing_take_number(listing, wl_format_number(count, 0), count);
}

static void add_money(WlListing *listing, const WlTripsAnswer *answer, double value)
{
    wl_listing_take_number(listing, wl_format_money(value, answer->currency), value);
}

static void add_duration(WlListing *listing, const WlTripsAnswer *answer, double value)
{
    wl_listing_take_number(listing, wl_trips_format_duration(answer, value), value);
}

static void add_length(WlListing *listing, const WlTripsAnswer *answer, double value)
{
    wl_listing_take_number(listing, wl_unit_format(answer->unit, value), value);
}

static void add_reliability(WlListing *listing, double value)
{
    wl_listing_take_number(
        listing, isnan(value) ? wl_format_number(NAN, 0) : wl_trips_format_reliability(value),
        value);
}

static bool is_breached(const WlTripsAnswer *answer, WlTripsConstraint constraint, guint trip)
{
    for (guint i = 0; i < answer->evaluation->n_breaches; i++) {
        const WlTripsBreach *breach = &answer->evaluation->breaches[i];
        if (breach->constraint == constraint && breach->trip == trip)
            return true;
    }
    return false;
}

/* People get each stop's work in words; the CSV has a column for each component. */
static WlListing *new_stops_listing(const WlTripsAnswer *answer)
{
    const WlTripsProblem *problem = answer->problem;
    WlListing *listing = wl_listing_new(_("Work in each stop"));
    wl_listing_add_column(listing, "stop", _("Stop"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "time", _("Time used"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "time_available", _("Available"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "action_cost", _("Cost"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, NULL, _("Work"), WL_LISTING_WORDS);
    for (guint c = 0; c < problem->n_components; c++) {
        g_autofree char *key = g_strconcat("action:", problem->components[c].name, NULL);
        wl_listing_add_column(listing, key, NULL, WL_LISTING_WORDS);
    }
    for (guint b = 0; b < answer->plan->n_breaks; b++) {
        const WlTripFigures *figures = &answer->evaluation->trips[b + 1];
        char *work = wl_trips_dup_work(answer, b);
        add_count(listing, b + 1);
        add_duration(listing, answer, figures->time);
        add_duration(listing, answer, problem->trips[b].break_after);
        add_money(listing, answer, figures->action_cost);
        wl_listing_take_words(listing, work ? work : g_strdup(_("No work")), "");
        for (guint c = 0; c < problem->n_components; c++) {
            const int action = wl_trips_plan_get(answer->plan, b, c);
            wl_listing_add_name(listing, action == WL_TRIPS_NO_ACTION
                                             ? ""
                                             : problem->components[c].actions[action].name);
        }
        if (is_breached(answer, WL_TRIPS_BREAK_LENGTH, b + 1))
            wl_listing_emphasise_row(listing);
    }
    return listing;
}

static void add_totals(WlListing *listing, const WlTripsAnswer *answer,
                       const WlTripsEvaluation *evaluation)
{
    add_money(listing, answer, evaluation->action_cost);
    add_money(listing, answer, evaluation->repair_cost);
    add_money(listing, answer, evaluation->penalty);
    add_money(listing, answer, evaluation->cost);
    add_duration(listing, answer, evaluation->time);
    add_reliability(listing, evaluation->mean_reliability);
    add_count(listing, evaluation->n_breaches);
}

static WlListing *new_totals_listing(const WlTripsAnswer *answer)
{
    WlListing *listing = wl_listing_new(_("Against doing nothing"));
    wl_listing_add_column(listing, "plan", _("Plan"), WL_LISTING_WORDS);
    wl_listing_add_column(listing, "action_cost", _("Work"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "repair_cost", _("Repairs"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "penalty", _("Penalties"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "cost", _("Total"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "time", _("Time"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "mean_reliability", _("Reliability"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "limits_broken", _("Limits broken"), WL_LISTING_FIGURES);
    wl_listing_take_words(listing, g_strdup(_("This plan")), "plan");
    add_totals(listing, answer, answer->evaluation);
    wl_listing_emphasise_row(listing);
    wl_listing_take_words(listing, g_strdup(_("Doing nothing")), "do_nothing");
    add_totals(listing, answer, answer->do_nothing);
    return listing;
}

static WlListing *new_trips_listing(const WlTripsAnswer *answer)
{
    WlListing *listing = wl_listing_new(_("Each trip"));
    wl_listing_add_column(listing, "trip", _("Trip"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "length", _("Length"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "min_reliability", _("Minimum"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "reliability", _("Reliability"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "do_nothing_reliability", _("Doing nothing"),
                          WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "failures", _("Repairs expected"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "cost", _("Cost"), WL_LISTING_FIGURES);
    for (guint t = 0; t < answer->problem->n_trips; t++) {
        const WlTrip *trip = &answer->problem->trips[t];
        const WlTripFigures *figures = &answer->evaluation->trips[t];
        add_count(listing, t + 1);
        add_length(listing, answer, trip->length);
        add_reliability(listing, trip->min_reliability > 0 ? trip->min_reliability : NAN);
        add_reliability(listing, figures->reliability);
        add_reliability(listing, answer->do_nothing->trips[t].reliability);
        wl_listing_take_number(listing, wl_format_number(figures->failures, 2), figures->failures);
        add_money(listing, answer, t > 0 ? figures->cost : NAN);
        if (is_breached(answer, WL_TRIPS_MIN_RELIABILITY, t))
            wl_listing_emphasise_row(listing);
    }
    return listing;
}

static void add_cautions(WlBrief *brief, const WlTripsAnswer *answer)
{
    if (answer->is_cut_short)
        wl_brief_add_text(brief, WL_BRIEF_CAUTION,
                          _("The search was cancelled. This is the best plan found until then."));
    const guint n_breaches = answer->evaluation->n_breaches;
    for (guint i = 0; i < MIN(n_breaches, MOST_BREACHES_TOLD); i++)
        wl_brief_take_text(brief, WL_BRIEF_CAUTION,
                           wl_trips_dup_breach(answer, &answer->evaluation->breaches[i]));
    if (n_breaches <= MOST_BREACHES_TOLD)
        return;
    const guint n_more = n_breaches - MOST_BREACHES_TOLD;
    wl_brief_take_text(brief, WL_BRIEF_CAUTION,
                       g_strdup_printf(ngettext("%u more limit is broken after these.",
                                                "%u more limits are broken after these.", n_more),
                                       n_more));
}

static void add_grids(WlBrief *brief, const WlTripsAnswer *answer)
{
    const guint count = answer->problem->n_components;
    const guint n_grids = (count + MOST_GRID_ROWS - 1) / MOST_GRID_ROWS;
    for (guint grid = 0; grid < n_grids; grid++) {
        const guint first = grid * count / n_grids, end = (grid + 1) * count / n_grids;
        wl_brief_take_chart(brief, wl_trips_grid_chart_new(answer, first, end - first));
    }
}

WlBrief *wl_trips_brief_new(const WlTripsAnswer *answer)
{
    WlBrief *brief = wl_brief_new();
    wl_brief_take_lead(brief, wl_trips_dup_headline(answer), wl_trips_dup_verdict(answer));
    add_cautions(brief, answer);
    add_grids(brief, answer);
    wl_brief_take_listing(brief, new_stops_listing(answer));
    wl_brief_add_text(brief, WL_BRIEF_NOTE,
                      _("Stop 1 follows trip 1. The plan sees nothing beyond the last trip, so it "
                        "lets parts wear towards the end. If the vehicle runs on, add more trips "
                        "than you need, and plan again as you go."));
    wl_brief_take_listing(brief, new_totals_listing(answer));
    wl_brief_add_text(brief, WL_BRIEF_NOTE,
                      _("Doing nothing means repairing only what fails. A repair is taken to leave "
                        "the part as old as it was; if yours fit new parts, doing nothing costs "
                        "less than shown. Costs are averages to expect, so the real bill can pass "
                        "a budget. They count from stop 1, since no plan can change trip 1."));
    wl_brief_take_chart(brief, wl_trips_reliability_chart_new(answer));
    wl_brief_take_chart(brief, wl_trips_time_chart_new(answer));
    wl_brief_take_chart(brief, wl_trips_cost_chart_new(answer));
    wl_brief_take_listing(brief, new_trips_listing(answer));
    wl_brief_add_text(brief, WL_BRIEF_NOTE,
                      _("Reliability is the chance of finishing a trip without a breakdown, which "
                        "is when every component of one subsystem fails on it. A trip's cost "
                        "includes the work in the stop before it."));
    return brief;
}

static void add_component(WlListing *listing, const WlTripsAnswer *answer,
                          const WlTripsComponent *component)
{
    wl_listing_add_name(listing, component->name);
    wl_listing_add_name(listing, answer->problem->subsystem_names[component->subsystem]);
    wl_listing_take_words(listing, wl_words_dup_life(&component->life, answer->unit),
                          wl_family_get_key(component->life.family));
    add_length(listing, answer, component->age);
    add_money(listing, answer, component->repair_cost);
}

static WlListing *new_components_listing(const WlTripsAnswer *answer)
{
    WlListing *listing = wl_listing_new(_("Components"));
    wl_listing_add_column(listing, "component", _("Component"), WL_LISTING_WORDS);
    wl_listing_add_column(listing, "subsystem", _("Subsystem"), WL_LISTING_WORDS);
    wl_listing_add_column(listing, "life", _("Life"), WL_LISTING_WORDS);
    wl_listing_add_column(listing, "age", _("Age at the start"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "repair_cost", _("Repair cost"), WL_LISTING_FIGURES);
    for (guint c = 0; c < answer->problem->n_components; c++)
        add_component(listing, answer, &answer->problem->components[c]);
    return listing;
}

static WlListing *new_actions_listing(const WlTripsAnswer *answer)
{
    WlListing *listing = wl_listing_new(_("Actions"));
    wl_listing_add_column(listing, "component", _("Component"), WL_LISTING_WORDS);
    wl_listing_add_column(listing, "action", _("Action"), WL_LISTING_WORDS);
    wl_listing_add_column(listing, "age_factor", _("Age kept"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "cost", _("Cost"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "duration", _("Time"), WL_LISTING_FIGURES);
    for (guint c = 0; c < answer->problem->n_components; c++) {
        const WlTripsComponent *component = &answer->problem->components[c];
        for (guint a = 0; a < component->n_actions; a++) {
            const WlTripsAction *action = &component->actions[a];
            wl_listing_add_name(listing, component->name);
            wl_listing_add_name(listing, action->name);
            wl_listing_take_number(listing, wl_format_percent(action->age_factor),
                                   action->age_factor);
            add_money(listing, answer, action->cost);
            add_duration(listing, answer, action->duration);
        }
    }
    return listing;
}

static void add_amounts(WlBrief *brief, const WlTripsAnswer *answer)
{
    const WlTripsProblem *problem = answer->problem;
    g_autofree char *penalty = wl_format_money(problem->failure_penalty, answer->currency);
    g_autofree char *budget = wl_format_money(problem->budget, answer->currency);
    g_autofree char *instalment = wl_format_money(problem->budget_per_break, answer->currency);
    wl_brief_take_text(
        brief, WL_BRIEF_PARAGRAPH,
        g_strdup_printf(_("The penalty for a trip with a breakdown is %s."), penalty));
    if (isfinite(problem->budget))
        wl_brief_take_text(
            brief, WL_BRIEF_PARAGRAPH,
            g_strdup_printf(_("The budget for work, repairs and penalties is %s."), budget));
    if (isfinite(problem->budget_per_break))
        wl_brief_take_text(brief, WL_BRIEF_PARAGRAPH,
                           g_strdup_printf(_("Each stop adds %s to the money for work, repairs and "
                                             "penalties; what is not spent carries over."),
                                           instalment));
}

void wl_trips_brief_add_inputs(const WlTripsAnswer *answer, WlBrief *brief)
{
    const WlTripsProblem *problem = answer->problem;
    const char *const aims[] = {
        [WL_TRIPS_LEAST_COST] = _("The aim is the least cost."),
        [WL_TRIPS_LEAST_TIME] = _("The aim is the least time spent on work."),
        [WL_TRIPS_MOST_RELIABILITY] = _("The aim is the greatest average reliability."),
    };
    wl_brief_add_text(brief, WL_BRIEF_HEADING, _("What this plan rests on"));
    wl_brief_add_text(brief, WL_BRIEF_PARAGRAPH, aims[problem->objective]);
    add_amounts(brief, answer);
    wl_brief_take_listing(brief, new_components_listing(answer));
    wl_brief_take_listing(brief, new_actions_listing(answer));
}
