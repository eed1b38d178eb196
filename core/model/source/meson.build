model_sources += files(
  'answers.c',
  'command.c',
  'equation.c',
  'keeper.c',
  'process.c',
  'program-attempt.c',
  'program-evaluate.c',
  'program-files.c',
  'program-probe.c',
  'program.c',
  'source.c',
)
