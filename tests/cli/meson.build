# Unlike the unit tests, these need the program built first.
cli_run = static_library('cli-run', 'wl-cli-run.c', dependencies: test_dep)
foreach name : ['cli-advice', 'cli-budget', 'cli-calendar',
    'cli-due', 'cli-confidence', 'cli-evidence', 'cli-forecast', 'cli-records',
    'cli-interval', 'cli-locale', 'cli-names', 'cli-safety', 'cli-sorting', 'cli-trips', 'cli-usage']
  test(name,
    executable('test-' + name, 'test-' + name + '.c', link_with: cli_run, dependencies: test_dep),
    depends: [wearline_cli, catalogues], env: test_env, protocol: 'tap', timeout: 300)
endforeach
