plot_sources = files(
  'axis.c',
  'canvas.c',
  'check-text.c',
  'figure-file.c',
  'figure-size.c',
  'figure.c',
  'frame.c',
  'handout.c',
  'heat-map.c',
  'legend.c',
  'pages.c',
  'palette.c',
  'plot.c',
  'stroke.c',
  'text.c',
  'ticks.c',
  'typeset.c',
)
subdir('animation')
subdir('curves')
subdir('map')
subdir('field')
subdir('errors')

plot_deps = [model_dep, pangocairo, giflib, dependency('threads')]
plot_dep = declare_dependency(
  link_with: static_library('plot', plot_sources, dependencies: plot_deps),
  dependencies: plot_deps,
)
