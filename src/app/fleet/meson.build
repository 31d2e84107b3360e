app_sources += files(
  'wl-age-row.c',
  'wl-breakdown-dialog.c',
  'wl-check-row.c',
  'wl-date-button.c',
  'wl-due-row.c',
  'wl-due-source.c',
  'wl-due-view.c',
  'wl-fleet-output.c',
  'wl-fleet-page.c',
  'wl-vehicle-view.c',
  'wl-visit-dialog.c',
  'wl-visit-saving.c',
)
