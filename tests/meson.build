glib = dependency('glib-2.0', include_type: 'system', required: false)
if not glib.found()
  subdir_done()
endif
glib = declare_dependency(dependencies: [glib, libm])

# Tests find tests/data with g_test_build_filename(G_TEST_DIST, "data", ...).
test_env = {
  'G_TEST_SRCDIR': meson.current_source_dir(),
  'G_TEST_BUILDDIR': meson.current_build_dir(),
  'G_DEBUG': 'fatal-warnings',
  'LC_ALL': 'C.UTF-8',
  'LSAN_OPTIONS': 'print_suppressions=0:suppressions=' + meson.current_source_dir() / 'leaks.supp',
  'TSAN_OPTIONS': 'halt_on_error=1:suppressions=' + meson.current_source_dir() / 'threads.supp',
}
test_options = {'env': test_env, 'protocol': 'tap', 'timeout': 600}

subdir('core/conical')
subdir('python')
subdir('systems')
if gtk.found()
  subdir('core/model')
  subdir('ui')
  subdir('app')
  subdir('bench')
  subdir('lessons')
  subdir('po')
  subdir('install')
endif
