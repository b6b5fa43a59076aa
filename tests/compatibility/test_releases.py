"""What the last release's manual shows still works, as do all releases' pickles. See record.py."""

import importlib.util
import json
import math
import pickle
import pkgutil
import re

import pytest
from record import HERE, facts

import barnesg
from embedding.commands import config
from support.commands import CC, STRICT, attempt

INTERFACE = json.loads((HERE / "interface.json").read_text())
WITHDRAWN = {"barnesg.quad"}  # the changelog has the upgrade step


def test_python_names_arguments_and_dtypes():
    for name, promised in INTERFACE["names"].items():
        assert set(promised.split()) <= set(facts(pkgutil.resolve_name(name))), name
    assert {name for name in INTERFACE["modules"] if not importlib.util.find_spec(name)} <= WITHDRAWN


@pytest.mark.parametrize("file", sorted(HERE.glob("pickles/*.json")), ids=lambda file: file.stem)
def test_pickles(file):
    stored = json.loads(file.read_text())
    for ufuncs in stored["ufuncs"]:
        assert pickle.loads(ufuncs.encode()) == [getattr(barnesg, name) for name in stored["names"].split()]
    fit = pickle.loads(stored["sum"].encode("latin-1"))
    assert fit(1) == pytest.approx(2 / math.e + 3 / math.e**4)


def build(release, folder):
    """Compile and link a program that depends on each macro, struct layout and prototype."""
    lines = ["#include <barnesg.h>", "int main(void) { return 0; }"]
    lines += [f"const size_t size_of_{macro} = sizeof {macro};" for macro in release["macros"]]
    for name, fields in release["structs"].items():
        lines += [f"typedef struct {{ {fields} }} old_{name};"]
        conditions = [f"{measure}({name}) == {measure}(old_{name})" for measure in ("sizeof", "_Alignof")]
        for field in re.findall(r"(\w+)[,;]", fields):
            conditions += [f"offsetof({name}, {field}) == offsetof(old_{name}, {field})"]
            conditions += [f"_Generic((({name} *)0)->{field}, __typeof__(((old_{name} *)0)->{field}): 1)"]
        lines += [f'_Static_assert({condition}, "{name}");' for condition in conditions]
    lines += [re.sub(r"(\w+)(\(.*)", r"(*old_\1)\2 = \1;", prototype) for prototype in release["prototypes"]]
    (folder / "old.c").write_text("\n".join(lines) + "\n")
    flags = config("--cflags", "--libs")
    return attempt(*CC, "-std=c11", *STRICT, "old.c", *flags, cwd=folder)


def test_c_interface(tmp_path):
    done = build(INTERFACE, tmp_path)
    assert done.returncode == 0, done.stderr


@pytest.mark.parametrize(
    "change",
    [
        {"prototypes": ["double barnesg_gamma(float x)"]},
        {"prototypes": ["double barnesg_gone(double x)"]},
        {"structs": {"barnesg_dd": "double lo, hi;"}},
        {"structs": {"barnesg_dd": "long long hi, lo;"}},
        {"macros": ["BARNESG_GONE"]},
    ],
    ids=["argument", "function", "order of fields", "type of fields", "macro"],
)
def test_a_change_of_the_c_interface_would_show(change, tmp_path):
    assert build(INTERFACE | change, tmp_path).returncode
