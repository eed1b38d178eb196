ui_sources += files(
  'column-chooser.c',
  'errors-page.c',
  'errors-panel.c',
  'file-check.c',
  'row-list.c',
)
ui_sources += gnome.compile_resources('errors-resources', 'errors.gresource.xml', c_name: 'errors')
