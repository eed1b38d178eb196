project('conical-explorer', 'c',
  version: '1.1.0',
  license: 'MIT',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=c11', 'warning_level=2', 'buildtype=debugoptimized'],
)

cc = meson.get_compiler('c')
root = include_directories('.')
app_id = 'org.conical.Explorer'

add_project_arguments(
  '-D_XOPEN_SOURCE=700',
  cc.get_supported_arguments(
    '-Wshadow', '-Wstrict-prototypes', '-Wmissing-prototypes', '-Wold-style-definition',
    '-Wwrite-strings', '-Wformat=2', '-Wfloat-conversion', '-Wpointer-arith', '-Wundef', '-Wvla',
    '-Wno-missing-field-initializers',
  ),
  language: 'c',
)

# All of the code relies on NaN, infinities and subnormal numbers, and double-double arithmetic needs
# every product rounded where it is written. The flags that ensure this are a dependency, because
# meson puts the user's CFLAGS after a project's arguments but before those of a dependency.
# The linker needs them too, or it adds start-up code that flushes subnormal numbers to zero.
user_args = get_option('c_args') + get_option('c_link_args') + cc.cmd_array()
exact_args = []
foreach harmful, remedy : {
  '-Ofast': '-O3',
  '-fcx-limited-range': '-fno-cx-limited-range',
  '-fsingle-precision-constant': '-fno-single-precision-constant',
  '-mdaz-ftz': '-mno-daz-ftz',
}
  exact_args += harmful in user_args ? remedy : []
endforeach
exact_args += cc.get_supported_arguments(
  '-fno-fast-math', '-fno-unsafe-math-optimizations', '-fno-math-errno', '-ffp-contract=off',
)
exact_math = declare_dependency(compile_args: exact_args, link_args: exact_args)
libm = declare_dependency(dependencies: [cc.find_library('m', required: false), exact_math])

# A Python wheel holds the module alone. A project that includes this one gets the library alone.
is_wheel = get_option('wheel')
is_embedded = is_wheel or meson.is_subproject()
with_tests = get_option('tests') and not is_embedded

# The programs read pipes and handle signals as on Unix, which GTK alone does not promise.
explorer_option = get_option('explorer').disable_auto_if(is_embedded)
gio = dependency('gio-unix-2.0', version: '>= 2.74', required: explorer_option,
                 include_type: 'system')
gtk = dependency('gtk4', version: '>= 4.8', include_type: 'system',
                 required: explorer_option.disable_auto_if(not gio.found()))

subdir('core/conical')
subdir('core/conical/python')
if not is_wheel
  meson.override_dependency('conical', declare_dependency(
    link_with: libconical,
    include_directories: 'core/conical',
  ))
endif

# Arb is part of FLINT from version 3, which has a pkg-config file. Before that it is a library of
# its own, which Debian calls flint-arb.
arb = dependency('', required: false)
if gtk.found() and get_option('arb').allowed()
  flint = dependency('flint', version: '>= 3', method: 'pkg-config', include_type: 'system',
                     required: false)
  arb_in_flint = flint.found() or cc.has_header('flint/acb.h')
  if not flint.found()
    flint = cc.find_library('flint', required: false)
  endif
  arb_libraries = [flint, cc.find_library('gmp', required: false)]
  if not arb_in_flint
    separate = cc.find_library('flint-arb', has_headers: 'acb.h', required: false)
    if not separate.found()
      separate = cc.find_library('arb', has_headers: 'acb.h', required: false)
    endif
    arb_libraries = [separate] + arb_libraries
  endif
  if arb_libraries[0].found()
    arb = declare_dependency(compile_args: ['-DHAVE_ARB', arb_in_flint ? '-DARB_IN_FLINT' : []],
                             dependencies: arb_libraries)
  endif
endif

if gtk.found()
  get_option('arb').require(arb.found(), error_message: 'neither Arb nor FLINT 3 was found')
  pangocairo = dependency('pangocairo', include_type: 'system')

  config = configuration_data({
    'GLIB_VERSION_MIN_REQUIRED': 'GLIB_VERSION_2_74',
    'GLIB_VERSION_MAX_ALLOWED': 'GLIB_VERSION_2_74',
    'GDK_VERSION_MIN_REQUIRED': 'GDK_VERSION_4_8',
    'GDK_VERSION_MAX_ALLOWED': 'GDK_VERSION_4_8',
  })
  config.set_quoted('APP_ID', app_id)
  config.set_quoted('RESOURCES', '/' + app_id.replace('.', '/'))
  config.set_quoted('VERSION', meson.project_version())
  config.set_quoted('GETTEXT_PACKAGE', meson.project_name())
  config.set_quoted('LOCALEDIR', get_option('prefix') / get_option('localedir'))
  config_h = configure_file(output: 'config.h', configuration: config)
  config_dep = declare_dependency(
    compile_args: ['-include', meson.current_build_dir() / 'config.h'],
    dependencies: libm,
  )

  gnome = import('gnome')
  i18n = import('i18n')
  subdir('po')
  subdir('data')
  subdir('core/model')
  subdir('ui/plot')
  subdir('ui')
  subdir('app')

  # All that running from the build folder needs.
  alias_target('programs', explorer, conical_program, catalogues)
endif

if with_tests
  subdir('tests')
endif

summary({
  'The two programs': gtk.found(),
  'True errors, by Arb': arb.found(),
  'The Python module': python_dep.found(),
}, bool_yn: true)
