data_resources = gnome.compile_resources('data-resources', 'data.gresource.xml', c_name: 'data')

subdir('desktop')
subdir('examples')
subdir('lessons')

foreach kind : ['scalable', 'symbolic']
  install_subdir('icons' / kind, install_dir: get_option('datadir') / 'icons/hicolor')
endforeach
install_man('man/conical-explorer.1')

# A desktop reads caches of these files. Where a tool is missing, so is the desktop that needs it.
gnome.post_install(
  gtk_update_icon_cache: find_program('gtk4-update-icon-cache', 'gtk-update-icon-cache',
                                      required: false).found(),
  update_desktop_database: find_program('update-desktop-database', required: false).found(),
  update_mime_database: find_program('update-mime-database', required: false).found(),
)
