/* A component's price is an equal share of the true cost, plus its own offset less the mean offset.
 * Rebates then enforce two facts that stop components from all failing at the same few visits: in
 * each band, failures are as common as the hazards imply; and so are failures that reach each
 * level. A rebate is paid out at such a visit and charged on the hazards, so a real vehicle gets
 * back at least what it pays. */
#include "policy/wl-bound-prices.h"

#include "policy/wl-bound-ascent.h"
#include "policy/wl-bound-part.h"

#include <math.h>

#define BANDS WL_BOUND_BANDS

typedef struct {
    WlBoundPart *part;
    WlBoundLedger prices, usage;
    WlBoundCost cost;
} Payer;

/* The variables are the rebates by clock and band, those by level, and each component's offsets. */
struct WlBoundPrices {
    WlBoundAscent parent;
    const WlBoundHub *hub;
    const WlProgress *progress;
    guint threads, n_payers;
    gsize n_offsets; /* of one component */
    double blur;
    WlBoundLedger mean_usage;
    Payer payers[];
};

static gsize count_outcomes(const WlBoundHub *hub)
{
    return (gsize)hub->n_clocks * WL_BOUND_N_OUTCOMES * BANDS;
}

/* The entry that an offset belongs to. */
static inline double *find_entry(const WlBoundHub *hub, WlBoundLedger *ledger, gsize offset)
{
    if (offset < count_outcomes(hub))
        return &ledger->outcomes[offset / BANDS / WL_BOUND_N_OUTCOMES]
                                [offset / BANDS % WL_BOUND_N_OUTCOMES][offset % BANDS];
    offset -= count_outcomes(hub);
    return &ledger->levels[offset % WL_BOUND_VISIT_KINDS][offset / WL_BOUND_VISIT_KINDS];
}

static gsize locate_offsets(const WlBoundPrices *self, guint payer)
{
    return self->parent.n_limited + payer * self->n_offsets;
}

static WlBoundLedger share_equally(const WlBoundPrices *self, const double *rebates)
{
    const WlBoundHub *hub = self->hub;
    WlBoundLedger prices = {0};
    double share = 1.0 / self->n_payers, visit = hub->grid->visit_cost;
    for (guint clock = 0; clock < hub->n_clocks; clock++)
        for (guint band = 0; band < BANDS; band++) {
            double rebate = *rebates++, charge = rebate * hub->bands[band].base;
            prices.outcomes[clock][WL_BOUND_NO_VISIT][band] = share * charge;
            prices.outcomes[clock][WL_BOUND_PLANNED][band] = share * (charge + visit);
            prices.outcomes[clock][WL_BOUND_FAILURE][band] = share * (charge + visit - rebate);
            prices.hazards[clock][band] = rebate * hub->bands[band].slope;
        }
    double reached = 0;
    for (guint level = 0; level < hub->n_levels; level++) {
        reached += level > 0 ? *rebates++ : 0;
        prices.levels[WL_BOUND_PLANNED][level] = share * hub->levels[level];
        prices.levels[WL_BOUND_FAILURE][level] = share * (hub->levels[level] - reached);
        prices.level_hazards[level] = reached;
    }
    return prices;
}

static WlBoundCost solve_all(WlBoundPrices *self, const double *point, double blur)
{
    const WlBoundHub *hub = self->hub;
    WlBoundLedger common = share_equally(self, point);
    for (gsize offset = 0; offset < self->n_offsets; offset++) {
        double sum = 0;
        for (guint i = 0; i < self->n_payers; i++)
            sum += point[locate_offsets(self, i) + offset];
        *find_entry(hub, &common, offset) -= sum / self->n_payers;
    }

#pragma omp parallel for schedule(dynamic) num_threads(self->threads)
    for (guint i = 0; i < self->n_payers; i++) {
        Payer *payer = &self->payers[i];
        payer->prices = common;
        for (gsize offset = 0; offset < self->n_offsets; offset++)
            *find_entry(hub, &payer->prices, offset) += point[locate_offsets(self, i) + offset];
        payer->cost = wl_progress_is_cancelled(self->progress)
                          ? (WlBoundCost){-INFINITY, -INFINITY}
                          : wl_bound_part_solve(payer->part, &payer->prices, blur, &payer->usage);
    }

    WlBoundCost total = {0};
    for (guint i = 0; i < self->n_payers; i++) {
        total.cost += self->payers[i].cost.cost;
        total.proved += self->payers[i].cost.proved;
    }
    return total;
}

static double get_band_usage(const WlBoundLedger *usage, guint clock, guint band)
{
    double sum = 0;
    for (guint outcome = 0; outcome < WL_BOUND_N_OUTCOMES; outcome++)
        sum += usage->outcomes[clock][outcome][band];
    return sum;
}

/* Each is the shortfall of failure visits below what the hazards imply. */
static void find_rebate_slopes(const WlBoundPrices *self, double *slopes)
{
    const WlBoundHub *hub = self->hub;
    const WlBoundLedger *mean = &self->mean_usage;
    for (guint clock = 0; clock < hub->n_clocks; clock++)
        for (guint band = 0; band < BANDS; band++) {
            double hazard = 0;
            for (guint i = 0; i < self->n_payers; i++)
                hazard += self->payers[i].usage.hazards[clock][band];
            *slopes++ = hub->bands[band].base * get_band_usage(mean, clock, band) +
                        hub->bands[band].slope * hazard -
                        mean->outcomes[clock][WL_BOUND_FAILURE][band];
        }
    double shortfall = 0;
    for (guint level = hub->n_levels - 1; level > 0; level--) {
        for (guint i = 0; i < self->n_payers; i++)
            shortfall += self->payers[i].usage.level_hazards[level];
        shortfall -= mean->levels[WL_BOUND_FAILURE][level];
        slopes[level - 1] = shortfall;
    }
}

static double measure(WlBoundAscent *ascent, const double *point, double *slopes)
{
    WlBoundPrices *self = (WlBoundPrices *)ascent;
    double height = solve_all(self, point, self->blur).cost;
    for (gsize offset = 0; offset < self->n_offsets; offset++) {
        double mean = 0;
        for (guint i = 0; i < self->n_payers; i++)
            mean += *find_entry(self->hub, &self->payers[i].usage, offset);
        mean /= self->n_payers;
        *find_entry(self->hub, &self->mean_usage, offset) = mean;
        for (guint i = 0; i < self->n_payers; i++)
            slopes[locate_offsets(self, i) + offset] =
                *find_entry(self->hub, &self->payers[i].usage, offset) - mean;
    }
    find_rebate_slopes(self, slopes);
    return height;
}

/* The more a thing is used, the more a change in its price does. */
static void scale(WlBoundAscent *ascent, double *scales)
{
    WlBoundPrices *self = (WlBoundPrices *)ascent;
    const WlBoundHub *hub = self->hub;
    WlBoundLedger *mean = &self->mean_usage;
    double unit = 0.1 * self->blur, rare = 0.001 * hub->visit_rate;
    for (gsize offset = 0; offset < self->n_offsets; offset++) {
        double size = unit / (*find_entry(hub, mean, offset) + rare);
        for (guint i = 0; i < self->n_payers; i++)
            scales[locate_offsets(self, i) + offset] = size;
    }
    for (guint clock = 0; clock < hub->n_clocks; clock++)
        for (guint band = 0; band < BANDS; band++)
            *scales++ =
                5 * unit * self->n_payers / (mean->outcomes[clock][WL_BOUND_FAILURE][band] + rare);
    double reaching = rare;
    for (guint level = hub->n_levels - 1; level > 0; level--) {
        reaching += mean->levels[WL_BOUND_FAILURE][level];
        scales[level - 1] = 0.1 * unit * self->n_payers / reaching;
    }
}

WlBoundPrices *wl_bound_prices_new(const WlBoundHub *hub, guint threads, const WlProgress *progress)
{
    guint n_payers = hub->grid->n_components;
    WlBoundPrices *self = g_malloc0(sizeof *self + n_payers * sizeof(Payer));
    self->hub = hub;
    self->progress = progress;
    self->threads = CLAMP(threads, 1, n_payers);
    self->n_payers = n_payers;
    self->n_offsets = count_outcomes(hub) + WL_BOUND_VISIT_KINDS * hub->n_levels;
    for (guint i = 0; i < n_payers; i++)
        self->payers[i].part = wl_bound_part_new(hub, i);

    gsize n_rebates = hub->n_clocks * BANDS + hub->n_levels - 1;
    gsize size = n_rebates + n_payers * self->n_offsets;
    self->parent = (WlBoundAscent){size, n_rebates, g_new0(double, size), measure, scale};
    for (guint i = 0; i < hub->n_clocks * BANDS; i++)
        self->parent.point[i] = 0.5 * hub->grid->visit_cost;
    return self;
}

void wl_bound_prices_free(WlBoundPrices *self)
{
    for (guint i = 0; i < self->n_payers; i++)
        wl_bound_part_free(self->payers[i].part);
    g_free(self->parent.point);
    g_free(self);
}

guint wl_bound_prices_improve(WlBoundPrices *self, double blur, guint budget, double worthwhile)
{
    self->blur = blur;
    return wl_bound_ascent_run(&self->parent, budget, worthwhile, self->progress);
}

double wl_bound_prices_prove(WlBoundPrices *self, double precision)
{
    return solve_all(self, self->parent.point, precision / self->n_payers).proved;
}
