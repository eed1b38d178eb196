model_sources += files(
  'abscissa.c',
  'history.c',
  'lesson.c',
  'ordinate.c',
  'preferences.c',
  'scene-keys.c',
  'scene.c',
  'subject.c',
  'view.c',
)
