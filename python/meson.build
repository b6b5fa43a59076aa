numpy = dependency('numpy')

sources = []
foreach name : ['loops', 'module', 'promotion', 'quad', 'ufuncs']
  sources += f'../csrc/numpy/@name@.c'
endforeach

python.extension_module(
  '_ufuncs',
  sources,
  include_directories: private_headers,
  dependencies: [numpy, libm],
  link_whole: core,
  install: true,
  subdir: 'barnesg',
)

install_data(header, install_dir: python.get_install_dir() / 'barnesg/include', install_tag: 'devel')

install_subdir(
  'barnesg',
  install_dir: python.get_install_dir(),
  install_tag: 'python-runtime',
  exclude_directories: ['__pycache__', 'pade/__pycache__'],
)
