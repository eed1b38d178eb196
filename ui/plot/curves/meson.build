plot_sources += files(
  'check-panel.c',
  'curves-plot.c',
  'function-panel.c',
  'lines.c',
  'names.c',
  'route-strip.c',
  'theirs.c',
)
