/* The tables of a study's fits. */
#pragma once

#include "report/wl-listing.h"
#include "stats/wl-fit-test.h"
#include "study/wl-study.h"

/* A row a component. */
WlListing *wl_fit_listings_new_overview(const WlStudy *study);
/* Of a life that was fitted, with their bounds. */
WlListing *wl_fit_listings_new_parameters(const WlStudy *study, const WlComponentStudy *component,
                                          WlCandidate candidate);
/* The lives that were fitted, by AICc. */
WlListing *wl_fit_listings_new_ranking(const WlComponentStudy *component);
/* The forms that were fitted; there may be none. */
WlListing *wl_fit_listings_new_regressions(const WlStudy *study, const WlComponentStudy *component,
                                           WlQuantity quantity);
WlListing *wl_fit_listings_new_tests(const WlFitTest *test);

/* "Scale (km)" and so on. */
char *wl_fit_listings_dup_parameter_label(WlFamily family, guint index, WlUnit unit);
/* Money or hours, as an estimate. */
char *wl_fit_listings_dup_amount(const WlStudy *study, WlQuantity quantity, double value);
