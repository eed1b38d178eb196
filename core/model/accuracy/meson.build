model_sources += files('check.c', 'map-presets.c', 'map-save.c', 'map.c')
