plot_sources += files(
  'errors-figure.c',
  'errors-plot.c',
)
