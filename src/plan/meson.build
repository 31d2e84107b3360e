core_sources += files('wl-calendar-bound.c', 'wl-calendar-search.c', 'wl-calendar-solve.c', 'wl-calendar.c')
core_sources += files('wl-budget-ladder.c', 'wl-budget-search.c', 'wl-budget-states.c', 'wl-budget.c')
core_sources += files(
  'wl-trips-evaluation.c',
  'wl-trips.c',
)
core_sources += files(
  'wl-trips-anneal.c',
  'wl-trips-ascent.c',
  'wl-trips-bound.c',
  'wl-trips-draft.c',
  'wl-trips-frontier.c',
  'wl-trips-graph.c',
  'wl-trips-model.c',
  'wl-trips-obstacle-words.c',
  'wl-trips-obstacle.c',
  'wl-trips-relaxation.c',
  'wl-trips-risk.c',
  'wl-trips-row.c',
  'wl-trips-search.c',
  'wl-trips-solve.c',
  'wl-trips-walk.c',
)
core_sources += files('wl-interval-ranking.c', 'wl-interval.c', 'wl-priorities.c')
