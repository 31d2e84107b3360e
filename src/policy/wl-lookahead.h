/* Decides by a step of lookahead: a choice costs its jobs, visit and downtime, plus the value of
 * the ages that it leaves. That value is a sum over components, and over the pairs that hold one
 * of a few leaders, which are the components serviced most often. */
#pragma once

#include "policy/wl-guest.h"

#define WL_MAX_LEADERS 4
#define WL_N_KNOTS 16 /* ages at which fitted values are kept; those between are interpolated */

typedef struct {
    WlGuest *guest;
    guint overdue;        /* the age at which it is serviced whatever the values say, or WL_NEVER */
    double knots_per_age; /* 0 for a component that does not wear out */
} WlLookaheadPart;

typedef struct {
    guint leader;  /* its place among the leaders */
    guint partner; /* a component */
} WlPair;

typedef struct {
    /* Where stages are very short, it counts in steps of several. Ages below are in steps. */
    WlGrid *grid;
    guint stages_per_step;
    WlLookaheadPart parts[WL_MAX_COMPONENTS];
    WlSet wearing;
    guint n_leaders, leaders[WL_MAX_LEADERS];
    guint n_pairs;
    WlPair pairs[WL_MAX_LEADERS * WL_MAX_COMPONENTS];
    gsize n_weights;
    double *weights; /* added to the guests' values: a row a component, then a square a pair */
} WlLookahead;

/* All that the price of any choice in one state depends on. */
typedef struct {
    WlSet compulsory;
    double value;                       /* of the ages as they are */
    double jobs[WL_MAX_COMPONENTS];     /* the cost, plus the change in value if done alone */
    double downtime[WL_MAX_COMPONENTS]; /* that can overlap */
    double together[WL_MAX_LEADERS][WL_MAX_COMPONENTS]; /* the further change if both are done */
} WlPrices;

/* With no fitted values. `grid` is that of `model`. */
WlLookahead *wl_lookahead_new(const WlModel *model, WlGrid *grid, bool published);
void wl_lookahead_free(WlLookahead *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlLookahead, wl_lookahead_free)

/* For ages that do not pass their last. */
void wl_lookahead_price(const WlLookahead *self, const double *weights, const WlState *state,
                        WlPrices *prices);
/* Moves the value of `ages` about `rate` of the way to `target`. Returns how far off it was. */
double wl_lookahead_teach(const WlLookahead *self, double *weights, const guint *ages,
                          double target, double rate);

/* What servicing a set costs, above the value of the ages as they are. */
double wl_lookahead_price_set(const WlLookahead *self, const WlPrices *prices, WlSet service);
/* The cheapest set that is not empty, with its price; INFINITY if none is worth a thought. */
WlChoice wl_lookahead_find_visit(const WlLookahead *self, const WlPrices *prices);
/* That, or else nothing if that is permitted and no dearer. */
WlChoice wl_lookahead_choose(const WlLookahead *self, const WlPrices *prices);
