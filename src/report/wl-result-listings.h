/* The tables of a solved policy. */
#pragma once

#include "report/wl-listing.h"
#include "study/wl-policy-table.h"

/* The stretch of one vehicle's use over which costs, failures and visits are counted. */
double wl_result_listings_get_yardstick(WlUnit unit);

/* Each has a row a strategy, cheapest first. */
WlListing *wl_result_listings_new_costs(const WlSolution *solution);
WlListing *wl_result_listings_new_workload(const WlSolution *solution);

/* The two-age rule. In CSV, an empty age stands for "on failure". */
WlListing *wl_result_listings_new_rule(const WlSolution *solution);

/* A part of the policy table, for CSV alone. Fails where it has more than `most_rows`. */
WlListing *wl_result_listings_new_policy(const WlSolution *solution, const WlPolicyFilter *filter,
                                         const WlState *anchor, guint most_rows, GError **error);
