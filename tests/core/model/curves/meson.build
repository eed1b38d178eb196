test('curves', executable('test-curves', 'test-curves.c', dependencies: model_dep),
     kwargs: test_options)
