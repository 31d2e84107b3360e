with_display = find_program('../support/with-display')

driver_dep = declare_dependency(
  link_whole: static_library('driver', 'wl-driver.c', 'wl-driver-files.c',
    dependencies: [test_dep, app_dep.partial_dependency(compile_args: true, includes: true)]),
  link_args: get_option('b_sanitize').contains('address') ? '-Wl,--wrap=wl_file_dialog_ask' : [],
  dependencies: [test_dep, app_dep],
)

# Each folder adds {name: sources} for its GLib test programs that need a display.
window_tests = {
  'window': files('test-window.c'),
  'window-fleet': files('test-window-fleet.c'),
  'window-evidence': files('test-window-evidence.c'),
  'window-import': files('test-window-import.c'),
  'window-planners': files('test-window-planners.c'),
  'window-records': files('test-window-records.c'),
  'planner-forms': files('test-planner-forms.c'),
}
subdir('answers')

foreach name, sources : window_tests
  test(name, with_display,
    args: executable('test-' + name, sources, dependencies: driver_dep,
      c_args: '-DWL_CLI_PATH="@0@"'.format(wearline_cli.full_path())),
    depends: [wearline_cli, built_schemas],
    env: test_env, protocol: 'tap', timeout: 600, suite: 'window')
endforeach

benchmark('records-page', with_display,
  args: executable('bench-records-page', 'bench-records-page.c',
    dependencies: driver_dep),
  env: test_env, timeout: 600)

benchmark('start', with_display,
  args: [
    executable('bench-start', 'bench-start.c', '../bench/wl-bench.c',
      dependencies: [test_dep, app_dep]),
    wearline_cli,
    files('../../data/samples/simulated-buses.csv', '../../data/samples/simulated-trucks.csv'),
  ],
  env: test_env, timeout: 600)
