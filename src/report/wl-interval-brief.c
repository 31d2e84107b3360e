#include "report/wl-interval-brief.h"

#include "base/wl-format.h"
#include "chart/wl-interval-chart.h"
#include "study/wl-interval-words.h"

#include <glib/gi18n.h>
#include <math.h>

#define MOST_SHOWN 10
#define MOST_SHOWN_INTERVALS 40
/* Beyond this many options, a crew is too long for a headline. */
#define MOST_HEADLINE_OPTIONS 3

/* "840 h (mechanics: 3; specialist: no)". */
static char *dup_plan(const WlIntervalStudy *study, const WlAlternative *alternative)
{
    g_autofree char *interval = wl_interval_study_dup_age(study, alternative->interval);
    if (study->problem.n_options == 0)
        return g_steal_pointer(&interval);
    g_autofree char *crew = wl_interval_study_dup_crew(study, alternative->crew);
    return g_strdup_printf("%s (%s)", interval, crew);
}

static char *dup_headline(const WlIntervalStudy *study, const WlAlternative *best)
{
    g_autofree char *plan = study->problem.n_options > MOST_HEADLINE_OPTIONS
                                ? wl_interval_study_dup_age(study, best->interval)
                                : dup_plan(study, best);
    /* Translators: an interval, and perhaps a crew, as in "840 h (mechanics: 3)". */
    return g_strdup_printf(_("Service every %s."), plan);
}

static char *dup_detail(const WlIntervalStudy *study, const WlAlternative *best)
{
    g_autofree char *cost = wl_format_money(best->of[WL_CRITERION_COST], study->currency);
    g_autofree char *horizon = wl_interval_study_dup_age(study, study->problem.horizon);
    g_autofree char *available = wl_interval_study_dup_percent(best->of[WL_CRITERION_AVAILABILITY]);
    g_autofree char *reliable = wl_interval_study_dup_percent(best->of[WL_CRITERION_RELIABILITY]);
    return g_strdup_printf(_("That costs %s over %s. Counting only this part's stops, the vehicle "
                             "is ready for work %s of the time (availability). Of the parts "
                             "fitted, %s reach their service without failing (reliability)."),
                           cost, horizon, available, reliable);
}

static void add_lead(const WlIntervalStudy *study, const WlAlternative *best, WlBrief *brief)
{
    if (!wl_life_hazard_rises(&study->problem.life)) {
        g_autofree char *plan = dup_plan(study, best);
        wl_brief_take_lead(
            brief, g_strdup(_("No interval makes this part fail less often.")),
            g_strdup_printf(
                _("If it must be serviced all the same, the best score goes to every %s."), plan));
        wl_brief_take_text(brief, WL_BRIEF_PARAGRAPH, dup_detail(study, best));
        return;
    }
    wl_brief_take_lead(brief, dup_headline(study, best), dup_detail(study, best));
    if (study->problem.n_options > MOST_HEADLINE_OPTIONS) {
        g_autofree char *crew = wl_interval_study_dup_crew(study, best->crew);
        wl_brief_take_text(brief, WL_BRIEF_PARAGRAPH,
                           g_strdup_printf(_("Use this crew: %s."), crew));
    }
}

/* What the priorities cost, so that nobody pays it unawares. */
static char *dup_premium(const WlIntervalStudy *study, const WlAlternative *best)
{
    const WlAlternative *least = &study->ranking->least_cost;
    const double premium = best->of[WL_CRITERION_COST] - least->of[WL_CRITERION_COST];
    if (premium <= 0)
        return g_strdup(_("No other listed alternative that is reliable enough costs less."));
    g_autofree char *money = wl_format_money(premium, study->currency);
    g_autofree char *plan = dup_plan(study, least);
    g_autofree char *available =
        wl_interval_study_dup_percent(least->of[WL_CRITERION_AVAILABILITY]);
    g_autofree char *reliable = wl_interval_study_dup_percent(least->of[WL_CRITERION_RELIABILITY]);
    /* Translators: the second is like "840 h (mechanics: 3)". */
    return g_strdup_printf(_("The best choice costs %s more than the cheapest listed "
                             "alternative, every %s, whose availability is %s and reliability %s."),
                           money, plan, available, reliable);
}

/* To four digits, as it is no interval that anyone listed. */
static char *dup_found_age(const WlIntervalStudy *study, double age)
{
    const double step = pow(10, floor(log10(age)) - 3);
    return wl_interval_study_dup_age(study, floor(age / step + 1e-6) * step);
}

static char *dup_cheapest(const WlIntervalStudy *study)
{
    g_autofree char *interval = dup_found_age(study, study->cheapest.interval);
    g_autofree char *cost = wl_format_money(study->cheapest.cost, study->currency);
    switch (study->cheapest.kind) {
    case WL_CHEAPEST_TURNING_POINT:
        return g_strdup_printf(_("If only cost mattered, the best interval would be %s, which "
                                 "costs %s with no extra crew cost."),
                               interval, cost);
    case WL_CHEAPEST_AT_LIMIT:
        return g_strdup_printf(_("The cost is still falling at %s, the longest interval that meets "
                                 "the minimum reliability. That is the cheapest allowed, and costs "
                                 "%s with no extra crew cost."),
                               interval, cost);
    case WL_CHEAPEST_NONE_FALLING:
        return g_strdup(_("There is no cheapest interval: a longer one never costs more."));
    case WL_CHEAPEST_NONE_RISING:
        return g_strdup(_("There is no cheapest interval: a service costs nothing, so the cost "
                          "shrinks with the interval."));
    }
    g_assert_not_reached();
}

static void add_other_choice(const WlIntervalStudy *study, WlBrief *brief)
{
    const WlAlternative *best = wl_interval_ranking_get(study->ranking, 0);
    const WlAlternative *other = wl_interval_ranking_get(study->other_ranking, 0);
    if (other->interval == best->interval && other->crew == best->crew) {
        wl_brief_add_text(brief, WL_BRIEF_PARAGRAPH,
                          _("Both sets of weights lead to the same choice."));
        return;
    }
    g_autofree char *plan = dup_plan(study, other);
    /* Translators: as in "840 h (mechanics: 3)". */
    wl_brief_take_text(
        brief, WL_BRIEF_PARAGRAPH,
        g_strdup_printf(study->weighting == WL_WEIGHTING_AHP
                            ? _("The ANP weights would instead choose to service every %s.")
                            : _("The AHP weights would instead choose to service every %s."),
                        plan));
}

static void add_weights(const WlIntervalStudy *study, WlBrief *brief)
{
    const bool anp = study->weighting == WL_WEIGHTING_ANP;
    WlListing *listing = wl_listing_new(_("What matters most"));
    wl_listing_add_column(listing, "weights", _("Weights"), WL_LISTING_WORDS);
    for (WlCriterion c = 0; c < WL_N_CRITERIA; c++)
        wl_listing_add_column(listing, wl_criterion_keys[c], wl_criterion_get_title(c),
                              WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "in_use", _("In use"), WL_LISTING_WORDS);
    for (WlWeighting w = 0; w <= (study->has_anp ? WL_WEIGHTING_ANP : WL_WEIGHTING_AHP); w++) {
        const bool in_use = anp == (w == WL_WEIGHTING_ANP);
        wl_listing_take_words(listing,
                              g_strdup(w == WL_WEIGHTING_AHP ? _("From your answers (AHP)")
                                                             : _("With influences (ANP)")),
                              wl_weighting_keys[w]);
        for (WlCriterion c = 0; c < WL_N_CRITERIA; c++) {
            g_autofree char *number = wl_format_number(100 * study->weights[w].of[c], 1);
            wl_listing_take_number(listing, g_strconcat(number, "%", NULL),
                                   study->weights[w].of[c]);
        }
        wl_listing_take_words(listing, g_strdup(in_use ? _("Yes") : _("No")),
                              in_use ? "yes" : "no");
        if (in_use)
            wl_listing_emphasise_row(listing);
    }
    wl_brief_take_listing(brief, listing);

    if (study->has_anp)
        add_other_choice(study, brief);
    g_autofree char *ratio = wl_format_number(study->consistency_ratio, 3);
    g_autofree char *most = wl_format_number(WL_MOST_INCONSISTENCY, 1);
    wl_brief_take_text(brief, WL_BRIEF_NOTE,
                       g_strdup_printf(_("AHP turns your answers on each pair into weights. Their "
                                         "consistency ratio is %s, where 0 is full agreement and "
                                         "more than %s is a conflict."),
                                       ratio, most));
    wl_brief_add_text(brief, WL_BRIEF_NOTE,
                      study->has_anp ? _("ANP then passes weight to the criteria that influence "
                                         "the others.")
                      : study->has_influence
                          ? _("There are no ANP weights, because no chain of influence leads back "
                              "to where it began.")
                          : _("There are no ANP weights, because no influences between the "
                              "criteria were given."));
}

static WlListing *new_alternatives(const WlIntervalStudy *study, const char *title, bool ranked)
{
    WlListing *listing = wl_listing_new(title);
    if (ranked)
        wl_listing_add_column(listing, "rank", _("Rank"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "interval", _("Interval"), WL_LISTING_FIGURES);
    if (study->problem.n_options > 0)
        wl_listing_add_column(listing, "choices", _("Crew"), WL_LISTING_WORDS);
    for (WlCriterion c = 0; c < WL_N_CRITERIA; c++)
        wl_listing_add_column(listing, wl_criterion_keys[c], wl_criterion_get_title(c),
                              WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "score", _("Score"), WL_LISTING_FIGURES);
    return listing;
}

static void add_alternative(const WlIntervalStudy *study, WlListing *listing,
                            const WlAlternative *alternative)
{
    wl_listing_take_number(listing, wl_interval_study_dup_age(study, alternative->interval),
                           alternative->interval);
    if (study->problem.n_options > 0) {
        g_autofree char *crew = wl_interval_study_dup_crew(study, alternative->crew);
        wl_listing_add_name(listing, crew);
    }
    for (WlCriterion c = 0; c < WL_N_CRITERIA; c++)
        wl_listing_take_number(listing,
                               c == WL_CRITERION_COST
                                   ? wl_format_money(alternative->of[c], study->currency)
                                   : wl_interval_study_dup_percent(alternative->of[c]),
                               alternative->of[c]);
    /* Shares shrink as the alternatives grow in number. */
    const int decimals =
        study->scaling == WL_SCALING_RANGE ? 4 : 4 + (int)ceil(log10(study->ranking->n_scored));
    wl_listing_take_number(listing, wl_format_number(alternative->score, decimals),
                           alternative->score);
    const WlAlternative *best = wl_interval_ranking_get(study->ranking, 0);
    if (alternative->interval == best->interval && alternative->crew == best->crew)
        wl_listing_emphasise_row(listing);
}

static void add_ranking(const WlIntervalStudy *study, WlBrief *brief)
{
    const WlIntervalRanking *ranking = study->ranking;
    g_autofree char *count = wl_format_number(ranking->n_scored, 0);
    /* Translators: there are always more than 10. */
    g_autofree char *title =
        ranking->n_scored > MOST_SHOWN
            ? g_strdup_printf(_("Ranking: the best %u of %s"), MOST_SHOWN, count)
            : g_strdup(_("Ranking"));
    WlListing *listing = new_alternatives(study, title, true);
    for (guint place = 0; place < MIN(ranking->n_scored, MOST_SHOWN); place++) {
        wl_listing_take_number(listing, wl_format_number(place + 1, 0), place + 1);
        add_alternative(study, listing, wl_interval_ranking_get(ranking, place));
    }
    wl_brief_take_listing(brief, listing);
    wl_brief_add_text(
        brief, WL_BRIEF_NOTE,
        study->scaling == WL_SCALING_RANGE
            ? _("Every alternative was scored, so none is better by these weights. Each criterion "
                "counts from 0 at its worst to 1 at its best, however small the gap. Listing an "
                "interval that you would never use can therefore change the order.")
            : _("Every alternative was scored, so none is better by these weights. Each criterion "
                "counts as its share of the total, with cost counting against. Cost usually varies "
                "most, so it can decide the order whatever the weights."));
}

static void add_intervals(const WlIntervalStudy *study, WlBrief *brief)
{
    const GArray *bests = study->ranking->by_interval;
    if (study->ranking->n_scored > MOST_SHOWN && bests->len > 1 &&
        bests->len <= MOST_SHOWN_INTERVALS) {
        WlListing *listing = new_alternatives(study, _("The best at each interval"), false);
        for (guint i = 0; i < bests->len; i++)
            add_alternative(study, listing, &g_array_index(bests, WlAlternative, i));
        wl_brief_take_listing(brief, listing);
    }
    const guint left_out = study->problem.n_intervals - bests->len;
    g_autofree char *minimum = wl_interval_study_dup_percent(study->problem.min_reliability);
    if (left_out > 0)
        wl_brief_take_text(
            brief, WL_BRIEF_PARAGRAPH,
            g_strdup_printf(ngettext("%u interval is left out, as its reliability is under %s.",
                                     "%u intervals are left out, as their reliability is under %s.",
                                     left_out),
                            left_out, minimum));
}

WlBrief *wl_interval_brief_new(const WlIntervalStudy *study)
{
    const WlAlternative *best = wl_interval_ranking_get(study->ranking, 0);
    WlBrief *brief = wl_brief_new();
    add_lead(study, best, brief);
    g_autoptr(GPtrArray) warnings = wl_interval_study_dup_warnings(study);
    wl_brief_add_cautions(brief, warnings);
    if (study->ranking->n_scored > 1)
        wl_brief_take_text(brief, WL_BRIEF_PARAGRAPH, dup_premium(study, best));

    g_autofree char *cheapest = dup_cheapest(study);
    wl_brief_take_chart(brief, wl_interval_chart_new(study, cheapest));
    wl_brief_add_text(brief, WL_BRIEF_PARAGRAPH, cheapest);
    add_weights(study, brief);
    add_ranking(study, brief);
    add_intervals(study, brief);
    return brief;
}
