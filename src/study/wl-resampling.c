#include "study/wl-resampling.h"

#include "study/wl-component-study.h"

#include <gsl/gsl_randist.h>
#include <math.h>

#define CHI_SQUARE_95 3.84 /* with one degree of freedom */
#define FEWEST_FOR_A_LINE 10
#define WIDE_RANGE 1.5 /* the oldest age over the youngest */

static bool is_fitted(const WlComponentStudy *component)
{
    bool fitted = component->life_origin == WL_ORIGIN_RECORDS;
    for (WlQuantity which = 0; which < WL_N_QUANTITIES; which++)
        fitted |= component->quantities[which].origin == WL_ORIGIN_RECORDS;
    return fitted;
}

static void note_vehicle(WlResampling *self, WlName vehicle, WlName group, bool *seen)
{
    if (vehicle == WL_NO_NAME || seen[vehicle])
        return;
    seen[vehicle] = true;
    const bool within = wl_group_matches(self->result->study->group, group);
    g_array_append_val(within ? self->vehicles : self->others, vehicle);
}

static void note_lives(WlResampling *self, const WlComponentLives *lives, bool *seen)
{
    for (guint i = 0; i < lives->spans->len; i++) {
        const WlSpan *span = &g_array_index(lives->spans, WlSpan, i);
        note_vehicle(self, span->vehicle, span->group, seen);
        if (span->vehicle == WL_NO_NAME &&
            wl_group_matches(self->result->study->group, span->group))
            self->n_loose_lives += span->count;
    }
    for (guint i = 0; i < lives->jobs->len; i++) {
        const WlJob *job = &g_array_index(lives->jobs, WlJob, i);
        note_vehicle(self, job->vehicle, job->group, seen);
    }
}

/* The line through the repair costs counts even where its slope is not significant: a slope left
 * out whenever it comes out small would be too small on average. `repairs` may be NULL. */
static WlCurve find_trend(const WlModelComponent *entry, const WlRegression *repairs)
{
    const bool has_line = repairs != NULL && repairs->outcome == WL_REGRESSION_NO_TREND &&
                          repairs->n_points >= FEWEST_FOR_A_LINE &&
                          repairs->forms[WL_FORM_LINEAR].fitted;
    return has_line ? repairs->forms[WL_FORM_LINEAR].curve : entry->corrective_cost;
}

/* Over the preventive jobs of known age; NAN where there are none. */
static double find_mean(const WlCurve *curve, const GArray *points)
{
    double sum = 0, weight = 0;
    for (guint i = 0; i < points->len; i++) {
        const WlPoint *point = &g_array_index(points, WlPoint, i);
        if (point->age > 0) {
            sum += point->weight * wl_curve_value(curve, point->age);
            weight += point->weight;
        }
    }
    return weight > 0 ? sum / weight : NAN;
}

/* The trend, made `strength` times as steep, and scaled to agree with the preventive cost over the
 * preventive jobs. */
static WlCurve borrow_trend(const WlModelComponent *entry, WlCurve curve, double strength,
                            const GArray *points)
{
    const bool additive = curve.form != WL_FORM_EXPONENTIAL && curve.form != WL_FORM_POWER;
    if (additive)
        curve.a += (1 - strength) * (find_mean(&curve, points) - curve.a);
    curve.b *= strength;

    const double factor = find_mean(&entry->preventive_cost, points) / find_mean(&curve, points);
    if (!isfinite(factor))
        return entry->preventive_cost;
    curve.a *= factor;
    if (additive)
        curve.b *= factor;
    return curve;
}

static bool has_open_trend(const WlComponentStudy *component, const WlModelComponent *entry)
{
    const WlQuantityStudy *preventive = &component->quantities[WL_QUANTITY_PREVENTIVE_COST];
    const WlQuantityStudy *repairs = &component->quantities[WL_QUANTITY_CORRECTIVE_COST];
    const WlCurve trend =
        find_trend(entry, repairs->origin == WL_ORIGIN_RECORDS ? &repairs->regression : NULL);
    if (preventive->origin != WL_ORIGIN_RECORDS || trend.b == 0 || trend.form == WL_FORM_CONSTANT)
        return false;
    const WlCurve rival = borrow_trend(entry, trend, 1, preventive->points);
    double count = 0, squares = 0, rival_squares = 0;
    for (guint i = 0; i < preventive->points->len; i++) {
        const WlPoint *point = &g_array_index(preventive->points, WlPoint, i);
        if (!(point->age > 0))
            continue;
        count += point->weight;
        squares +=
            point->weight * pow(point->value - wl_curve_value(&preventive->curve, point->age), 2);
        rival_squares += point->weight * pow(point->value - wl_curve_value(&rival, point->age), 2);
    }
    /* A curve fitted over a wide range of ages needs no other reading, even a close one. */
    const WlCurve *own = &preventive->curve;
    const bool settled = own->form != WL_FORM_CONSTANT && own->to > WIDE_RANGE * own->from;
    return count > 0 && !settled &&
           (count <= 2 || rival_squares - squares <= CHI_SQUARE_95 * squares / (count - 1));
}

WlResampling *wl_resampling_new(const WlResult *result)
{
    const WlStudy *study = result->study;
    const WlModel *model = result->solution->model;
    WlResampling *self = g_new(WlResampling, 1);
    *self = (WlResampling){result, g_array_new(FALSE, FALSE, sizeof(WlName)),
                           g_array_new(FALSE, FALSE, sizeof(WlName))};
    g_autofree bool *seen = g_new0(bool, study->lives->n_vehicles + 1);
    for (guint i = 0; i < model->n_components; i++) {
        const WlComponentStudy *component =
            wl_study_find_component(study, model->components[i].name);
        if (!is_fitted(component))
            continue;
        self->varies = true;
        if (has_open_trend(component, &model->components[i]))
            self->open_trends |= wl_set_of(i);
        note_lives(self, &study->lives->components[component->recorded_as], seen);
    }
    return self;
}

void wl_resampling_free(WlResampling *self)
{
    g_array_unref(self->vehicles);
    g_array_unref(self->others);
    g_free(self);
}

typedef struct {
    gsl_rng *random;
    guint *copies; /* by vehicle */
} Draw;

static void draw_vehicles(const Draw *draw, const GArray *vehicles)
{
    for (guint i = 0; i < vehicles->len; i++)
        draw->copies[g_array_index(vehicles, WlName,
                                   gsl_rng_uniform_int(draw->random, vehicles->len))]++;
}

/* A Poisson count is drawing with replacement, but for the total, and suits a row of any count. */
static guint32 draw_count(const Draw *draw, WlName vehicle, guint32 count)
{
    if (vehicle == WL_NO_NAME)
        return gsl_ran_poisson(draw->random, MIN(count, G_MAXINT32));
    return (guint32)MIN((guint64)count * draw->copies[vehicle], G_MAXUINT32);
}

static bool refit_component(const WlStudy *study, const WlComponentStudy *component,
                            const Draw *draw, double trend_strength, WlModelComponent *entry)
{
    const WlComponentLives *lives = &study->lives->components[component->recorded_as];
    g_autoptr(GArray) spans = g_array_copy(lives->spans);
    g_autoptr(GArray) jobs = g_array_copy(lives->jobs);
    for (guint i = 0; i < spans->len; i++) {
        WlSpan *span = &g_array_index(spans, WlSpan, i);
        span->count = draw_count(draw, span->vehicle, span->count);
    }
    for (guint i = 0; i < jobs->len; i++) {
        WlJob *job = &g_array_index(jobs, WlJob, i);
        job->count = draw_count(draw, job->vehicle, job->count);
    }
    WlRegression repairs = {.outcome = WL_REGRESSION_NO_DATA};
    const bool complete = wl_component_study_refit(
        component, study, &(WlComponentLives){spans, jobs}, entry, &repairs);
    if (trend_strength > 0)
        entry->preventive_cost =
            borrow_trend(entry, find_trend(entry, &repairs), trend_strength,
                         component->quantities[WL_QUANTITY_PREVENTIVE_COST].points);
    return complete;
}

WlModel *wl_resampling_draw_model(const WlResampling *self, guint64 seed, double trend_strength,
                                  bool *complete, const WlProgress *progress)
{
    const WlStudy *study = self->result->study;
    g_autofree guint *copies = g_new0(guint, study->lives->n_vehicles + 1);
    const Draw draw = {gsl_rng_alloc(gsl_rng_mt19937), copies};
    gsl_rng_set(draw.random, (guint32)seed);
    draw_vehicles(&draw, self->vehicles);
    draw_vehicles(&draw, self->others);

    WlModel *model = wl_model_copy(self->result->solution->model);
    *complete = true;
    for (guint i = 0; i < model->n_components && !wl_progress_is_cancelled(progress); i++) {
        WlModelComponent *entry = &model->components[i];
        const WlComponentStudy *component = wl_study_find_component(study, entry->name);
        if (is_fitted(component))
            *complete &=
                refit_component(study, component, &draw,
                                wl_set_has(self->open_trends, i) ? trend_strength : 0, entry);
    }
    gsl_rng_free(draw.random);
    return model;
}
