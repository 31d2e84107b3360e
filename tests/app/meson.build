with_display = find_program('../support/with-display')

# Each folder adds {name: sources} for its GLib test programs that need a display.
window_tests = {
  'window': files('test-window.c', 'wl-driver.c'),
  'window-import': files('test-window-import.c', 'wl-driver.c'),
}
subdir('answers')

foreach name, sources : window_tests
  test(name, with_display,
    args: executable('test-' + name, sources, dependencies: [test_dep, app_dep],
      c_args: '-DWL_CLI_PATH="@0@"'.format(wearline_cli.full_path())),
    depends: wearline_cli,
    env: test_env, protocol: 'tap', timeout: 600, suite: 'window')
endforeach
