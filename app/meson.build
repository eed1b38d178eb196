subdir('cli')

explorer = executable('conical-explorer', 'explorer.c', dependencies: ui_dep, install: true)
