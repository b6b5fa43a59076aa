# The tests under sanitizers.

# check_splitting BUILD COMPILER...: long calls on an imitation of XLA's pool. PyTorch's threads take the same pieces.
check_splitting() {
    "${@:2}" -std=c11 -O1 -pthread -Icsrc -Icsrc/include tests/frameworks/xla_pool.c -o "$builds/$1/xla_pool"
    run "$1" xla_pool
}

# AddressSanitizer and UBSan. They enlarge the frames, so the stack is not measured here.
stage_address() {
    build_reference
    local flags=(-fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
    flags+=(-fno-sanitize-address-use-after-scope) # too slow to compile, with every kernel inlined
    flags+=(-DBUILT_WITHOUT_VZEROUPPER)
    build address gcc "${flags[*]}" -Doptimization=1
    check_native address lengths "modes 200" threads
    check_splitting address gcc "${flags[@]}"
}

# First calls at once, and split calls, under ThreadSanitizer.
stage_thread() {
    need clang
    need "libclang-rt-$(clang -dumpversion | cut -d. -f1)-dev"
    build thread clang -fsanitize=thread -Doptimization=1
    check_splitting thread clang -fsanitize=thread
    local request
    for request in "" unknown $(native_paths); do
        for _ in 1 2 3 4 5; do BARNESG_CPU=$request run thread threads "$corpus"; done
    done
}
