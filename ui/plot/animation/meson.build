# giflib has no pkg-config file on most systems.
giflib = cc.find_library('gif', has_headers: 'gif_lib.h', required: false)
plot_sources += files('animation.c', 'colour-table.c', 'still-axes.c',
                      giflib.found() ? 'gif.c' : 'gif-missing.c')
