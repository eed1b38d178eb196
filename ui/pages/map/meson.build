ui_sources += files(
  'map-bar.c',
  'map-page.c',
)
ui_sources += gnome.compile_resources('map-resources', 'map.gresource.xml', c_name: 'map')
