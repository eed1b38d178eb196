# build-aux/pot keeps POTFILES, the template and the translations' lists of messages up to date.
catalogues = i18n.gettext(meson.project_name())[0]

po_files = files('LINGUAS')
foreach language : import('fs').read('LINGUAS').split()
  po_files += files(language + '.po')
endforeach
