# Windows on x86-64: cross-compiled, and run under Wine. The stack program needs POSIX, so it is left out.

mingw=x86_64-w64-mingw32

prepare_windows() {
    need gcc-mingw-w64-x86-64-win32 wine wine64
    export WINEPREFIX=$builds/wine WINEDEBUG=-all
    build_reference
}

# The tests and the bits of Linux on every CPU path, the DLL, its CMake package, and the extension's sources.
stage_mingw() {
    prepare_windows
    local folder=$builds/mingw runner=(wine) suffix=.exe
    build_library mingw --prefix="$folder/prefix" "$(cross_file windows x86_64 $mingw-{gcc,ar})"
    build_programs mingw "target dump lengths modes threads" $mingw-gcc -static
    check_native mingw "lengths edges" "modes 500" threads

    # A run meets a misaligned spill only by chance, so look at the instructions too.
    $mingw-objdump --disassemble "$folder/csrc/libbarnesg.a" | grep '%[yz]mm' | grep '(%r[sb]p' >"$folder/spills.txt"
    if grep --max-count=5 -E 'vmov(ap[sd]|dqa)' "$folder/spills.txt"; then fail "these need an aligned stack"; fi

    meson install --quiet -C "$folder" >/dev/null
    same_results "the DLL's exports and the header" <(declared_functions) \
        <($mingw-objdump -p "$folder"/prefix/bin/*.dll | sed -n '/Ordinal.Name Pointer/,/^$/s/^\s*\[ *[0-9]*\] //p')
    check_cmake_package "$folder"
    check_numpy_loops win_amd64 $mingw-gcc -isystem tests/c/windows_sdk
    wineserver --wait
}

# Builds the manual's C example with each target of the installed package.
check_cmake_package() {
    need cmake
    mkdir -p "$1/user"
    cat >"$1/user/CMakeLists.txt" <<END
cmake_minimum_required(VERSION 3.21)
project(user LANGUAGES C)
find_package(barnesg REQUIRED)
foreach(kind barnesg static)
  add_executable(with_\${kind} "$PWD/docs/examples/c/example.c")
  target_link_libraries(with_\${kind} PRIVATE barnesg::\${kind})
endforeach()
add_custom_command(TARGET with_barnesg POST_BUILD
  COMMAND \${CMAKE_COMMAND} -E copy \$<TARGET_RUNTIME_DLLS:with_barnesg> .)
END
    rm -rf "$1/user/build"
    cmake -S "$1/user" -B "$1/user/build" -G Ninja -DCMAKE_SYSTEM_NAME=Windows -DCMAKE_C_COMPILER=$mingw-gcc \
        -DCMAKE_PREFIX_PATH="$1/prefix" >/dev/null
    ninja --quiet -C "$1/user/build"
    local kind
    for kind in barnesg static; do
        wine "$1/user/build/with_$kind.exe" | grep 'G(6) = 288' || fail "the example fails with barnesg::$kind"
    done
}

# Microsoft's headers and libraries are not to be had here, so clang-cl borrows MinGW's headers and links none.
# tests/c/windows_sdk stands in for what is known to differ.
define_clang_cl() {
    need clang lld llvm gcc-mingw-w64-x86-64-win32
    local headers="/imsvc '$PWD/tests/c/windows_sdk' /imsvc /usr/share/mingw-w64/include"
    headers+=" /clang:-fgnuc-version=4.2.1 /D__CRT__NO_INLINE"
    define_command clang-cl "exec clang --driver-mode=cl /GS- /Zl $headers \"\$@\""
}

# The library as clang-cl compiles it, with an 8-byte long double, and with /fp:fast to be overruled.
stage_clang-cl() {
    prepare_windows
    define_clang_cl
    local folder=$builds/clang-cl runner=(wine) suffix=.exe path
    build_library clang-cl -Dc_args="/fp:fast -Wno-overriding-t-option" -Dc_link_args="/nodefaultlib /entry:main" \
        "$(cross_file windows x86_64 clang-cl llvm-lib)"
    build_programs clang-cl "target dump lengths modes threads" $mingw-gcc -static -mlong-double-64 \
        -Wl,--defsym=__chkstk=___chkstk_ms,--defsym=_fltused=0
    check_choice clang-cl $(native_paths)
    for path in $(native_paths); do
        check_path clang-cl "$path" "lengths edges" "modes 500" threads
        same_results "clang-cl on $path" <(narrow_reference) <(LC_ALL=C sort "$folder/$path.txt")
    done
    wineserver --wait
}

# A compiler that introduces itself as MSVC is refused before anything is built.
stage_msvc() {
    define_clang_cl
    local banner="Microsoft (R) C/C++ Optimizing Compiler Version 19.40.33811 for x64"
    define_command cl "if [ \"\$1\" = '/?' ]; then echo '$banner' >&2; else exec clang-cl \"\$@\"; fi"
    define_command link 'exec lld-link "$@"'
    rm -rf "$builds/msvc"
    meson setup "$builds/msvc" -Dpython=true -Dc_link_args="/nodefaultlib /entry:main" \
        "$(cross_file windows x86_64 cl llvm-lib)" >"$builds/msvc.log" && fail "MSVC was accepted"
    grep 'MSVC cannot build.*clang-cl' "$builds/msvc.log" || fail "no advice in $builds/msvc.log"
}
