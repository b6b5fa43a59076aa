# What the stages of ci/check-builds share: building, running and comparing.

builds=$(realpath -m "${BARNESG_BUILDS:-build-checks}")
corpus=$builds/corpus
reference=$builds/gcc/reference.txt
c_flags=(-std=c11 -O1 -g -Wall -Wextra -Werror -Icsrc/include -Icsrc)

# A stage for another system declares these as locals: the command that runs its programs, and their suffix.
runner=()
suffix=

fail() {
    echo "check-builds: $*" >&2
    exit 1
}

# need PACKAGE...: install those of these Debian packages that are missing.
need() {
    local status package missing=() as_root=()
    for package in "$@"; do
        status=$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) || true
        [[ $status == installed ]] || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    ((EUID == 0)) || as_root=(sudo)
    "${as_root[@]}" apt-get update
    "${as_root[@]}" apt-get install --yes --no-install-recommends "${missing[@]}"
}

# conda_environment FOLDER ARGUMENT...: install these packages of conda-forge there.
conda_environment() {
    command -v micromamba >/dev/null || fail "this stage needs micromamba"
    micromamba create --quiet --yes --prefix "$1" --override-channels --channel conda-forge "${@:2}"
}

# cross_file SYSTEM CPU COMPILER ARCHIVER: write a cross file for Meson, and print the option that names it.
cross_file() {
    cat >"$builds/$3.ini" <<END
[binaries]
c = '$3'
ar = '$4'

[properties]
needs_exe_wrapper = true

[host_machine]
system = '$1'
cpu_family = '$2'
cpu = '$2'
endian = 'little'
END
    echo "--cross-file=$builds/$3.ini"
}

# define_command NAME SCRIPT: put a shell script on the PATH.
define_command() {
    printf '#!/bin/sh\n%s\n' "$2" >"$builds/bin/$1"
    chmod +x "$builds/bin/$1"
}

# build_library NAME [MESON_OPTION...]: the static library, in $builds/NAME.
build_library() {
    meson setup --reconfigure "$builds/$1" -Dwerror=true "${@:2}" >"$builds/$1.log" ||
        fail "meson failed: see $builds/$1.log"
    ninja --quiet -C "$builds/$1" -j "${JOBS:-$(nproc)}" csrc/libbarnesg.a
}

# build_package NAME SITE PYTHON NUMPY_CONFIG CROSS_OPTION: the Python package for another system, installed in the
# folder SITE. The two commands are that system's, from define_command.
build_package() {
    cat >"$builds/$1.ini" <<END
[binaries]
python = '$builds/bin/$3'
numpy-config = '$builds/bin/$4'
END
    build_library "$1" "$5" --cross-file="$builds/$1.ini" -Dpython=true -Dpython.{pure,plat}libdir="$2"
    ninja --quiet -C "$builds/$1" -j "${JOBS:-$(nproc)}"
    rm -rf "$2/barnesg"
    meson install --quiet -C "$builds/$1" >"$builds/$1.log" || fail "meson failed: see $builds/$1.log"
}

# build_programs NAME "PROGRAM..." COMPILER...: these programs of tests/c, linked with that library.
build_programs() {
    local program
    for program in $2; do
        "${@:3}" "${c_flags[@]}" "tests/c/$program.c" "$builds/$1/csrc/libbarnesg.a" -lm -pthread \
            -o "$builds/$1/$program$suffix"
    done
}

# build NAME COMPILER FLAGS [MESON_OPTION...]: the library and all the programs.
build() {
    CC=$2 build_library "$1" -Dc_args="$3" -Dc_link_args="$3" "${@:4}"
    build_programs "$1" "target dump lengths modes quiet threads stack" "$2" $3
}

# check_numpy_loops PLATFORM COMPILER...: the extension's sources, which assert the sizes of NumPy's types,
# compile with the headers of NumPy's wheel for this platform. Python's headers are this machine's, with the
# size of a long corrected.
check_numpy_loops() {
    local folder=$builds/$1 source long
    [[ -d $folder/numpy ]] || pip install --quiet --only-binary=:all: --platform "$1" --target "$folder" numpy
    cp -rT "$(python -c 'import sysconfig; print(sysconfig.get_path("include"))')" "$folder/python"
    long=$("${@:2}" -E -P -xc - <<<__SIZEOF_LONG__ | xargs)
    sed -i "s/define SIZEOF_LONG .*/define SIZEOF_LONG $long/; /define HAVE_.*_H 1/{/STD\|PTHREAD/!d}" \
        "$folder/python/pyconfig.h"
    for source in csrc/{numpy,xla,mixed,gradients,gradients/*}/*.c; do
        "${@:2}" "${c_flags[@]}" -isystem "$folder/python" -isystem "$folder/numpy/_core/include" \
            -DQUICK_UNITS=any_unit -DQUICK_METHOD=any_unit -c "$source" -o "$folder/loops.o"
    done
    echo "the extension compiles with NumPy for $1"
}

# The functions that barnesg.h declares, sorted.
declared_functions() {
    gcc -E -P -DBARNESG_NO_GENERICS csrc/include/barnesg.h | grep --only-matching 'barnesg_\w*(' | tr -d '(' | LC_ALL=C sort
}

# run NAME PROGRAM [ARGUMENT...]
run() {
    "${runner[@]}" "$builds/$1/$2$suffix" "${@:3}" | tr -d '\r'
}

# Builds with GCC, once a run, and writes the results that the other builds must give.
build_reference() {
    [[ -v has_reference ]] && return
    local runner=() suffix=
    build gcc gcc ""
    run gcc dump "$corpus" >"$reference"
    has_reference=
}

# The same results, as a build whose long double is a double prints them. Sorted.
narrow_reference() {
    awk '$2 != 64; $2 == 53' "$reference" | LC_ALL=C sort
}

# same_results WHAT EXPECTED GOT: compare two lists, such as outputs of the dump program.
same_results() {
    cat "$2" >"$builds/expected.txt"
    cat "$3" >"$builds/got.txt"
    [[ -s $builds/expected.txt ]] || fail "$1: nothing to compare"
    diff "$builds"/{expected,got}.txt | head -n 20 >&2 || fail "$1: they differ"
    echo "$1: $(wc -l <"$builds/got.txt") lines agree"
}

# The paths that this machine can run, best first, by the kernel's account of the CPU.
native_paths() {
    has() { for feature; do grep --quiet --word-regexp "$feature" /proc/cpuinfo || return; done; }
    if has avx2 fma bmi1 bmi2; then
        if has avx512f avx512dq; then echo avx512; fi
        echo avx2
    fi
    echo baseline
}

# check_choice NAME PATH...: each of these paths can be asked for, and any other name gives the first.
check_choice() {
    local request expected found
    for request in "" unknown avx512 avx2 neon baseline; do
        [[ -n $request && " ${*:2} " == *" $request "* ]] && expected=$request || expected=$2
        found=$(BARNESG_CPU=$request run "$1" target)
        [[ $found == "$expected" ]] || fail "$1: BARNESG_CPU='$request' picks $found, not $expected"
    done
}

# check_path NAME PATH "PROGRAM [OPTION]"...: these pass. It leaves the results in $builds/NAME/PATH.txt.
check_path() {
    local command program option
    BARNESG_CPU=$2 run "$1" dump "$corpus" >"$builds/$1/$2.txt"
    for command in "${@:3}"; do
        read -r program option <<<"$command"
        BARNESG_CPU=$2 run "$1" "$program" "$corpus" $option
    done
}

# check_native NAME "PROGRAM [OPTION]"...: on every path of this CPU, these pass and the results are GCC's.
check_native() {
    local path
    check_choice "$1" $(native_paths)
    for path in $(native_paths); do
        check_path "$1" "$path" "${@:2}"
        same_results "$1 on $path" "$reference" "$builds/$1/$path.txt"
    done
}
