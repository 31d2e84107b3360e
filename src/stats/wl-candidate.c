#include "stats/wl-candidate.h"

#include "base/wl-format.h"
#include "stats/wl-estimate.h"
#include "stats/wl-least-squares.h"
#include "stats/wl-normal-fit.h"
#include "stats/wl-weibull-fit.h"

#include <glib/gi18n.h>
#include <math.h>

/* Ages closer than this, relatively, are one age reached by different arithmetic. */
#define SAME_AGE 1e-9

/* Sets the life, the log-likelihood and any covariance. On failure it may leave a reason. */
typedef bool (*Estimator)(const WlLikelihood *likelihood, const WlFitOptions *options,
                          WlLifeFit *fit);

static bool fit_weibull_at(const WlLikelihood *likelihood, const WlFitOptions *options,
                           double location, WlLifeFit *fit)
{
    if (options->estimator == WL_ESTIMATOR_MLE)
        return wl_weibull_fit_at(likelihood, location, fit);
    if (!wl_least_squares_fit(likelihood->sample, location, &fit->life))
        return false;
    fit->log_likelihood = wl_likelihood_evaluate(likelihood, &fit->life);
    return true;
}

static bool fit_weibull2(const WlLikelihood *likelihood, const WlFitOptions *options,
                         WlLifeFit *fit)
{
    return fit_weibull_at(likelihood, options, 0, fit);
}

static bool fit_held_location(const WlLikelihood *likelihood, const WlFitOptions *options,
                              WlLifeFit *fit)
{
    if (options->location >= 0 && options->location < likelihood->first_failure)
        return fit_weibull_at(likelihood, options, options->location, fit);

    g_autofree char *held = wl_format_significant(options->location, 5);
    g_autofree char *first = wl_format_significant(likelihood->first_failure, 5);
    fit->reason =
        g_strdup_printf(_("The failure-free age (location) cannot be held at %s. It must be zero "
                          "or more, and less than %s, the age of the earliest failure."),
                        held, first);
    return false;
}

static bool fit_free_location(const WlLikelihood *likelihood, const WlFitOptions *options,
                              WlLifeFit *fit)
{
    if (options->estimator == WL_ESTIMATOR_MLE)
        return wl_weibull_fit_location(likelihood, fit);
    if (!wl_least_squares_fit(likelihood->sample, NAN, &fit->life))
        return false;
    fit->log_likelihood = wl_likelihood_evaluate(likelihood, &fit->life);
    return fit->life.weibull.location > 0 && fit->life.weibull.location < likelihood->first_failure;
}

static bool fit_weibull3(const WlLikelihood *likelihood, const WlFitOptions *options,
                         WlLifeFit *fit)
{
    if (options->hold_location)
        return fit_held_location(likelihood, options, fit);

    if (likelihood->sample->failures < WL_ENOUGH_FAILURES) {
        guint failures = (guint)likelihood->sample->failures;
        fit->reason = g_strdup_printf(_("Estimating a failure-free age (location) takes at least "
                                        "%d failures, and the records hold %u."),
                                      WL_ENOUGH_FAILURES, failures);
        return false;
    }
    if (fit_free_location(likelihood, options, fit))
        return true;
    fit->reason = g_strdup(_("The records point to no failure-free age (location) between new and "
                             "the earliest failure."));
    return false;
}

static bool fit_exponential(const WlLikelihood *likelihood, const WlFitOptions *options,
                            WlLifeFit *fit)
{
    const WlSample *sample = likelihood->sample;
    double use = 0;
    for (size_t i = 0; i < sample->n_observations; i++) {
        const WlObservation *life = &sample->observations[i];
        use += life->weight * (life->age - life->entry);
    }
    double mean = use / sample->failures;
    fit->life = (WlLife){WL_FAMILY_EXPONENTIAL, .exponential.mean = mean};
    fit->log_likelihood = -sample->failures * (log(mean) + 1);
    fit->covariance[0][0] = mean * mean / sample->failures;
    return true;
}

static bool fit_lognormal(const WlLikelihood *likelihood, const WlFitOptions *options,
                          WlLifeFit *fit)
{
    return wl_normal_fit(likelihood, WL_FAMILY_LOGNORMAL, fit);
}

static bool fit_normal(const WlLikelihood *likelihood, const WlFitOptions *options, WlLifeFit *fit)
{
    return wl_normal_fit(likelihood, WL_FAMILY_NORMAL, fit);
}

static const struct {
    const char *key, *label;
    Estimator estimator;
    int n_parameters;
} candidates[WL_N_CANDIDATES] = {
    [WL_CANDIDATE_WEIBULL3] = {"weibull3", N_("Three-parameter Weibull"), fit_weibull3, 3},
    [WL_CANDIDATE_WEIBULL2] = {"weibull2", N_("Two-parameter Weibull"), fit_weibull2, 2},
    [WL_CANDIDATE_EXPONENTIAL] = {"exponential", N_("Exponential"), fit_exponential, 1},
    [WL_CANDIDATE_LOGNORMAL] = {"lognormal", N_("Lognormal"), fit_lognormal, 2},
    [WL_CANDIDATE_NORMAL] = {"normal", N_("Normal"), fit_normal, 2},
};

const char *wl_candidate_get_key(WlCandidate candidate)
{
    g_assert(candidate < WL_N_CANDIDATES);
    return candidates[candidate].key;
}

const char *wl_candidate_get_label(WlCandidate candidate)
{
    g_assert(candidate < WL_N_CANDIDATES);
    return _(candidates[candidate].label);
}

/* Why no life at all can be fitted, or NULL. */
static const char *find_shortage(const WlLikelihood *likelihood)
{
    if (likelihood->n_failure_terms == 0)
        return _("No failure at a known age is on record. Estimating a life takes failures at two "
                 "or more different ages.");
    if (likelihood->sample->failures <= 1)
        return _("Only one failure at a known age is on record. Estimating a life takes failures "
                 "at two or more different ages.");
    if (likelihood->last_failure - likelihood->first_failure <= SAME_AGE * likelihood->last_failure)
        return _("Every failure on record came at the same age. Estimating a life takes failures "
                 "at two or more different ages.");
    return NULL;
}

static const char *explain_no_maximum(const WlLikelihood *likelihood)
{
    if (wl_sample_has_entries(likelihood->sample))
        return _("The records do not settle on any one life of this kind. Records of more parts "
                 "followed from new are needed.");
    return _("The records do not settle on any one life of this kind. Check that the ages are "
             "right, and add more failures.");
}

static double corrected_aic(double log_likelihood, int n_parameters, double n_lives)
{
    double spare = n_lives - n_parameters - 1;
    if (spare <= 0 || !isfinite(log_likelihood))
        return INFINITY;
    return 2 * n_parameters * n_lives / spare - 2 * log_likelihood;
}

WlLifeFit wl_candidate_fit(WlCandidate candidate, const WlLikelihood *likelihood,
                           const WlFitOptions *options)
{
    g_assert(candidate < WL_N_CANDIDATES);
    WlLifeFit fit = {.candidate = candidate, .reason = g_strdup(find_shortage(likelihood))};

    fit.fitted = !fit.reason && candidates[candidate].estimator(likelihood, options, &fit) &&
                 isfinite(wl_life_mean(&fit.life));
    if (!fit.fitted)
        return (WlLifeFit){
            .candidate = candidate,
            .reason = fit.reason ?: g_strdup(explain_no_maximum(likelihood)),
            .log_likelihood = NAN,
            .aicc = INFINITY,
        };

    bool held = candidate == WL_CANDIDATE_WEIBULL3 && options->hold_location;
    fit.aicc = corrected_aic(fit.log_likelihood, candidates[candidate].n_parameters - held,
                             likelihood->sample->failures + likelihood->sample->suspensions);
    wl_estimate_parameters(&fit, likelihood->first_failure);
    return fit;
}
