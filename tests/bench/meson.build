bench_dep = declare_dependency(
  link_with: static_library('bench-support', 'wl-bench.c', dependencies: test_dep),
  dependencies: test_dep,
)
benchmark('calendar', executable('bench-calendar', 'bench-calendar.c', dependencies: bench_dep),
  args: [wearline_cli], timeout: 300)
benchmark('annex', executable('bench-annex', 'bench-annex.c', dependencies: bench_dep),
  args: [wearline_cli, files('../../data/samples/thesis-annex.csv')], timeout: 300)
benchmark('budget', executable('bench-budget', 'bench-budget.c', dependencies: bench_dep),
  args: [wearline_cli], timeout: 300)
benchmark('policy-table',
  executable('bench-policy-table', 'bench-policy-table.c', dependencies: core_dep),
  args: files('../data/models/bus-3.json'))
benchmark('learning', executable('bench-learning', 'bench-learning.c', dependencies: test_dep),
  timeout: 1800)
benchmark('import', executable('bench-import', 'bench-import.c', dependencies: bench_dep),
  args: [wearline_cli], timeout: 600)
benchmark('bounded',
  executable('bench-bounded', 'bench-bounded.c', '../policy/policy-models.c', dependencies: test_dep),
  args: meson.current_source_dir() / '../data/models', timeout: 600)
bench_exact = executable('bench-exact', 'bench-exact.c', 'bench-exact-plain.c', plain_iteration,
  policy_models, dependencies: bench_dep)
benchmark('exact', bench_exact, args: [wearline_cli], env: test_env, timeout: 600)
benchmark('exact-six', bench_exact, args: [wearline_cli, 'six'], env: test_env, timeout: 900)
benchmark('forecast', executable('bench-forecast', 'bench-forecast.c', '../study/solved-due-list.c',
  dependencies: test_dep), timeout: 300)
benchmark('forecast-coverage',
  executable('bench-forecast-coverage', 'bench-forecast-coverage.c', '../study/solved-due-list.c',
    dependencies: test_dep),
  timeout: 900)
benchmark('due', executable('bench-due', 'bench-due.c', dependencies: test_dep), timeout: 600)
benchmark('trips-papers',
  executable('bench-trips-papers', 'bench-trips-papers.c', dependencies: core_dep),
  args: meson.current_source_dir() / '../data/planners', timeout: 900)
benchmark('interval',
  executable('bench-interval', 'bench-interval.c', '../plan/interval-instances.c',
    dependencies: test_dep),
  args: files('../../data/samples/planners/interval.json'), timeout: 300)
benchmark('trips',
  executable('bench-trips', 'bench-trips.c', '../plan/trips-simulated.c', dependencies: test_dep),
  args: meson.current_source_dir() / '../data/planners', timeout: 600)
