ui_sources = files(
  'editor.c',
  'worker.c',
  'controls/bind.c',
  'controls/main-sliders.c',
  'controls/number-entry.c',
  'controls/range-entry.c',
  'controls/sidebar.c',
  'controls/slider.c',
  'view/crosshair.c',
  'view/frame-view.c',
  'view/paint.c',
  'view/plot-area.c',
  'view/reading-text.c',
  'view/readout.c',
  'view/row-list.c',
  'window/actions.c',
  'window/appearance.c',
  'window/chooser.c',
  'window/files.c',
  'window/help.c',
  'window/lesson-bar.c',
  'window/notice.c',
  'window/plot-actions.c',
  'window/save-dialog.c',
  'window/scene-actions.c',
  'window/shortcuts.c',
  'window/window-actions.c',
  'window/window.c',
)
ui_resources = gnome.compile_resources('ui-resources', 'ui.gresource.xml', c_name: 'ui')

# Nothing refers to the resources by symbol, so the library is linked whole.
ui_dep = declare_dependency(
  link_whole: static_library('ui', ui_sources, ui_resources, data_resources,
                             dependencies: [plot_dep, gtk]),
  dependencies: [plot_dep, gtk],
)
