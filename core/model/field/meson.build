model_sources += files('field.c', 'modes.c', 'profile.c')
