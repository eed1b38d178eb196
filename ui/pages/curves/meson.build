ui_sources += files(
  'crosshair.c',
  'curves-page.c',
  'overlay.c',
  'pin-list.c',
  'reading-text.c',
  'readout.c',
)
ui_sources += gnome.compile_resources('curves-resources', 'curves.gresource.xml', c_name: 'curves')
