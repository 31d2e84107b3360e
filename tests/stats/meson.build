foreach name : ['life', 'life-fit', 'likelihood', 'fit-test', 'regression']
  unit_tests += {name: files('test-@0@.c'.format(name), 'samples.c')}
endforeach

benchmark('fit', executable('bench-fit', 'bench-fit.c', 'samples.c', dependencies: test_dep))
