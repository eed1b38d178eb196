model_sources += files(
  'climb.c',
  'hazards.c',
  'hunt-text.c',
  'hunt.c',
  'region.c',
  'scout.c',
  'terrain.c',
)
