#include "stats/wl-life-fit.h"

#include "base/wl-format.h"
#include "stats/wl-candidate.h"

#include <glib/gi18n.h>
#include <math.h>

/* An AICc this much higher than another's has next to no support beside it. */
#define DECISIVE_AICC 10
#define NOTABLE_FRACTION 0.01

static void choose(WlLifeFits *self)
{
    const WlLifeFit *wanted = &self->fits[self->options.candidate];
    const WlLifeFit *fallback = &self->fits[WL_CANDIDATE_WEIBULL2];

    if (wanted->fitted) {
        self->chosen = wanted;
    } else if (wanted->candidate != WL_CANDIDATE_WEIBULL3) {
        self->reason = g_strdup(wanted->reason);
    } else if (fallback->fitted) {
        self->chosen = fallback;
        /* Translators: %s is a sentence that says why three parameters could not be fitted. */
        self->reason = g_strdup_printf(
            _("%s The two-parameter Weibull is used, which allows a failure at any age."),
            wanted->reason);
    } else {
        self->reason = g_strdup(fallback->reason);
    }
}

/* With three parameters, shape and location trade against each other, and shape 1 no longer means
 * a constant risk. So the question is put to the two-parameter fit. */
static WlWear judge_wear(const WlLifeFits *self, const WlLikelihood *likelihood)
{
    WlEstimate shape = self->fits[WL_CANDIDATE_WEIBULL2].estimates[0];
    bool fitted = self->fits[WL_CANDIDATE_WEIBULL2].fitted;

    if (self->options.estimator != WL_ESTIMATOR_MLE) {
        WlLifeFit fit = wl_candidate_fit(WL_CANDIDATE_WEIBULL2, likelihood, &(WlFitOptions){0});
        shape = fit.estimates[0];
        fitted = fit.fitted;
        g_free(fit.reason);
    }
    if (fitted && shape.lower > 1)
        return WL_WEAR_WEARS_OUT;
    return fitted && shape.upper < 1 ? WL_WEAR_EARLY_FAILURES : WL_WEAR_UNCLEAR;
}

static void warn(WlLifeFits *self, char *sentence)
{
    g_ptr_array_add(self->warnings, sentence);
}

static void warn_of_records(WlLifeFits *self, const WlSample *sample)
{
    if (sample->dropped > 0) {
        g_autofree char *count = wl_format_number(sample->dropped, 0);
        warn(self, g_strdup_printf(ngettext("%s life of zero length was left out.",
                                            "%s lives of zero length were left out.",
                                            (gulong)sample->dropped),
                                   count));
    }
    if (!self->chosen)
        return;
    if (sample->failures < WL_ENOUGH_FAILURES) {
        guint count = (guint)sample->failures;
        warn(self, g_strdup_printf(ngettext("The life rests on only %u failure, so it is a rough "
                                            "estimate. It takes %d or more to trust it.",
                                            "The life rests on only %u failures, so it is a rough "
                                            "estimate. It takes %d or more to trust it.",
                                            count),
                                   count, WL_ENOUGH_FAILURES));
    }
    if (self->options.failures_only && sample->suspensions > 0)
        warn(self, g_strdup(_("Parts that had not failed were ignored, as asked. That makes the "
                              "life look shorter than it is.")));
}

static void warn_of_choice(WlLifeFits *self, const WlLikelihood *likelihood)
{
    const WlLife *life = &self->chosen->life;

    if (wl_life_reliability(life, likelihood->oldest) > 0.5)
        warn(self, g_strdup(_("Most parts are expected to outlast the oldest one on record, so the "
                              "typical life is a projection beyond the records.")));
    double first_entry = wl_sample_first_entry(likelihood->sample);
    if (first_entry > 0 && wl_life_reliability(life, first_entry) < 0.75)
        warn(self,
             g_strdup(
                 _("Many parts are expected to fail younger than any part on record was watched, "
                   "so the early life is a projection. Add records of parts followed from new.")));
    if (1 - wl_life_reliability(life, 0) > NOTABLE_FRACTION)
        warn(self, g_strdup(_("The normal distribution suits these records badly: it has some "
                              "parts failing before they are installed. Use a Weibull life.")));
    if (self->options.hold_location && self->options.candidate != WL_CANDIDATE_WEIBULL3)
        warn(self, g_strdup(_("The failure-free age (location) that was set is not used: only the "
                              "three-parameter Weibull has one.")));
    if (self->options.estimator == WL_ESTIMATOR_LEAST_SQUARES && life->family != WL_FAMILY_WEIBULL)
        warn(self, g_strdup(_("Least squares fits only Weibull lives. This life was fitted by "
                              "maximum likelihood.")));

    const WlLifeFit *best = self->chosen;
    for (WlCandidate candidate = 0; candidate < WL_N_CANDIDATES; candidate++)
        if (self->fits[candidate].aicc < best->aicc)
            best = &self->fits[candidate];
    if (isfinite(self->chosen->aicc) && best->aicc < self->chosen->aicc - DECISIVE_AICC)
        warn(self, g_strdup_printf(_("Another kind of life (%s) matches the records clearly "
                                     "better. Check whether the advice changes with it."),
                                   wl_candidate_get_label(best->candidate)));
}

WlLifeFits *wl_life_fits_new(const WlSample *sample, const WlFitOptions *options)
{
    WlLifeFits *self = g_new0(WlLifeFits, 1);
    if (options)
        self->options = *options;
    g_assert(self->options.candidate < WL_N_CANDIDATES);
    self->warnings = g_ptr_array_new_with_free_func(g_free);

    g_autoptr(WlSample) failures =
        self->options.failures_only ? wl_sample_new_failures_only(sample) : NULL;
    g_autoptr(WlLikelihood) likelihood = wl_likelihood_new(failures ?: sample);
    for (WlCandidate candidate = 0; candidate < WL_N_CANDIDATES; candidate++)
        self->fits[candidate] = wl_candidate_fit(candidate, likelihood, &self->options);

    choose(self);
    self->wear = judge_wear(self, likelihood);
    warn_of_records(self, sample);
    if (self->chosen)
        warn_of_choice(self, likelihood);
    return self;
}

void wl_life_fits_free(WlLifeFits *self)
{
    if (!self)
        return;
    for (WlCandidate candidate = 0; candidate < WL_N_CANDIDATES; candidate++)
        g_free(self->fits[candidate].reason);
    g_free(self->reason);
    g_ptr_array_unref(self->warnings);
    g_free(self);
}
