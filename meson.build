project('conical-explorer', 'c',
  version: '1.0.0',
  license: 'MIT',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=c11', 'warning_level=2', 'buildtype=debugoptimized'],
)

cc = meson.get_compiler('c')
root = include_directories('.')
app_id = 'org.conical.Explorer'

add_project_arguments(
  '-D_XOPEN_SOURCE=700',
  # Double-double arithmetic needs every product rounded exactly where it is written.
  '-ffp-contract=off',
  '-fno-math-errno',
  cc.get_supported_arguments(
    '-Wshadow', '-Wstrict-prototypes', '-Wmissing-prototypes', '-Wold-style-definition',
    '-Wwrite-strings', '-Wformat=2', '-Wfloat-conversion', '-Wpointer-arith', '-Wundef', '-Wvla',
    '-Wno-missing-field-initializers',
  ),
  language: 'c',
)

libm = cc.find_library('m', required: false)
gtk = dependency('gtk4', version: '>= 4.8', required: get_option('explorer'),
                 include_type: 'system')

subdir('core/conical')

if gtk.found()
  gio = dependency('gio-unix-2.0', version: '>= 2.74', include_type: 'system')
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

if get_option('tests')
  subdir('tests')
endif

summary({'The two programs': gtk.found(), 'True errors, by Arb': gtk.found() and arb.found()},
        bool_yn: true)
