/* What all components see alike in the lower bound, and the prices put on it. Each stage has:
 *
 * - a clock, of the time since the last visit;
 * - a band, in which lies the chance that nothing fails;
 * - an outcome;
 * - at a visit, a level: its downtime, rounded down.
 *
 * Any such description gives a true bound. A well-chosen one gives a close bound. */
#pragma once

#include "policy/wl-grid.h"

#define WL_BOUND_MAX_CLOCKS 24
#define WL_BOUND_BANDS 8 /* a power of two */
#define WL_BOUND_MAX_LEVELS 24

typedef enum {
    WL_BOUND_PLANNED, /* a visit with nothing failed */
    WL_BOUND_FAILURE, /* a visit with something failed */
    WL_BOUND_NO_VISIT,
    WL_BOUND_N_OUTCOMES,
} WlBoundOutcome;

#define WL_BOUND_VISIT_KINDS 2 /* the first outcomes */

/* A hazard is -log(1 - chance of failing), so the vehicle's is the sum of its components'. */
typedef struct {
    double least_sound, most_sound; /* the chance that nothing fails */
    double base, slope; /* something fails with chance at least base + slope * total hazard */
    double part_slope;  /* one of any subset fails with at least this times the subset's hazard */
} WlBoundBand;

typedef struct {
    const WlGrid *grid;
    guint n_clocks; /* the last means "this or longer" */
    double tick;    /* the chance that a stage with no visit moves the clock on */
    WlBoundBand bands[WL_BOUND_BANDS];
    guint n_levels;
    double levels[WL_BOUND_MAX_LEVELS]; /* rising; only 0 where downtime is not shared */
    double setup_rate;                  /* a rough cost per stage of visits and shared downtime */
    double visit_rate;                  /* and their rough number */
} WlBoundHub;

/* A component's prices, or how much of each thing it uses per stage. */
typedef struct {
    double outcomes[WL_BOUND_MAX_CLOCKS][WL_BOUND_N_OUTCOMES][WL_BOUND_BANDS];
    double levels[WL_BOUND_VISIT_KINDS][WL_BOUND_MAX_LEVELS];
    double hazards[WL_BOUND_MAX_CLOCKS][WL_BOUND_BANDS]; /* its own hazard */
    double level_hazards[WL_BOUND_MAX_LEVELS]; /* that times `part_slope`, by its own job's level */
    double *services; /* early or at a limit, by its age at the stage's start; borrowed */
} WlBoundLedger;

/* The hub borrows the grid. */
WlBoundHub wl_bound_hub_make(const WlGrid *grid);

/* The pairs of a clock and a component's age, which measure the work of solving all components. */
double wl_bound_hub_count_states(const WlBoundHub *self);
/* The highest level that a job with this downtime reaches. */
guint wl_bound_hub_find_level(const WlBoundHub *self, double downtime);
/* The least and greatest chance that all components but `except` last a stage. `except` may be
 * WL_NEVER. */
void wl_bound_hub_get_sound_range(const WlBoundHub *self, guint except, double *least,
                                  double *most);
