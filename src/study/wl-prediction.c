/* Under a true life, failures less the cumulative hazard run up average zero, whenever the workshop
 * chose to service a part or the records stop. So that hazard is the prediction. */
#include "study/wl-prediction.h"

#include "base/wl-count.h"
#include "base/wl-error.h"
#include "study/wl-caveats.h"
#include "study/wl-component-study.h"

#include <glib/gi18n.h>
#include <gsl/gsl_cdf.h>

#define FEWEST_EARLIER_FAILURES 5
#define TAIL 0.025
/* One part in a thousand outlasts this hazard. Without a cap, a single unrecorded replacement could
 * predict hundreds of failures. */
#define MOST_HAZARD_A_LIFE 7.0
#define MANY_FAILURES 1000 /* from here on, a count is taken as lognormal */
#define VAGUE_RATIO 4      /* of a range's ends */
#define MOST_REASONS_GIVEN 8

static double sum_hazard(const WlLife *life, const GArray *spans, WlName group)
{
    double sum = 0;
    for (guint i = 0; i < spans->len; i++) {
        const WlSpan *span = &g_array_index(spans, WlSpan, i);
        if (wl_group_matches(group, span->group))
            sum += fmin(MOST_HAZARD_A_LIFE, wl_life_cumulative_hazard(life, span->age) -
                                                wl_life_cumulative_hazard(life, span->entry));
    }
    return sum;
}

/* By the delta method; 0 for a fit that has no covariance. */
static double find_fit_variance(const WlLifeFit *fit, const GArray *spans, WlName group)
{
    double slopes[WL_MAX_PARAMETERS] = {0}, variance = 0;
    const double centre = sum_hazard(&fit->life, spans, group);
    for (guint i = 0; i < wl_family_get_n_parameters(fit->life.family); i++) {
        const double step = 1e-4 * sqrt(fit->covariance[i][i]);
        if (!(step > 0 && isfinite(step)))
            continue;
        WlLife moved = fit->life;
        moved.parameters[i] += step;
        slopes[i] = (sum_hazard(&moved, spans, group) - centre) / step;
    }
    for (guint i = 0; i < WL_MAX_PARAMETERS; i++)
        for (guint j = 0; j < WL_MAX_PARAMETERS; j++)
            if (slopes[i] != 0 && slopes[j] != 0)
                variance += slopes[i] * fit->covariance[i][j] * slopes[j];
    return isfinite(variance) ? variance : 0;
}

/* The count is Poisson about a mean that is itself in doubt: negative binomial. */
static double find_quantile(const WlPredictionRow *row, double share)
{
    const double mean = row->predicted;
    if (!(mean > 0))
        return 0;
    const double doubt = row->fit_variance / mean / mean;
    if (mean > MANY_FAILURES)
        return round(mean * exp(gsl_cdf_ugaussian_Pinv(share) * sqrt(log1p(1 / mean + doubt))));
    guint low = 0, high = 100 * MANY_FAILURES;
    while (low < high) {
        const guint count = (low + high) / 2;
        const double below =
            doubt > 1e-5 ? gsl_cdf_negative_binomial_P(count, 1 / (1 + mean * doubt), 1 / doubt)
                         : gsl_cdf_poisson_P(count, mean);
        if (below < share)
            low = count + 1;
        else
            high = count;
    }
    return low;
}

static void judge_row(WlPredictionRow *row, guint n_checks)
{
    row->low = find_quantile(row, TAIL);
    row->high = find_quantile(row, 1 - TAIL);
    if (row->observed > find_quantile(row, 1 - TAIL / n_checks))
        row->match = WL_MATCH_MORE;
    else if (row->observed < find_quantile(row, TAIL / n_checks))
        row->match = WL_MATCH_FEWER;
    else if (row->observed < row->low || row->observed > row->high)
        row->match = WL_MATCH_BORDERLINE;
    else
        row->match = row->high >= VAGUE_RATIO * row->low ? WL_MATCH_VAGUE : WL_MATCH_WITHIN;
}

static char *dup_missing(const WlComponentStudy *component, bool used_later)
{
    const guint failures = (guint)component->sample->failures;
    if (component->life_origin != WL_ORIGIN_TYPED && failures < FEWEST_EARLIER_FAILURES)
        return g_strdup_printf(
            ngettext("The earlier records hold %u failure at a known age, and the check needs %u.",
                     "The earlier records hold %u failures at a known age, and the check needs %u.",
                     failures),
            failures, (guint)FEWEST_EARLIER_FAILURES);
    if (component->life_origin == WL_ORIGIN_MISSING)
        return g_strdup(_("No life can be fitted to the earlier records."));
    return used_later ? NULL : g_strdup(_("No use is recorded after the split."));
}

static void add_row(WlPrediction *self, const WlComponentStudy *component, const GArray *later,
                    WlName group)
{
    WlPredictionRow *row = &self->rows[self->n_rows++];
    *row = (WlPredictionRow){.name = g_strdup(component->name),
                             .earlier_failures = component->sample->failures,
                             .predicted = NAN,
                             .low = NAN,
                             .high = NAN};
    bool used_later = false;
    for (guint i = 0; i < later->len; i++) {
        const WlSpan *span = &g_array_index(later, WlSpan, i);
        if (wl_group_matches(group, span->group)) {
            used_later = true;
            row->observed += span->ending == WL_KIND_CORRECTIVE;
        }
    }
    row->missing = dup_missing(component, used_later);
    if (row->missing != NULL)
        return;

    row->life = component->life;
    row->predicted = sum_hazard(&row->life, later, group);
    if (component->life_origin == WL_ORIGIN_RECORDS)
        /* No fit knows the rate better than the count of its failures does. */
        row->fit_variance = fmax(find_fit_variance(component->fits->chosen, later, group),
                                 row->predicted * row->predicted / row->earlier_failures);
    else
        g_ptr_array_add(self->warnings,
                        wl_caveats_dup_about(row->name, _("Its life was typed, so it is checked as "
                                                          "it stands. If it came from these "
                                                          "records, a match proves little.")));
    self->n_checked++;
    self->total.earlier_failures += row->earlier_failures;
    self->total.observed += row->observed;
    self->total.predicted += row->predicted;
    self->total.fit_variance += row->fit_variance;
}

static void judge(WlPrediction *self)
{
    const guint n_checks = self->n_checked > 1 ? self->n_checked + 1 : 1;
    judge_row(&self->total, n_checks);
    bool missed = self->total.match >= WL_MATCH_MORE;
    for (WlPredictionRow *row = self->rows; row < self->rows + self->n_rows; row++) {
        if (row->missing == NULL)
            judge_row(row, n_checks);
        missed = missed || row->match >= WL_MATCH_MORE;
    }
    self->verdict = missed                                 ? WL_PREDICTION_MISSES
                    : self->total.match == WL_MATCH_WITHIN ? WL_PREDICTION_HOLDS
                                                           : WL_PREDICTION_UNCLEAR;
}

static void add_warnings(WlPrediction *self, guint lives_left_out)
{
    guint unchecked = 0;
    for (const WlPredictionRow *row = self->rows; row < self->rows + self->n_rows; row++)
        if (row->missing != NULL && ++unchecked <= MOST_REASONS_GIVEN)
            g_ptr_array_add(self->warnings, wl_caveats_dup_about(row->name, row->missing));
    const guint more = unchecked - MIN(unchecked, MOST_REASONS_GIVEN);
    if (more > 0)
        g_ptr_array_add(self->warnings,
                        g_strdup_printf(ngettext("%u more component cannot be checked.",
                                                 "%u more components cannot be checked.", more),
                                        more));
    if (lives_left_out > 0)
        g_ptr_array_add(
            self->warnings,
            g_strdup_printf(ngettext("%s life is left out, as nothing says when it was lived.",
                                     "%s lives are left out, as nothing says when they were lived.",
                                     lives_left_out),
                            wl_count(lives_left_out).text));
}

static void refuse(const WlPrediction *self, GError **error)
{
    g_autoptr(GString) message = g_string_new(
        _("Predictions cannot be checked yet: no component has both enough failures before the "
          "split and use after it. A longer history would allow it."));
    for (guint i = 0; i < self->warnings->len; i++)
        g_string_append_printf(message, "\n%s", (const char *)self->warnings->pdata[i]);
    g_set_error_literal(error, WL_ERROR, WL_ERROR_NO_ANSWER, message->str);
}

WlPrediction *wl_prediction_new(const WlStudy *study, WlSplitPoint point, WlProgress *progress,
                                GError **error)
{
    wl_progress_report(progress, _("Setting the later records aside"), 0);
    g_autoptr(WlSplit) split =
        wl_split_new(study->records, study->settings->from_new, point, error);
    if (split == NULL || !wl_progress_check(progress, error))
        return NULL;
    g_autoptr(WlStudy) earlier = wl_study_new(split->earlier, study->settings, progress, error);
    if (earlier == NULL)
        return NULL;

    g_autoptr(WlPrediction) self = g_new0(WlPrediction, 1);
    self->unit = study->unit;
    self->point = split->point;
    self->rows = g_new0(WlPredictionRow, split->n_components);
    self->warnings = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < split->n_components; i++) {
        if (!wl_progress_check(progress, error))
            return NULL;
        if (earlier->components[i].standing != WL_STANDING_LEFT_OUT)
            add_row(self, &earlier->components[i], split->later[i], study->group);
    }
    if (study->alike_names != NULL)
        g_ptr_array_add(self->warnings, g_strdup(study->alike_names));
    add_warnings(self, split->left_out);
    if (self->n_checked == 0) {
        refuse(self, error);
        return NULL;
    }
    judge(self);
    if (split->ends_at_jobs && self->total.observed > self->total.high)
        g_ptr_array_add(
            self->warnings,
            g_strdup(
                _("Most histories end at a job, so any trouble-free use since then is missing, and "
                  "the prediction comes out low. Import each vehicle's latest reading.")));
    return g_steal_pointer(&self);
}

void wl_prediction_free(WlPrediction *self)
{
    for (guint i = 0; i < self->n_rows; i++) {
        g_free(self->rows[i].name);
        g_free(self->rows[i].missing);
    }
    g_free(self->rows);
    g_ptr_array_unref(self->warnings);
    g_free(self);
}
