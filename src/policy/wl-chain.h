/* A rule's exact long-run cost, from the Markov chain of the states that visits leave behind. */
#pragma once

#include "policy/wl-rule.h"

/* For a vehicle that starts new. False if the chain is too large or too slow to settle, or the
 * work was cancelled. */
bool wl_chain_evaluate(const WlRule *rule, WlTally *tally, const WlProgress *progress);
