project(
  'barnesg',
  'c',
  version: '0.5.0',
  license: 'BSD-3-Clause',
  meson_version: '>=1.4',  # the first that finds NumPy
  default_options: ['c_std=c11', 'optimization=2', 'debug=false', 'warning_level=2', 'b_vscrt=md'],
)

cc = meson.get_compiler('c')
if cc.get_id() == 'msvc'
  error(
    'MSVC cannot build barnesg, which is written with the vector extensions of GCC and Clang.',
    'Install LLVM, set the environment variable CC to clang-cl, and try again. MinGW-w64 GCC works too.',
  )
endif

# The header has to stand alone, so it repeats the version.
fs = import('fs')
header = files('csrc/include/barnesg.h')
interfaces = header + files('csrc/include/barnesg.hpp', 'csrc/include/barnesg.f90')
version = meson.project_version()
parts = version.split('.')
foreach suffix, value : {'': f'"@version@"', '_MAJOR': parts[0], '_MINOR': parts[1], '_PATCH': parts[2]}
  definition = f'#define BARNESG_VERSION@suffix@ @value@'
  if not fs.read(header[0]).contains(definition + '\n')
    error(f'meson.build has version @version@, but barnesg.h lacks the line: @definition@')
  endif
endforeach

subdir('csrc')
if get_option('python')
  subdir('csrc/gradients')
  subdir('python')
endif
if not meson.is_subproject()
  subdir('csrc/install')
endif
