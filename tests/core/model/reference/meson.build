accuracy = executable('accuracy', 'accuracy.c', 'places.c', c_args: kernel_args,
                      dependencies: model_dep)
test('accuracy', accuracy, args: ['--points', '6000', '--seed', '1'], env: test_env, timeout: 600)
