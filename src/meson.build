configure_file(output: 'config.h', configuration: {
  'WL_APP_ID': '"@0@"'.format(app_id),
  'WL_VERSION': '"@0@"'.format(meson.project_version()),
  'WL_LOCALEDIR': '"@0@"'.format(get_option('prefix') / get_option('localedir')),
})

# A folder includes only those before it.
core_sources = []
subdir('base')
subdir('fleet')
subdir('import')
subdir('store')
subdir('stats')
subdir('policy')
subdir('plan')
subdir('study')
subdir('chart')
subdir('report')

core_includes = include_directories('.')
core_dep = declare_dependency(
  link_with: static_library('wearline', core_sources,
    include_directories: core_includes, dependencies: core_deps),
  include_directories: core_includes,
  dependencies: core_deps,
)

subdir('cli')
subdir('app')
