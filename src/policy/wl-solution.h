/* A model's best policy, beside the simpler strategies. */
#pragma once

#include "base/wl-progress.h"
#include "policy/wl-policy.h"

typedef enum {
    WL_METHOD_AUTOMATIC,
    WL_METHOD_EXACT,
    WL_METHOD_BOUNDED,
} WlMethod;

typedef struct WlSolution WlSolution;

/* All zeros is the default. */
typedef struct {
    WlMethod method;
    bool published_probabilities;
    bool optimal_only;
    bool fix_window; /* else the best window is sought */
    double window;
    guint threads; /* 0 for every core */
    guint64 seed;
    /* A solution of a like model to start from, or NULL. It is only read, during the call. */
    const WlSolution *previous;
    bool coarse;     /* a rough answer within about half a second, on any model */
    bool skip_proof; /* a bounded policy is the same, and quicker, but its lower bound is weak */
} WlSolveOptions;

typedef enum {
    WL_STRATEGY_OPTIMAL,
    WL_STRATEGY_RUN_TO_FAILURE,
    WL_STRATEGY_SEPARATE,
    WL_STRATEGY_WINDOW,
    WL_STRATEGY_BLOCK,
    WL_STRATEGY_CURRENT,
    WL_STRATEGY_TWO_AGE, /* the rule of the plans' due and opportunity ages */
    WL_N_STRATEGIES,
} WlStrategyKind;

/* "run_to_failure" and so on. */
const char *wl_strategy_get_key(WlStrategyKind kind);

typedef enum {
    WL_COST_PREVENTIVE,
    WL_COST_CORRECTIVE,
    WL_COST_BREAKDOWN,
    WL_COST_DOWNTIME,
    WL_COST_VISITS,
    WL_N_COST_PARTS,
} WlCostPart;

/* Rates are per unit of use. */
typedef struct {
    bool evaluated; /* `current` is not, where no component has a current interval */
    bool simulated;
    bool parts_simulated; /* also where only the parts, failures and visits are */
    double cost_per_unit;
    double margin;                 /* half the 95% interval, where simulated */
    double parts[WL_N_COST_PARTS]; /* they add up to the cost */
    double failures_per_unit;
    double visits_per_unit;
    double parameter; /* the window, or the block's interval (0 for never) */
} WlStrategy;

/* Ages are in the model's unit. 0 means never: the component is left until it fails. */
typedef struct {
    double own_best_age;      /* when it is serviced alone */
    double own_cost_per_unit; /* at that age */
    double barlow_hunter;     /* 0 where the formula does not apply */
    /* The rule that is costed as WL_STRATEGY_TWO_AGE; with `optimal_only`, an estimate of it. */
    double due_age;         /* when the vehicle is brought in for it */
    double opportunity_age; /* from when it is done while the vehicle is in anyway */
} WlComponentPlan;

struct WlSolution {
    WlModel *model; /* as solved, with its stage set */
    GStrv warnings; /* sentences; never NULL */
    WlPolicy *policy;
    WlMethod method; /* exact or bounded */
    /* The lower bound is proved. A bounded upper one is the cost plus its 95% margin. */
    double cost_per_unit, lower_bound, upper_bound;
    double seconds; /* for the optimal policy alone */
    WlStrategy strategies[WL_N_STRATEGIES];
    WlComponentPlan *plans; /* by component of `model` */
    char *fingerprint;      /* of the model given and the options */
    bool coarse;            /* rough, as the options asked; not to be saved */
};

/* The same model and options give the same solution on any machine. */
WlSolution *wl_solution_new(const WlModel *model, const WlSolveOptions *options,
                            WlProgress *progress, GError **error);
/* Whether the full solution takes over about a second. Quick, and false for a bad model. */
bool wl_solution_is_slow(const WlModel *model, const WlSolveOptions *options);
void wl_solution_free(WlSolution *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlSolution, wl_solution_free)

/* For keeping in a project. Restoring takes the model and options that were solved, does not
 * solve again, and gives NULL for bytes that are damaged or from another version. */
GBytes *wl_solution_save(const WlSolution *self);
WlSolution *wl_solution_restore(const WlModel *model, const WlSolveOptions *options, GBytes *saved);
