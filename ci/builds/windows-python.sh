# The Python package on Windows: built with MinGW-w64, and run in conda-forge's CPython for Windows, under Wine.

# define_windows_python ROOT: the command windows-python, with wheels from PyPI.
define_windows_python() {
    local version=3.12
    [[ -d $1 ]] || conda_environment "$1" --platform win-64 python=$version
    rm -f "$1/DLLs/_wmi.pyd" # or platform.uname, which pytest calls, aborts Wine
    # pip chooses dependencies for this machine, so colorama, which pytest needs on Windows, has to be named.
    [[ -d $1/Lib/site-packages/flint ]] || pip install --quiet --no-compile --only-binary=:all: \
        --target "$1/Lib/site-packages" --python-version $version --platform win_amd64 \
        numpy scipy mpmath "python-flint>=0.9" hypothesis pytest colorama
    wine winecfg -v win10
    # Microsoft's C run-time library comes with this Python. Wine's own lacks crealf, which NumPy calls.
    define_command windows-python "export WINEDLLOVERRIDES='ucrtbase=n,b;winedbg.exe=d' PYTHONPATH='Z:$PWD/tests'
export OPENBLAS_NUM_THREADS=1
exec wine '$1/python.exe' \"\$@\""

    # Meson asks both of these for paths, and needs them as this machine writes them.
    local paths="sed -E 's,[\\\\]+,/,g; s,Z:/,/,g; s,/Include\\b,/include,g; s,\\r,,'"
    define_command windows-python-for-meson "windows-python \"\$@\" | $paths"
    define_command windows-numpy-config 'exec windows-python-for-meson -m numpy._configtool "$@"'
}

# Every loop of every ufunc on every CPU path, and the tests but for those named here.
check_windows_python() {
    local folder=$builds/windows-python root=$builds/windows-root path
    define_windows_python "$root"
    build_package windows-python "$root/Lib/site-packages" windows-python-for-meson windows-numpy-config \
        "$(cross_file windows x86_64 $mingw-{gcc,ar})"

    for path in $(native_paths); do
        BARNESG_CPU=$path windows-python tests/c/dump_ufuncs.py "$corpus" | tr -d '\r' >"$folder/$path.txt"
        same_results "windows-python on $path" <(narrow_reference) <(LC_ALL=C sort "$folder/$path.txt")
    done

    local need_a_compiler=(c compatibility embedding evidence/test_{estimates,evidence}.py)
    local need_other_packages=(docs/test_manual.py pipelines quad)
    local left_out=("${need_a_compiler[@]}" "${need_other_packages[@]}")
    windows-python -m pytest --quiet -p no:cacheprovider "${left_out[@]/#/--ignore=tests/}"
    wineserver --wait
}

# Under Wine 8, Python does not start if one of its standard streams is a file.
stage_windows-python() {
    prepare_windows
    check_windows_python </dev/null 2>&1 | cat
}
