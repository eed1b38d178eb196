ui_sources += files(
  'examples.c',
  'launch.c',
  'launcher.c',
  'program-dialog.c',
)
ui_sources += gnome.compile_resources('program-resources', 'program.gresource.xml',
                                      c_name: 'program')
