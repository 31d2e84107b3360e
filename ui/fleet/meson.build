app_resources += gnome.compile_resources('wl-fleet-resources', 'fleet.gresource.xml',
  c_name: 'wl_fleet')
