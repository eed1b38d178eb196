test('window', with_display, kwargs: chooser_test_options,
     args: executable('test-window', 'test-window.c', dependencies: rig_dep))
