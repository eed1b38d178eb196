ui_sources += files(
  'cursor.c',
  'page-actions.c',
  'page.c',
  'pages.c',
)
subdir('curves')
subdir('map')
subdir('field')
subdir('errors')
