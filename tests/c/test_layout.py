"""Each header compiles alone, includes point one way, and a name has one meaning."""

import graphlib
import os
import platform
import re
from collections import defaultdict
from pathlib import Path

import pytest

from support.commands import CC, run

CSRC = Path(__file__).parents[2] / "csrc"
LAYERS = [
    "numpy",
    "xla",
    "threads",
    "mixed",
    "gradients",
    "api",
    "engine",
    "formats",
    "kernels",
    "arith",
    "simd",
    "tables",
]
SOURCES = {str(path.relative_to(CSRC)): path for path in sorted(CSRC.rglob("*.[ch]"))}

X86_FLAGS = {
    "simd/avx2.h": ["-mavx2", "-mfma"],
    "simd/avx512.h": ["-DSIMD_AVX512", "-mavx512f", "-mavx512dq"],
}
FOREIGN = ["simd/neon.h"] if platform.machine() == "x86_64" else [*X86_FLAGS, "simd/x86.h", "api/x86.h"]
HEADERS = [
    name for name in SOURCES if name.endswith(".h") and not name.startswith("numpy/") and name not in FOREIGN
]


def includes(name):
    return [found for found in re.findall(r'#include "(.*?)"', SOURCES[name].read_text()) if found in SOURCES]


@pytest.mark.parametrize("header", HEADERS)
def test_header_compiles_alone(header):
    flags = ["-std=c11", "-fsyntax-only", "-Werror=implicit-function-declaration", *X86_FLAGS.get(header, [])]
    run(*CC, *flags, f"-I{CSRC}", f"-I{CSRC / 'include'}", "-xc", "-", input=f'#include "{header}"\n')


def test_includes_point_down_the_layers():
    for name in SOURCES:
        for included in includes(name):
            assert LAYERS.index(name.split("/")[0]) <= LAYERS.index(included.split("/")[0]), (name, included)


def module_of(name):
    """A source and its header count as one module."""
    return name[:-2]


@pytest.mark.parametrize("group_of", [module_of, os.path.dirname])
def test_no_module_or_folder_depends_on_itself_through_another(group_of):
    graph = defaultdict(set)
    for name in SOURCES:
        graph[group_of(name)] |= set(map(group_of, includes(name))) - {group_of(name)}
    graphlib.TopologicalSorter(graph).prepare()  # raises CycleError, which names the circle


DEFINITION = re.compile(
    r"""^\#define\ (\w+)
    | ^\w[\w *]*?(\w+)\((?:[^;{}()]|\([^()]*\))*\)\ \{  # a function
    | ^(?:static|const)\ [\w *]*?(\w+)(?:\[.*?\])*\ =  # data
    | ^(?:\}|typedef\ .*\}|typedef\ [^({\n]*?)\ \*?(\w+)(?:\[\w+\])*[;(]  # a type
    """,
    re.MULTILINE | re.VERBOSE,
)

# A unit includes just one CPU and one precision, and simd.h supplies the operations that its CPU lacks.
ALTERNATIVES = re.compile(r"(?<=simd/)(avx2|avx512|neon|scalar|simd)|(?<=tables/)(single|double|extended)")

# engine/elements.h gives these a value for when it is compiled alone.
DEFAULTS = {"FAMILY_SCALED", "FAMILY_ROUNDS_FLOATS"}


def defined_names(source):
    code = re.sub(r"/\*.*?\*/|__attribute__\(\(.*?\)\)+", "", source, flags=re.DOTALL)
    names = {"".join(groups) for groups in DEFINITION.findall(code)}
    for constants in re.findall(r"^(?:typedef )?enum \{(.*?)\}", code, re.MULTILINE | re.DOTALL):
        names |= set(re.findall(r"(?:^|,)\s*(\w+)\s*(?=[,=]|$)", constants))
    return names


def test_each_name_is_defined_in_one_module():
    files = defaultdict(set)
    for file, path in SOURCES.items():
        for name in defined_names(path.read_text(encoding="utf-8")) - DEFAULTS:
            files[name].add(ALTERNATIVES.sub("*", module_of(file)))
    assert files["estimate"] == {"kernels/estimates/estimate"}
    assert {name: found for name, found in files.items() if len(found) > 1} == {}


def test_every_kind_of_definition_is_seen():
    source = """
#define MACRO(x) x
/* static int in_comment(void) { */
enum { FIRST = 1, SECOND };
typedef enum { THIRD } kind;
typedef struct {
    int field;
} record;
typedef void callback(int n);
static const double TABLE[2][2] = {0};
int declared(void);
static __attribute__((noinline)) record *function(int n,
                                                  void (*visit)(int)) {
    const int local = declared();
}
"""
    assert defined_names(source) == {
        "MACRO",
        "FIRST",
        "SECOND",
        "THIRD",
        "kind",
        "record",
        "callback",
        "TABLE",
        "function",
    }
