test('errors-page', with_display, kwargs: chooser_test_options + alone,
     args: executable('test-errors-page', 'test-errors-page.c', dependencies: rig_dep))

test('errors-plot', executable('test-errors-plot', 'test-errors-plot.c', dependencies: plot_dep),
     kwargs: test_options)
