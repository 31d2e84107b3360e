#include "base/wl-format.h"
#include "plan/wl-trips-obstacle.h"

#include <glib/gi18n.h>

#define MOST_DECIMALS 9

static bool is_money(const WlTripsObstacle *self)
{
    return self->kind == WL_TRIPS_OBSTACLE_BUDGET ||
           self->kind == WL_TRIPS_OBSTACLE_BUDGET_PER_BREAK;
}

/* A reliability gets the decimals that tell the limit from what was reached.
 * `rounding` keeps a sentence true: a remedy must work as it is shown. */
static char *format(const WlTripsObstacle *self, double figure, double (*rounding)(double),
                    const char *currency)
{
    if (is_money(self)) {
        const double step = figure < 1000 ? 0.01 : 1;
        return wl_format_money(rounding(figure / step) * step, currency);
    }
    const double difference = fabs(self->limit - self->reached);
    const int decimals = (int)CLAMP(ceil(-log10(100 * difference)) + 1, 1, MOST_DECIMALS);
    const double step = pow(10, -decimals);
    g_autofree char *number = wl_format_number(rounding(100 * figure / step) * step, decimals);
    /* Translators: a percentage. */
    return g_strdup_printf(_("%s%%"), number);
}

static char *describe_limit(const WlTripsObstacle *self, const char *limit)
{
    const guint trip = self->trip + 1;
    switch (self->kind) {
    case WL_TRIPS_OBSTACLE_FIRST_TRIP:
        return g_strdup_printf(_("Trip 1 cannot reach its minimum reliability of %s."), limit);
    case WL_TRIPS_OBSTACLE_RELIABILITY:
        return g_strdup_printf(
            self->is_first
                ? _("Trip %u cannot reach its minimum reliability of %s.")
                : _("No plan was found that gives trip %u its minimum reliability of %s."),
            trip, limit);
    case WL_TRIPS_OBSTACLE_BUDGET_PER_BREAK:
        return g_strdup_printf(
            self->is_first
                ? _("The budget for each stop cannot be met: by the end of trip %u it allows %s.")
                : _("No plan was found within the budget for each stop: by the end of trip %u it "
                    "allows %s."),
            trip, limit);
    default:
        return g_strdup_printf(self->is_first ? _("The budget of %s cannot be met.")
                                              : _("No plan was found within the budget of %s."),
                               limit);
    }
}

static char *describe_reach(const WlTripsObstacle *self, const char *currency)
{
    g_autofree char *reached = format(self, self->reached, is_money(self) ? ceil : floor, currency);
    g_autofree char *bound = format(self, self->bound, is_money(self) ? floor : ceil, currency);
    if (self->kind == WL_TRIPS_OBSTACLE_FIRST_TRIP)
        return g_strdup_printf(_("It has %s, and comes before any stop."), reached);
    if (self->reached == self->bound)
        return g_strdup_printf(
            is_money(self)
                ? _("Within the stops and the earlier limits, the least that the "
                    "actions, repairs and penalties can cost by then is %s.")
                : _("Within the stops and the earlier limits, the most it can have is %s."),
            reached);
    return g_strdup_printf(
        is_money(self)
            ? _("Within the stops and the earlier limits, the cheapest plan found costs %s by "
                "then in actions, repairs and penalties, and none can cost less than %s.")
            : _("Within the stops and the earlier limits, the best plan found gives it %s, and "
                "none can give more than %s."),
        reached, bound);
}

static const char *get_remedy(const WlTripsObstacle *self)
{
    if (self->kind == WL_TRIPS_OBSTACLE_FIRST_TRIP)
        return _("Lower its minimum, shorten it, or service the components before it starts.");
    if (is_money(self))
        return _("Raise the budget, or ease the other limits.");
    return _("Lower its minimum, shorten the trip, or allow more time, money or actions in the "
             "stops before it.");
}

char *wl_trips_obstacle_describe(const WlTripsObstacle *self, const char *currency)
{
    g_autofree char *limit = format(self, self->limit, round, currency);
    g_autofree char *what = describe_limit(self, limit);
    g_autofree char *reach = describe_reach(self, currency);
    if (self->is_first)
        return g_strjoin(" ", what, reach, get_remedy(self), NULL);
    return g_strjoin(" ", what, reach,
                     self->is_proved ? _("It is proved that no plan meets all the limits together.")
                                     : _("It is not proved that no plan exists."),
                     get_remedy(self), NULL);
}
