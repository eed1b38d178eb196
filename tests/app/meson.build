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
endif

# The fuzzers' harnesses, run on their seeds.
foreach name : ['table', 'scene']
  test('fuzz-' + name,
       executable('replay-' + name, '../fuzz/replay.c', '../fuzz' / name + '.c',
                  dependencies: model_dep),
       args: name, kwargs: test_options)
endforeach
