test('errors-page', with_display, kwargs: chooser_test_options,
     args: executable('test-errors-page', 'test-errors-page.c', dependencies: rig_dep))
