"""Constants, and the tables of csrc/arith/log.h and exp.h."""

from collections.abc import Iterator

from mpmath import mp

from . import emit
from .polynomials import fit, summed
from .precision import SINGLE, Precision, Real

SIXTEEN = range(16)


def constants() -> Iterator[str]:
    yield emit.constant("PI", +mp.pi)
    yield emit.constant("TWO_PI", 2 * mp.pi)
    yield emit.constant("ONE_OVER_TWO_PI", 1 / (2 * mp.pi))
    yield emit.constant("LN_TWO_PI", mp.log(2 * mp.pi))
    yield emit.constant("LN2", +mp.ln2)
    yield emit.constant("ZETA_2", mp.zeta(2))
    yield emit.constant("TWELFTH", mp.one / 12)


def short_inverse(row: int) -> tuple[Real, float]:
    """Return the reach of r = m·inverse - 1, and the inverse, for a row of the logarithm's table.

    m has 52 fractional bits, so r is exact if it is small enough for the inverse's number of bits.
    """
    ends = [mp.mpf(32 + 2 * row + side) / 32 for side in (-1, 1)]
    candidates = [(max(abs(m * k / 64 - 1) for m in ends), k / 64) for k in range(32, 65)]
    return min(
        (reach, inverse) for reach, inverse in candidates if reach * inverse.as_integer_ratio()[1] <= 2
    )


def logarithm(precision: Precision) -> Iterator[str]:
    grids = precision.pick((None, None), (42, None), (42, 84))  # they leave 10 bits for the exponent k

    def three_words(value: Real) -> list[float]:
        first, _ = emit.words(value, grids[0])
        return [first, *emit.words(value - first, grids[1])]

    reaches, inverses = zip(*map(short_inverse, SIXTEEN), strict=True)
    reach = max(reaches)
    logarithms = [three_words(-mp.log(inverse)) for inverse in inverses]
    yield emit.rows("LN2_WORDS", [three_words(+mp.ln2)])
    yield emit.rows(
        "LOG_TABLE",
        ([a, b, inverse * 2.0**1023, c] for (a, b, c), inverse in zip(logarithms, inverses, strict=True)),
    )
    # (ln(1 + r) - r + r²/2) / r³, where r³ is about 2⁻¹⁵.
    tolerance = precision.tolerance(29, 53, 96)
    yield fit(
        "LOG_TAIL", precision, summed(lambda k: (-mp.one) ** k / (k + 3)), (-reach, reach), tolerance, True
    )
    if precision is SINGLE:  # 2·atanh(s)/s in powers of s², where |s| ≤ 3 - 2√2
        reach, series = 3 - 2 * mp.sqrt(2), summed(lambda k: mp.mpf(2) / (2 * k + 1))
        yield emit.define("ATANH_SEAM", mp.sqrt(2))
        yield fit("LOG_BY_ATANH", precision, series, (0, reach**2), mp.ldexp(1, -44) / reach)


def arctangent(precision: Precision) -> Iterator[str]:
    grid = precision.pick(None, 48, None)
    yield emit.constant("RIGHT_ANGLE", mp.pi / 2, grid)
    yield emit.rows("ATAN_TABLE", (emit.words(mp.atan(mp.mpf(j) / 16), grid) for j in SIXTEEN))
    # (atan t - t) / t³ in powers of t², where |t| ≤ 1/31.
    interval, tolerance = (0, mp.one / 31**2), precision.tolerance(19, 50, 94)
    yield fit(
        "ATAN_TAIL", precision, summed(lambda k: -((-mp.one) ** k) / (2 * k + 3)), interval, tolerance, True
    )


def exponential(precision: Precision) -> Iterator[str]:
    yield emit.constant("MINUS_EXP_STEP", -mp.ln2 / 16, precision.pick(None, 40, None))
    yield emit.rows("EXP_TABLE", (emit.words(2 ** (mp.mpf(j) / 16)) for j in SIXTEEN))
    # (exp r - 1 - r) / r², where r² < 2⁻¹¹.
    reach, tolerance = mp.ln2 / 32, precision.tolerance(29, 48, 97)
    yield fit("EXP_TAIL", precision, summed(lambda k: mp.rgamma(k + 3)), (-reach, reach), tolerance, True)


def circle(precision: Precision) -> Iterator[str]:
    turns = [mp.mpf(j) / 8 for j in SIXTEEN]
    yield emit.rows("CIRCLE_TABLE", ([*emit.words(mp.cospi(t)), *emit.words(mp.sinpi(t))] for t in turns))
    # (cos θ - 1) / θ² and (sin θ - θ) / θ³ in powers of θ², where |θ| ≤ π/16.
    interval, tolerance = (0, (mp.pi / 16) ** 2), precision.tolerance(23, 52, 103)
    yield fit(
        "COS_TAIL",
        precision,
        summed(lambda k: -((-1) ** k) * mp.rgamma(2 * k + 3)),
        interval,
        tolerance,
        True,
    )
    yield fit(
        "SIN_TAIL",
        precision,
        summed(lambda k: -((-1) ** k) * mp.rgamma(2 * k + 4)),
        interval,
        tolerance,
        True,
    )


def tables(precision: Precision) -> Iterator[str]:
    yield from constants()
    for function in (logarithm, arctangent, exponential, circle):
        yield from function(precision)
