"""In C, the real names of barnesg.h take _Complex arguments."""

import pytest

from embedding.commands import config, defined_symbols
from embedding.entry_points import ENTRY_POINTS, assert_gives_the_bits_of_the_ufunc, load
from support.commands import CC, STRICT, attempt, run
from support.functions import ARITY, CODES, COMPLEX, NAMES, PAIRED

COMPLEX_ENTRIES = [entry for entry in ENTRY_POINTS if entry.code in COMPLEX and entry.name not in PAIRED]
PREAMBLE = """\
#include <complex.h>
#include <tgmath.h>
#include <barnesg.h>
extern float f; extern double d; extern long double g;
extern const float complex F; extern volatile double complex D; extern long double complex G;
"""


@pytest.fixture(scope="module")
def flags():
    return config("--cflags")


def check_syntax(flags, source, *options):
    return attempt(*CC, *options, *flags, "-fsyntax-only", "-xc", "-", input=PREAMBLE + source)


@pytest.mark.parametrize("suffixed", [False, True])
def test_same_bits_as_the_ufuncs(tmp_path, suffixed):
    source = "#include <barnesg.h>\n"
    for entry in COMPLEX_ENTRIES:
        name = entry._replace(code=entry.code.lower() if suffixed else "d").symbol
        source += entry.scalar_loop(name, f"{entry.real_type} _Complex")
    library = load(tmp_path, [*CC, "-std=c11"], "each.c", source, config("--cflags", "--libs"))
    assert all(name.startswith("each_") for name in defined_symbols(library._name, "--dynamic"))
    for entry in COMPLEX_ENTRIES:
        assert_gives_the_bits_of_the_ufunc(library, entry, forms=["each"])


TYPES = {
    "barnesg_gamma(F)": "float complex",
    "barnesg_gamma(D)": "double complex",
    "barnesg_gamma(G)": "long double complex",
    "barnesg_gammaf(D)": "float complex",
    "barnesg_gammal(F)": "long double complex",
    "barnesg_gamma(barnesg_gamma(F))": "float complex",
    "barnesg_beta(F, f)": "float complex",
    "barnesg_beta(2, F)": "double complex",
    "barnesg_beta(F, d)": "double complex",
    "barnesg_beta(g, F)": "long double complex",
    "barnesg_logbarnesg_diff2(f, f, F)": "float complex",
    "barnesg_logbarnesg_diff2(F, f, g)": "long double complex",
    "barnesg_polygamma(2, F)": "float complex",
    # With real arguments, the prototype decides.
    "barnesg_gamma(f)": "double",
    "barnesg_gamma(g)": "double",
    "barnesg_gammaf(d)": "float",
    "barnesg_betalnl(1, f)": "long double",
    "barnesg_gammaln((double[]){1, 2}[1])": "double",
    "barnesg_betaln(TWO_ARGUMENTS)": "double",
    "&barnesg_gamma": "double (*)(double)",
}


@pytest.mark.parametrize("standard", ["c99", "c11", "c2x"])
def test_result_types(flags, standard):
    source = "#define TWO_ARGUMENTS 1, 2\n"
    for k, (call, expected) in enumerate(TYPES.items()):
        source += f"extern char case_{k}[__extension__ _Generic({call}, {expected}: 1)];\n"
    source += "inline double not_static(double x) { return barnesg_gamma(x); }\n"
    done = check_syntax(flags, source, f"-std={standard}", *STRICT, "-Wshadow", "-Wundef", "-Wconversion")
    assert done.returncode == 0, done.stderr


def test_a_real_only_function_refuses_a_complex_argument_in_any_place(flags):
    calls = [
        f"barnesg_{name}{suffix}({', '.join(z if k == place else 'd' for k in range(ARITY[name]))})"
        for name in NAMES
        if "D" not in CODES[name]
        for place in range(ARITY[name])
        for suffix, z in [("", "F"), ("", "D"), ("", "G"), ("f", "D"), ("l", "D")]
    ]
    source = "".join(f"void case_{k}(void) {{ {call}; }}\n" for k, call in enumerate(calls))
    done = check_syntax(flags, source, "-ferror-limit=0" if "clang" in run(*CC, "--version") else "-w")
    assert done.stderr.count("error: too many arguments") == len(calls) > 0


@pytest.mark.parametrize(
    "option", ["-DBARNESG_NO_GENERICS", "-D__STDC_NO_COMPLEX__", "-std=c90"], ids=lambda option: option[1:]
)
def test_without_generics_the_header_has_no_complex_type_and_no_macro_for_a_function(flags, option):
    text = run(*CC, option, *flags, "-E", "-xc", "-", input="#include <barnesg.h>\nbarnesg_gamma(z)\n")
    assert "_Complex" not in text
    assert text.endswith("\nbarnesg_gamma(z)\n")


def test_a_real_argument_beside_a_complex_one_is_above_the_cut(tmp_path):
    """ln Gamma(-2.5 + 0i) has the imaginary part -3 pi, and ln Gamma(1/2) has none."""
    main = (
        "int main(void) { return !(fabs(cimag(barnesg_loggamma_diff(-2.5, 3 + 0 * I)) - 9.424778) < 1e-6); }"
    )
    (tmp_path / "mixed.c").write_text(PREAMBLE + main)
    run(*CC, "mixed.c", *config("--cflags", "--libs"), "-o", "mixed", cwd=tmp_path)
    run(tmp_path / "mixed")
