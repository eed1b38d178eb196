model_sources += files(
  'checks.c',
  'curves.c',
  'fit.c',
  'heights.c',
  'reading.c',
  'table-writer.c',
  'table.c',
  'trace.c',
  'wave.c',
)
