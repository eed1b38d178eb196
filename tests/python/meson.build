# The module is tested only where it can be loaded and its tests have their packages.
sanitizers = get_option('b_sanitize')
if not python_dep.found() or sanitizers.contains('thread') or not import('python').find_installation(
    python.full_path(), modules: python_test_modules, required: false).found()
  subdir_done()
endif

python_env = {'PYTHONPATH': python_path, 'PYTHONDONTWRITEBYTECODE': '1', 'MPLBACKEND': 'agg',
              'OPENBLAS_NUM_THREADS': '1'}
python_tests = files('test_arrays.py', 'test_errors.py', 'test_values.py')
if sanitizers == 'none'
  python_tests += files('test_docs.py')
elif sanitizers.contains('address')
  # Python itself is not sanitized, and does not free everything at exit.
  runtime = run_command(cc.cmd_array(), '-print-file-name=libasan.so', check: true).stdout().strip()
  python_env += {'LD_PRELOAD': runtime, 'ASAN_OPTIONS': 'detect_leaks=0'}
endif

test('python', python, args: ['-m', 'pytest', '-q', '-rpfE', python_tests], env: python_env,
     depends: python_module, timeout: 600)
benchmark('python', python, args: [files('bench.py'), libconical], env: python_env,
          depends: python_module, timeout: 600)
