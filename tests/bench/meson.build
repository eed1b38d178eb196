gsl = dependency('gsl', required: false, include_type: 'system')
if gsl.found()
  benchmark('library',
            executable('bench-library', 'bench-library.c', dependencies: [places_dep, gsl, arb]),
            timeout: 600)
endif
