test('install', find_program('test-install.py'), args: meson.project_build_root(),
  depends: [wearline, wearline_cli], env: test_env, timeout: 300)
