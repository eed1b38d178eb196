model_sources += files(
  'cells.c',
  'csv.c',
  'layout.c',
  'lines.c',
  'marks.c',
  'output.c',
  'preamble.c',
  'reader.c',
)
