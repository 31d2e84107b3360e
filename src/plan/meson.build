core_sources += files(
  'wl-trips-evaluation.c',
  'wl-trips.c',
)
core_sources += files(
  'wl-trips-anneal.c',
  'wl-trips-draft.c',
  'wl-trips-model.c',
  'wl-trips-row.c',
  'wl-trips-search.c',
  'wl-trips-walk.c',
)
core_sources += files('wl-interval-ranking.c', 'wl-interval.c', 'wl-priorities.c')
