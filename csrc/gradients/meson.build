gradient_sources = files('attempts.c', 'careful/careful.c', 'formulas/formula.c', 'gradients.c')

# The quick method spends its time in the kernels and in divisions, so AVX2 serves AVX-512 too.
vector_flags = sets.get('avx2', sets.get('neon', []))
gradient_objects = []
foreach lanes, lane_flags : {'vector': vector_flags, 'scalar': 'fma' in sets or 'neon' in sets ? small : []}
  foreach precision : ['single', 'double', 'extended']
    foreach parts : ['real', 'complex']
      unit = f'quick_@lanes@_@parts@_@precision@'
      flags = [lane_flags, f'-DQUICK_METHOD=barnesg_internal_@unit@', '-DPRECISION_' + precision.to_upper()]
      flags += parts == 'real' ? ['-DREAL_ARGUMENTS'] : []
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
