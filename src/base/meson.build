core_sources += files('wl-error.c', 'wl-format.c', 'wl-init.c', 'wl-progress.c')
