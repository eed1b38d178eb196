plot_sources += files(
  'map-figure.c',
  'map-plot.c',
  'map-words.c',
)
