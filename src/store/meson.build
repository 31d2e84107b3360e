core_sources += files('wl-database.c', 'wl-grant.c', 'wl-project-edits.c', 'wl-project-file.c', 'wl-project-records.c', 'wl-project.c', 'wl-record-table.c', 'wl-schema.c', 'wl-vfs.c')
