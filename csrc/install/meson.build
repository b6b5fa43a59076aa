# What is installed besides the static library: the files by which other builds find it, and, except in the Python
# package, the interfaces and a shared library.

description = 'The Barnes G-function and the gamma function in the whole complex plane'
link_libm = libm.found() ? ['-lm'] : []
cmake_values = {
  'VERSION': version,
  'STATIC_LIBRARY': fs.name(core.full_path()),
  'LIBM': libm.found() ? 'm' : '',
  'DROP_UNUSED': 'LINKER:' + ','.join(drop_unused).replace('-Wl,', ''),
}

if get_option('python')
  cmake_values += {'SHARED_LIBRARY': '', 'IMPORT_LIBRARY': '', 'INCLUDE_FROM_LIB': '../include'}
  # Meson's pkgconfig module cannot make paths relative to a Python package.
  configure_file(
    input: 'barnesg.pc.in',
    output: 'barnesg.pc',
    configuration: {
      'VERSION': version,
      'DESCRIPTION': description,
      'SYNTAX': cc.get_argument_syntax(),
      'OTHER_FLAGS': ' '.join(link_libm + drop_unused),
    },
    install_dir: library_dir / 'pkgconfig',
    install_tag: 'devel',
  )
else
  # A DLL exports what a list names. Marking the functions instead would make any program that links the static
  # library export them too.
  exports = {}
  if windows
    names = []
    foreach line : fs.read(header[0]).splitlines()
      names += line.startswith('BARNESG_API ') ? line.split('(')[0].split()[-1].strip('*') : []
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
  install_headers(interfaces)

  import('pkgconfig').generate(
    name: 'barnesg',
    description: description,
    libraries: ['-L${libdir}', '-lbarnesg'],
    libraries_private: link_libm + drop_unused,
  )

  prefix = get_option('prefix')
  shared_dir = windows ? get_option('bindir') : library_dir
  cmake_values += {
    'SHARED_LIBRARY': fs.relative_to(prefix / shared_dir / fs.name(shared.full_path()), prefix / library_dir),
    'IMPORT_LIBRARY': cc.get_define('_MSC_VER') == '' ? 'libbarnesg.dll.a' : 'barnesg.lib',
    'INCLUDE_FROM_LIB': fs.relative_to(prefix / get_option('includedir'), prefix / library_dir),
  }
endif

# Meson's cmake module would make CMake a requirement of the build.
foreach name : ['barnesg-config.cmake', 'barnesg-config-version.cmake']
  configure_file(
    input: name + '.in',
    output: name,
    format: 'cmake@',
    configuration: cmake_values,
    install_dir: library_dir / 'cmake/barnesg',
    install_tag: 'devel',
  )
endforeach
