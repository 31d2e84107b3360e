#include "policy/wl-guest.h"

#include "policy/wl-alone.h"

#include <math.h>

double wl_guest_find_hosts(const WlGrid *grid, WlHosts *hosts)
{
    WlTally lives[WL_MAX_COMPONENTS];
    for (guint i = 0; i < grid->n_components; i++) {
        guint age = wl_alone_find_best_age(grid->components[i], grid->visit_cost);
        lives[i] = wl_alone_tally(grid->components[i], grid->visit_cost, age);
        hosts[i] = (WlHosts){age, lives[i].stages};
    }

    double visits = 0;
    for (guint i = 0; i < grid->n_components; i++) {
        double own = lives[i].parts[WL_COST_DOWNTIME], planned = 0, failures = 0;
        double jobs = 0, covered = 0;
        for (guint other = 0; other < grid->n_components; other++) {
            const WlTally *life = &lives[other];
            if (other == i)
                continue;
            /* Planned jobs mostly join the visits of the most frequent one. */
            planned = fmax(planned, (1 - life->failures) / life->stages);
            failures += life->failures / life->stages;
            jobs += 1 / life->stages;
            covered += fmin(own, life->parts[WL_COST_DOWNTIME]) / life->stages;
        }
        hosts[i].opportunity = -expm1(-planned - failures);
        if (grid->downtime == WL_DOWNTIME_LONGEST && own * jobs > 0)
            hosts[i].covered = covered / jobs / own;
        visits = fmax(visits, fmax(hosts[i].opportunity, 1 / lives[i].stages));
    }
    return visits;
}

/* Downtime that is not `covered` becomes part of every job's cost, and `share` of the rest stays.
 */
static WlStages *split_downtime(const WlStages *stages, double covered, double share)
{
    WlStages *copy = wl_stages_resize(stages, stages->last);
    for (guint age = 0; age <= copy->last; age++) {
        WlAge *at = &copy->ages[age];
        at->preventive += (1 - covered) * at->downtime;
        at->corrective += (1 - covered) * at->downtime;
        at->downtime *= covered * share;
    }
    return copy;
}

WlGuest *wl_guest_new(const WlGrid *grid, guint component, const WlHosts *hosts, double share)
{
    g_autoptr(WlStages) stages = split_downtime(grid->components[component], hosts->covered, share);
    g_autofree double *values = g_new(double, stages->last + 1);
    double visit_cost = share * grid->visit_cost, chance = hosts->opportunity;
    double tie = 1e-7 * wl_alone_solve(stages, visit_cost, chance, values);

    WlGuest *self = g_malloc(sizeof *self + (stages->last + 1) * sizeof(WlGuestAge));
    *self = (WlGuest){WL_NEVER, WL_NEVER, stages->last};
    for (guint age = stages->last + 1; age-- > 0;) {
        const WlAge *at = &stages->ages[age];
        double shared = visit_cost + at->downtime, called_in = at->preventive + shared;
        double value = stages->forced && age == stages->last ? called_in : values[age];
        bool forced = age > wl_stages_get_oldest_left(stages);
        if (age > 0 && (forced || value > at->preventive + tie))
            self->early = age;
        if (age > 0 && (forced || value > called_in + tie))
            self->due = age;
        double surviving =
            chance * fmin(value, at->preventive) + (1 - chance) * fmin(value, called_in);
        self->ages[age] =
            (WlGuestAge){value, at->corrective + stages->breakdown + shared - surviving};
    }
    return self;
}

bool wl_guest_wears(const WlGrid *grid, guint component)
{
    /* Service pays best where it is always free of the visit and a failure never is. */
    const WlHosts generous = {.opportunity = 1, .covered = grid->downtime == WL_DOWNTIME_LONGEST};
    g_autoptr(WlGuest) guest = wl_guest_new(grid, component, &generous, 1);
    return guest->early != WL_NEVER;
}

double wl_guest_sum_jobs(const WlGrid *grid)
{
    double sum = 0;
    for (guint i = 0; i < grid->n_components; i++) {
        g_autoptr(WlStages) stages =
            split_downtime(grid->components[i], grid->downtime == WL_DOWNTIME_LONGEST, 0);
        sum += wl_alone_solve(stages, 0, 0, NULL);
    }
    return sum * (1 - 1e-9);
}
