test('heat', executable('test-heat', 'test-heat.c', dependencies: plot_dep), kwargs: test_options)
benchmark('heat', executable('bench-heat', 'bench-heat.c', dependencies: plot_dep), timeout: 600)
