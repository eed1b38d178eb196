test('curves-page', with_display, kwargs: window_test_options + alone,
     args: executable('test-curves-page', 'test-curves-page.c', dependencies: rig_dep))
