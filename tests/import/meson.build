unit_tests += {
  'import-cells': files('test-cells.c'),
  'import-files': files('test-files.c', 'import-helpers.c'),
  'import-forms': files('test-forms.c', 'import-helpers.c'),
}
