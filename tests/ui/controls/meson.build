test('controls', with_display, kwargs: window_test_options + alone,
     args: executable('test-controls', 'test-controls.c', dependencies: rig_dep))
