app_sources += files(
  'wl-planner-form.c',
)
