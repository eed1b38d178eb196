foreach name : ['window', 'teaching', 'nothing-lost', 'out-of-turn']
  test(name, with_display, kwargs: chooser_test_options,
       args: [executable('test-' + name, 'test-' + name + '.c', dependencies: rig_dep), explorer])
endforeach

narrow = executable('test-narrow', 'test-narrow.c', dependencies: rig_dep)
foreach language : ['en', 'de', 'es']
  test('narrow-' + language, with_display, args: [narrow, language], depends: catalogues,
       kwargs: window_test_options)
endforeach
