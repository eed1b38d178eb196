model_sources += files('field-table.c', 'field-view.c', 'field.c', 'modes.c', 'profile.c')
