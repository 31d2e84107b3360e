/* One trip's own piece of the relaxation: the risks that it would choose at given prices.
 *
 * A subsystem that fails with chance U has the hazard g = -ln(1 - U), and the system's reliability
 * is exp(-G - Z). G sums the hazards of the subsystems with several parts, and Z those of the parts
 * that stand alone. The trip minimises
 *
 *     weight x (1 - exp(-G - Z)) - rebate x G - alone_price x Z - sum of price x ln U
 */
#pragma once

#include <glib.h>

typedef struct {
    double weight, rebate, alone_price;
    guint n_prices;
    const double *prices; /* by subsystem; 0 for a part alone */
    double least_alone, most_alone;
    double most_hazard; /* G + Z */
} WlTripsRisk;

typedef struct {
    double value;    /* INFINITY if the limits cannot be met */
    double marginal; /* price of G: each subsystem has U = price / (price + marginal) */
    double alone;    /* Z */
} WlTripsRiskChoice;

WlTripsRiskChoice wl_trips_risk_choose(const WlTripsRisk *self);
