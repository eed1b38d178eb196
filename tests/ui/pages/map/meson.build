test('map-page', with_display, kwargs: window_test_options,
     args: executable('test-map-page', 'test-map-page.c', dependencies: rig_dep))
test('program-window', with_display, kwargs: window_test_options, depends: planted,
     args: executable('test-program-window', 'test-program-window.c', dependencies: rig_dep))
