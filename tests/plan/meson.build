unit_tests += {'calendar': files('test-calendar.c')}

unit_tests += {'trips-evaluation': files('test-trips-evaluation.c')}
