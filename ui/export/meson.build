ui_sources += files(
  'animation-dialog.c',
  'export-dialog.c',
  'figure-dialog.c',
  'figure-preview.c',
  'table-dialog.c',
  'tasks.c',
)
ui_sources += gnome.compile_resources('export-resources', 'export.gresource.xml', c_name: 'export')
