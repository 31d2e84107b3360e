test_env = environment({
  'G_TEST_SRCDIR': meson.current_source_dir(),
  'G_TEST_BUILDDIR': meson.current_build_dir(),
  'G_DEBUG': 'fatal-warnings',
  'G_SLICE': 'always-malloc',
  'LC_ALL': 'C.UTF-8',
  'OMP_WAIT_POLICY': 'passive',
  'LSAN_OPTIONS': 'suppressions=@0@'.format(meson.current_source_dir() / 'support/leaks.supp'),
  'UBSAN_OPTIONS': 'halt_on_error=1:print_stacktrace=1',
})

test_includes = include_directories('.')
test_dep = declare_dependency(
  link_with: static_library('test-support', 'support/wl-test.c', 'support/wl-simulated-fleet.c',
    include_directories: test_includes, dependencies: core_dep),
  include_directories: test_includes,
  dependencies: core_dep,
)

# Each folder adds {name: sources} for its GLib test programs.
unit_tests = {}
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
subdir('cli')
subdir('app')
subdir('install')
subdir('fuzz')
if get_option('b_sanitize') == 'none'
  subdir('bench')
endif

foreach name, sources : unit_tests
  test(name, executable('test-' + name, sources, dependencies: test_dep),
    env: test_env, protocol: 'tap', timeout: 300)
endforeach
