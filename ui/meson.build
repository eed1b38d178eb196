ui_sources = files('editor.c', 'worker.c')
subdir('controls')
subdir('pages')
subdir('program')
subdir('export')
subdir('window')

# Nothing refers to the resources by symbol, so the library is linked whole.
ui_dep = declare_dependency(
  link_whole: static_library('ui', ui_sources, data_resources,
                             dependencies: [plot_dep, gtk]),
  dependencies: [plot_dep, gtk],
)
