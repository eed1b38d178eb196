subdir('accuracy')
subdir('field')
subdir('reference')
subdir('text')
