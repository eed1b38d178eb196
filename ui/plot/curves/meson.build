plot_sources += files(
  'check-panel.c',
  'curves-figure.c',
  'curves-plot.c',
  'function-panel.c',
  'header.c',
  'imported-points.c',
  'lines.c',
  'method-strip.c',
  'names.c',
  'pens.c',
  'wronskian-panel.c',
)
