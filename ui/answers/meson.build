app_resources += gnome.compile_resources('wl-answers-resources', 'answers.gresource.xml',
  c_name: 'wl_answers')
