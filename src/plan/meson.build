core_sources += files(
  'wl-trips-evaluation.c',
  'wl-trips.c',
)
core_sources += files('wl-priorities.c')
