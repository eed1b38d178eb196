conical_include = [root, include_directories('.')]

kernel_args = cc.get_supported_arguments(
  # The kernel uses vectors where they pay. Left to itself, the compiler packs the two halves of a
  # double-double into one, and then waits to unpack them.
  '-fno-tree-vectorize', '-fno-slp-vectorize',
  # This warns of passing vectors between files, which the kernel never does.
  '-Wno-psabi',
)
kernel_sources = files(
  'arithmetic/elementary.c',
  'kernel/argument.c',
  'kernel/chooser.c',
  'kernel/curve.c',
  'kernel/debye-series.c',
  'kernel/debye.c',
  'kernel/gamma.c',
  'kernel/ladder.c',
  'kernel/large-x.c',
  'kernel/leading.c',
  'kernel/limit.c',
  'kernel/path.c',
  'kernel/point.c',
  'kernel/product.c',
  'kernel/recurrence.c',
  'kernel/request.c',
  'kernel/runs.c',
  'kernel/series.c',
  'kernel/store.c',
  'kernel/sweep.c',
  'kernel/taylor.c',
  'kernel/wronskian.c',
)

# The kernel is compiled once for each path, and entry-points.c picks one when it is called.
conical_paths = {'portable': []}
entry_args = []
if host_machine.cpu_family() == 'x86_64' and cc.has_multi_arguments('-mavx2', '-mfma')
  conical_paths += {'avx2': ['-mavx2', '-mfma']}
  entry_args += '-DCONICAL_HAVE_AVX2'
endif

kernels = []
foreach name, args : conical_paths
  kernels += static_library('kernel-' + name, kernel_sources,
    c_args: [kernel_args, args, '-DCONICAL_PATH_' + name.to_upper()],
    include_directories: conical_include,
    dependencies: libm,
    gnu_symbol_visibility: 'hidden',
    override_options: ['optimization=3'],
  )
endforeach
entry_sources = files('arithmetic/tables.c', 'entry-points.c')

# For the explorer and the tests: inspect.h as well, with the paper's methods.
paper_sources = files(
  'paper/gamma.c',
  'paper/kummer.c',
  'paper/large-x.c',
  'paper/method.c',
  'paper/series.c',
)
conical_dep = declare_dependency(
  link_with: static_library('conical-internal', entry_sources, paper_sources,
    c_args: entry_args,
    include_directories: conical_include,
    link_whole: kernels,
    dependencies: libm,
  ),
  include_directories: conical_include,
  dependencies: libm,
)

if is_wheel
  subdir_done()
endif

# For users: the functions of conical.h and nothing else.
version_script = '-Wl,--version-script=' + meson.current_source_dir() / 'conical.map'
libconical = shared_library('conical', entry_sources,
  c_args: kernel_args + entry_args,
  include_directories: conical_include,
  link_whole: kernels,
  link_args: host_machine.system() == 'darwin' ? [] : version_script,
  link_depends: 'conical.map',
  dependencies: libm,
  version: '1.1.0',
  install: true,
)
conical_header = files('conical.h')
install_headers(conical_header)
pkgconfig = import('pkgconfig')
pkgconfig.generate(libconical,
  description: 'Conical (Mehler) functions P and R, and their derivatives',
  variables: {'fortran_source': '${includedir}/conical.f90'},
)
subdir('fortran')
