test('field-page', with_display, kwargs: window_test_options + alone,
     args: executable('test-field-page', 'test-field-page.c', dependencies: rig_dep))
