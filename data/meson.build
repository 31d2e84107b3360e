app_resources = [
  gnome.compile_resources('wl-data-resources', 'data.gresource.xml', c_name: 'wl_data'),
]

datadir = get_option('datadir')

install_data('icons' / app_id + '.svg', install_dir: datadir / 'icons/hicolor/scalable/apps')
install_data('icons' / app_id + '-symbolic.svg',
  install_dir: datadir / 'icons/hicolor/symbolic/apps')

# Each translatable file: its source, its installed name, its folder and its format.
foreach file : [
  ['.desktop.in', '.desktop', 'applications', 'desktop'],
  ['.metainfo.xml.in', '.metainfo.xml', 'metainfo', 'xml'],
  ['.mime.xml.in', '.xml', 'mime/packages', 'xml'],
]
  i18n.merge_file(input: app_id + file[0], output: app_id + file[1], type: file[3],
    po_dir: '../po', install: true, install_dir: datadir / file[2])
endforeach
gnome.post_install(gtk_update_icon_cache: true, update_mime_database: true,
  glib_compile_schemas: true,
  update_desktop_database: find_program('update-desktop-database', required: false).found())

install_subdir('samples', install_dir: datadir / 'wearline')
install_symlink('samples', pointing_to: '../../../wearline/samples', install_dir: docdir / 'data')

install_data('completion/wearline', 'completion/wearline-cli',
  install_dir: datadir / 'bash-completion/completions')

install_data(app_id + '.gschema.xml', install_dir: datadir / 'glib-2.0/schemas')
built_schemas = gnome.compile_schemas(build_by_default: true,
  depend_files: app_id + '.gschema.xml')
