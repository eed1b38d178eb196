fingerprint = executable('fingerprint', 'fingerprint.c', link_with: libconical,
                         include_directories: conical_include, dependencies: libm)

# These run nothing of this build that a sanitizer could watch.
if get_option('b_sanitize') == 'none' and host_machine.system() == 'linux'
  test('flags', find_program('test-flags.sh'), args: [fingerprint, meson.current_build_dir()],
       suite: 'systems', kwargs: test_options)
  foreach name : ['packages', 'structure']
    test(name, find_program('test-' + name + '.sh'), suite: 'systems', kwargs: test_options)
  endforeach
endif

if not gtk.found()
  subdir_done()
endif
test('appearance',
     executable('test-appearance', 'test-appearance.c', '../../ui/window/appearance.c',
                dependencies: [model_dep, gtk]),
     suite: 'systems', kwargs: test_options)
test('wayland', find_program('test-wayland.sh'), args: explorer, suite: 'systems',
     kwargs: test_options)
