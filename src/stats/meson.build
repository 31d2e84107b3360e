core_sources += files('wl-curve.c', 'wl-life.c', 'wl-normal.c')
