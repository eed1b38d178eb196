plot_sources += files(
  'field-figure.c',
  'field-image.c',
  'field-plot.c',
  'field-words.c',
)
