# The source suits any Fortran compiler.
install_data('conical.f90', install_dir: get_option('includedir'))

# A compiled module suits only the compiler that made it, so it is offered for gfortran alone.
has_gfortran = (add_languages('fortran', required: false, native: false) and
                meson.get_compiler('fortran').get_id() == 'gcc')
if not has_gfortran
  subdir_done()
endif

libconical_fortran = static_library('conical-fortran', 'conical.f90', install: true)

module_dir = 'conical' / 'gfortran'
custom_target('conical.mod',
  input: 'conical.f90',
  output: 'conical.mod',
  command: [meson.get_compiler('fortran').cmd_array(), '-fsyntax-only', '-J', '@OUTDIR@', '@INPUT@'],
  install: true,
  install_dir: get_option('libdir') / module_dir,
)
pkgconfig.generate(libconical_fortran,
  description: 'The Fortran module Conical, compiled by gfortran',
  requires: libconical,
  extra_cflags: '-I${libdir}' / module_dir,
)
