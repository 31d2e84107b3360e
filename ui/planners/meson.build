app_resources += gnome.compile_resources('wl-planners-resources', 'planners.gresource.xml',
  c_name: 'wl_planners')
