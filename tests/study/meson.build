unit_tests += {'study': files('test-study.c')}
unit_tests += {'confidence': files('test-confidence.c')}
unit_tests += {'model-json': files('test-model-json.c')}
unit_tests += {'settings-store': files('test-settings-store.c')}
unit_tests += {'policy-table': files('test-policy-table.c')}
unit_tests += {'whole-vehicle': files('test-whole-vehicle.c')}
unit_tests += {'visit': files('test-visit.c', '../fleet/rows.c')}
unit_tests += {'forecast': files('test-forecast.c', 'solved-due-list.c')}
