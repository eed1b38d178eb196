model_sources += files(
  'checks.c',
  'curves.c',
  'family.c',
  'fit.c',
  'heights.c',
  'reading.c',
  'table-writer.c',
  'table.c',
  'trace.c',
  'wave.c',
  'wronskian.c',
)
