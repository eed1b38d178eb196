# The window carries its own copies, and compiles them when asked, so that it needs neither GSL nor
# a Fortran compiler to be built.
install_data('by-series.f90', 'with-gsl.c', 'with-mpmath.py',
             install_dir: get_option('datadir') / meson.project_name() / 'examples')
data_resources += gnome.compile_resources('examples', 'examples.gresource.xml', c_name: 'examples')
