#include "plan/wl-trips-solve.h"

#include "plan/wl-trips-anneal.h"
#include "plan/wl-trips-ascent.h"
#include "plan/wl-trips-bound.h"

#include <glib/gi18n.h>

/* Work for each part and leg. Beyond this many of those, the work in all grows no further. */
#define MOST_CELLS 1.5e3
#define ANNEALING 4e5
#define ROUGH_ARCS 2.5e3
#define FINE_ARCS 2.5e4
#define SYSTEM_BRANCHING 1e4
#define SUBSYSTEM_BRANCHING 3e4
#define ASCENT_STEPS 4e2
/* The fine graphs are held in memory, at up to 8 bytes an arc. */
#define MOST_ARCS 2.5e7
/* A first pass has this share of the work. It is enough to prove most small problems. */
#define GLANCE 0.02

static void prove(const WlTripsModel *model, const WlTripsJob *job, double work,
                  double thoroughness, WlTripsBest *best)
{
    g_autoptr(WlTripsRelaxation) rough =
        wl_trips_relaxation_new(model, job, best->value, work * ROUGH_ARCS);
    if (!rough)
        return;
    g_autofree double *prices =
        wl_trips_ascend(rough, job, (guint)(ASCENT_STEPS * sqrt(fmin(thoroughness, 4))) + 1, best);
    if (wl_trips_job_is_over(job, best))
        return;

    wl_trips_job_report(job, _("Proving how good the plan is"), 0);
    g_autoptr(WlTripsRelaxation) fine =
        wl_trips_relaxation_new(model, job, best->value, fmin(work * FINE_ARCS, MOST_ARCS));
    if (!fine)
        return;
    for (guint l = 0; l < model->n_legs; l++)
        wl_trips_relaxation_limit(fine, l, rough->legs[l].risk.most_hazard);
    best->bound = fmax(best->bound, wl_trips_relaxation_solve(fine, prices));
    if (!isfinite(fine->bound))
        return;
    wl_trips_job_report(job, _("Proving how good the plan is"), 0.2);
    if (!wl_trips_job_is_over(job, best))
        wl_trips_bound_subsystems(fine, job, work * SUBSYSTEM_BRANCHING, best);
    wl_trips_job_report(job, _("Proving how good the plan is"), 0.6);
    if (!wl_trips_job_is_over(job, best))
        wl_trips_bound_system(fine, job, work * SYSTEM_BRANCHING, best);
}

void wl_trips_solve(const WlTripsModel *model, const WlTripsJob *job, WlTripsBest *best)
{
    const double n_cells = fmin((double)wl_trips_model_count_cells(model), MOST_CELLS);
    const double efforts[] = {job->effort * GLANCE, job->effort};
    for (guint i = 0; i < G_N_ELEMENTS(efforts) && !wl_trips_job_is_over(job, best); i++) {
        WlTripsJob pass = *job;
        pass.seed += i;
        wl_trips_anneal(model, &pass, efforts[i] * n_cells * ANNEALING, best);
        if (!wl_trips_job_is_over(job, best))
            prove(model, &pass, efforts[i] * n_cells, efforts[i], best);
    }
}
