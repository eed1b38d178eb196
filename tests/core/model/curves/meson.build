foreach name : ['curves', 'family', 'orders', 'table']
  test(name, executable('test-' + name, 'test-' + name + '.c', dependencies: model_dep),
       depends: planted, kwargs: test_options)
endforeach
