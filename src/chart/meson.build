core_sources += files('wl-interval-chart.c')
core_sources += files('wl-calendar-charts.c')
core_sources += files('wl-budget-chart.c')
core_sources += files(
  'wl-axis.c',
  'wl-bars.c',
  'wl-chart-export.c',
  'wl-chart-table.c',
  'wl-chart.c',
  'wl-component-charts.c',
  'wl-decision-map.c',
  'wl-forecast-charts.c',
  'wl-frame.c',
  'wl-grid-map.c',
  'wl-legend.c',
  'wl-output.c',
  'wl-pen.c',
  'wl-series.c',
  'wl-strategy-chart.c',
  'wl-text.c',
  'wl-trips-charts.c',
  'wl-trips-grid.c',
  'wl-vehicle-chart.c',
)
