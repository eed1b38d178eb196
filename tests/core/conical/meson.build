places_dep = declare_dependency(
  link_with: static_library('places', 'places.c', c_args: kernel_args,
                            dependencies: [conical_dep, glib]),
  compile_args: kernel_args,
  dependencies: [conical_dep, glib],
)

# As users see the library.
shared_dep = declare_dependency(link_with: libconical, include_directories: conical_include,
                                dependencies: libm)
foreach name : ['abi', 'api', 'eval']
  test('conical-' + name,
       executable('test-' + name, 'test-' + name + '.c', dependencies: [shared_dep, glib]),
       suite: name == 'api' ? 'threads' : [], kwargs: test_options)
endforeach
if host_machine.system() == 'linux'
  test('conical-exports', find_program('check-exports.sh'), args: [libconical, conical_header])
endif

# Each compiler brings sanitizers of its own, and they do not mix.
if get_option('b_sanitize') == 'none'
  if add_languages('cpp', required: false, native: false)
    test('conical-c++', executable('test-header', 'test-header.cpp', dependencies: shared_dep))
  endif
  if has_gfortran
    test('conical-fortran',
         executable('test-fortran', 'test-fortran.f90', link_with: [libconical_fortran, libconical]),
         args: files('../../data/stored.csv'))
  endif
endif

test('conical-identities', executable('test-identities', 'test-identities.c', dependencies: places_dep),
     kwargs: test_options)

# The rest measure errors, which is the model's work.
if not gtk.found()
  subdir_done()
endif
foreach name : ['curve', 'paper']
  test('conical-' + name,
       executable('test-' + name, 'test-' + name + '.c', dependencies: [model_dep, places_dep]),
       kwargs: test_options)
endforeach
test('conical-runs',
     executable('test-runs', 'test-runs.c', '../model/check/reference/queries.c',
                dependencies: [model_dep, places_dep]),
     kwargs: test_options)
foreach name : arb.found() ? ['arithmetic', 'methods'] : []
  foreach path : conical_paths.keys()
    test('conical-@0@-@1@'.format(name, path),
         executable('test-@0@-@1@'.format(name, path), 'test-' + name + '.c',
                    c_args: '-DCONICAL_PATH_' + path.to_upper(),
                    dependencies: [model_dep, places_dep]),
         kwargs: test_options)
  endforeach
endforeach
