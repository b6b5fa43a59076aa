# What an installation of the C library has besides the static library.

# A DLL exports what a list names. Marking the functions instead would make any program that links the static
# library export them too.
exports = {}
if windows
  names = []
  foreach text : fs.read(header[0]).replace('((', '(').split('(')
    name = text.split()[-1].strip('*')
    names += name.startswith('barnesg_') ? name : []
  endforeach
  list = configure_file(input: 'barnesg.def.in', output: 'barnesg.def', configuration: {'NAMES': '\n'.join(names)})
  exports = {'vs_module_defs': list}
endif

shared = shared_library(
  'barnesg',
  link_whole: core,
  dependencies: libm,
  version: version,
  install: true,
  kwargs: exports,
)
install_headers(header)

import('pkgconfig').generate(
  name: 'barnesg',
  description: 'The Barnes G-function and the gamma function in the whole complex plane',
  libraries: ['-L${libdir}', '-lbarnesg'],
  libraries_private: libm,
)

# Meson's cmake module would make CMake a requirement of the build.
prefix = get_option('prefix')
shared_dir = windows ? get_option('bindir') : library_dir
import_library = cc.get_define('_MSC_VER') == '' ? 'libbarnesg.dll.a' : 'barnesg.lib'
foreach name : ['barnesg-config.cmake', 'barnesg-config-version.cmake']
  configure_file(
    input: name + '.in',
    output: name,
    format: 'cmake@',
    configuration: {
      'VERSION': version,
      'SHARED_LIBRARY': fs.relative_to(prefix / shared_dir / fs.name(shared.full_path()), prefix / library_dir),
      'IMPORT_LIBRARY': import_library,
      'STATIC_LIBRARY': fs.name(core.full_path()),
      'LIBM': libm.found() ? 'm' : '',
      'INCLUDE_FROM_LIB': fs.relative_to(prefix / get_option('includedir'), prefix / library_dir),
    },
    install_dir: library_dir / 'cmake/barnesg',
    install_tag: 'devel',
  )
endforeach
