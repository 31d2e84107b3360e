#include "policy/wl-start.h"

#include "policy/wl-alone.h"

#include <math.h>

#define CANCEL_STATES 4096
/* Of the gains; beyond it, an earlier solution brings only rounding errors. */
#define MOST_RATIO 20

/* The earlier value at the same use, on a plane through the nearest younger state and its
 * neighbours. A new component stays new, so that all of these follow a visit. */
static double read_earlier(const WlSweep *earlier, double scale, const guint *ages)
{
    const WlLayout *layout = earlier->layout;
    guint below[WL_LAYOUT_MAX_COMPONENTS] = {0};
    double beyond[WL_LAYOUT_MAX_COMPONENTS] = {0};
    for (guint i = 0; i < layout->n_components; i++) {
        double age = fmin(ages[i] * scale, wl_stages_get_oldest_left(earlier->grid->components[i]));
        below[i] = (guint)age;
        beyond[i] = age - below[i];
    }
    double base = earlier->values[wl_layout_locate_ages(layout, below)], value = base;
    for (guint i = 0; i < layout->n_components; i++) {
        if (beyond[i] == 0)
            continue;
        below[i]++;
        value += beyond[i] * (earlier->values[wl_layout_locate_ages(layout, below)] - base);
        below[i]--;
    }
    return value;
}

void wl_start_guess(WlSweep *sweep, double *values, const gsize *states, gsize n_states,
                    const WlSweep *earlier, const WlProgress *progress)
{
    const WlGrid *grid = sweep->grid;
    double *own[WL_LAYOUT_MAX_COMPONENTS] = {0};
    double gain = 0;
    for (guint i = 0; i < grid->n_components; i++) {
        own[i] = g_new(double, grid->components[i]->last + 1);
        gain += wl_alone_solve(grid->components[i], grid->visit_cost, 0, own[i]);
    }
    double scale = earlier != NULL ? grid->stage / earlier->grid->stage : 1;
    bool alike = earlier != NULL && earlier->gain * scale < MOST_RATIO * gain &&
                 gain < MOST_RATIO * earlier->gain * scale;
    wl_sweep_set_gain(sweep, alike ? earlier->gain * scale : gain);

    guint set = 1, ages[WL_LAYOUT_MAX_COMPONENTS] = {0};
    for (gsize place = 0; place < n_states; place++) {
        if (place % CANCEL_STATES == 0 && wl_progress_is_cancelled(progress))
            break;
        gsize state = states != NULL ? states[place] : place;
        wl_layout_read_ages(sweep->layout, state, &set, ages);
        values[state] = alike ? read_earlier(earlier, scale, ages) : 0;
        for (guint i = 0; !alike && i < grid->n_components; i++)
            values[state] += ages[i] > 0 ? own[i][ages[i]] : 0;
    }
    for (guint i = 0; i < grid->n_components; i++)
        g_free(own[i]);
}
