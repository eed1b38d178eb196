plot_sources = files(
  'axis.c',
  'canvas.c',
  'stroke.c',
  'text.c',
  'ticks.c',
  'typeset.c',
)
subdir('heat')

plot_deps = [model_dep, pangocairo]
plot_dep = declare_dependency(
  link_with: static_library('plot', plot_sources, dependencies: plot_deps),
  dependencies: plot_deps,
)
