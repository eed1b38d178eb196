model_sources += files(
  'against-library.c',
  'check.c',
  'compared-row.c',
  'comparison.c',
)

subdir('reference')
