/* A component is serviced at the same ages in all its tiers. Transfers hold it to that: prices on
 * service at each age, which add up to zero over its tiers. */
#include "policy/wl-bound-search.h"

#include "policy/wl-bound-ascent.h"
#include "policy/wl-bound-prices.h"

/* The variables are all tiers' rebates, then their offsets, then the transfers. */
struct WlBoundSearch {
    WlBoundAscent parent;
    const WlBoundTiers *tiers;
    WlBoundSolving solving;
    WlBoundPrices *prices[WL_BOUND_MAX_TIERS];
    gsize rebates[WL_BOUND_MAX_TIERS], offsets[WL_BOUND_MAX_TIERS]; /* where each starts */
    gsize transfers[WL_MAX_COMPONENTS];                             /* by age, then tier */
};

static guint count_components(const WlBoundSearch *self)
{
    return self->tiers->grids[0].n_components;
}

static guint count_transfer_ages(const WlBoundSearch *self, guint component)
{
    const WlStages *stages = self->tiers->grids[0].components[component];
    return self->tiers->reach[component] > 1 ? wl_stages_get_oldest_left(stages) + 1 : 0;
}

static void set_transfers(WlBoundSearch *self, guint component, const double *variables)
{
    guint reach = self->tiers->reach[component], n_ages = count_transfer_ages(self, component);
    const guint *places = self->tiers->places[component];
    for (guint age = 0; age < n_ages; age++, variables += reach) {
        double mean = 0;
        for (guint tier = 0; tier < reach; tier++)
            mean += variables[tier] / reach;
        for (guint tier = 0; tier < reach; tier++)
            wl_bound_prices_get_transfers(self->prices[tier], places[tier])[age] =
                variables[tier] - mean;
    }
}

static double get_services(const WlBoundSearch *self, guint component, guint tier, guint age)
{
    return wl_bound_prices_get_services(self->prices[tier],
                                        self->tiers->places[component][tier])[age];
}

static double get_mean_services(const WlBoundSearch *self, guint component, guint age)
{
    double sum = 0;
    for (guint tier = 0; tier < self->tiers->reach[component]; tier++)
        sum += get_services(self, component, tier, age);
    return sum / self->tiers->reach[component];
}

static WlBoundCost solve_tiers(WlBoundSearch *self, const double *point, double *slopes)
{
    for (guint i = 0; i < count_components(self); i++)
        set_transfers(self, i, point + self->transfers[i]);

    WlBoundCost total = {0};
    for (guint tier = 0; tier < self->tiers->count; tier++) {
        gsize rebates = self->rebates[tier], offsets = self->offsets[tier];
        WlBoundCost cost =
            wl_bound_prices_measure(self->prices[tier], point + rebates, point + offsets,
                                    &self->solving, slopes + rebates, slopes + offsets);
        total.cost += cost.cost;
        total.proved += cost.proved;
    }

    for (guint i = 0; i < count_components(self); i++) {
        double *slope = slopes + self->transfers[i];
        for (guint age = 0; age < count_transfer_ages(self, i); age++) {
            double mean = get_mean_services(self, i, age);
            for (guint tier = 0; tier < self->tiers->reach[i]; tier++)
                *slope++ = get_services(self, i, tier, age) - mean;
        }
    }
    return total;
}

static double measure(WlBoundAscent *ascent, const double *point, double *slopes)
{
    return solve_tiers((WlBoundSearch *)ascent, point, slopes).cost;
}

static void scale(WlBoundAscent *ascent, double *scales)
{
    WlBoundSearch *self = (WlBoundSearch *)ascent;
    double unit = 0.1 * self->solving.blur;
    for (guint tier = 0; tier < self->tiers->count; tier++)
        wl_bound_prices_scale(self->prices[tier], unit, scales + self->rebates[tier],
                              scales + self->offsets[tier]);

    double rare = 0.0003 * self->tiers->hubs[0].visit_rate;
    for (guint i = 0; i < count_components(self); i++) {
        double *transfer_scale = scales + self->transfers[i];
        for (guint age = 0; age < count_transfer_ages(self, i); age++) {
            double size = unit / (get_mean_services(self, i, age) + rare);
            for (guint tier = 0; tier < self->tiers->reach[i]; tier++)
                *transfer_scale++ = size;
        }
    }
}

WlBoundSearch *wl_bound_search_new(const WlBoundTiers *tiers, guint threads,
                                   const WlProgress *progress)
{
    WlBoundSearch *self = g_new0(WlBoundSearch, 1);
    self->tiers = tiers;
    self->solving = (WlBoundSolving){.threads = threads, .progress = progress};

    gsize size = 0;
    for (guint tier = 0; tier < tiers->count; tier++) {
        self->prices[tier] = wl_bound_prices_new(&tiers->hubs[tier]);
        self->rebates[tier] = size;
        size += wl_bound_prices_count_rebates(self->prices[tier]);
    }
    gsize n_rebates = size;
    for (guint tier = 0; tier < tiers->count; tier++) {
        self->offsets[tier] = size;
        size += wl_bound_prices_count_offsets(self->prices[tier]);
    }
    for (guint i = 0; i < count_components(self); i++) {
        self->transfers[i] = size;
        size += (gsize)count_transfer_ages(self, i) * tiers->reach[i];
    }

    self->parent = (WlBoundAscent){size, n_rebates, g_new0(double, size), measure, scale};
    for (guint tier = 0; tier < tiers->count; tier++)
        wl_bound_prices_guess_rebates(self->prices[tier], self->parent.point + self->rebates[tier]);
    return self;
}

void wl_bound_search_free(WlBoundSearch *self)
{
    for (guint tier = 0; tier < self->tiers->count; tier++)
        wl_bound_prices_free(self->prices[tier]);
    g_free(self->parent.point);
    g_free(self);
}

guint wl_bound_search_improve(WlBoundSearch *self, double blur, guint budget, double worthwhile)
{
    self->solving.blur = blur;
    return wl_bound_ascent_run(&self->parent, budget, worthwhile, self->solving.progress);
}

double wl_bound_search_prove(WlBoundSearch *self, double precision)
{
    g_autofree double *slopes = g_new(double, self->parent.size);
    self->solving.blur = precision / count_components(self);
    return solve_tiers(self, self->parent.point, slopes).proved;
}
