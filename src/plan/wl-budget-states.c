#include "plan/wl-budget-states.h"

#include <math.h>

WlBudgetStates *wl_budget_states_new(void)
{
    WlBudgetStates *self = g_new0(WlBudgetStates, 1);
    self->list = g_array_new(FALSE, FALSE, sizeof(WlBudgetState));
    for (gsize i = 0; i < G_N_ELEMENTS(self->spare); i++)
        self->spare[i] = g_array_new(FALSE, FALSE, sizeof(WlBudgetState));
    g_array_append_vals(self->list, &(WlBudgetState){0}, 1);
    return self;
}

void wl_budget_states_free(WlBudgetStates *self)
{
    g_array_unref(self->list);
    for (gsize i = 0; i < G_N_ELEMENTS(self->spare); i++)
        g_array_unref(self->spare[i]);
    g_free(self);
}

/* Of `kept`, and of `earlier` with the option added. On a tie, `kept` wins. */
static void merge(const GArray *kept, const GArray *earlier, WlBudgetState option, GArray *merged)
{
    g_array_set_size(merged, kept->len + earlier->len);
    const WlBudgetState *old = (const void *)kept->data, *bases = (const void *)earlier->data;
    WlBudgetState *out = (void *)merged->data;
    const guint n_old = kept->len, n_bases = earlier->len;
    guint next = 0, count = 0;
    double least = INFINITY;
    for (guint i = 0; i < n_bases; i++) {
        const gint64 cost = bases[i].cost + option.cost;
        const double risk = bases[i].risk + option.risk;
        for (; next < n_old && old[next].cost <= cost; next++)
            if (old[next].risk < least && (old[next].cost < cost || old[next].risk <= risk)) {
                least = old[next].risk;
                out[count++] = old[next];
            }
        if (risk < least) {
            least = risk;
            out[count++] = (WlBudgetState){cost, risk, bases[i].trail, option.plan};
        }
    }
    for (; next < n_old; next++)
        if (old[next].risk < least)
            out[count++] = old[next];
    g_array_set_size(merged, count);
}

static void swap(GArray **first, GArray **second)
{
    GArray *held = *first;
    *first = *second;
    *second = held;
}

bool wl_budget_states_extend(WlBudgetStates *self, const WlBudgetState *options, guint n_options,
                             guint most)
{
    g_array_set_size(self->spare[0], 0);
    for (guint i = 0; i < n_options; i++) {
        self->work += self->list->len;
        merge(self->spare[0], self->list, options[i], self->spare[1]);
        swap(&self->spare[0], &self->spare[1]);
        if (self->spare[0]->len > most)
            return false;
    }
    swap(&self->list, &self->spare[0]);
    return true;
}
