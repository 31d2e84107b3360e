project('wearline', 'c',
  version: '1.0.0',
  license: 'GPL-3.0-or-later',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=gnu17', 'warning_level=2', 'buildtype=debugoptimized'],
)

app_id = 'io.github.wearline.Wearline'
cc = meson.get_compiler('c')
gnome = import('gnome')
i18n = import('i18n')

core_deps = [
  dependency('gio-2.0', version: '>= 2.74'),
  dependency('json-glib-1.0'),
  dependency('gsl'),
  dependency('sqlite3'),
  dependency('uchardet'),
  dependency('pangocairo'),
  dependency('openmp'),
  cc.find_library('csv', has_headers: 'csv.h'),
  cc.find_library('m'),
]
gtk_deps = [dependency('gtk4', version: '>= 4.8'), dependency('libadwaita-1', version: '>= 1.2')]

add_project_arguments(
  '-DGETTEXT_PACKAGE="wearline"',
  '-DG_LOG_DOMAIN="wearline"',
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
  '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
  '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2',
  '-DADW_VERSION_MAX_ALLOWED=ADW_VERSION_1_2',
  # Fused multiply-adds would make results differ between processors.
  '-ffp-contract=off',
  cc.get_supported_arguments(
    '-Wno-unused-parameter', '-Wno-missing-field-initializers', '-Wshadow', '-Wstrict-prototypes',
    '-Wmissing-prototypes', '-Wold-style-definition', '-Wformat=2', '-Wno-format-y2k', '-Wundef',
    '-Wwrite-strings', '-Wvla', '-Wpointer-arith', '-Wfloat-conversion', '-Wlogical-op',
    '-Wduplicated-cond',
  ),
  language: 'c',
)

# The manual keeps the checkout's layout, so that its links hold.
docdir = get_option('datadir') / 'doc/wearline'
install_data('README.md', 'COPYING', install_dir: docdir)
install_subdir('docs', install_dir: docdir)

subdir('data')
subdir('ui')
subdir('src')
subdir('data/man')
subdir('po')
if get_option('tests')
  subdir('tests')
endif
