model_sources += files(
  'csv.c',
  'decimal.c',
  'number-format.c',
  'number-parse.c',
  'numeral.c',
  'output.c',
)
