plot_sources += files(
  'field-figure.c',
  'field-image.c',
  'field-layout.c',
  'field-lines.c',
  'field-plot.c',
  'field-scale.c',
  'field-words.c',
)
