app_resources += gnome.compile_resources('wl-ui-resources', 'ui.gresource.xml', c_name: 'wl_ui')
subdir('answers')
subdir('fleet')
subdir('planners')
