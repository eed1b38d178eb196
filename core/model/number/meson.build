model_sources += files(
  'choice.c',
  'decimal.c',
  'number-format.c',
  'number-parse.c',
  'numeral.c',
  'printed.c',
  'scaled.c',
)
