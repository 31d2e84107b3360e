app_sources = files(
  'wl-contents.c',
  'wl-session.c',
  'wl-work.c',
)
subdir('answers')

# Linked whole, because nothing refers to the resources' constructors.
app_dep = declare_dependency(
  link_whole: static_library('wearline-app', app_sources, app_resources,
    dependencies: [core_dep, gtk_deps]),
  dependencies: [core_dep, gtk_deps],
)
