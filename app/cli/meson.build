conical_program = executable('conical',
  'call.c',
  'compare.c',
  'eval.c',
  'figure.c',
  'hunt.c',
  'input.c',
  'main.c',
  'map.c',
  'meter.c',
  'modes.c',
  'options.c',
  'plot.c',
  'run.c',
  'settings.c',
  'table.c',
  dependencies: plot_dep,
  install: true,
)

install_man(meson.project_source_root() / 'data/man/conical.1')
install_data(meson.project_source_root() / 'data/examples/gsl.csv',
             install_dir: get_option('datadir') / meson.project_name() / 'examples')
