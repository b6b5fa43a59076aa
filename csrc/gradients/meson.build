# A unit is quick/ways.c for one instruction set and precision, and for real or complex arguments. attempts.c lists them
# in the order of the CPU paths. Only the commonest arguments repay the time to compile for AVX-512 too.
paths = []
foreach path : ['avx512', 'avx2', 'neon', 'baseline']
  paths += path in sets ? [path] : []
endforeach

gradient_units = []
gradient_objects = []
foreach path : paths
  foreach parts : ['real', 'complex']
    foreach precision : ['single', 'double', 'extended']
      set = path == 'avx512' and (parts == 'complex' or precision == 'extended') ? 'avx2' : path
      set = only == 'all' ? set : only
      unit = f'quick_@set@_@parts@_@precision@'
      gradient_units += f'barnesg_internal_@unit@'
      if set != path
        continue
      endif
      flags = [sets[set], f'-DQUICK_METHOD=barnesg_internal_@unit@', '-DPRECISION_' + precision.to_upper()]
      flags += parts == 'real' ? ['-DREAL_ARGUMENTS'] : []
      flags += set == 'baseline' and paths.length() > 1 ? [small, gnu + '-O1', gnu + '-fno-inline'] : hasty
      flags += gcc ? ['-fno-schedule-insns', '-fno-ipa-cp', '-fno-gcse'] : []  # these too gain nothing here
      gradient_objects += static_library(
        unit,
        'quick/ways.c',
        c_args: [kernel_flags, flags],
        include_directories: private_headers,
        gnu_symbol_visibility: 'hidden',
        pic: true,
      ).extract_all_objects(recursive: false)
    endforeach
  endforeach
endforeach

gradient_sources = files('attempts.c', 'careful/careful.c', 'formulas/formula.c', 'gradients.c')
gradient_flags = ['-DQUICK_UNITS=' + ','.join(gradient_units)]
