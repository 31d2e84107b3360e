with_display = find_program('../support/with-display')

# Each folder adds {name: sources} for its GLib test programs that need a display.
window_tests = {}
subdir('answers')

foreach name, sources : window_tests
  test(name, with_display,
    args: executable('test-' + name, sources, dependencies: [test_dep, app_dep]),
    env: test_env, protocol: 'tap', timeout: 600, suite: 'window')
endforeach
