foreach name : ['window', 'teaching', 'nothing-lost']
  test(name, with_display, kwargs: chooser_test_options,
       args: [executable('test-' + name, 'test-' + name + '.c', dependencies: rig_dep), explorer])
endforeach
