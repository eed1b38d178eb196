foreach name : ['lessons', 'captions']
  test(name, executable('test-' + name, 'test-' + name + '.c', lesson_resources,
                        dependencies: plot_dep),
       kwargs: test_options)
endforeach

test('catalogues',
     executable('test-catalogues', 'test-catalogues.c', include_directories: root,
                dependencies: [config_dep, pangocairo]),
     kwargs: test_options)

test('german', executable('test-german', 'test-german.c', lesson_resources, dependencies: plot_dep),
     args: conical_program, depends: catalogues, kwargs: test_options)
