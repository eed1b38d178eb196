model_sources = files()
model_deps = [conical_dep, config_dep, gio]

subdir('accuracy')
subdir('curves')
subdir('field')
subdir('reference')
subdir('text')

model_sources += files(
  'abscissa.c',
  'error.c',
  'history.c',
  'language.c',
  'lesson.c',
  'preferences.c',
  'sample.c',
  'scaled.c',
  'scene-keys.c',
  'scene.c',
)
model_dep = declare_dependency(
  link_with: static_library('model', model_sources, dependencies: model_deps),
  dependencies: model_deps,
)
