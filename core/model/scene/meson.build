model_sources += files(
  'abscissa.c',
  'history.c',
  'lesson.c',
  'preferences.c',
  'scene-keys.c',
  'scene.c',
)
