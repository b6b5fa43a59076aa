# Sourced by the scripts in this folder. They work from the repository's root.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

# Packages are installed without bytecode. Unless the first import may write it, every process that a test starts
# compiles them again.
unset PYTHONDONTWRITEBYTECODE

# fresh_environment FOLDER PIP_ARGUMENT...: make a new virtual environment with $PYTHON, activate it and install.
fresh_environment() {
    "${PYTHON:-python3}" -m venv --clear "$1"
    source "$1/bin/activate"
    python -m pip install --quiet --no-compile "${@:2}"
}

# fresh_package FOLDER EXTRAS REQUIREMENT...: the same with barnesg, built with -Werror, and these extras of it. Their
# packages are installed while it compiles.
fresh_package() {
    local listed wanted
    "${PYTHON:-python3}" -m venv --clear "$1"
    source "$1/bin/activate"
    listed=$(python -c 'import sys, tomllib
extras = tomllib.load(open("pyproject.toml", "rb"))["project"]["optional-dependencies"]
print(*(line for name in sys.argv[1].split(",") for line in extras[name]), sep="\n")' "$2")
    mapfile -t wanted <<<"$listed"
    python -m pip wheel --quiet --no-deps --wheel-dir "$1/wheel" --config-settings=setup-args=-Dwerror=true . &
    python -m pip install --quiet --no-compile "${wanted[@]}" "${@:3}"
    wait $!
    python -m pip install --quiet --no-compile "$1"/wheel/*.whl
}

# find_python VERSION...: print the first of these interpreters that is on the PATH or installed by pyenv.
find_python() {
    local version candidate
    for version in "$@"; do
        for candidate in "python$version" "${PYENV_ROOT:-$HOME/.pyenv}/versions/$version".*/bin/python; do
            "$candidate" -c 'import sys; print(sys.executable)' 2>/dev/null && return
        done
    done
    echo "none of these Python versions is installed: $*" >&2
    return 1
}
