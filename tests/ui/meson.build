subdir('plot')

test('worker', executable('test-worker', 'test-worker.c', dependencies: ui_dep),
     suite: 'threads', kwargs: test_options)

with_display = find_program('with-display')
rig_dep = declare_dependency(
  link_with: static_library('rig', 'rig.c', dependencies: ui_dep.partial_dependency(
                              compile_args: true, includes: true)),
  dependencies: ui_dep,
)

# GTK's own file chooser leaks. The storm takes the same paths without it.
window_tests = {'controls': {}, 'files': {'ASAN_OPTIONS': 'detect_leaks=0'}, 'storm': {}}
foreach name, env : window_tests
  program = executable('test-' + name, 'test-' + name + '.c', dependencies: rig_dep)
  # Alone, so that a double click stays one however busy the other tests are.
  test(name, with_display, args: program, is_parallel: false, suite: 'window',
       kwargs: test_options + {'env': test_env + env, 'timeout': 900})
endforeach

benchmark('storm', with_display, args: [program, '-m', 'perf'], env: test_env, timeout: 600)
benchmark('window', with_display, env: test_env, timeout: 600,
          args: executable('bench-window', 'bench-window.c', dependencies: rig_dep))
