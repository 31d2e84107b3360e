core_sources += files('wl-interval-brief.c', 'wl-interval-inputs.c', 'wl-interval-planner.c')
core_sources += files('wl-calendar-brief.c', 'wl-calendar-listings.c', 'wl-calendar-planner.c')
core_sources += files('wl-budget-listings.c', 'wl-budget-planner.c')
core_sources += files(
  'wl-brief-document.c',
  'wl-brief.c',
  'wl-chart-row.c',
  'wl-document-table.c',
  'wl-document.c',
  'wl-fit-listings.c',
  'wl-listing.c',
  'wl-result-listings.c',
  'wl-main-report-assumptions.c',
  'wl-main-report-components.c',
  'wl-main-report-policy.c',
  'wl-main-report.c',
  'wl-prose.c',
  'wl-text-row.c',
  'wl-trips-brief.c',
  'wl-trips-planner.c',
  'wl-vehicle-history.c',
)
core_sources += files('wl-confidence-brief.c', 'wl-confidence-json.c')
core_sources += files('wl-prediction-brief.c', 'wl-sensitivity-brief.c', 'wl-sensitivity-json.c')
core_sources += files('wl-fit-json.c', 'wl-import-json.c', 'wl-result-json.c')
core_sources += files('wl-forecast-brief.c', 'wl-forecast-json.c')
core_sources += files('wl-due-calendar.c', 'wl-due-json.c', 'wl-due-listing.c', 'wl-work-sheet.c')
core_sources += files('wl-chart-listing.c', 'wl-glossary.c')
