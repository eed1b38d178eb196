test('map-page', with_display, kwargs: window_test_options,
     args: executable('test-map-page', 'test-map-page.c', dependencies: rig_dep))
