#include "study/wl-interval-study.h"

#include "base/wl-error.h"
#include "base/wl-format.h"
#include "study/wl-interval-words.h"

#include <glib/gi18n.h>
#include <math.h>

/* Below this reliability, the cost formula's one failure to an interval is too few. */
#define TRUSTED_RELIABILITY 0.8
#define MOST_PERCENT_DECIMALS 5
/* A weight under this shows as 0%. */
#define NO_WEIGHT 5e-4

char *wl_interval_study_dup_age(const WlIntervalStudy *self, double age)
{
    int decimals = 0;
    for (double scaled = age; decimals < 12 && fabs(scaled - round(scaled)) > 1e-6 * scaled;
         decimals++)
        scaled *= 10;
    g_autofree char *number = wl_format_number(age, decimals);
    return self->unit == WL_N_UNITS
               ? g_steal_pointer(&number)
               : g_strconcat(number, "\u00a0", wl_unit_get_label(self->unit), NULL);
}

char *wl_interval_study_dup_percent(double fraction)
{
    const double wanted = fraction < 1 ? -floor(log10(100 * (1 - fraction))) : 0;
    g_autofree char *number =
        wl_format_number(100 * fraction, (int)CLAMP(wanted, 2, MOST_PERCENT_DECIMALS));
    return g_strconcat(number, "%", NULL);
}

char *wl_interval_study_dup_crew(const WlIntervalStudy *self, guint crew)
{
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < self->problem.n_options; i++) {
        if (i > 0)
            g_string_append(text, "; ");
        /* Translators: an option, then its choice, as in "mechanics: 3". */
        g_string_append_printf(text, _("%s: %s"), self->problem.options[i].name,
                               wl_interval_get_choice(&self->problem, crew, i)->name);
    }
    return g_string_free(text, FALSE);
}

/* Rounded down to three digits, so that it still meets the minimum. */
static double find_longest_reliable(const WlIntervalProblem *problem)
{
    const double longest = wl_life_quantile(&problem->life, 1 - problem->min_reliability);
    const double step = pow(10, floor(log10(longest)) - 2);
    return floor(longest / step) * step;
}

static bool check_reliability(const WlIntervalStudy *self, GError **error)
{
    const WlIntervalProblem *problem = &self->problem;
    double shortest = INFINITY;
    for (guint i = 0; i < problem->n_intervals; i++)
        shortest = fmin(shortest, problem->intervals[i]);
    if (wl_interval_is_reliable(problem, shortest))
        return true;

    g_autofree char *minimum = wl_interval_study_dup_percent(problem->min_reliability);
    g_autofree char *interval = wl_interval_study_dup_age(self, shortest);
    g_autofree char *reached =
        wl_interval_study_dup_percent(wl_life_reliability(&problem->life, shortest));
    const double longest = find_longest_reliable(problem);
    g_autofree char *enough = wl_interval_study_dup_age(self, longest);
    g_autofree char *remedy =
        longest > 0
            ? g_strdup_printf(_("Add an interval of %s or less, or lower the minimum."), enough)
            : g_strdup(_("No interval is short enough, so lower the minimum."));
    /* Translators: the last is a sentence that gives the remedy. */
    g_set_error(error, WL_ERROR, WL_ERROR_NO_ANSWER,
                _("No listed interval meets the minimum reliability of %s: the shortest, %s, "
                  "reaches %s. %s"),
                minimum, interval, reached, remedy);
    g_prefix_error(error, "min_reliability: ");
    return false;
}

static bool find_weights(WlIntervalStudy *self, GError **error)
{
    const WlPriorities priorities = wl_priorities_from_pairwise(&self->pairwise);
    self->consistency_ratio = priorities.consistency_ratio;
    self->weights[WL_WEIGHTING_AHP] = priorities.weights;
    self->has_anp =
        self->has_influence && wl_priorities_apply_influence(&priorities.weights, &self->influence,
                                                             &self->weights[WL_WEIGHTING_ANP]);
    if (self->has_anp || self->weighting == WL_WEIGHTING_AHP)
        return true;
    g_set_error(error, WL_ERROR, WL_ERROR_NO_ANSWER, "criteria.influence: %s",
                _("No chain of influence leads back to where it began, so no weight is left in "
                  "the end. Let two criteria influence each other, or use the AHP weights."));
    return false;
}

WlIntervalStudy *wl_interval_study_new(WlJsonReader *reader, WlProgress *progress, GError **error)
{
    g_autoptr(WlIntervalStudy) self = g_new0(WlIntervalStudy, 1);
    wl_interval_study_read(self, wl_json_reader_get_root(reader));
    if (!wl_json_reader_finish(reader, error) || !check_reliability(self, error) ||
        !find_weights(self, error))
        return NULL;

    self->cheapest = wl_interval_find_cheapest(&self->problem);
    self->ranking =
        wl_interval_ranking_new(&self->problem, &self->weights[self->weighting], self->scaling,
                                WL_INTERVAL_MOST_RANKED, progress, error);
    if (self->ranking == NULL)
        return NULL;
    if (self->has_anp) {
        const WlWeighting other =
            self->weighting == WL_WEIGHTING_AHP ? WL_WEIGHTING_ANP : WL_WEIGHTING_AHP;
        self->other_ranking = wl_interval_ranking_new(&self->problem, &self->weights[other],
                                                      self->scaling, 1, progress, error);
        if (self->other_ranking == NULL)
            return NULL;
    }
    return g_steal_pointer(&self);
}

void wl_interval_study_free(WlIntervalStudy *self)
{
    if (self == NULL)
        return;
    wl_interval_problem_clear(&self->problem);
    wl_interval_ranking_free(self->ranking);
    wl_interval_ranking_free(self->other_ranking);
    g_free(self->currency);
    g_free(self);
}

static void add_undercount_warning(const WlIntervalStudy *self, GPtrArray *warnings)
{
    const double chosen = wl_interval_ranking_get(self->ranking, 0)->of[WL_CRITERION_RELIABILITY];
    const double cheapest = isnan(self->cheapest.interval)
                                ? 1
                                : wl_life_reliability(&self->problem.life, self->cheapest.interval);
    if (chosen < TRUSTED_RELIABILITY) {
        g_autofree char *failed = wl_format_percent(1 - chosen);
        g_ptr_array_add(
            warnings,
            g_strdup_printf(_("At the chosen interval, %s of parts fail before their service. "
                              "The cost counts at most one failure to an interval, so the true "
                              "cost is higher. Ask for a higher minimum reliability."),
                            failed));
    } else if (cheapest < TRUSTED_RELIABILITY) {
        g_autofree char *failed = wl_format_percent(1 - cheapest);
        g_ptr_array_add(
            warnings,
            g_strdup_printf(
                _("At the cheapest interval, %s of parts fail before their service. The cost "
                  "counts at most one failure to an interval, so the true cost there is higher."),
                failed));
    }
}

GPtrArray *wl_interval_study_dup_warnings(const WlIntervalStudy *self)
{
    GPtrArray *warnings = g_ptr_array_new_with_free_func(g_free);
    char *conflict = wl_interval_words_dup_conflict(&self->pairwise);
    if (conflict != NULL)
        g_ptr_array_add(warnings, conflict);

    for (WlCriterion c = 0; c < WL_N_CRITERIA; c++)
        if (self->weights[self->weighting].of[c] < NO_WEIGHT)
            g_ptr_array_add(warnings,
                            g_strdup_printf(_("The influences leave %s with no weight, so it has "
                                              "no say in this answer."),
                                            wl_criterion_get_noun(c)));

    if (!wl_life_hazard_rises(&self->problem.life))
        g_ptr_array_add(warnings,
                        g_strdup(_("This part does not wear out, so servicing it early prevents no "
                                   "failures. A short interval looks more reliable only because "
                                   "it is short. Consider running the part until it fails.")));

    add_undercount_warning(self, warnings);
    return warnings;
}
