ui_sources += files(
  'field-page.c',
  'field-readout.c',
)
ui_sources += gnome.compile_resources('field-resources', 'field.gresource.xml', c_name: 'field')
