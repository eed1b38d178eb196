queries_dep = declare_dependency(
  link_with: static_library('queries', 'queries.c', arb.found() ? 'legendre.c' : [],
                            dependencies: [model_dep, places_dep]),
  dependencies: [model_dep, places_dep],
)

test('reference', executable('test-reference', 'test-reference.c', dependencies: queries_dep),
     kwargs: test_options)

accuracy = executable('accuracy', 'accuracy.c', 'calls.c', dependencies: queries_dep)
test('accuracy', accuracy, args: ['--points', '4200', '--cross-checks', '0', '--seed', '1'],
     env: test_env, timeout: 600)

if arb.found()
  executable('make-tables', '../../../../data/make-tables.c', dependencies: [model_dep, places_dep])
endif
