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
  'window-keyboard': files('test-window-keyboard.c'),
  'window-planners': files('test-window-planners.c'),
  'window-records': files('test-window-records.c'),
  'planner-forms': files('test-planner-forms.c'),
}
subdir('answers')

window_programs = {}
foreach name, sources : window_tests
  window_programs += {name: executable('test-' + name, sources, dependencies: driver_dep,
    c_args: '-DWL_CLI_PATH="@0@"'.format(wearline_cli.full_path()))}
  test(name, with_display, args: window_programs[name], depends: [wearline_cli, built_schemas],
    env: test_env, protocol: 'tap', timeout: 600, suite: 'window')
endforeach

# The sanitizers would add nothing to what the other window tests give them, and take minutes.
if get_option('b_sanitize') == 'none'
  test('window-keyboard-portuguese', with_display,
    args: ['env', 'LANGUAGE=pt_BR', window_programs['window-keyboard'],
      '-p', '/window-keyboard/every-page'],
    depends: [catalogues, built_schemas],
    env: test_env, protocol: 'tap', timeout: 600, suite: 'window')
  test('accessible-names', with_display,
    args: ['/usr/bin/python3', '-B', files('test-accessible-names.py'), wearline,
      executable('unnamed-controls', 'unnamed-controls.c', dependencies: app_dep),
      meson.project_source_root() / 'data/samples/simulated-buses.csv'],
    env: test_env, protocol: 'tap', timeout: 600, suite: 'window')
endif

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
