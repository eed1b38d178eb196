model_sources = files('error.c', 'language.c', 'point.c', 'progress.c', 'quantity.c')
model_deps = [conical_dep, config_dep, gio]

# Each folder may use those before it.
subdir('number')
subdir('table')
subdir('source')
subdir('check')
subdir('hunt')
subdir('scene')
subdir('curves')
subdir('map')
subdir('field')
subdir('errors')

model_dep = declare_dependency(
  link_with: static_library('model', model_sources, dependencies: model_deps),
  dependencies: model_deps,
)
