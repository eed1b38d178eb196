ui_sources += files(
  'accuracy-controls.c',
  'bind.c',
  'choice.c',
  'chooser.c',
  'clicks.c',
  'floating.c',
  'frame-view.c',
  'main-sliders.c',
  'notice.c',
  'number-entry.c',
  'paint.c',
  'range-entry.c',
  'slider-scale.c',
  'slider.c',
)
ui_sources += gnome.compile_resources('controls-resources', 'controls.gresource.xml', c_name: 'controls')
