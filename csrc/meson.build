libm = cc.find_library('m', required: false)
public_headers = include_directories('include')
private_headers = include_directories('.', 'include')

# The kernels rely on each operation being rounded as written, whatever CFLAGS says. They mask traps and
# derive their own flags, so the compiler need not preserve those.
strict_math = []
foreach flag : ['-fno-fast-math', '-ffp-contract=off', '-fno-math-errno', '-fno-trapping-math']
  strict_math += cc.get_id() == 'clang-cl' ? '/clang:' + flag : flag  # it ignores them otherwise
endforeach

# A kernel is a few long chains of dependent operations. GCC interleaves them only if it schedules before it
# allocates registers.
interleave = cc.get_id() == 'gcc' ? ['-fschedule-insns', '-fsched-pressure'] : []

# Kernels pass structs of vectors by value. Unless told to take large ones apart, GCC copies them through the
# stack, which doubles the time to compile and makes frames of 40 KiB.
scalarise = []
foreach limit : cc.get_id() == 'gcc' ? ['scalarization-size-Ospeed', 'scalarization-size-Osize', 'propagations'] : []
  scalarise += f'--param=sra-max-@limit@=20000'
endforeach

# Clang warns when a loop that is marked for unrolling has a count that it does not know.
quiet = cc.get_id().startswith('clang') ? ['-Wno-pass-failed'] : []

# These analyses find nothing in a straight run of arithmetic, and take a quarter of the time to compile it.
quicker = cc.get_id() == 'gcc' ? ['-fno-tree-pta', '-fno-ipa-modref', '-fno-tree-vectorize', '-fno-tree-vrp'] : []

# When two calls that it takes for pure pass the same struct on the stack, GCC 12 may store it only once, though a
# call between them overwrites it.
sound_calls = cc.get_id() == 'gcc' and host_machine.cpu_family() == 'x86_64' ? ['-fno-ipa-pure-const'] : []

# A frame larger than a page must touch each one, so that a stack that is too small faults at its guard.
# Compilers for Windows do that unasked.
windows = host_machine.system() == 'windows'
stack_probes = windows ? [] : cc.get_supported_arguments('-fstack-clash-protection')

if windows and cc.get_id() == 'gcc'
  add_project_link_arguments('-static-libgcc', language: 'c')  # or we would need a DLL of MinGW's
endif

# A parent project's build type is meant for its own code. The kernels are written and measured for -O2.
library_options = meson.is_subproject() ? ['optimization=2', 'unity=off'] : []

instruction_sets = {'baseline': []}
if host_machine.cpu_family() == 'x86_64'
  interleave += cc.get_id() == 'gcc' ? ['-mtune=skylake-avx512'] : []  # for its latencies
  haswell = ['-mavx2', '-mfma', '-mbmi', '-mbmi2'] + interleave
  if windows and cc.get_id() == 'gcc'
    # GCC may spill a vector to a stack slot that it has not aligned (its bug 54412).
    haswell += '-Wa,-muse-unaligned-vector-move'
    if not cc.has_argument(haswell[-1])
      error('On Windows, GCC needs binutils 2.38 or later. Clang and clang-cl work too.')
    endif
  endif
  instruction_sets += {
    'avx512': ['-DSIMD_AVX512', '-mavx512f', '-mavx512dq'] + haswell,
    'avx2': ['-DSIMD_AVX2'] + haswell,
    'fma': ['-DONE_ELEMENT'] + haswell,  # one lane, for the scalar entry points of both
  }
elif host_machine.cpu_family() == 'aarch64'
  instruction_sets += {'neon': ['-DSIMD_NEON'] + interleave}
endif

# The precisions of each family of kernels, and the one in which each retries what it cannot finish.
families = {}
foreach family : ['logarithms', 'dilogarithm']
  families += {family: {'double': 'extended', 'single': 'extended', 'extended': ''}}
endforeach
foreach family : ['differences', 'double_gamma', 'derivatives']
  families += {family: {'double': 'extended', 'single': 'extended', 'extended': 'ranged', 'ranged': ''}}
endforeach

# The same sources are compiled for each instruction set, and the plans for each family and precision too.
variants = []
foreach set, set_args : instruction_sets
  units = set == 'fma' ? {} : {'driver': [f'-DDRIVER=barnesg_internal_@set@_driver']}
  foreach family, precisions : families
    foreach precision, next : precisions
      if precision == 'ranged' and set != 'baseline'
        continue  # it has one lane and seldom runs, so one build serves every path
      endif
      next_set = next == 'ranged' ? 'baseline' : set
      args = [
        f'-DFAMILY=@family@',
        f'-DFAMILY_HEADER=<kernels/@family@/family.h>',
        '-DPRECISION_' + precision.to_upper(),
        f'-DPLANS=barnesg_internal_@set@_@precision@_',
      ]
      if set == 'avx512' and precision == 'extended' and family in ['differences', 'double_gamma']
        args += ['-USIMD_AVX512', '-DSIMD_AVX2']  # eight lanes of these would not fit the stack
      endif
      # Code that seldom runs is built small, in half the time. On x86 the baseline calls a function for each fma.
      fallback = set == 'baseline' and 'fma' in instruction_sets
      if 'ranged' in precisions and (precision == 'ranged' or fallback or (set == 'fma' and precision == 'extended'))
        args += ['-Os', '-DCOMPACT']
      elif fallback and precision == 'extended'
        args += ['-Os', '-DCOMPACT']
      elif precision != 'extended' or set == 'fma'  # one lane is slower for being vectorised
        args += quicker
      endif
      args += next == '' ? [] : [f'-DNEXT_PLANS=barnesg_internal_@next_set@_@next@_']
      units += {f'@precision@_@family@': args}
    endforeach
  endforeach
  foreach unit, args : units
    variants += static_library(
      f'@set@_@unit@',
      unit == 'driver' ? 'engine/driver.c' : 'engine/plans.c',
      c_args: [strict_math, sound_calls, quiet, stack_probes, scalarise, set_args, args],
      include_directories: private_headers,
      gnu_symbol_visibility: 'hidden',
      override_options: library_options,
      pic: true,
    ).extract_all_objects(recursive: false)
  endforeach
endforeach

# The wheel carries the static library inside the package. A parent project links it and installs nothing.
library_dir = get_option('libdir')
if get_option('python')
  python = import('python').find_installation(pure: false)
  library_dir = python.get_install_dir() / 'barnesg/lib'
endif

core = static_library(
  'barnesg',
  ['api/dispatch.c', 'api/evaluate.c', 'api/exports.c', 'simd/fma.c'],
  objects: variants,
  c_args: [strict_math, stack_probes],
  dependencies: libm,
  include_directories: private_headers,
  gnu_symbol_visibility: 'hidden',
  override_options: library_options,
  pic: true,
  install: not meson.is_subproject(),
  install_dir: library_dir,
)

barnesg_dep = declare_dependency(include_directories: public_headers, link_with: core, dependencies: libm)
meson.override_dependency('barnesg', barnesg_dep)
