unit_tests += {'fuzz-corpus': files('test-corpus.c', 'fuzz-targets.c')}

# build-aux/fuzz builds and runs these.
if '-fsanitize=fuzzer-no-link' in get_option('c_args')
  foreach name : ['dialects', 'numbers', 'dates', 'models']
    executable('fuzz-' + name, 'fuzz-main.c', 'fuzz-targets.c',
      c_args: '-DFUZZ_TARGET=fuzz_' + name, link_args: '-fsanitize=fuzzer', dependencies: core_dep)
  endforeach
endif

# Compiled in every build, so that warnings and lint cover it.
static_library('fuzz-main', 'fuzz-main.c', c_args: '-DFUZZ_TARGET=fuzz_numbers',
  dependencies: core_dep)
