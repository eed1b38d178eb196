ui_sources += files(
  'errors-page.c',
  'row-list.c',
)
ui_sources += gnome.compile_resources('errors-resources', 'errors.gresource.xml', c_name: 'errors')
