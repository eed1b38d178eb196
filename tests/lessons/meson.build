foreach name : ['lessons', 'captions', 'half-orders', 'finding-a-fault']
  test(name, executable('test-' + name, 'test-' + name + '.c', lesson_resources,
                        dependencies: plot_dep),
       kwargs: test_options)
endforeach
