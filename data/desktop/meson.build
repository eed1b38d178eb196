# What tells a desktop about the explorer, each merged with its translations.
po_dir = meson.project_source_root() / 'po'

# A desktop hides an entry whose program is not on its PATH, as ~/.local/bin may not be, so the entry
# has the full path. Backslashes are undone twice: as a string, and then as a quoted argument.
program_path = get_option('prefix') / get_option('bindir') / 'conical-explorer'
program_path = program_path.replace('\\', '\\\\\\\\').replace('%', '%%')
foreach special : ['"', '`', '$']
  program_path = program_path.replace(special, '\\\\' + special)
endforeach
letters = ''.join(program_path.replace('.', '/').replace('-', '/').split('/'))
is_plain = letters == letters.underscorify()

desktop_file = i18n.merge_file(
  input: configure_file(
    input: app_id + '.desktop.in',
    output: '@PLAINNAME@',
    configuration: {'PROGRAM': is_plain ? program_path : '"' + program_path + '"'},
  ),
  output: app_id + '.desktop',
  type: 'desktop',
  po_dir: po_dir,
  install: true,
  install_dir: get_option('datadir') / 'applications',
)
metainfo_file = i18n.merge_file(
  input: app_id + '.metainfo.xml.in',
  output: app_id + '.metainfo.xml',
  po_dir: po_dir,
  install: true,
  install_dir: get_option('datadir') / 'metainfo',
)
mime_file = i18n.merge_file(
  input: app_id + '.mime.xml.in',
  output: app_id + '.xml',
  po_dir: po_dir,
  install: true,
  install_dir: get_option('datadir') / 'mime/packages',
)
