executable('simulate-fleet', 'simulate-fleet.c', dependencies: test_dep)
