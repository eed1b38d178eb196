plot_sources += files(
  'field-image.c',
  'field-plot.c',
  'field-words.c',
  'map-plot.c',
  'palette.c',
  'parts.c',
)
