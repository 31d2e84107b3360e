#include "plan/wl-interval-ranking.h"

#include "base/wl-error.h"

#include <glib/gi18n.h>
#include <math.h>

#define CREWS_BETWEEN_CHECKS 256
/* A criterion whose spread is under this share of its size differs only by rounding. */
#define ROUNDING 1e-13

/* Visits the crews in order, keeping the products of the factors up to each option. */
typedef struct {
    guint crew;
    guint choices[WL_INTERVAL_MOST_OPTIONS];
    WlCrewChoice products[WL_INTERVAL_MOST_OPTIONS + 1];
} Walk;

static void multiply_from(Walk *walk, const WlIntervalProblem *problem, guint first)
{
    for (guint i = first; i < problem->n_options; i++) {
        const WlCrewChoice *choice = &problem->options[i].choices[walk->choices[i]];
        walk->products[i + 1].cost_factor = walk->products[i].cost_factor * choice->cost_factor;
        walk->products[i + 1].time_factor = walk->products[i].time_factor * choice->time_factor;
    }
}

static bool advance(Walk *walk, const WlIntervalProblem *problem)
{
    for (guint i = problem->n_options; i-- > 0;) {
        if (++walk->choices[i] < problem->options[i].n_choices) {
            multiply_from(walk, problem, i);
            walk->crew++;
            return true;
        }
        walk->choices[i] = 0;
    }
    return false;
}

typedef struct {
    const WlIntervalProblem *problem;
    const GArray *terms; /* of WlIntervalTerms: the intervals that are reliable enough */
    double least[WL_N_CRITERIA], most[WL_N_CRITERIA], sum[WL_N_CRITERIA];
    /* A score is `base`, plus each criterion's `slope` times its distance from `origin`. */
    double base, origin[WL_N_CRITERIA], slope[WL_N_CRITERIA];
    WlIntervalRanking *ranking;
    guint most_leaders;
    WlAlternative to_beat; /* whatever does not cannot be a leader */
} Scoring;

static inline WlAlternative evaluate(const Scoring *self, guint index, const Walk *walk)
{
    const WlIntervalTerms *terms = &g_array_index(self->terms, WlIntervalTerms, index);
    const WlCrewChoice *factors = &walk->products[self->problem->n_options];
    const double stopped = self->problem->repair_time * factors->time_factor;
    return (WlAlternative){
        .interval = terms->interval,
        .crew = walk->crew,
        .of = {[WL_CRITERION_COST] = wl_interval_terms_cost(terms, factors->cost_factor),
               [WL_CRITERION_AVAILABILITY] = terms->interval / (terms->interval + stopped),
               [WL_CRITERION_RELIABILITY] = terms->reliability},
    };
}

static void measure_crew(Scoring *self, const Walk *walk)
{
    for (guint i = 0; i < self->terms->len; i++) {
        const WlAlternative alternative = evaluate(self, i, walk);
        for (WlCriterion c = 0; c < WL_N_CRITERIA; c++) {
            self->least[c] = MIN(self->least[c], alternative.of[c]);
            self->most[c] = MAX(self->most[c], alternative.of[c]);
            self->sum[c] += alternative.of[c];
        }
    }
}

/* False where a figure is too large or too small to score. */
static bool set_scales(Scoring *self, const WlWeights *weights, WlScaling scaling)
{
    for (WlCriterion c = 0; c < WL_N_CRITERIA; c++) {
        const double weight = c == WL_CRITERION_COST ? -weights->of[c] : weights->of[c];
        const double spread = self->most[c] - self->least[c];
        if (scaling == WL_SCALING_SHARE) {
            self->slope[c] = self->sum[c] > 0 ? weight / self->sum[c] : 0;
        } else if (spread > fmax(ROUNDING * self->most[c], G_MINDOUBLE)) {
            self->origin[c] = c == WL_CRITERION_COST ? self->most[c] : self->least[c];
            self->slope[c] = weight / spread;
        } else {
            self->base += weights->of[c];
        }
        if (!isfinite(self->sum[c]) || !isfinite(self->slope[c]))
            return false;
    }
    return true;
}

static inline bool beats(const WlAlternative *a, const WlAlternative *b)
{
    if (a->score != b->score)
        return a->score > b->score;
    if (a->of[WL_CRITERION_COST] != b->of[WL_CRITERION_COST])
        return a->of[WL_CRITERION_COST] < b->of[WL_CRITERION_COST];
    if (a->of[WL_CRITERION_AVAILABILITY] != b->of[WL_CRITERION_AVAILABILITY])
        return a->of[WL_CRITERION_AVAILABILITY] > b->of[WL_CRITERION_AVAILABILITY];
    return a->interval != b->interval ? a->interval < b->interval : a->crew < b->crew;
}

static inline bool saves_on(const WlAlternative *a, const WlAlternative *b)
{
    const double extra = a->of[WL_CRITERION_COST] - b->of[WL_CRITERION_COST];
    return extra < 0 || (extra == 0 && beats(a, b));
}

static int compare(gconstpointer a, gconstpointer b)
{
    return beats(a, b) ? -1 : beats(b, a);
}

static void trim_leaders(Scoring *self)
{
    GArray *leaders = self->ranking->leaders;
    g_array_sort(leaders, compare);
    g_array_set_size(leaders, MIN(leaders->len, self->most_leaders));
    self->to_beat = g_array_index(leaders, WlAlternative, leaders->len - 1);
}

static void score_crew(Scoring *self, const Walk *walk)
{
    for (guint i = 0; i < self->terms->len; i++) {
        WlAlternative alternative = evaluate(self, i, walk);
        alternative.score = self->base;
        for (WlCriterion c = 0; c < WL_N_CRITERIA; c++)
            alternative.score += self->slope[c] * (alternative.of[c] - self->origin[c]);

        WlAlternative *best = &g_array_index(self->ranking->by_interval, WlAlternative, i);
        if (walk->crew == 0 || beats(&alternative, best))
            *best = alternative;
        if (saves_on(&alternative, &self->ranking->least_cost))
            self->ranking->least_cost = alternative;
        if (!beats(&alternative, &self->to_beat))
            continue;
        g_array_append_val(self->ranking->leaders, alternative);
        if (self->ranking->leaders->len / 2 >= self->most_leaders)
            trim_leaders(self);
    }
}

static bool visit_crews(Scoring *self, void (*visit)(Scoring *, const Walk *), const char *step,
                        WlProgress *progress, GError **error)
{
    const double n_crews = wl_interval_count_crews(self->problem);
    Walk walk = {.products[0] = {NULL, 1, 1}};
    multiply_from(&walk, self->problem, 0);
    do {
        if (walk.crew % CREWS_BETWEEN_CHECKS == 0) {
            wl_progress_report(progress, step, walk.crew / n_crews);
            if (!wl_progress_check(progress, error))
                return false;
        }
        visit(self, &walk);
    } while (advance(&walk, self->problem));
    return true;
}

static GArray *dup_reliable_terms(const WlIntervalProblem *problem)
{
    GArray *reliable = g_array_new(FALSE, FALSE, sizeof(WlIntervalTerms));
    for (guint i = 0; i < problem->n_intervals; i++) {
        if (!wl_interval_is_reliable(problem, problem->intervals[i]))
            continue;
        const WlIntervalTerms terms = wl_interval_get_terms(problem, problem->intervals[i]);
        g_array_append_val(reliable, terms);
    }
    return reliable;
}

WlIntervalRanking *wl_interval_ranking_new(const WlIntervalProblem *problem,
                                           const WlWeights *weights, WlScaling scaling,
                                           guint most_leaders, WlProgress *progress, GError **error)
{
    g_autoptr(GArray) terms = dup_reliable_terms(problem);
    g_assert(terms->len > 0 && most_leaders > 0);
    g_autoptr(WlIntervalRanking) ranking = g_new0(WlIntervalRanking, 1);
    ranking->n_scored = terms->len * (guint)wl_interval_count_crews(problem);
    ranking->leaders = g_array_new(FALSE, FALSE, sizeof(WlAlternative));
    ranking->by_interval = g_array_new(FALSE, TRUE, sizeof(WlAlternative));
    g_array_set_size(ranking->by_interval, terms->len);
    ranking->least_cost.of[WL_CRITERION_COST] = INFINITY;

    Scoring scoring = {problem,
                       terms,
                       .least = {INFINITY, INFINITY, INFINITY},
                       .ranking = ranking,
                       .most_leaders = most_leaders,
                       .to_beat.score = -INFINITY};
    if (!visit_crews(&scoring, measure_crew, _("Comparing intervals and crews"), progress, error))
        return NULL;
    if (!set_scales(&scoring, weights, scaling)) {
        g_set_error_literal(error, WL_ERROR, WL_ERROR_NO_ANSWER,
                            _("The figures are too large or too small to compare. Check the "
                              "horizon, the intervals, the costs and the factors."));
        return NULL;
    }
    if (!visit_crews(&scoring, score_crew, _("Ranking intervals and crews"), progress, error))
        return NULL;
    trim_leaders(&scoring);
    return g_steal_pointer(&ranking);
}

void wl_interval_ranking_free(WlIntervalRanking *self)
{
    if (self == NULL)
        return;
    g_array_unref(self->leaders);
    g_array_unref(self->by_interval);
    g_free(self);
}
