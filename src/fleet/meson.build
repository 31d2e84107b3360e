core_sources += files('wl-names.c', 'wl-records.c', 'wl-unit.c')
