app_sources = files(
  'wl-accessible-names.c',
  'wl-about.c',
  'wl-application.c',
  'wl-busy-page.c',
  'wl-component-costs-row.c',
  'wl-contents.c',
  'wl-costs-page.c',
  'wl-figure-row.c',
  'wl-file-dialog.c',
  'wl-gate.c',
  'wl-history.c',
  'wl-import-dialog.c',
  'wl-import-form.c',
  'wl-import-form-fields.c',
  'wl-import-form-questions.c',
  'wl-import-template.c',
  'wl-keyboard.c',
  'wl-lazy-table.c',
  'wl-leaving.c',
  'wl-loading.c',
  'wl-printing.c',
  'wl-problem-list.c',
  'wl-problem-row.c',
  'wl-project-link.c',
  'wl-record-columns.c',
  'wl-record-dialog.c',
  'wl-record-edit.c',
  'wl-records-page.c',
  'wl-rough-bar.c',
  'wl-row-list.c',
  'wl-samples.c',
  'wl-save-dialog.c',
  'wl-session.c',
  'wl-sorting-dialog.c',
  'wl-sorting-names.c',
  'wl-sorting-rules.c',
  'wl-welcome-page.c',
  'wl-widgets.c',
  'wl-window-actions.c',
  'wl-window-saving.c',
  'wl-window-size.c',
  'wl-window.c',
  'wl-work.c',
)
subdir('answers')
subdir('fleet')
subdir('planners')

# Linked whole, because nothing refers to the resources' constructors.
app_dep = declare_dependency(
  link_whole: static_library('wearline-app', app_sources, app_resources,
    dependencies: [core_dep, gtk_deps]),
  dependencies: [core_dep, gtk_deps],
)

wearline = executable('wearline', 'main.c', dependencies: app_dep, install: true)
