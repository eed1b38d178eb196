test('metadata', find_program('test-metadata.sh'),
     args: [desktop_file, metainfo_file, mime_file, explorer, conical_program,
            get_option('prefix') / get_option('bindir')],
     suite: 'install', kwargs: test_options)

# Built here only for the compiler's warnings and clang-tidy.
executable('user', 'user.c', link_with: libconical, include_directories: conical_include,
           dependencies: libm)

# A sanitized library is not one that users link with. Installing runs ninja, so the test runs alone.
if get_option('b_sanitize') == 'none'
  test('installed', find_program('test-installed.sh'),
       args: [meson.project_build_root(), get_option('prefix')],
       is_parallel: false, priority: -1, suite: 'install', kwargs: test_options)
endif
