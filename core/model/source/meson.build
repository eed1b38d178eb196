model_sources += files(
  'equation.c',
  'source.c',
)
