core_sources += files('wl-model.c')
