#include "report/wl-sensitivity-brief.h"

#include "base/wl-format.h"
#include "chart/wl-bars.h"
#include "report/wl-sensitivity-json.h"
#include "study/wl-caveats.h"
#include "study/wl-words.h"

#include <glib/gi18n.h>

#define MOST_CHARTED 10

static const WlFactor *get_factor(const WlSensitivity *sensitivity, guint index)
{
    return &g_array_index(sensitivity->factors, WlFactor, index);
}

static char *dup_name(const WlModel *model, const WlFactor *factor)
{
    const char *component = model->components[__builtin_ctzll(factor->components)].name;
    switch (factor->kind) {
    case WL_FACTOR_DOWNTIME_COST:
        return g_strdup(_("Downtime cost"));
    case WL_FACTOR_VISIT_COST:
        return g_strdup(_("Visit cost"));
    case WL_FACTOR_BREAKDOWN_COST:
        return g_strdup(_("Breakdown cost"));
    case WL_FACTOR_OWN_BREAKDOWN_COSTS:
        return g_strdup(_("Breakdown costs by component"));
    case WL_FACTOR_HOURS:
        return g_strdup(_("Hours a job takes"));
    case WL_FACTOR_CORRECTIVE_COST:
        return g_strdup_printf(_("Repair cost of %s"), component);
    default:
        return g_strdup_printf(_("Preventive cost of %s"), component);
    }
}

static char *format_value(const WlModel *model, const WlFactor *factor)
{
    return factor->kind == WL_FACTOR_HOURS ? wl_unit_format(WL_UNIT_HOURS, factor->value)
                                           : wl_format_money(factor->value, model->currency);
}

static char *dup_stake(const WlResult *result, const WlFactor *factor)
{
    const WlModel *model = result->solution->model;
    const WlTrial trial = wl_factor_get_worst(factor);
    const double extra = factor->trials[trial].extra_cost;
    const double per_year = extra * result->study->yearly_use.value;
    g_autofree char *share = wl_format_percent(wl_factor_get_loss(factor, trial));
    g_autofree char *yearly = wl_format_money_significant(per_year, model->currency, 2);
    g_autofree char *money = isfinite(per_year)
                                 ? g_strdup_printf(_("about %s a year for the fleet"), yearly)
                                 : wl_unit_format_rate(model->unit, extra, model->currency);
    return g_strdup_printf(trial == WL_TRIAL_HALF
                               ? _("If the true figure is half the one in use, keeping this plan "
                                   "costs %s more than revising it: %s.")
                               : _("If the true figure is double the one in use, keeping this plan "
                                   "costs %s more than revising it: %s."),
                           share, money);
}

/* No figure matters. */
static char *dup_reassurance(const WlResult *result, const WlFactor *largest)
{
    if (largest->effect == WL_EFFECT_NONE)
        return g_strdup(_("Were any one of them half or double, this plan would still do as well "
                          "as a revised one."));
    g_autofree char *name = dup_name(result->solution->model, largest);
    g_autofree char *first = g_strdup_printf(_("“%s” counts most."), name);
    g_autofree char *stake = dup_stake(result, largest);
    return g_strjoin(" ", first, stake, NULL);
}

static void add_lead(WlBrief *brief, const WlSensitivity *sensitivity)
{
    const WlFactor *chosen = NULL;
    bool any_untested = false;
    for (guint i = 0; i < sensitivity->factors->len; i++) {
        const WlFactor *factor = get_factor(sensitivity, i);
        if (factor->effect == WL_EFFECT_UNTESTED)
            any_untested = true;
        else if (chosen == NULL ||
                 (chosen->effect != WL_EFFECT_MATTERS &&
                  wl_factor_get_worst_loss(factor) > wl_factor_get_worst_loss(chosen)))
            chosen = factor;
    }
    if (chosen == NULL) {
        wl_brief_take_lead(brief, g_strdup(_("Nothing could be tested: every such cost is 0.")),
                           NULL);
    } else if (chosen->effect == WL_EFFECT_MATTERS) {
        g_autofree char *name = dup_name(sensitivity->result->solution->model, chosen);
        wl_brief_take_lead(brief,
                           g_strdup_printf(chosen->origin == WL_ORIGIN_ASSUMED
                                               ? _("“%s” is the figure to go and find.")
                                               : _("“%s” was typed, and is worth checking."),
                                           name),
                           dup_stake(sensitivity->result, chosen));
    } else {
        wl_brief_take_lead(
            brief,
            g_strdup(any_untested
                         ? _("None of the costs that could be tested matters much to the plan.")
                         : _("None of the costs below matters much to the plan.")),
            dup_reassurance(sensitivity->result, chosen));
    }
}

static char *format_loss(const WlFactor *factor, WlTrial trial)
{
    if (factor->effect == WL_EFFECT_UNTESTED)
        return wl_format_percent(NAN);
    const double loss = wl_factor_get_loss(factor, trial);
    return loss > 0 ? wl_format_percent(loss) : g_strdup(C_("extra cost", "None"));
}

static WlChart *make_chart(const WlSensitivity *sensitivity)
{
    static const WlPen assumed_pen = {WL_INK_ORANGE, .hatch = WL_HATCH_RISING};
    static const WlPen typed_pen = {WL_INK_BLUE};
    g_auto(GStrv) names = g_new0(char *, MOST_CHARTED + 1);
    g_auto(GStrv) labels = g_new0(char *, MOST_CHARTED + 1);
    g_auto(GStrv) lines = g_new0(char *, MOST_CHARTED + 1);
    WlBarPart parts[MOST_CHARTED];
    WlBar bars[MOST_CHARTED];
    bool any_loss = false, any_assumed = false, any_typed = false;
    guint count = 0;
    for (guint i = 0; i < sensitivity->factors->len && count < MOST_CHARTED; i++) {
        const WlFactor *factor = get_factor(sensitivity, i);
        if (factor->effect == WL_EFFECT_UNTESTED)
            continue;
        const WlTrial worst = wl_factor_get_worst(factor);
        const bool assumed = factor->origin == WL_ORIGIN_ASSUMED;
        any_loss = any_loss || factor->effect != WL_EFFECT_NONE;
        *(assumed ? &any_assumed : &any_typed) = true;
        names[count] = dup_name(sensitivity->result->solution->model, factor);
        labels[count] = format_loss(factor, worst);
        lines[count] = g_strdup_printf(_("%s: %s"), names[count], labels[count]);
        parts[count] =
            (WlBarPart){wl_factor_get_loss(factor, worst), assumed ? assumed_pen : typed_pen,
                        .name = assumed ? _("Assumed") : _("Typed")};
        bars[count] = (WlBar){&parts[count], 1, factor->effect == WL_EFFECT_MATTERS, labels[count],
                              lines[count]};
        count++;
    }
    if (!any_loss)
        return NULL;
    g_autofree char *description = g_strjoinv("; ", lines);
    WlChart *chart = wl_chart_new(
        _("What a wrong figure would cost"), description,
        &(WlAxisSpec){_("Extra cost, at the worse of half and double"), .format = WL_AXIS_PERCENT},
        &(WlAxisSpec){.scale = WL_AXIS_CATEGORIES, .categories = (const char *const *)names});
    wl_chart_add_bars(chart, bars, count);
    WlLegend *legend = wl_chart_get_legend(chart);
    wl_legend_add(legend, any_assumed ? _("Assumed") : NULL, WL_SWATCH_AREA, &assumed_pen);
    wl_legend_add(legend, any_typed ? _("Typed") : NULL, WL_SWATCH_AREA, &typed_pen);
    return chart;
}

static WlListing *list_figures(const WlSensitivity *sensitivity)
{
    static const char *const effects[] = {
        [WL_EFFECT_UNTESTED] = N_("Not tested"),
        [WL_EFFECT_NONE] = N_("No change"),
        [WL_EFFECT_SLIGHT] = N_("Matters little"),
        [WL_EFFECT_MATTERS] = N_("Matters"),
    };
    const WlModel *model = sensitivity->result->solution->model;
    WlListing *listing = wl_listing_new(_("Extra cost of keeping the plan"));
    wl_listing_add_column(listing, "figure", _("Figure"), WL_LISTING_WORDS);
    wl_listing_add_column(listing, "components", NULL, WL_LISTING_WORDS);
    wl_listing_add_column(listing, "value", _("In use"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "origin", _("Source"), WL_LISTING_WORDS);
    wl_listing_add_column(listing, "extra_if_half", _("If half"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "extra_if_double", _("If double"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "effect", _("Verdict"), WL_LISTING_WORDS);
    for (guint i = 0; i < sensitivity->factors->len; i++) {
        const WlFactor *factor = get_factor(sensitivity, i);
        const bool single = (factor->components & (factor->components - 1)) == 0;
        wl_listing_take_words(listing, dup_name(model, factor),
                              wl_factor_kind_get_key(factor->kind));
        wl_listing_add_name(
            listing, single ? model->components[__builtin_ctzll(factor->components)].name : "");
        wl_listing_take_number(listing, format_value(model, factor), factor->value);
        wl_listing_take_words(listing, g_strdup(wl_words_get_origin(factor->origin)),
                              factor->origin == WL_ORIGIN_ASSUMED ? "assumed" : "typed");
        for (WlTrial trial = 0; trial < WL_N_TRIALS; trial++)
            wl_listing_take_number(
                listing, format_loss(factor, trial),
                factor->effect != WL_EFFECT_UNTESTED ? wl_factor_get_loss(factor, trial) : NAN);
        wl_listing_take_words(listing, g_strdup(_(effects[factor->effect])),
                              wl_effect_get_key(factor->effect));
        if (factor->effect == WL_EFFECT_MATTERS)
            wl_listing_emphasise_row(listing);
    }
    return listing;
}

static char *format_age(double age)
{
    return age > 0 ? wl_format_significant(age, 3) : g_strdup(_("never"));
}

static void add_move(WlListing *listing, double from, double to)
{
    g_autofree char *before = format_age(from);
    g_autofree char *after = format_age(to);
    wl_listing_take_number(listing, NULL, from > 0 ? from : NAN);
    wl_listing_take_number(listing,
                           from != to ? g_strdup_printf(_("%s → %s"), before, after)
                                      : g_strdup(_("no change")),
                           to > 0 ? to : NAN);
}

/* NULL where no age moves. */
static WlListing *list_moves(const WlSolution *solution, const WlFactor *factor)
{
    if ((factor->trials[WL_TRIAL_HALF].moved | factor->trials[WL_TRIAL_DOUBLE].moved) == 0)
        return NULL;
    const WlModel *model = solution->model;
    g_autofree char *name = dup_name(model, factor);
    g_autofree char *title = g_strdup_printf(_("%s: how the service ages move, in %s"), name,
                                             wl_unit_get_label(model->unit));
    const bool shared = model->n_components > 1;
    WlListing *listing = wl_listing_new(title);
    wl_listing_add_column(listing, "component", _("Component"), WL_LISTING_WORDS);
    wl_listing_add_column(listing, "if", _("If it is"), WL_LISTING_WORDS);
    wl_listing_add_column(listing, "due_age", NULL, WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "revised_due_age", _("Bring it in at"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "opportunity_age", NULL, WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "revised_opportunity_age",
                          shared ? _("If in anyway, from") : NULL, WL_LISTING_FIGURES);
    for (WlTrial trial = 0; trial < WL_N_TRIALS; trial++) {
        const WlRevision *revision = &factor->trials[trial];
        for (guint i = 0; i < model->n_components; i++) {
            if (!wl_set_has(revision->moved, i))
                continue;
            wl_listing_add_name(listing, model->components[i].name);
            wl_listing_take_words(listing,
                                  g_strdup(trial == WL_TRIAL_HALF ? _("half") : _("double")),
                                  wl_trial_get_key(trial));
            add_move(listing, solution->plans[i].due_age, revision->due_ages[i]);
            add_move(listing, solution->plans[i].opportunity_age, revision->opportunity_ages[i]);
        }
    }
    return listing;
}

WlBrief *wl_sensitivity_brief_new(const WlSensitivity *sensitivity)
{
    const WlSolution *solution = sensitivity->result->solution;
    WlBrief *brief = wl_brief_new();
    add_lead(brief, sensitivity);
    for (guint i = 0; i < sensitivity->factors->len; i++) {
        const WlFactor *factor = get_factor(sensitivity, i);
        g_autofree char *name = dup_name(solution->model, factor);
        if (factor->effect == WL_EFFECT_UNTESTED)
            wl_brief_take_text(brief, WL_BRIEF_CAUTION,
                               wl_caveats_dup_about(name, _("It is 0, so halving and doubling test "
                                                            "nothing. If it may be more, type a "
                                                            "rough figure and look again.")));
    }
    wl_brief_take_chart(brief, make_chart(sensitivity));
    wl_brief_take_listing(brief, list_figures(sensitivity));
    for (guint i = 0; i < sensitivity->factors->len; i++) {
        WlListing *moves = list_moves(solution, get_factor(sensitivity, i));
        if (moves != NULL)
            wl_brief_take_listing(brief, moves);
    }
    wl_brief_add_text(brief, WL_BRIEF_NOTE,
                      _("One figure changes at a time, and the workshop rule is worked out again. "
                        "Both rules then run on the same simulated parts; a difference or a move "
                        "that chance could explain is not shown. A figure matters from an extra "
                        "cost of 1%. One that leaves the plan alone can still change the size of "
                        "the saving, and a true figure may lie beyond half or double."));
    return brief;
}
