#include "app/planners/wl-planner-list.h"

#include <glib/gi18n.h>

const WlPlannerEntry wl_planner_list[] = {
    {&wl_trips_planner, "wl-trips-symbolic", "reliability effective-age weibull other-lives",
     N_("The example is the first worked problem of Lucas Ribeiro’s dissertation (Universidade "
        "Federal de Pernambuco, 2016). He generated its figures; the names are made up.")},
    {&wl_calendar_planner, "wl-calendar-symbolic",
     "reliability effective-age improvement weibull other-lives",
     N_("The example’s machine is from a paper by Flores and Anzanello. Its costs are made up.")},
    {&wl_interval_planner, "wl-interval-symbolic",
     "reliability availability ahp anp weibull other-lives",
     N_("The example is the worked problem of Kort Camp and Hernandez, who made up its costs and "
        "judgements.")},
    {&wl_budget_planner, "wl-costs-symbolic", "knee payback weibull other-lives",
     N_("The example is a simulated fleet of 30 buses. Its lives, ages and prices are made up."),
     N_("Click the chart to set the budget, or type one under Inputs.")},
};
