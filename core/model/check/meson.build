model_sources += files(
  'against-library.c',
  'check.c',
  'compare.c',
  'compared-row.c',
  'comparison.c',
  'slope.c',
  'summary.c',
)

subdir('reference')
