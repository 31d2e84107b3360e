unit_tests += {'budget': files('test-budget.c'), 'budget-planner': files('test-budget-planner.c')}
unit_tests += {'calendar-planner': files('test-calendar-planner.c')}
unit_tests += {'calendar': files('test-calendar.c')}

unit_tests += {'trips-evaluation': files('test-trips-evaluation.c')}
unit_tests += {
  'priorities': files('test-priorities.c'),
  'interval': files('test-interval.c', 'interval-instances.c'),
  'interval-project': files('test-interval-project.c'),
}
unit_tests += {'trips-search': files('test-trips-search.c', 'trips-simulated.c')}
