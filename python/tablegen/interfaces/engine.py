"""The catalogue as C macros, for the engine and the ufuncs, and as a list for the build."""

from collections.abc import Iterable, Sequence

from .entry import Function

PREAMBLE = """\
/* Generated from python/tablegen/catalogue.py. Do not edit. */
/* clang-format off */
#pragma once
"""


def _macro(name: str, lines: Iterable[str], comment: str = "") -> str:
    definition = " \\\n    ".join([f"#define {name}(ROW)", *lines]) + "\n"
    return f"/* {comment} */\n{definition}" if comment else definition


def _shape(function: Function, has_finisher: bool) -> str:
    fields = (
        f".signature = {function.signature}, .cut = {function.cut}" + ", .has_finisher = true" * has_finisher
    )
    return f"ROW({function.name}, {fields})"


def _family(members: Sequence[Function], parts: str) -> str:
    """The rows from which engine/plans.c builds the plans of these functions."""
    family = members[0].family
    finished = {f.name: f.lists(parts) for f in members if f.exponential_of}
    lists = [_shape(f, f.name in finished.values()) for f in members if f.name not in finished]
    counts = [f.name for f in members if f.counts and parts == "REAL"]
    plans = []
    for f in members:
        finisher = f"{f.name}_finish, {f.name}_from_log" if f.name in finished else "NULL, NULL"
        quiet = "true" if f.quiet and parts == "REAL" else "false"
        fields = f" .order_zero = &JOINED(PLANS, {f.order_zero})," if f.order_zero else ""
        fields += f" .for_counts = FOR_COUNTS({f.name})," if f.name in counts else ""
        plans.append(f"ROW({f.name}, {f.lists(parts)}, {f.signature}, {finisher}, {quiet},{fields})")
    real = "defined" if parts == "REAL" else "!defined"
    return "".join(
        [
            f"#if defined(FAMILY_{family.name.upper()}) && {real}(REAL_ARGUMENTS)\n",
            *(f'#include "kernels/{folder}/family.h"\n' for folder in (family.name, *family.guests)),
            f"enum {{ FAMILY_SCALED = {family.scaled:d}, ",
            f"FAMILY_ROUNDS_FLOATS = {family.rounds_floats:d} }};\n",
            _macro("FAMILY_LISTS", lists),
            _macro("FAMILY_FINISHERS", (_shape(f, False) for f in members if f.name in finished)),
            _macro("FAMILY_COUNTS", (f"ROW({name})" for name in counts)),
            _macro("FAMILY_PLANS", plans),
            "#endif\n",
        ]
    )


def macros(functions: Sequence[Function]) -> str:
    units: dict[tuple[str, str], list[Function]] = {}
    rows = []
    for f in functions:
        for parts, name in f.versions.items():
            rows.append(f"ROW({name}, {parts}, {f.signature})")
            units.setdefault((f.family.name, parts), []).append(f)
    pairs = [f"ROW({name}, {parts})" for f in functions if f.paired for parts, name in f.versions.items()]
    ufuncs = [f"ROW({f.name}, {'REAL' if f.real_only else 'COMPLEX'}, {f.signature})" for f in functions]
    return "\n".join(
        [
            PREAMBLE,
            _macro("FUNCTIONS", rows, "ROW(name, parts, signature)"),
            _macro("PAIRED_FUNCTIONS", pairs, "ROW(name, parts), for those with a _dd form"),
            _macro("QUIET_FUNCTIONS", (f"ROW({f.name})" for f in functions if f.quiet), "ROW(name)"),
            _macro("UFUNCS", ufuncs, "ROW(name, most parts, signature), for real and complex together"),
            "/* For engine/plans.c. A plan is\n"
            " * ROW(name, lists, signature, finisher's pass, finisher, quiet, other fields). */",
            *(_family(members, parts) for (_, parts), members in units.items()),
        ]
    )


def meson_list(functions: Sequence[Function]) -> str:
    """The functions for the build, which compiles api/exports.c once for each."""
    rows = []
    for f in functions:
        for parts, name in f.versions.items():
            flags = [f"-DSIGNATURE={f.signature}"] + ["-DPAIRED"] * f.paired
            fields = {"ufunc": f.name, "family": f.family.name, "parts": parts.lower(), "flags": flags}
            rows.append(f"  {name!r}: {fields},\n")
    return f"# Generated from python/tablegen/catalogue.py. Do not edit.\nfunctions = {{\n{''.join(rows)}}}\n"
