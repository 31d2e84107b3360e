/* Everything that the user can set. NAN stands for "not set": the records or a default decide. */
#pragma once

#include "policy/wl-model.h"
#include "stats/wl-life-fit.h"

typedef enum {
    WL_QUANTITY_CORRECTIVE_COST,
    WL_QUANTITY_PREVENTIVE_COST,
    WL_QUANTITY_HOURS,
    WL_N_QUANTITIES,
} WlQuantity;

/* "corrective_cost" and so on, and a translated name. */
const char *wl_quantity_get_key(WlQuantity quantity);
const char *wl_quantity_get_label(WlQuantity quantity);

/* A name that the records lack is a component entered by hand. */
typedef struct {
    char *name;
    bool left_out;
    double max_age;          /* the mandatory limit; 0 for none */
    double current_interval; /* 0 for on failure */
    double breakdown_cost;   /* in place of the fleet-wide one */
    double location;         /* held in the Weibull fit */
    bool has_candidate;      /* in place of the fleet-wide choice of life */
    WlCandidate candidate;
    bool has_life; /* in place of any fit */
    WlLife life;
    bool has_curve[WL_N_QUANTITIES]; /* in place of the regression */
    WlCurve curves[WL_N_QUANTITIES];
} WlComponentSettings;

#define WL_N_PLANNERS 4
/* "trips" and so on, ending with NULL. A planner's number is its place here. */
extern const char *const wl_planner_keys[WL_N_PLANNERS + 1];

typedef struct {
    WlUnit unit;       /* of the ages below; a study takes its records' unit, if any */
    bool ages_cleared; /* by a change to a unit that they do not convert to; never stored */
    char *currency;    /* NULL for the records' own */
    char *group;       /* NULL for the whole fleet, pooled */
    bool from_new;
    double stage; /* 0 leaves the choice to the solver */
    double downtime_cost_per_hour;
    double visit_cost;
    double breakdown_cost;
    WlDowntime downtime;
    double yearly_use; /* of the whole fleet */
    WlFitOptions fit;
    GPtrArray *components; /* of WlComponentSettings */
    /* Each a GRefString for study/wl-planner-inputs.h, or NULL. No study depends on them. */
    char *planner_inputs[WL_N_PLANNERS];
} WlSettings;

WlSettings *wl_settings_new(void);
/* Settings that, with no records, give this model back. */
WlSettings *wl_settings_new_from_model(const WlModel *model);
WlSettings *wl_settings_copy(const WlSettings *self);
void wl_settings_free(WlSettings *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlSettings, wl_settings_free)

/* Never NULL: a component with no entry gets one with nothing set. */
const WlComponentSettings *wl_settings_get_component(const WlSettings *self, const char *name);
/* The component's entry, added if absent. */
WlComponentSettings *wl_settings_edit_component(WlSettings *self, const char *name);
void wl_settings_remove_component(WlSettings *self, const char *name);

/* Copies the text, which may be NULL. */
void wl_settings_set_planner_inputs(WlSettings *self, guint planner, const char *text);

/* Converts every typed age, life and curve; clears them where the units do not convert. */
void wl_settings_change_unit(WlSettings *self, WlUnit unit);

/* What an hour off the road loses, from the whole fleet's revenue. NAN unless all are positive. */
double wl_settings_work_out_downtime_cost(double monthly_revenue, double days_a_month,
                                          double hours_a_day, double vehicles);
