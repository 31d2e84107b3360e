#include "study/wl-component-study.h"

#include "stats/wl-candidate.h"

#include <glib/gi18n.h>
#include <math.h>

/* Below this, a group borrows from the whole fleet. */
#define FEWEST_GROUP_JOBS 5

#define FEWEST_JOBS_FOR_A_HABIT 3
#define ASSUMED_HOURS 2.0

/* The lives of a group, with those that end as `event` counted as failed. */
static WlSample *make_sample(const WlComponentLives *lives, WlName group, WlKind event)
{
    g_autoptr(GArray) observations = g_array_new(FALSE, FALSE, sizeof(WlObservation));
    for (guint i = 0; lives != NULL && i < lives->spans->len; i++) {
        const WlSpan *span = &g_array_index(lives->spans, WlSpan, i);
        if (!wl_group_matches(group, span->group))
            continue;
        const WlObservation observation = {span->age, span->entry, span->count,
                                           span->ending == event};
        g_array_append_val(observations, observation);
    }
    return wl_sample_new((const WlObservation *)observations->data, observations->len);
}

static guint count_left_out(const WlComponentLives *lives, WlName group)
{
    guint count = 0;
    for (guint i = 0; lives != NULL && i < lives->left_out->len; i++)
        count += wl_group_matches(group, g_array_index(lives->left_out, WlName, i));
    return count;
}

static WlFitOptions choose_fit_options(const WlSettings *settings, const WlComponentSettings *typed)
{
    WlFitOptions options = settings->fit;
    if (typed->has_candidate)
        options.candidate = typed->candidate;
    if (!isnan(typed->location)) {
        options.hold_location = true;
        options.location = typed->location;
    }
    return options;
}

bool wl_component_study_keeps_fit(const WlComponentStudy *self, const WlSettings *before,
                                  const WlSettings *after)
{
    const WlFitOptions old =
        choose_fit_options(before, wl_settings_get_component(before, self->name));
    const WlFitOptions now =
        choose_fit_options(after, wl_settings_get_component(after, self->name));
    return old.candidate == now.candidate && old.estimator == now.estimator &&
           old.failures_only == now.failures_only && old.hold_location == now.hold_location &&
           (!now.hold_location || old.location == now.location);
}

static bool has_lent_fits(const WlComponentStudy *self, const WlStudy *study)
{
    return study->lender != NULL && self->recorded_as != WL_NO_NAME;
}

static void borrow_fleet_sample(WlComponentStudy *self, const WlComponentLives *lives)
{
    g_autoptr(WlSample) fleet = make_sample(lives, WL_NO_NAME, WL_KIND_CORRECTIVE);
    if (fleet->failures <= self->sample->failures)
        return;
    const guint failures = (guint)self->sample->failures;
    g_ptr_array_add(self->warnings,
                    g_strdup_printf(ngettext("This group has only %u failure, so the life is "
                                             "fitted to the whole fleet.",
                                             "This group has only %u failures, so the life is "
                                             "fitted to the whole fleet.",
                                             failures),
                                    failures));
    wl_sample_free(self->sample);
    self->sample = g_steal_pointer(&fleet);
    self->uses_fleet_fit = true;
}

static void fill_life(WlComponentStudy *self, const WlStudy *study, const WlComponentLives *lives,
                      const WlComponentSettings *typed)
{
    self->sample = make_sample(lives, study->group, WL_KIND_CORRECTIVE);
    if (study->group != WL_NO_NAME && self->sample->failures < WL_FEWEST_GROUP_FAILURES)
        borrow_fleet_sample(self, lives);
    self->lives_left_out = count_left_out(lives, self->uses_fleet_fit ? WL_NO_NAME : study->group) +
                           (guint)self->sample->dropped;

    const WlFitOptions options = choose_fit_options(study->settings, typed);
    self->fits = has_lent_fits(self, study) ? study->lender->components[self->recorded_as].fits
                                            : wl_life_fits_new(self->sample, &options);
    if (typed->has_life) {
        self->life = typed->life;
        self->life_origin = WL_ORIGIN_TYPED;
    } else if (self->fits->chosen != NULL) {
        self->life = self->fits->chosen->life;
        self->life_origin = WL_ORIGIN_RECORDS;
        for (guint i = 0; i < self->fits->warnings->len; i++)
            g_ptr_array_add(self->warnings, g_strdup(g_ptr_array_index(self->fits->warnings, i)));
    }
}

static double get_job_value(const WlJob *job, WlQuantity quantity)
{
    switch (quantity) {
    case WL_QUANTITY_CORRECTIVE_COST:
        return job->kind == WL_KIND_CORRECTIVE ? job->cost : NAN;
    case WL_QUANTITY_PREVENTIVE_COST:
        return job->kind == WL_KIND_PREVENTIVE ? job->cost : NAN;
    default:
        return job->kind != WL_KIND_OTHER ? job->hours : NAN;
    }
}

static GArray *collect_points(const WlComponentLives *lives, WlName group, WlQuantity quantity)
{
    GArray *points = g_array_new(FALSE, FALSE, sizeof(WlPoint));
    for (guint i = 0; lives != NULL && i < lives->jobs->len; i++) {
        const WlJob *job = &g_array_index(lives->jobs, WlJob, i);
        const WlPoint point = {job->age, get_job_value(job, quantity), job->count};
        if (point.value > 0 && wl_group_matches(group, job->group))
            g_array_append_val(points, point);
    }
    return points;
}

static void fill_quantity(WlComponentStudy *self, const WlStudy *study,
                          const WlComponentLives *lives, const WlComponentSettings *typed,
                          WlQuantity which)
{
    WlQuantityStudy *quantity = &self->quantities[which];
    quantity->points = collect_points(lives, study->group, which);
    if (study->group != WL_NO_NAME && quantity->points->len < FEWEST_GROUP_JOBS) {
        g_autoptr(GArray) own = quantity->points;
        quantity->points = collect_points(lives, WL_NO_NAME, which);
        if (quantity->points->len > own->len && !typed->has_curve[which])
            g_ptr_array_add(self->warnings,
                            g_strdup_printf(_("“%s” is taken from the whole fleet, since this "
                                              "group has too few jobs."),
                                            wl_quantity_get_label(which)));
    }
    quantity->regression =
        wl_regression_fit((const WlPoint *)quantity->points->data, quantity->points->len);

    if (typed->has_curve[which]) {
        quantity->curve = typed->curves[which];
        quantity->origin = WL_ORIGIN_TYPED;
    } else if (quantity->regression.outcome != WL_REGRESSION_NO_DATA) {
        quantity->curve = quantity->regression.curve;
        quantity->origin = WL_ORIGIN_RECORDS;
    }
}

static void assume_if_missing(WlQuantityStudy *quantity, WlCurve curve)
{
    if (quantity->origin != WL_ORIGIN_MISSING)
        return;
    quantity->curve = curve;
    quantity->origin = WL_ORIGIN_ASSUMED;
}

/* A job with no known cost is taken to cost what the other kind does. That never makes early
 * service look cheaper than the records can show. */
static void assume_missing_quantities(WlComponentStudy *self)
{
    WlQuantityStudy *corrective = &self->quantities[WL_QUANTITY_CORRECTIVE_COST];
    WlQuantityStudy *preventive = &self->quantities[WL_QUANTITY_PREVENTIVE_COST];
    if (corrective->origin != WL_ORIGIN_MISSING)
        assume_if_missing(preventive, corrective->curve);
    if (preventive->origin != WL_ORIGIN_MISSING)
        assume_if_missing(corrective, preventive->curve);
    assume_if_missing(&self->quantities[WL_QUANTITY_HOURS], wl_curve_constant(ASSUMED_HOURS));
}

/* The age by which half of the parts that do not fail are serviced; 0 where most never are.
 * Kaplan-Meier, since a plain median would be pulled down by the parts that failed first. */
static double find_habitual_interval(const WlComponentLives *lives, WlName group)
{
    g_autoptr(WlSample) sample = make_sample(lives, group, WL_KIND_PREVENTIVE);
    if (sample->failures < FEWEST_JOBS_FOR_A_HABIT)
        return 0;
    g_autoptr(GArray) steps = wl_sample_kaplan_meier(sample);
    for (guint i = 0; i < steps->len; i++) {
        const WlSurvivalStep *step = &g_array_index(steps, WlSurvivalStep, i);
        if (step->reliability <= 0.5)
            return step->age;
    }
    return 0;
}

static WlStanding judge_standing(const WlComponentStudy *self, const WlComponentSettings *typed)
{
    if (typed->left_out)
        return WL_STANDING_LEFT_OUT;
    if (self->life_origin == WL_ORIGIN_MISSING)
        return WL_STANDING_NO_LIFE;
    if (self->quantities[WL_QUANTITY_CORRECTIVE_COST].origin == WL_ORIGIN_MISSING)
        return WL_STANDING_NO_COST;
    return WL_STANDING_IN_MODEL;
}

void wl_component_study_fill(WlComponentStudy *self, const WlStudy *study)
{
    const WlComponentSettings *typed = wl_settings_get_component(study->settings, self->name);
    const WlComponentLives *lives =
        self->recorded_as != WL_NO_NAME ? &study->lives->components[self->recorded_as] : NULL;

    self->warnings = g_ptr_array_new_with_free_func(g_free);
    /* In this order, the steps with the largest scratch arrays run while least else is held. */
    if (!isnan(typed->current_interval))
        self->current_interval = (WlFigure){typed->current_interval, WL_ORIGIN_TYPED};
    else if (lives != NULL)
        self->current_interval =
            (WlFigure){find_habitual_interval(lives, study->group), WL_ORIGIN_RECORDS};
    fill_life(self, study, lives, typed);
    for (WlQuantity quantity = 0; quantity < WL_N_QUANTITIES; quantity++)
        fill_quantity(self, study, lives, typed, quantity);
    assume_missing_quantities(self);

    self->max_age = typed->max_age;
    self->standing = judge_standing(self, typed);
}

static bool fit_candidate(WlCandidate candidate, const WlLikelihood *likelihood,
                          const WlFitOptions *options, WlLife *life)
{
    const WlLifeFit fit = wl_candidate_fit(candidate, likelihood, options);
    g_free(fit.reason);
    if (fit.fitted)
        *life = fit.life;
    return fit.fitted;
}

static bool refit_life(const WlSample *sample, const WlFitOptions *options, WlLife *life)
{
    g_autoptr(WlSample) failures =
        options->failures_only ? wl_sample_new_failures_only(sample) : NULL;
    g_autoptr(WlLikelihood) likelihood = wl_likelihood_new(failures ?: sample);
    if (fit_candidate(options->candidate, likelihood, options, life) ||
        (options->candidate == WL_CANDIDATE_WEIBULL3 &&
         fit_candidate(WL_CANDIDATE_WEIBULL2, likelihood, options, life)))
        return true;

    double use = 0;
    for (size_t i = 0; i < sample->n_observations; i++) {
        const WlObservation *seen = &sample->observations[i];
        use += seen->weight * (seen->age - seen->entry);
    }
    /* Half a failure stands for none, which would make the life endless. */
    const double mean = use > 0 ? use / fmax(sample->failures, 0.5) : wl_life_mean(life);
    *life = (WlLife){WL_FAMILY_EXPONENTIAL, .exponential = {mean}};
    return false;
}

static WlRegression regress_again(const WlStudy *study, const WlComponentLives *original,
                                  const WlComponentLives *lives, WlQuantity which)
{
    WlName group = study->group;
    if (group != WL_NO_NAME) {
        g_autoptr(GArray) own = collect_points(original, group, which);
        if (own->len < FEWEST_GROUP_JOBS)
            group = WL_NO_NAME;
    }
    g_autoptr(GArray) points = collect_points(lives, group, which);
    return wl_regression_fit((const WlPoint *)points->data, points->len);
}

bool wl_component_study_refit(const WlComponentStudy *self, const WlStudy *study,
                              const WlComponentLives *lives, WlModelComponent *entry,
                              WlRegression *repairs)
{
    bool complete = true;
    if (self->life_origin == WL_ORIGIN_RECORDS) {
        g_autoptr(WlSample) sample = make_sample(
            lives, self->uses_fleet_fit ? WL_NO_NAME : study->group, WL_KIND_CORRECTIVE);
        complete = refit_life(sample, &self->fits->options, &entry->life);
    }
    WlCurve *const curves[WL_N_QUANTITIES] = {
        [WL_QUANTITY_CORRECTIVE_COST] = &entry->corrective_cost,
        [WL_QUANTITY_PREVENTIVE_COST] = &entry->preventive_cost,
        [WL_QUANTITY_HOURS] = &entry->hours,
    };
    for (WlQuantity which = 0; which < WL_N_QUANTITIES; which++) {
        if (self->quantities[which].origin != WL_ORIGIN_RECORDS)
            continue;
        const WlRegression regression =
            regress_again(study, &study->lives->components[self->recorded_as], lives, which);
        if (regression.outcome == WL_REGRESSION_NO_DATA)
            complete = false;
        else
            *curves[which] = regression.curve;
        if (which == WL_QUANTITY_CORRECTIVE_COST)
            *repairs = regression;
    }
    if (self->quantities[WL_QUANTITY_PREVENTIVE_COST].origin == WL_ORIGIN_ASSUMED)
        entry->preventive_cost = entry->corrective_cost;
    if (self->quantities[WL_QUANTITY_CORRECTIVE_COST].origin == WL_ORIGIN_ASSUMED)
        entry->corrective_cost = entry->preventive_cost;
    return complete;
}

void wl_component_study_clear(WlComponentStudy *self, const WlStudy *study)
{
    g_free(self->name);
    g_clear_pointer(&self->sample, wl_sample_free);
    if (!has_lent_fits(self, study))
        g_clear_pointer(&self->fits, wl_life_fits_free);
    g_clear_pointer(&self->warnings, g_ptr_array_unref);
    for (WlQuantity quantity = 0; quantity < WL_N_QUANTITIES; quantity++)
        g_clear_pointer(&self->quantities[quantity].points, g_array_unref);
}
