unit_tests += {
  'import-cells': files('test-cells.c'),
  'import-dialects': files('test-dialects.c', 'dialect.c', 'import-helpers.c'),
  'import-files': files('test-files.c', 'import-helpers.c', '../fleet/rows.c'),
  'import-forms': files('test-forms.c', 'import-helpers.c'),
}
