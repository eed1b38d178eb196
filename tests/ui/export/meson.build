test('export', with_display, kwargs: chooser_test_options,
     args: executable('test-export', 'test-export.c', dependencies: rig_dep))
