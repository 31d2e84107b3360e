unit_tests += {'calendar': files('test-calendar.c')}

