subdir('source') # first, for the program that the others' tests run
subdir('check')
subdir('curves')
subdir('field')
subdir('hunt')
subdir('map')
subdir('number')
subdir('scene')
subdir('table')
