# Other x86-64 CPUs than this one.

# The emulated fused multiply-add: alone, and then in every kernel, with the instruction hidden by glibc.
stage_no-fma() {
    build_reference
    build_programs gcc fma gcc
    run gcc fma 5000000
    local runner=(env GLIBC_TUNABLES=glibc.cpu.hwcaps=-FMA,-FMA4)
    check_choice gcc baseline
    check_path gcc baseline "modes 200"
    same_results "without FMA" "$reference" "$builds/gcc/baseline.txt"
}

# check_x86_model MODEL COUNT PATH...: under qemu's model, on the first COUNT arguments of each entry point.
check_x86_model() {
    local folder=$builds/gcc
    run gcc dump "$corpus" "$2" >"$folder/expected.txt"
    local runner=(qemu-x86_64 -cpu "$1")
    check_choice gcc "${@:3}"
    run gcc dump "$corpus" "$2" >"$folder/got.txt"
    same_results "qemu's $1" "$folder/expected.txt" "$folder/got.txt"
    run gcc modes "$corpus" 200
}

# The choice of path and the bits, on CPUs that fault on any instruction that they lack.
stage_old-x86() {
    need qemu-user
    build_reference
    check_x86_model qemu64 300 baseline                 # the default of many virtual machines
    check_x86_model Opteron_G5,check=off 100 baseline   # FMA, but no AVX2
    check_x86_model Haswell,check=off 1000 avx2 baseline
}

# The avx512 path on any CPU with AVX2, with its intrinsics in plain C. qemu has no AVX-512.
stage_avx512() {
    build_reference
    define_command emulating-gcc 'for word; do
    shift
    case $word in
        -mavx512*) ;;
        -DSIMD_AVX512 | */dispatch.c) set -- "$@" -Wno-psabi -include '"'$PWD/tests/c/emulated_avx512.h'"' "$word" ;;
        *) set -- "$@" "$word" ;;
    esac
done
exec gcc "$@"'
    build avx512 emulating-gcc -DBUILT_WITHOUT_VZEROUPPER
    check_choice avx512 avx512 avx2 baseline
    check_path avx512 avx512 "lengths edges" "modes 200"
    same_results "emulated avx512" "$reference" "$builds/avx512/avx512.txt"
}
