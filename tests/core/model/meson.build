foreach name : ['abscissa', 'lesson', 'scaled', 'scene']
  test(name, executable('test-' + name, 'test-' + name + '.c', dependencies: model_dep),
       kwargs: test_options)
endforeach

subdir('accuracy')
subdir('curves')
subdir('field')
subdir('reference')
subdir('text')
