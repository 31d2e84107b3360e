core_sources += files('wl-count.c', 'wl-error.c', 'wl-format.c', 'wl-init.c', 'wl-progress.c')
