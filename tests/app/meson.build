with_display = find_program('../support/with-display')

# Each folder adds {name: sources} for its GLib test programs that need a display.
window_tests = {
  'window': files('test-window.c', 'wl-driver.c'),
  'window-fleet': files('test-window-fleet.c', 'wl-driver.c'),
  'window-evidence': files('test-window-evidence.c', 'wl-driver.c'),
  'window-import': files('test-window-import.c', 'wl-driver.c'),
  'window-planners': files('test-window-planners.c', 'wl-driver.c'),
  'window-records': files('test-window-records.c', 'wl-driver.c'),
  'planner-forms': files('test-planner-forms.c', 'wl-driver.c'),
}
subdir('answers')

foreach name, sources : window_tests
  test(name, with_display,
    args: executable('test-' + name, sources, dependencies: [test_dep, app_dep],
      c_args: '-DWL_CLI_PATH="@0@"'.format(wearline_cli.full_path())),
    depends: wearline_cli,
    env: test_env, protocol: 'tap', timeout: 600, suite: 'window')
endforeach

benchmark('records-page', with_display,
  args: executable('bench-records-page', 'bench-records-page.c', 'wl-driver.c',
    dependencies: [test_dep, app_dep]),
  env: test_env, timeout: 600)
