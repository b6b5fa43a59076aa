# macOS: compiled and linked by the Clang of the ziglang package, which has the system's headers. Nothing is run.

stage_macos() {
    need llvm
    pip install --quiet ziglang
    export ZIG_GLOBAL_CACHE_DIR=$builds/zig-cache ZIG_LOCAL_CACHE_DIR=$builds/zig-cache
    local -A wheels=([aarch64]=macosx_14_0_arm64 [x86_64]=macosx_14_0_x86_64)
    local cpu name
    for cpu in aarch64 x86_64; do
        name=macos-$cpu
        define_command "$name-cc" "exec python -m ziglang cc -target $cpu-macos -g0 \"\$@\""
        build_library "$name" "$(cross_file darwin "$cpu" "$name-cc" llvm-ar)"
        build_programs "$name" "target dump lengths modes" "$name-cc"
        ninja --quiet -C "$builds/$name"
        same_results "the exports of $name and the header" <(declared_functions) \
            <(llvm-nm --extern-only --defined-only -j "$builds/$name/csrc/install/libbarnesg.dylib" | sed -n 's/^_b/b/p')
        check_numpy_loops "${wheels[$cpu]}" "$name-cc"
    done
    rm -f a.o # zig leaves this when it only preprocesses
}
