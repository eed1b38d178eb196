test('export', with_display, kwargs: chooser_test_options,
     args: executable('test-export', 'test-export.c', dependencies: rig_dep))

test('figure-files',
     executable('test-figure-files', 'test-figure-files.c', include_directories: root,
                dependencies: [config_dep, glib]),
     args: conical_program, kwargs: test_options)
