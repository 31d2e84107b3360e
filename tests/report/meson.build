unit_tests += {
  'document': files('test-document.c', 'pdf-text.c'),
  'listings': files('test-listings.c', 'pdf-text.c') + result_fixture,
  'main-report': files('test-main-report.c', 'pdf-text.c') + result_fixture,
}
unit_tests += {'work-sheet': files('test-work-sheet.c', 'pdf-text.c')}
unit_tests += {'trips-planner': files('test-trips-planner.c')}
unit_tests += {'chart-tables': files('test-chart-tables.c') + result_fixture}
