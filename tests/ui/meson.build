subdir('plot')

test('worker', executable('test-worker', 'test-worker.c', '../../ui/worker.c',
                          dependencies: plot_dep),
     suite: 'threads', kwargs: test_options)

with_display = find_program('with-display')
rig_dep = declare_dependency(
  link_with: static_library('rig', 'rig.c', dependencies: ui_dep.partial_dependency(
                              compile_args: true, includes: true)),
  dependencies: ui_dep,
)

window_test_options = test_options + {'suite': 'window', 'timeout': 900}
# These run alone and last, so that a double click or a drag stays one however busy the machine is.
alone = {'is_parallel': false, 'priority': -1}
# GTK's own file chooser leaks. The storm takes the same paths without it.
chooser_test_options = window_test_options + {'env': test_env + {'ASAN_OPTIONS': 'detect_leaks=0'}}

subdir('controls')
subdir('export')
subdir('pages/curves')
subdir('pages/errors')
subdir('pages/field')
subdir('pages/map')
subdir('window')

storm = executable('test-storm', 'test-storm.c', dependencies: rig_dep)
# The longest test starts first.
test('storm', with_display, args: storm, priority: 1, kwargs: window_test_options)
benchmark('storm', with_display, args: [storm, '-m', 'perf'], env: test_env, timeout: 600)
benchmark('window', with_display, env: test_env, timeout: 600,
          args: executable('bench-window', 'bench-window.c', dependencies: rig_dep))
