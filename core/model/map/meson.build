model_sources += files(
  'map-presets.c',
  'map-save.c',
  'map.c',
)
