unit_tests += {'model-json': files('test-model-json.c')}
