foreach name : ['abscissa', 'lesson', 'lesson-edit', 'scene']
  test(name, executable('test-' + name, 'test-' + name + '.c', dependencies: model_dep),
       kwargs: test_options)
endforeach
