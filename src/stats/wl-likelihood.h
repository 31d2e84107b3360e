/* A sample laid out as the terms of its log-likelihood: the sum of weight ln h(age) over the
 * failures, less the sum of weight H(age) over all terms. */
#pragma once

#include "stats/wl-life.h"
#include "stats/wl-sample.h"

typedef struct {
    double age;
    double weight; /* negative for an entry age */
} WlTerm;

typedef struct WlLikelihood WlLikelihood;
struct WlLikelihood {
    const WlSample *sample; /* borrowed */
    WlTerm *terms;          /* failures, then suspensions, then entry ages */
    size_t n_terms, n_failure_terms;
    double first_failure, last_failure, oldest;
    WlLikelihood *sketch; /* a close likeness in far fewer terms, to search on; NULL if small */
};

WlLikelihood *wl_likelihood_new(const WlSample *sample);
void wl_likelihood_free(WlLikelihood *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlLikelihood, wl_likelihood_free)

/* The log-likelihood of any life. */
double wl_likelihood_evaluate(const WlLikelihood *self, const WlLife *life);
