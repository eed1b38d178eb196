ui_sources += files(
  'field-page.c',
)
ui_sources += gnome.compile_resources('field-resources', 'field.gresource.xml', c_name: 'field')
