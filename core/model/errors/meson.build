model_sources += files('errors-axis.c')
