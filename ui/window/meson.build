ui_sources += files(
  'actions.c',
  'appearance.c',
  'export.c',
  'files.c',
  'help.c',
  'lesson-bar.c',
  'plot-area.c',
  'save-dialog.c',
  'scene-actions.c',
  'shortcuts.c',
  'window-actions.c',
  'window.c',
)
ui_sources += gnome.compile_resources('window-resources', 'window.gresource.xml', c_name: 'window')
