numpy = dependency('numpy')

sources = ['../csrc/mixed/mixed.c', '../csrc/xla/handler.c']
foreach name : ['differentiate', 'integers', 'loops', 'mixed_loops', 'module', 'promotion', 'quad', 'ufuncs']
  sources += f'../csrc/numpy/@name@.c'
endforeach

python.extension_module(
  '_ufuncs',
  [sources, gradient_sources],
  objects: gradient_objects,
  c_args: [strict_math, stack_probes, gradient_flags],
  include_directories: private_headers,
  dependencies: [numpy, libm],
  link_whole: core,
  install: true,
  subdir: 'barnesg',
)

install_data(interfaces, install_dir: python.get_install_dir() / 'barnesg/include', install_tag: 'devel')

install_subdir(
  'barnesg',
  install_dir: python.get_install_dir(),
  install_tag: 'python-runtime',
  exclude_directories: ['__pycache__', '_pyinstaller/__pycache__', 'pade/__pycache__'],
)
