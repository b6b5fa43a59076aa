# AArch64 Linux: cross-compiled, and run under qemu.

qemu_aarch64=(qemu-aarch64 -cpu cortex-a72)

prepare_aarch64() {
    need gcc-aarch64-linux-gnu libc6-dev-arm64-cross qemu-user
    build_reference
}

# check_aarch64_results NAME: both paths have the bits of x86-64, and the 128-bit long double agrees with Arb.
check_aarch64_results() {
    local folder=$builds/$1
    same_results "$1 on baseline and neon" "$folder/neon.txt" "$folder/baseline.txt"
    same_results "$1 and x86-64" <(awk '$2 != 64' "$reference" | LC_ALL=C sort) \
        <(awk '$2 != 113' "$folder/neon.txt" | LC_ALL=C sort)
    python tests/c/check_binary128.py "$folder/neon.txt" "$reference"
}

# The C tests.
stage_aarch64() {
    prepare_aarch64
    build aarch64 aarch64-linux-gnu-gcc "" "$(cross_file linux aarch64 aarch64-linux-gnu-{gcc,ar})"
    local runner=("${qemu_aarch64[@]}" -L /usr/aarch64-linux-gnu) path
    check_choice aarch64 neon baseline
    for path in neon baseline; do check_path aarch64 "$path" "lengths edges" "modes 200" threads stack; done
    check_aarch64_results aarch64
}

# unpack_arm64_packages ROOT PACKAGE...: these Debian packages and all that they need. apt gets a state of its own,
# so this machine's packages and architectures stay as they are.
unpack_arm64_packages() {
    local state=$1/apt package
    mkdir -p "$state"/{lists,archives}/partial
    touch "$state/status"
    local apt=(apt-get -qq -o APT::Architecture=arm64 -o APT::Architectures=arm64 -o APT::Sandbox::User="$(id -un)")
    apt+=(-o Dir::State="$state" -o Dir::State::status="$state/status" -o Dir::Cache="$state" -o Debug::NoLocking=1)
    apt+=(-o Dir::Cache::archives="$state/archives")
    "${apt[@]}" update
    "${apt[@]}" install --download-only --no-install-recommends "${@:2}"
    for package in "$state"/archives/*.deb; do dpkg-deb --extract "$package" "$1"; done
    rm -r "$state"
}

# define_aarch64_python ROOT: the command aarch64-python, which is Debian's, with wheels from PyPI in ROOT/packages.
define_aarch64_python() {
    [[ -e $1/usr/bin/python3 ]] || unpack_arm64_packages "$1" python3 libpython3-dev libstdc++6
    local version
    version=$(readlink "$1/usr/bin/python3")
    ln -sf ../aarch64-linux-gnu "$1/usr/include/$version/" # pyconfig.h looks for its CPU's part there
    [[ -d $1/packages ]] || pip install --quiet --no-compile --only-binary=:all: --target "$1/packages" \
        --python-version "${version#python}" --platform={manylinux2014,manylinux_2_28}_aarch64 \
        numpy hypothesis pytest "python-flint>=0.9"
    # With -0, sys.executable is this command, so a test can start another interpreter.
    define_command aarch64-python "export PYTHONHOME='$1/usr' PYTHONPATH='$1/packages:$PWD/tests'
export OPENBLAS_NUM_THREADS=1
exec ${qemu_aarch64[*]} -L '$1' -0 \"\$0\" '$1/usr/bin/python3' \"\$@\""
    define_command aarch64-numpy-config 'exec aarch64-python -m numpy._configtool "$@"'
}

# The Python package: every loop of every ufunc, and the tests of promotion, flags, strides and pickles.
stage_aarch64-python() {
    prepare_aarch64
    local folder=$builds/aarch64-python root=$builds/aarch64-root path
    define_aarch64_python "$root"
    build_package aarch64-python "$root/packages" aarch64-python aarch64-numpy-config \
        "$(cross_file linux aarch64 aarch64-linux-gnu-{gcc,ar})"

    for path in neon baseline; do
        BARNESG_CPU=$path aarch64-python tests/c/dump_ufuncs.py "$corpus" >"$folder/$path.txt"
    done
    check_aarch64_results aarch64-python

    # Emulation is slow, so the tests of arrays take only the long doubles, and one function of each kind of loop.
    local quick="result_type or widen or order_is_any or integer_bool or python_numbers or pickles or documented_loops"
    quick+=" or never_drops or reductions_feed or errstate or survives or masked_out"
    local slow="storage or dtype_picks or keeps_shape or stride or padding or flags_of_an_array or only_overflow"
    aarch64-python -m pytest --quiet tests/ufuncs/test_{ufunc_protocol,several_arguments,flags,invariance}.py \
        -k "$quick or ($slow) and (-g] or -g-) and (gammaln or loggamma or polygamma)"
}
