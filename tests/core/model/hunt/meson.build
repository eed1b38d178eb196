test('hunt', executable('test-hunt', 'test-hunt.c', dependencies: model_dep),
     depends: planted, kwargs: test_options)
