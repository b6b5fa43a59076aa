# Compilers and C libraries for this machine.

# The tests on every CPU path, and the choice of path.
stage_gcc() {
    build_reference
    check_native gcc lengths modes quiet threads stack
}

# check_compiler COMMAND: the same with another compiler.
check_compiler() {
    build_reference
    build "$1" "$1" ""
    check_native "$1" "lengths edges" "modes 500" "quiet 100000" threads stack
}

# An older GCC, Debian's default Clang, and a recent one.
stage_gcc-11() { need gcc-11; check_compiler gcc-11; }
stage_clang() { need clang; check_compiler clang; }
stage_clang-22() { need clang-22; check_compiler clang-22; }

# The compiler and the glibc that cibuildwheel's manylinux image has. Debian 12 lacks them, and conda-forge has them.
stage_gcc-14() {
    local tools=$builds/gcc-14-tools
    [[ -d $tools ]] || conda_environment "$tools" gcc_impl_linux-64=14 sysroot_linux-64=2.28
    define_command gcc-14 "exec ccache '$tools/bin/x86_64-conda-linux-gnu-gcc' \"\$@\""
    check_compiler gcc-14
}

# The threads program calls every entry point on musl's default stack, which is 128 KiB.
stage_musl() {
    need musl-tools
    build_reference
    build musl musl-gcc ""
    check_native musl "lengths edges" "modes 500" "quiet 100000" threads stack
}

# A long double that is a double.
stage_long-double() {
    build_reference
    build long-double gcc -mlong-double-64
    run long-double lengths "$corpus" edges
    same_results "a 64-bit long double" <(narrow_reference) <(run long-double dump "$corpus" | LC_ALL=C sort)
}
