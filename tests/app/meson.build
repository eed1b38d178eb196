test('cli',
     executable('test-cli', 'test-cli.c', include_directories: root,
                dependencies: [config_dep, glib]),
     args: conical_program, kwargs: test_options)

test('meter',
     executable('test-meter', 'test-meter.c', include_directories: root,
                dependencies: [config_dep, glib]),
     args: conical_program, kwargs: test_options)

benchmark('export', executable('bench-export', 'bench-export.c', dependencies: glib),
          args: conical_program, timeout: 600)

gsl = dependency('gsl', include_type: 'system', required: false)
if gsl.found()
  executable('make-gsl-example', 'make-gsl-example.c', dependencies: [model_dep, gsl])
  with_gsl = executable('with-gsl', '../../data/examples/with-gsl.c', dependencies: [libm, gsl])
endif

test('run', executable('test-run', 'test-run.c', dependencies: model_dep), depends: planted,
     args: [conical_program, gsl.found() ? with_gsl : []], kwargs: test_options)

# The fuzzers' harnesses, run on their seeds.
foreach name : ['table', 'scene']
  test('fuzz-' + name,
       executable('replay-' + name, '../fuzz/replay.c', '../fuzz' / name + '.c',
                  dependencies: model_dep),
       args: name, kwargs: test_options)
endforeach
