app_resources = [
  gnome.compile_resources('wl-data-resources', 'data.gresource.xml', c_name: 'wl_data'),
]

install_data('icons' / app_id + '.svg',
  install_dir: get_option('datadir') / 'icons/hicolor/scalable/apps')
