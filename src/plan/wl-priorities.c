#include "plan/wl-priorities.h"

#include <math.h>
#include <stddef.h>

#define N WL_N_CRITERIA
#define RANDOM_INDEX 0.52
/* Weight can circle three criteria in 1, 2 or 3 steps, so any cycle repeats within this many. */
#define CYCLE 6
/* 2^32 cycles. Weights can settle as slowly as 1 / steps, while rounding grows with the steps:
 * here, in extended precision, both errors are under 1e-8. */
#define SQUARINGS 32

const char *const wl_criterion_keys[] = {"cost", "availability", "reliability", NULL};

/* For three criteria the principal eigenvector is the rows' geometric means, and its eigenvalue
 * depends only on how far one judgement is from the product of the other two. */
WlPriorities wl_priorities_from_pairwise(const WlCriteriaMatrix *pairwise)
{
    const double ab = pairwise->at[0][1], ac = pairwise->at[0][2], bc = pairwise->at[1][2];
    const double means[N] = {cbrt(ab * ac), cbrt(bc / ab), cbrt(1 / (ac * bc))};
    const double discord = cbrt(ab * bc / ac);
    const double eigenvalue = 1 + discord + 1 / discord;

    WlPriorities priorities = {
        .consistency_ratio = fmax(0, (eigenvalue - N) / (N - 1) / RANDOM_INDEX),
    };
    for (int i = 0; i < N; i++)
        priorities.weights.of[i] = means[i] / (means[0] + means[1] + means[2]);
    return priorities;
}

typedef struct {
    long double at[N][N];
} Flow;

static Flow share_out_columns(const WlCriteriaMatrix *influence)
{
    Flow flow = {0};
    for (int column = 0; column < N; column++) {
        long double sum = 0;
        for (int row = 0; row < N; row++)
            sum += influence->at[row][column];
        for (int row = 0; row < N && sum > 0; row++)
            flow.at[row][column] = influence->at[row][column] / sum;
    }
    return flow;
}

/* Rescaled so that its entries sum to 1, unless all are 0. */
static Flow multiply(const Flow *left, const Flow *right)
{
    Flow product = {0};
    long double sum = 0;
    for (int row = 0; row < N; row++) {
        for (int column = 0; column < N; column++) {
            for (int k = 0; k < N; k++)
                product.at[row][column] += left->at[row][k] * right->at[k][column];
            sum += product.at[row][column];
        }
    }
    for (int row = 0; row < N && sum > 0; row++)
        for (int column = 0; column < N; column++)
            product.at[row][column] /= sum;
    return product;
}

bool wl_priorities_apply_influence(const WlWeights *start, const WlCriteriaMatrix *influence,
                                   WlWeights *limit)
{
    const Flow step = share_out_columns(influence);
    Flow power = step;
    for (int i = 1; i < CYCLE; i++)
        power = multiply(&step, &power);
    for (int i = 0; i < SQUARINGS; i++)
        power = multiply(&power, &power);

    Flow weights = {0}; /* in its first column */
    for (int row = 0; row < N; row++)
        weights.at[row][0] = start->of[row];
    weights = multiply(&power, &weights);

    *limit = (WlWeights){0};
    for (int i = 0; i < CYCLE; i++) {
        weights = multiply(&step, &weights);
        for (int row = 0; row < N; row++)
            limit->of[row] += (double)(weights.at[row][0] / CYCLE);
    }
    return limit->of[0] + limit->of[1] + limit->of[2] > 0;
}
