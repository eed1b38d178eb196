test('packages', find_program('test-packages.sh'), suite: 'systems', kwargs: test_options)

fingerprint = executable('fingerprint', 'fingerprint.c', link_with: libconical,
                         include_directories: conical_include, dependencies: libm)

if not gtk.found()
  subdir_done()
endif
test('appearance',
     executable('test-appearance', 'test-appearance.c', '../../ui/window/appearance.c',
                dependencies: [model_dep, gtk]),
     suite: 'systems', kwargs: test_options)
test('wayland', find_program('test-wayland.sh'), args: explorer, suite: 'systems',
     kwargs: test_options)
