/* A component's price is an equal share of the true cost, plus its own offset less the mean offset.
 * Rebates then enforce two facts that stop components from all failing at the same few visits: in
 * each band, failures are as common as the hazards imply; and so are failures that reach each
 * level. A rebate is paid out at such a visit and charged on the hazards, so a real vehicle gets
 * back at least what it pays. */
#include "policy/wl-bound-prices.h"

#include <math.h>

#define BANDS WL_BOUND_BANDS

typedef struct {
    WlBoundPart *part;
    WlBoundLedger prices, usage;
    WlBoundCost cost;
} Payer;

struct WlBoundPrices {
    const WlBoundHub *hub;
    guint n_payers;
    gsize n_offsets; /* of one component */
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

static WlBoundCost solve_all(WlBoundPrices *self, const double *rebates, const double *offsets,
                             const WlBoundSolving *solving)
{
    const WlBoundHub *hub = self->hub;
    WlBoundLedger common = share_equally(self, rebates);
    for (gsize offset = 0; offset < self->n_offsets; offset++) {
        double sum = 0;
        for (guint i = 0; i < self->n_payers; i++)
            sum += offsets[i * self->n_offsets + offset];
        *find_entry(hub, &common, offset) -= sum / self->n_payers;
    }

#pragma omp parallel for schedule(dynamic) num_threads(CLAMP(solving->threads, 1, self->n_payers))
    for (guint i = 0; i < self->n_payers; i++) {
        Payer *payer = &self->payers[i];
        double *transfers = payer->prices.services;
        payer->prices = common;
        payer->prices.services = transfers;
        for (gsize offset = 0; offset < self->n_offsets; offset++)
            *find_entry(hub, &payer->prices, offset) += offsets[i * self->n_offsets + offset];
        payer->cost =
            wl_progress_is_cancelled(solving->progress)
                ? (WlBoundCost){-INFINITY, -INFINITY}
                : wl_bound_part_solve(payer->part, &payer->prices, solving->blur, &payer->usage);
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

WlBoundCost wl_bound_prices_measure(WlBoundPrices *self, const double *rebates,
                                    const double *offsets, const WlBoundSolving *solving,
                                    double *rebate_slopes, double *offset_slopes)
{
    WlBoundCost total = solve_all(self, rebates, offsets, solving);
    for (gsize offset = 0; offset < self->n_offsets; offset++) {
        double mean = 0;
        for (guint i = 0; i < self->n_payers; i++)
            mean += *find_entry(self->hub, &self->payers[i].usage, offset);
        mean /= self->n_payers;
        *find_entry(self->hub, &self->mean_usage, offset) = mean;
        for (guint i = 0; i < self->n_payers; i++)
            offset_slopes[i * self->n_offsets + offset] =
                *find_entry(self->hub, &self->payers[i].usage, offset) - mean;
    }
    find_rebate_slopes(self, rebate_slopes);
    return total;
}

/* The more a thing is used, the more a change in its price does. */
void wl_bound_prices_scale(WlBoundPrices *self, double unit, double *rebate_scales,
                           double *offset_scales)
{
    const WlBoundHub *hub = self->hub;
    WlBoundLedger *mean = &self->mean_usage;
    double rare = 0.001 * hub->visit_rate;
    for (gsize offset = 0; offset < self->n_offsets; offset++) {
        double size = unit / (*find_entry(hub, mean, offset) + rare);
        for (guint i = 0; i < self->n_payers; i++)
            offset_scales[i * self->n_offsets + offset] = size;
    }
    for (guint clock = 0; clock < hub->n_clocks; clock++)
        for (guint band = 0; band < BANDS; band++)
            *rebate_scales++ =
                5 * unit * self->n_payers / (mean->outcomes[clock][WL_BOUND_FAILURE][band] + rare);
    double reaching = rare;
    for (guint level = hub->n_levels - 1; level > 0; level--) {
        reaching += mean->levels[WL_BOUND_FAILURE][level];
        rebate_scales[level - 1] = 0.1 * unit * self->n_payers / reaching;
    }
}

WlBoundPrices *wl_bound_prices_new(const WlBoundHub *hub)
{
    guint n_payers = hub->grid->n_components;
    WlBoundPrices *self = g_malloc0(sizeof *self + n_payers * sizeof(Payer));
    self->hub = hub;
    self->n_payers = n_payers;
    self->n_offsets = count_outcomes(hub) + (gsize)WL_BOUND_VISIT_KINDS * hub->n_levels;
    for (guint i = 0; i < n_payers; i++) {
        guint n_ages = wl_stages_get_oldest_left(hub->grid->components[i]) + 1;
        self->payers[i].part = wl_bound_part_new(hub, i);
        self->payers[i].prices.services = g_new0(double, n_ages);
        self->payers[i].usage.services = g_new0(double, n_ages);
    }
    return self;
}

void wl_bound_prices_free(WlBoundPrices *self)
{
    for (guint i = 0; i < self->n_payers; i++) {
        wl_bound_part_free(self->payers[i].part);
        g_free(self->payers[i].prices.services);
        g_free(self->payers[i].usage.services);
    }
    g_free(self);
}

gsize wl_bound_prices_count_rebates(const WlBoundPrices *self)
{
    return self->hub->n_clocks * BANDS + self->hub->n_levels - 1;
}

gsize wl_bound_prices_count_offsets(const WlBoundPrices *self)
{
    return self->n_payers * self->n_offsets;
}

void wl_bound_prices_guess_rebates(const WlBoundPrices *self, double *rebates)
{
    const WlBoundHub *hub = self->hub;
    for (guint i = 0; i < hub->n_clocks * BANDS; i++)
        rebates[i] = 0.5 * (hub->grid->visit_cost + hub->levels[0]);
}

double *wl_bound_prices_get_transfers(WlBoundPrices *self, guint component)
{
    return self->payers[component].prices.services;
}

const double *wl_bound_prices_get_services(const WlBoundPrices *self, guint component)
{
    return self->payers[component].usage.services;
}
