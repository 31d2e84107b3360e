core_sources += files(
  'wl-keyword.c',
  'wl-lives.c',
  'wl-meter.c',
  'wl-names.c',
  'wl-overlap.c',
  'wl-problem.c',
  'wl-records.c',
  'wl-remedy.c',
  'wl-sorter.c',
  'wl-sorting.c',
  'wl-timeline.c',
  'wl-unit.c',
)
