"""What a release offered still works. Each JSON file here was written by record.py, and is never edited."""

import importlib.metadata
import importlib.util
import json
import math
import pickle
import pkgutil
import re
from pathlib import Path

import pytest
from record import facts

import barnesg
from embedding.commands import config
from support.commands import CC, STRICT, attempt

RELEASES = {path.stem: json.loads(path.read_text()) for path in sorted(Path(__file__).parent.glob("*.json"))}
every_release = pytest.mark.parametrize("release", RELEASES.values(), ids=RELEASES)


def test_the_first_release_is_recorded():
    assert len(RELEASES["0.1.0"]["prototypes"]) == 94


@every_release
def test_python_names_arguments_and_loops(release):
    for name, promised in release["names"].items():
        assert set(promised.split()) <= set(facts(pkgutil.resolve_name(name))), name
    assert [name for name in release["modules"] if not importlib.util.find_spec(name)] == []
    entry_points = importlib.metadata.distribution("barnesg").entry_points
    assert set(release["entry points"]) <= {f"{entry.group}:{entry.name}" for entry in entry_points}


@every_release
def test_pickles(release):
    for stored in release["pickled ufuncs"]:
        assert pickle.loads(stored.encode()) == [
            getattr(barnesg, n) for n in release["pickled names"].split()
        ]
    fit = pickle.loads(release["pickled sum"].encode("latin-1"))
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


@every_release
def test_c_interface(release, tmp_path):
    done = build(release, tmp_path)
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
    assert build(RELEASES["0.1.0"] | change, tmp_path).returncode
