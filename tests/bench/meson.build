gsl = dependency('gsl', required: false, include_type: 'system')
if gsl.found()
  benchmark('library',
            executable('bench-library', 'bench-library.c', dependencies: [queries_dep, gsl, arb]),
            timeout: 600)
  benchmark('sweeps', executable('bench-sweeps', 'bench-sweeps.c', dependencies: [places_dep, gsl]),
            timeout: 600)
endif

bench_released = executable('bench-released', 'bench-released.c',
                            dependencies: [places_dep, cc.find_library('dl', required: false)])
benchmark('released', find_program('bench-released.sh'),
          args: [bench_released, libconical, meson.current_build_dir() / 'released'], timeout: 600)
