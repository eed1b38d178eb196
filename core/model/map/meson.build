model_sources += files(
  'grid.c',
  'map-presets.c',
  'map-read.c',
  'map-save.c',
  'map.c',
)
