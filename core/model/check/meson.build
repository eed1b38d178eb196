model_sources += files(
  'against-library.c',
  'check.c',
  'compared-row.c',
  'comparison.c',
  'slope.c',
  'summary.c',
)

subdir('reference')
