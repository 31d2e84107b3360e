#include "study/wl-trips-answer.h"

#include "base/wl-error.h"
#include "plan/wl-trips-search.h"
#include "study/wl-model-json.h"
#include "study/wl-trips-json.h"

#include <glib/gi18n.h>
#include <math.h>

/* The search and the evaluator round differently. */
#define AGREEMENT 1e-6

static bool score(WlTripsAnswer *self, WlJsonValue plan, GError **error)
{
    self->plan = wl_trips_plan_json_read(plan, self->problem, error);
    if (self->plan == NULL)
        return false;
    self->is_given = true;
    self->evaluation = wl_trips_evaluate(self->problem, self->plan);
    return true;
}

static bool search(WlTripsAnswer *self, const WlTripsSearchOptions *options, WlProgress *progress,
                   GError **error)
{
    g_autoptr(WlTripsSolution) solution = wl_trips_search(self->problem, options, progress, error);
    if (solution == NULL)
        return false;
    self->plan = wl_trips_plan_copy(solution->plan);
    self->evaluation = wl_trips_evaluate(self->problem, self->plan);
    if (self->evaluation->n_breaches > 0) {
        g_set_error_literal(error, WL_ERROR, WL_ERROR_NO_ANSWER,
                            _("The plan that was found missed a limit when it was checked, so it "
                              "is withheld. Loosen the limits slightly, and try again."));
        return false;
    }
    self->is_cut_short = solution->cancelled;

    /* A proof counts only if it is about the figure that the evaluator gets. */
    const double value = wl_trips_evaluation_get(self->evaluation, self->problem->objective);
    if (!(fabs(value - solution->objective) <= AGREEMENT * value + DBL_EPSILON))
        return true;
    self->is_proven_optimal = solution->proven_optimal;
    if (solution->proven_optimal)
        self->bound = value;
    else if (self->problem->objective == WL_TRIPS_MOST_RELIABILITY)
        self->bound = MAX(value, solution->bound);
    else
        self->bound = MIN(value, solution->bound);
    return true;
}

WlTripsAnswer *wl_trips_answer_new(WlJsonReader *reader, guint64 seed, guint threads,
                                   WlProgress *progress, GError **error)
{
    g_autoptr(WlTripsAnswer) self = g_new0(WlTripsAnswer, 1);
    self->bound = NAN;
    self->problem = wl_trips_json_read(reader, error);
    if (self->problem == NULL)
        return NULL;
    const WlJsonValue root = wl_json_reader_get_root(reader);
    wl_labels_json_read(root, &self->unit, &self->currency);
    if (!wl_json_reader_finish(reader, error))
        return NULL;

    const WlJsonValue given = wl_json_get_field(root, "evaluate");
    const WlTripsSearchOptions options = {seed, threads, .currency = self->currency};
    if (wl_json_is_given(given) ? !score(self, given, error)
                                : !search(self, &options, progress, error))
        return NULL;
    g_autoptr(WlTripsPlan) idle = wl_trips_plan_new(self->problem);
    self->do_nothing = wl_trips_evaluate(self->problem, idle);
    return g_steal_pointer(&self);
}

void wl_trips_answer_free(WlTripsAnswer *self)
{
    if (!self)
        return;
    wl_trips_problem_free(self->problem);
    g_free(self->currency);
    wl_trips_plan_free(self->plan);
    wl_trips_evaluation_free(self->evaluation);
    wl_trips_evaluation_free(self->do_nothing);
    g_free(self);
}

double wl_trips_answer_get_gap(const WlTripsAnswer *self)
{
    const double value = wl_trips_evaluation_get(self->evaluation, self->problem->objective);
    return value == self->bound ? 0 : fabs(value - self->bound) / value;
}
