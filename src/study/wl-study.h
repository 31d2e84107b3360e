/* The first half of the pipeline: records and settings -> lives -> fits -> the decision model.
 * Never changed once made, and shared between threads. */
#pragma once

#include "base/wl-progress.h"
#include "fleet/wl-lives.h"
#include "stats/wl-regression.h"
#include "study/wl-settings.h"

#define WL_DAYS_A_YEAR 365.25

/* Where a figure came from. */
typedef enum {
    WL_ORIGIN_MISSING,
    WL_ORIGIN_RECORDS,
    WL_ORIGIN_TYPED,
    WL_ORIGIN_ASSUMED,
} WlOrigin;

typedef struct {
    double value;
    WlOrigin origin;
} WlFigure;

typedef struct {
    GArray *points; /* of WlPoint: the jobs with a usable value */
    WlRegression regression;
    WlCurve curve; /* the one in use, unless missing */
    WlOrigin origin;
} WlQuantityStudy;

typedef enum {
    WL_STANDING_IN_MODEL,
    WL_STANDING_LEFT_OUT, /* by the user */
    WL_STANDING_NO_LIFE,  /* too few failures, and no life typed */
    WL_STANDING_NO_COST,  /* no cost recorded or typed */
    WL_STANDING_NO_ROOM,  /* a model holds only the costliest WL_MAX_COMPONENTS */
} WlStanding;

typedef struct {
    char *name;
    WlName recorded_as; /* WL_NO_NAME for a component entered by hand */
    WlSample *sample;
    guint lives_left_out; /* of unknown or zero length */
    bool uses_fleet_fit;  /* the chosen group had too few failures */
    WlLifeFits *fits;
    WlLife life; /* the one in use, unless missing */
    WlOrigin life_origin;
    WlQuantityStudy quantities[WL_N_QUANTITIES];
    WlFigure breakdown_cost;
    WlFigure current_interval; /* 0 for on failure */
    double max_age;
    WlStanding standing;
    GPtrArray *warnings; /* sentences, which do not name the component */
} WlComponentStudy;

typedef struct WlStudy {
    struct WlStudy *lender; /* owns the lives and the recorded components' fits; or NULL */
    WlRecords *records;     /* may have no rows */
    WlSettings *settings;
    WlLives *lives;
    WlUnit unit;
    const char *currency; /* or NULL */
    WlName group;         /* WL_NO_NAME for the whole fleet */
    guint n_components;
    WlComponentStudy *components;
    WlFigure downtime_cost_per_hour;
    WlFigure visit_cost;
    WlFigure breakdown_cost;
    guint n_vehicles;              /* in service, in the group */
    WlFigure yearly_use;           /* of those vehicles together */
    double recorded_cost_per_unit; /* what the records cost, with no downtime; or NAN */
    WlModel *model;                /* the components that stand in it; may have none */
    GPtrArray *assumptions;        /* a sentence for each assumed figure that the model uses */
    GPtrArray *warnings;           /* sentences, the components' among them */
    const char *alike_names;       /* the warning that one part may have several names; or NULL */
} WlStudy;

/* `records` may be NULL. Fails when cancelled, too large, or for a group that the records lack. */
WlStudy *wl_study_new(WlRecords *records, const WlSettings *settings, WlProgress *progress,
                      GError **error);
/* The same study, but with the lives and fits of `earlier`, which may be NULL, if they still hold.
 */
WlStudy *wl_study_new_after(WlStudy *earlier, WlRecords *records, const WlSettings *settings,
                            WlProgress *progress, GError **error);
WlStudy *wl_study_ref(WlStudy *self);
void wl_study_unref(WlStudy *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlStudy, wl_study_unref)

/* NULL where there is none of that name. */
const WlComponentStudy *wl_study_find_component(const WlStudy *self, const char *name);

/* Fails with WL_ERROR_NO_ANSWER, saying what is missing, when the model has no component. */
bool wl_study_check_model(const WlStudy *self, GError **error);

/* The model, together with the components that lack only a cost; theirs are constant NAN. */
WlModel *wl_study_dup_draft_model(const WlStudy *self);

/* A vehicle's age for each component of the model, at its last reading; NAN where unknown. */
void wl_study_get_vehicle_ages(const WlStudy *self, WlName vehicle, double ages[WL_MAX_COMPONENTS]);
