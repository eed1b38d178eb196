# Each lesson gains its title[de], caption[de] and so on from the translations. The formulas in
# its captions have no-break spaces.
msgfmt = find_program('msgfmt')
lessons = []
foreach name : ['1-tau', '2-order', '3-second-solution', '4-inside', '5-wronskian', '6-breakdown',
                '7-recurrence', '8-cone-and-ring', '9-half-orders', '10-finding-a-fault']
  lessons += custom_target(
    input: name + '.conical',
    output: name + '.conical',
    command: [msgfmt, '--desktop', '--keyword=title', '--keyword=caption',
              '--template=@INPUT@', '-d', meson.project_source_root() / 'po', '-o', '@OUTPUT@'],
    depend_files: po_files,
    install: true,
    install_dir: get_option('datadir') / meson.project_name() / 'lessons',
  )
endforeach

lesson_resources = gnome.compile_resources('lessons', 'lessons.gresource.xml', c_name: 'lessons',
                                           dependencies: lessons)
data_resources += lesson_resources
