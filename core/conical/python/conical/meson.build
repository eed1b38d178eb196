numpy_include = run_command(python, '-c', 'import numpy; print(numpy.get_include())',
                            check: true).stdout().strip()

# The library is linked in and not exported, so the module neither needs nor meets a libconical.so.
python_module = [python.extension_module('_ufuncs', 'loops.c', 'ufuncs.c',
  c_args: ['-isystem' + numpy_include,
           '-DCONICAL_PYTHON_VERSION="@0@"'.format(meson.project_version())],
  link_args: cc.get_supported_link_arguments('-Wl,--exclude-libs,ALL'),
  dependencies: [conical_dep, python_dep],
  subdir: 'conical',
  install: python_required,
)]

python_sources = ['__init__.py', '__init__.pyi', '_cost.py', '_evaluate.py', '_ufuncs.pyi',
                  'py.typed']
if python_required
  python.install_sources(python_sources, subdir: 'conical')
endif

# With these copies, the build folder holds a package that can be imported.
foreach source : python_sources
  python_module += import('fs').copyfile(source)
endforeach
