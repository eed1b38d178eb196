# Arb is part of FLINT from version 3. Before that it is a library of its own, which Debian calls
# flint-arb, and neither has a pkg-config file.
arb = dependency('', required: false)
if get_option('arb').allowed()
  arb_args = ['-DHAVE_ARB']
  arb_libraries = [cc.find_library('flint', required: false), cc.find_library('gmp', required: false)]
  if cc.has_header('flint/acb.h')
    arb_args += '-DARB_IN_FLINT'
  else
    separate = cc.find_library('flint-arb', has_headers: 'acb.h', required: false)
    if not separate.found()
      separate = cc.find_library('arb', has_headers: 'acb.h', required: false)
    endif
    arb_libraries = [separate] + arb_libraries
  endif
  if arb_libraries[0].found()
    arb = declare_dependency(compile_args: arb_args, dependencies: arb_libraries)
  endif
endif
get_option('arb').require(arb.found(), error_message: 'neither Arb nor FLINT 3 was found')

model_deps += arb
model_sources += files('reference.c')
if arb.found()
  model_sources += files('ball-series.c', 'balls.c')
endif
