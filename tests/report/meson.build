unit_tests += {
  'document': files('test-document.c', 'pdf-text.c'),
  'main-report': files('test-main-report.c', 'pdf-text.c') + result_fixture,
}
