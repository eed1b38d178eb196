foreach name : ['frame', 'ticks']
  test(name, executable('test-' + name, 'test-' + name + '.c', dependencies: plot_dep),
       kwargs: test_options)
endforeach

subdir('heat')
