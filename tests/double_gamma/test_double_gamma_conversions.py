"""Each row of the manual's table of other normalisations, as it stands there, against its definition."""

import re
from fractions import Fraction
from pathlib import Path

import numpy as np
import pytest
from flint import ctx

import barnesg
from support.double_zeta import Rational, derivative_at_zero
from support.reference import fractions

PAGE = (Path(__file__).parents[2] / "docs" / "double-gamma.md").read_text(encoding="utf-8")
SECTION = PAGE.partition("## Other normalisations")[2].partition("\n## ")[0]
EXPRESSIONS = dict(re.findall(r"^\| `?(.*?)`? \| .* \| `(.*)` \|$", SECTION, re.M))


def log_gamma_2(z, *periods):
    with ctx.workprec(192):
        exact = [Rational(*fractions(number)) for number in (z, *periods)]
        return complex(derivative_at_zero(exact[0], exact[1:]))


def with_residue_1(z, *periods):
    tiny = Fraction(1, 2**80)
    return log_gamma_2(z, *periods) - log_gamma_2(tiny, *periods) - np.log(float(tiny))


def log_double_sine(z, *periods):
    return log_gamma_2(sum(periods) - z, *periods) - log_gamma_2(z, *periods)


def log_faddeev(z, *periods):
    """By the trapezoidal rule, on a line between the pole at 0 and the next."""
    s = np.sqrt(periods[0] * periods[1])
    x, b, t = z / s, periods[0] / s, np.arange(-2000, 2001) / 25 + 0.6j
    return np.sum(np.exp(-2j * x * t) / (4 * t * np.sinh(b * t) * np.sinh(t / b))) / 25


DEFINITIONS = {
    r"Γ₂(z \| ω₁, ω₂)": log_gamma_2,
    "Γ₂ with residue 1": with_residue_1,
    "double sine": log_double_sine,
    "reciprocal double sine": lambda *arguments: -log_double_sine(*arguments),
    "Faddeev's Φ_b(x)": log_faddeev,
}


def test_every_row_has_a_definition_here():
    assert set(EXPRESSIONS) == {*DEFINITIONS, "zeta", "c"}


@pytest.mark.parametrize("row", DEFINITIONS)
@pytest.mark.parametrize(
    ("z", "periods"), [(0.75, (1, 1)), (1.5 + 0.5j, (2, 3.5)), (0.5 - 0.25j, (1.5 + 0.5j, 0.75))]
)
def test_row(row, z, periods):
    s = np.sqrt(periods[0] * periods[1])
    names = vars(barnesg) | {"log": np.log, "pi": np.pi, "s": s, "b": periods[0] / s, "x": z / s}
    names |= {name: eval(EXPRESSIONS[name], names) for name in ("zeta", "c")}
    assert abs(eval(EXPRESSIONS[row], names) - DEFINITIONS[row](z, *periods)) < 1e-13
