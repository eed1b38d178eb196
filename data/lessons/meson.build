data_resources += gnome.compile_resources('lessons', 'lessons.gresource.xml', c_name: 'lessons')
