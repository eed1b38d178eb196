foreach name : ['output', 'preamble', 'reader']
  test(name, executable('test-' + name, 'test-' + name + '.c', dependencies: model_dep),
       kwargs: test_options)
endforeach
