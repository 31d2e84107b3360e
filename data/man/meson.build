foreach name, program : {'wearline': wearline, 'wearline-cli': wearline_cli}
  custom_target(name + '.1', input: name + '.1.in', output: name + '.1',
    command: [find_program('fill-from-help.py'), '@INPUT@', '@OUTPUT@', program,
      meson.project_version(), get_option('prefix') / datadir],
    install: true, install_dir: get_option('mandir') / 'man1')
endforeach
