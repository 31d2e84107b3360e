core_sources += files(
  'wl-trips-evaluation.c',
  'wl-trips.c',
)
core_sources += files('wl-priorities.c')
core_sources += files(
  'wl-trips-anneal.c',
  'wl-trips-draft.c',
  'wl-trips-model.c',
  'wl-trips-row.c',
  'wl-trips-search.c',
  'wl-trips-walk.c',
)
