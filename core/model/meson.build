model_sources = files()
model_deps = [conical_dep, config_dep, gio]

subdir('accuracy')
subdir('field')
subdir('reference')
subdir('text')

model_sources += files('error.c', 'scaled.c')
model_dep = declare_dependency(
  link_with: static_library('model', model_sources, dependencies: model_deps),
  dependencies: model_deps,
)
