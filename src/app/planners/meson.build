app_sources += files(
  'wl-planner-job.c',
  'wl-planner-list.c',
  'wl-planner-origin.c',
  'wl-planner-sources.c',
  'wl-planner-start.c',
  'wl-planner-view.c',
  'wl-planners-page.c',
)

# The forms.
app_sources += files(
  'wl-planner-form.c',
)
