unit_tests += {'study': files('test-study.c')}
unit_tests += {'confidence': files('test-confidence.c')}
unit_tests += {'model-json': files('test-model-json.c')}
unit_tests += {'settings-store': files('test-settings-store.c')}
unit_tests += {'policy-table': files('test-policy-table.c')}
unit_tests += {'prediction': files('test-prediction.c')}
unit_tests += {'sensitivity': files('test-sensitivity.c')}
unit_tests += {'whole-vehicle': files('test-whole-vehicle.c')}
unit_tests += {'visit': files('test-visit.c', '../fleet/rows.c')}
unit_tests += {'forecast': files('test-forecast.c', 'solved-due-list.c')}
unit_tests += {'due': files('test-due.c', '../fleet/rows.c')}
unit_tests += {'terms': files('test-terms.c')}
unit_tests += {'record-query': files('test-record-query.c')}

test('sample-words', executable('test-sample-words', 'test-sample-words.c', dependencies: test_dep),
  depends: catalogues, env: test_env, protocol: 'tap')
