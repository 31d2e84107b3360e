unit_tests += {
  'project-file': files('test-project-file.c') + rows_source,
  'project-granted': files('test-project-granted.c') + rows_source,
  'project-records': files('test-project-records.c') + rows_source,
}
