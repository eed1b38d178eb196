subdir('plot')

test('worker', executable('test-worker', 'test-worker.c', dependencies: ui_dep),
     suite: 'threads', kwargs: test_options)

with_display = find_program('with-display')
rig_dep = declare_dependency(
  link_with: static_library('rig', 'rig.c', dependencies: ui_dep.partial_dependency(
                              compile_args: true, includes: true)),
  dependencies: ui_dep,
)

# Alone, so that a double click stays one however busy the other tests are.
foreach name : ['controls', 'files', 'storm']
  program = executable('test-' + name, 'test-' + name + '.c', dependencies: rig_dep)
  test(name, with_display, args: program, is_parallel: false, suite: 'window',
       kwargs: test_options + {'timeout': 1800})
endforeach

benchmark('storm', with_display, args: [program, '-m', 'perf'], env: test_env, timeout: 600)
benchmark('window', with_display, env: test_env, timeout: 600,
          args: executable('bench-window', 'bench-window.c', dependencies: rig_dep))
