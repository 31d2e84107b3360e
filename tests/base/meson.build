unit_tests += {'format': files('test-format.c')}
