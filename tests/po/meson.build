test('catalogues',
     executable('test-catalogues', 'test-catalogues.c', include_directories: root,
                dependencies: [config_dep, pangocairo]),
     kwargs: test_options)

test('german', executable('test-german', 'test-german.c', lesson_resources, dependencies: plot_dep),
     args: conical_program, depends: catalogues, kwargs: test_options)
