model_deps += arb
model_sources += files('reference.c')
if arb.found()
  model_sources += files('ball-large-x.c', 'ball-near-one.c', 'ball-point.c', 'ball-recurrence.c',
                         'balls.c')
endif
