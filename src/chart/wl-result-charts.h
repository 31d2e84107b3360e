/* Charts of a result. Each copies what it shows. */
#pragma once

#include "chart/wl-chart.h"
#include "study/wl-result.h"

/* A bar for each strategy's cost per unit, cheapest first; with `split`, stacked by cost part. */
WlChart *wl_strategy_chart_new(const WlResult *result, bool split);

/* The decision over two components' ages, the rest of `state` held. Its axes are ages in the
 * model's unit. With `mark_state`, shows where the state lies. Equal indexes give a strip over one
 * component. */
WlChart *wl_decision_map_new(const WlResult *result, const WlState *state, guint across, guint up,
                             bool mark_state);

/* The strategies worth showing, in the order of the chart's bars. Returns how many. */
guint wl_strategy_chart_get_order(const WlSolution *solution,
                                  WlStrategyKind order[WL_N_STRATEGIES]);

/* The components, those with the most telling maps first. Returns how many of them are ever
 * serviced before they fail. */
guint wl_decision_map_rank_components(const WlSolution *solution, guint order[WL_MAX_COMPONENTS]);
