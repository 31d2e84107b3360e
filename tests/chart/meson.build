result_fixture = files('result-fixture.c')
unit_tests += {
  'axis': files('test-axis.c'),
  'chart': files('test-chart.c'),
  'study-charts': files('test-study-charts.c') + result_fixture,
}
