plot_sources = files()
subdir('heat')
plot_dep = declare_dependency(dependencies: [model_dep, pangocairo])
