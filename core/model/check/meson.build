model_sources += files(
  'check.c',
  'compared-row.c',
  'comparison.c',
)

subdir('reference')
