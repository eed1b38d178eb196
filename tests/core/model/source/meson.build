planted = executable('planted', 'planted.c', dependencies: conical_dep)

foreach name : ['process', 'program']
  test(name, executable('test-' + name, 'test-' + name + '.c', dependencies: model_dep),
       depends: planted, kwargs: test_options)
endforeach
