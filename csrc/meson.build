libm = cc.find_library('m', required: false)
public_headers = include_directories('include')
private_headers = include_directories('.', 'include')

# The header's macros for _Complex would hide the names that the library defines.
add_project_arguments('-DBARNESG_NO_GENERICS', language: 'c')

# Without this prefix, clang-cl ignores a flag of GCC's or takes it for one of Microsoft's.
gnu = cc.get_id() == 'clang-cl' ? '/clang:' : ''

# The kernels rely on each operation being rounded as written, whatever CFLAGS says. They mask traps and
# derive their own flags, so the compiler need not preserve those.
strict_math = []
foreach flag : ['-fno-fast-math', '-ffp-contract=off', '-fno-math-errno', '-fno-trapping-math']
  strict_math += gnu + flag
endforeach

# Clang needs none of these flags. Their figures are GCC 12's time to compile a few units, with and without them.
gcc = cc.get_id() == 'gcc'

# A kernel is a few long chains of dependent operations. GCC interleaves them only if it schedules before it
# allocates registers, which takes 5% more.
interleave = gcc ? ['-fschedule-insns', '-fsched-pressure'] : []
not_interleaved = gcc ? ['-fno-schedule-insns', '-mtune=generic'] : []

# Kernels pass structs of vectors by value. Unless told to take large ones apart, GCC copies them through the
# stack. It takes 3% less.
scalarise = []
foreach limit : gcc ? ['scalarization-size-Ospeed', 'scalarization-size-Osize', 'propagations'] : []
  scalarise += f'--param=sra-max-@limit@=20000'
endforeach

# These passes find nothing in a straight run of arithmetic, and each takes 1 to 14%. -fno-gcse would save 2% more,
# but costs real ln Gamma a quarter more instructions.
quicker = []
passes = ['tree-pta', 'tree-pre', 'code-hoisting', 'tree-vectorize', 'early-inlining', 'tree-bit-ccp', 'rerun-cse-after-loop']
foreach pass : gcc ? passes : []
  quicker += '-fno-' + pass
endforeach

# Clang warns when a loop that is marked for unrolling has a count that it does not know.
quiet = cc.get_id().startswith('clang') ? ['-Wno-pass-failed'] : []

# When two calls that it takes for pure pass the same struct on the stack, GCC 12 may store it only once, though a
# call between them overwrites it. A test reproduces that.
sound_calls = gcc and host_machine.cpu_family() == 'x86_64' ? ['-fno-ipa-pure-const'] : []

# A frame larger than a page must touch each one, so that a stack that is too small faults at its guard.
# Compilers for Windows do that unasked.
windows = host_machine.system() == 'windows'
stack_probes = windows ? [] : cc.get_supported_arguments('-fstack-clash-protection')

# Each function and table gets a section of its own, and a program's linker is told to drop those it never uses.
# A shared object would use all that it exports, so it is also told to export none of ours. Apple's linker has no such
# flag that suits every link.
own_sections = [gnu + '-ffunction-sections', gnu + '-fdata-sections']
if cc.get_argument_syntax() == 'msvc'
  drop_unused = ['/OPT:REF']
elif host_machine.system() == 'darwin'
  drop_unused = ['-Wl,-dead_strip']
else
  drop_unused = ['-Wl,--gc-sections', '-Wl,--exclude-libs=libbarnesg.a']
endif

if windows and gcc
  add_project_link_arguments('-static-libgcc', language: 'c')  # or we would need a DLL of MinGW's
endif

# A parent project's build type is meant for its own code. The kernels are written and measured for -O2.
library_options = meson.is_subproject() ? ['optimization=2', 'unity=off'] : []

# The instruction sets, and the flags of each. One of them has one lane, and the short way for scalars.
sets = {'baseline': ['-DSERVES_ARRAYS', '-DSERVES_SCALARS']}
drivers = {'baseline': []}
if host_machine.cpu_family() == 'x86_64'
  interleave += gcc ? ['-mtune=skylake-avx512'] : []  # for its latencies
  haswell = ['-mavx2', '-mfma', '-mbmi', '-mbmi2'] + interleave
  if windows and gcc
    # GCC may spill a vector to a stack slot that it has not aligned (its bug 54412).
    haswell += '-Wa,-muse-unaligned-vector-move'
    if not cc.has_argument(haswell[-1])
      error('On Windows, GCC needs binutils 2.38 or later. Clang and clang-cl work too.')
    endif
  endif
  sets += {
    'baseline': ['-DSERVES_ARRAYS'],
    'avx512': ['-DSERVES_ARRAYS', '-DSIMD_AVX512', '-mavx512f', '-mavx512dq'] + haswell,
    'avx2': ['-DSERVES_ARRAYS', '-DSIMD_AVX2'] + haswell,
    'fma': ['-DSERVES_SCALARS'] + haswell,
  }
  drivers += {'avx2': haswell}
elif host_machine.cpu_family() == 'aarch64'
  sets += {'neon': ['-DSERVES_ARRAYS', '-DSIMD_NEON'] + interleave}
endif

# The families of kernels, and the precisions of each. Single and double retry in extended, and that in ranged.
every_precision = ['ranged', 'extended', 'double', 'single']
families = {
  'logarithms': ['extended', 'double', 'single'],
  'digamma': every_precision,
  'differences': every_precision,
  'remainders': every_precision,
  'double_gamma': every_precision,
}

# A unit that has all the words of `when` gets more flags, or is not compiled, and another set's is used: for
# everything (`use`), or for its rare regions (`rare`).
# Code that is kept small gains nothing from the passes that `hasty` leaves out, and they take about an eighth.
hasty = gcc ? ['-fno-schedule-insns2', '-fno-tree-vrp', '-fno-tree-dominator-opts', '-fno-thread-jumps'] : []
# Code with vectors needs the expensive optimizations, since GCC's vzeroupper is one of them.
small = ['-DCOMPACT', gnu + '-Os'] + hasty + (gcc ? ['-fno-expensive-optimizations'] : [])
exceptions = [
  {'when': ['ranged'], 'use': 'baseline', 'flags': small},  # it has one lane and seldom runs
]
if 'fma' in sets
  exceptions += [
    # The baseline calls a function for each fma, which leaves an optimiser little to gain.
    {'when': ['baseline'], 'flags': small},
    {'when': ['baseline', 'single', 'differences'], 'flags': [gnu + '-O1', gnu + '-fno-inline']},
    {'when': ['baseline', 'double', 'differences'], 'flags': [gnu + '-O1', gnu + '-fno-inline']},
    {'when': ['baseline', 'single', 'logarithms'], 'flags': ['-UCOMPACT', gnu + '-O1']},
    {'when': ['baseline', 'double', 'logarithms'], 'flags': ['-UCOMPACT', gnu + '-O1']},
    # Eight lanes of these would not fit the stack.
    {'when': ['avx512', 'extended', 'digamma'], 'use': 'avx2'},
    {'when': ['avx512', 'extended', 'differences'], 'use': 'avx2'},
    {'when': ['avx512', 'extended', 'double_gamma'], 'use': 'avx2'},
    # These are most of their families' code.
    {'when': ['avx512', 'digamma'], 'rare': 'avx2'},
    {'when': ['avx512', 'differences'], 'rare': 'avx2'},
    # But negative arguments are common. Clang's frames for eight lanes would not fit the stack.
    {'when': ['avx512', 'differences', 'double', 'real'], 'rare': gcc ? 'avx512' : 'avx2'},
    {'when': ['fma', 'extended', 'digamma'], 'flags': small},
    {'when': ['fma', 'extended', 'differences'], 'flags': small},
    {'when': ['fma', 'extended', 'remainders'], 'flags': small},
    {'when': ['avx512', 'extended', 'remainders'], 'use': 'avx2'},
    # GCC would copy structs through ymm registers, and return with no vzeroupper. On some of Intel's CPUs that makes
    # the caller's own code ten times slower, long after the call.
    {'when': ['fma', 'extended'], 'flags': cc.get_supported_arguments('-mmove-max=128', '-mstore-max=128')},
    # A scalar call of these is bound by its instructions, and interleaving only spills them.
    {'when': ['fma', 'real', 'single'], 'flags': not_interleaved},
    {'when': ['fma', 'real', 'double'], 'flags': not_interleaved},
    # These take so long that one element may as well fill a vector.
    {'when': ['fma', 'double_gamma'], 'use': 'avx2'},
    {'when': ['fma', 'differences', 'complex'], 'use': 'avx2'},
  ]
endif

# While a kernel is being changed, one set can stand in for all the others.
only = get_option('cpu')
only_target = []
if only != 'all'
  if only not in sets
    error(f'This kind of CPU has no path named @only@.')
  endif
  only_target = [f'-DONLY_TARGET=TARGET_@only@']
  foreach set : sets.keys()
    foreach precision : set == only ? [] : ['single', 'double', 'extended']
      exceptions = [{'when': [set, precision], 'use': only}] + exceptions
    endforeach
  endforeach
endif

# The catalogue's functions, and so whether a family has complex ones.
subdir('api')
wanted = []
foreach name, function : functions
  wanted += [[function['family'], function['parts']]]
endforeach

# A unit is engine/plans.c, compiled for one row of each table and for real or complex arguments.
units = {}
serving = {}
foreach set, set_flags : sets
  set_flags += [f'-DGATHER_ANY=barnesg_internal_@set@_gather', f'-DSCATTER_ANY=barnesg_internal_@set@_scatter']
  units += {f'@set@_formats': {'source': 'formats/any.c', 'flags': set_flags}}
  foreach family, precisions : families
    foreach parts : ['real', 'complex']
      next = ''
      foreach precision : [family, parts] in wanted ? precisions : []
        owner = set
        lender = set
        flags = set_flags
        foreach exception : exceptions
          applies = true
          foreach word : exception['when']
            applies = applies and word in [set, precision, family, parts]
          endforeach
          owner = applies and owner == set ? exception.get('use', set) : owner
          lender = applies ? exception.get('rare', lender) : lender
          flags += applies ? exception.get('flags', []) : []
        endforeach
        unit = f'@owner@_@precision@_@family@_@parts@'
        if owner == set
          flags += f'-DPLANS=barnesg_internal_@unit@'
          flags += f'-DRARE_PLANS=barnesg_internal_@lender@_@precision@_@family@_@parts@_rare'
          flags += lender == set ? [] : ['-DBORROWS_RARE_PLANS']
          flags += ['-DPRECISION_' + precision.to_upper(), '-DFAMILY_' + family.to_upper()]
          flags += parts == 'real' ? ['-DREAL_ARGUMENTS'] : []
          flags += next == '' ? [] : [f'-DNEXT_PLANS=barnesg_internal_@next@']
          units += {unit: {'source': 'engine/plans.c', 'flags': flags}}
        endif
        serving += {f'@set@_@precision@_@family@_@parts@': unit}
        next = precision in ['ranged', 'extended'] ? unit : next
      endforeach
    endforeach
  endforeach
endforeach

# A function's entry points name its own plans, and no others.
foreach name, function : functions
  flags = [f'-DFUNCTION=@name@', function['flags'], function['parts'] == 'real' ? '-DREAL_ARGUMENTS' : []]
  foreach set : sets.keys()
    foreach precision : ['single', 'double', 'extended']
      unit = serving['_'.join(set, precision, function['family'], function['parts'])]
      flags += f'-D@set@_@precision@=barnesg_internal_@unit@_' + function['ufunc']
    endforeach
  endforeach
  units += {f'@name@_exports': {'source': 'api/exports.c', 'flags': flags}}
endforeach

foreach set, flags : drivers
  units += {f'@set@_driver': {'source': 'engine/driver.c', 'flags': [flags, f'-DDRIVER=barnesg_internal_@set@_driver']}}
endforeach

kernel_flags = [strict_math, sound_calls, quiet, stack_probes, own_sections, scalarise, quicker]
objects = []
foreach name, unit : units
  objects += static_library(
    name,
    unit['source'],
    c_args: [kernel_flags, unit['flags']],
    include_directories: private_headers,
    gnu_symbol_visibility: 'hidden',
    override_options: library_options,
    pic: true,
  ).extract_all_objects(recursive: false)
endforeach

# The wheel carries the static library inside the package. A parent project links it and installs nothing.
library_dir = get_option('libdir')
if get_option('python')
  python = import('python').find_installation(pure: false)
  library_dir = python.get_install_dir() / 'barnesg/lib'
endif

core = static_library(
  'barnesg',
  ['api/dispatch.c', 'api/evaluate.c', 'api/run.c', 'simd/fma.c'],
  objects: objects,
  c_args: [strict_math, stack_probes, only_target],
  dependencies: libm,
  include_directories: private_headers,
  gnu_symbol_visibility: 'hidden',
  override_options: library_options,
  pic: true,
  install: not meson.is_subproject(),
  install_dir: library_dir,
)

barnesg_dep = declare_dependency(
  include_directories: public_headers,
  link_with: core,
  link_args: drop_unused,
  dependencies: libm,
)
meson.override_dependency('barnesg', barnesg_dep)
