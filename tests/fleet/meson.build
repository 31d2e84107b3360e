rows_source = files('rows.c')
unit_tests += {
  'lives': files('test-lives.c') + rows_source,
  'lives-of-files': files('test-lives-of-files.c') + rows_source,
  'remedies': files('test-remedies.c') + rows_source,
  'simulated-fleet': files('test-simulated-fleet.c'),
}
executable('simulate-fleet', 'simulate-fleet.c', dependencies: test_dep)
unit_tests += {'alike': files('test-alike.c')}
