plot_sources = files(
  'axis.c',
  'canvas.c',
  'figure-file.c',
  'figure.c',
  'frame.c',
  'legend.c',
  'navigate.c',
  'rows-plot.c',
  'stroke.c',
  'subject.c',
  'text.c',
  'ticks.c',
  'typeset.c',
)
subdir('curves')
subdir('heat')

plot_deps = [model_dep, pangocairo, dependency('threads')]
plot_dep = declare_dependency(
  link_with: static_library('plot', plot_sources, dependencies: plot_deps),
  dependencies: plot_deps,
)
