#include "base/wl-format.h"
#include "report/wl-interval-brief.h"
#include "study/wl-interval-words.h"
#include "study/wl-words.h"

#include <glib/gi18n.h>

/* Takes `value`. */
static void add_figure(WlListing *listing, const char *name, char *value)
{
    wl_listing_add_name(listing, name);
    wl_listing_add_name(listing, value);
    g_free(value);
}

static WlListing *new_figures(const char *title, const char *first, const char *second)
{
    WlListing *listing = wl_listing_new(title);
    wl_listing_add_column(listing, "name", first, WL_LISTING_WORDS);
    wl_listing_add_column(listing, "value", second, WL_LISTING_WORDS);
    return listing;
}

static void add_part(const WlIntervalStudy *study, WlBrief *brief)
{
    const WlIntervalProblem *problem = &study->problem;
    const char *currency = study->currency;
    WlListing *listing = new_figures(_("The part"), _("Figure"), _("Value"));
    add_figure(listing, _("Life"), wl_words_dup_life(&problem->life, study->unit));
    add_figure(listing, _("Costs counted over"),
               wl_interval_study_dup_age(study, problem->horizon));
    add_figure(listing, _("Cost of a service"),
               wl_format_money(problem->preventive_cost, currency));
    add_figure(listing, _("Cost of a repair"), wl_format_money(problem->corrective_cost, currency));
    add_figure(listing, _("Extra cost of a breakdown"),
               wl_format_money(problem->incident_cost, currency));
    add_figure(listing, _("Time for a job"), wl_unit_format(WL_UNIT_HOURS, study->repair_hours));
    if (problem->repair_time != study->repair_hours)
        add_figure(listing, _("Use in a day"),
                   wl_interval_study_dup_age(study, study->use_per_day));
    if (problem->min_reliability > 0)
        add_figure(listing, _("Minimum reliability"),
                   wl_interval_study_dup_percent(problem->min_reliability));
    wl_brief_take_listing(brief, listing);

    g_auto(GStrv) intervals = g_new0(char *, problem->n_intervals + 1);
    for (guint i = 0; i < problem->n_intervals; i++)
        intervals[i] = wl_interval_study_dup_age(study, problem->intervals[i]);
    g_autofree char *list = wl_format_list((const char *const *)intervals);
    wl_brief_take_text(brief, WL_BRIEF_PARAGRAPH,
                       g_strdup_printf(_("Intervals listed: %s."), list));
}

static void add_choices(const WlIntervalProblem *problem, WlBrief *brief)
{
    WlListing *listing = wl_listing_new(_("Choices of crew"));
    wl_listing_add_column(listing, "option", _("Option"), WL_LISTING_WORDS);
    wl_listing_add_column(listing, "choice", _("Choice"), WL_LISTING_WORDS);
    wl_listing_add_column(listing, "cost_factor", _("Cost factor"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "time_factor", _("Time factor"), WL_LISTING_FIGURES);
    for (guint i = 0; i < problem->n_options; i++) {
        for (guint k = 0; k < problem->options[i].n_choices; k++) {
            const WlCrewChoice *choice = &problem->options[i].choices[k];
            wl_listing_add_name(listing, problem->options[i].name);
            wl_listing_add_name(listing, choice->name);
            wl_listing_take_number(listing, wl_format_number(choice->cost_factor, 3),
                                   choice->cost_factor);
            wl_listing_take_number(listing, wl_format_number(choice->time_factor, 3),
                                   choice->time_factor);
        }
    }
    wl_brief_take_listing(brief, listing);
}

static void add_judgements(const WlIntervalStudy *study, WlBrief *brief)
{
    WlListing *listing = new_figures(_("Your answers"), _("Pair"), _("How much each matters"));
    for (WlCriterion row = 0; row < WL_N_CRITERIA; row++) {
        for (WlCriterion column = row + 1; column < WL_N_CRITERIA; column++) {
            /* Translators: two criteria, as in "Cost against reliability". */
            g_autofree char *pair = g_strdup_printf(_("%s against %s"), wl_criterion_get_title(row),
                                                    wl_criterion_get_noun(column));
            add_figure(listing, pair,
                       wl_interval_words_dup_judgement(study->pairwise.at[row][column]));
        }
    }
    wl_brief_take_listing(brief, listing);
}

static void add_influence(const WlCriteriaMatrix *influence, WlBrief *brief)
{
    WlListing *listing = wl_listing_new(_("How strongly each row influences each column"));
    wl_listing_add_column(listing, "criterion", _("Criterion"), WL_LISTING_WORDS);
    for (WlCriterion c = 0; c < WL_N_CRITERIA; c++)
        wl_listing_add_column(listing, wl_criterion_keys[c], wl_criterion_get_title(c),
                              WL_LISTING_FIGURES);
    for (WlCriterion row = 0; row < WL_N_CRITERIA; row++) {
        wl_listing_take_words(listing, g_strdup(wl_criterion_get_title(row)),
                              wl_criterion_keys[row]);
        for (WlCriterion column = 0; column < WL_N_CRITERIA; column++)
            wl_listing_take_number(listing, wl_format_significant(influence->at[row][column], 3),
                                   influence->at[row][column]);
    }
    wl_brief_take_listing(brief, listing);
}

void wl_interval_brief_add_inputs(const WlIntervalStudy *study, WlBrief *brief)
{
    wl_brief_add_text(brief, WL_BRIEF_HEADING, _("The problem"));
    add_part(study, brief);
    if (study->problem.n_options > 0)
        add_choices(&study->problem, brief);
    add_judgements(study, brief);
    if (study->has_influence)
        add_influence(&study->influence, brief);
}
