# pip names its Python in a machine file, which overrules these. Otherwise the first on the PATH may
# be one of pyenv or conda, without the system's NumPy. Unless asked for, the module is built only
# for its tests, so only a Python that can run them will do.
python_required = is_wheel or get_option('python').enabled()
python_test_modules = ['numpy', 'pytest', 'scipy', 'mpmath', 'matplotlib']
python_dep = dependency('', required: false)
if not python_required and not (with_tests and get_option('python').auto())
  subdir_done()
endif

foreach name : ['python3', '/usr/bin/python3']
  python = import('python').find_installation(name, pure: false, required: false,
    modules: python_required ? ['numpy'] : python_test_modules)
  if python.found()
    python_dep = python.dependency(include_type: 'system', required: python_required)
    break
  endif
endforeach
assert(python.found() or not python_required, 'the Python module needs a Python with NumPy')

if python_dep.found()
  python_path = meson.current_build_dir()
  subdir('conical')
endif
