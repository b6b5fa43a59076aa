"""How the speed holds up away from long contiguous arrays of ordinary input."""

import json
import os
import resource
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import dask.array
import numpy as np
import scipy.special

import barnesg

from .native import scalar_loop
from .timing import SIZE, Array, Job, Table, applying, calling, figure, race, repeating, workload

LOGARITHMS = "loggamma", "logbarnesg"


def _beside_peer(label: str, jobs: list[Job], count: int) -> list[str]:
    theirs, *ours = race(*jobs) / count
    return [label, f"{theirs:.0f}", *(f"{time / theirs:.2f}" for time in ours)]


def _ufuncs() -> list[Any]:
    return [scipy.special.loggamma, *(getattr(barnesg, name) for name in LOGARITHMS)]


def short_calls() -> Table:
    yield ["call", "peer, ns", *(f"`{name}` / peer" for name in LOGARITHMS)]
    few = SIZE // 50
    for label in "0 to 20", "20 to 1e6", "box":
        x = workload(label)
        for kind, points in (
            ("Python scalar", x[:few].tolist()),
            ("10 elements", list(x.reshape(-1, 10)[:few])),
        ):
            yield _beside_peer(f"{kind}, {label}", [repeating(f, points) for f in _ufuncs()], few)
        loops = [applying(scipy.special.loggamma, x), *(scalar_loop(name, x) for name in LOGARITHMS)]
        yield _beside_peer(f"scalar C call, against an element of SciPy's, {label}", loops, SIZE)
    for label in "0 to 20", "20 to 1e6":
        x = workload(label, "g", SIZE // 10)
        loops = [scalar_loop(name, x) for name in ("libm", *LOGARITHMS)]
        yield _beside_peer(f"scalar long double C call, against `lgammal`, {label}", loops, len(x))


def unusual_input() -> Table:
    size = SIZE // 5
    u, turn = workload("0 to 20", size=size) / 20, np.sign(workload("far", size=size))
    n = np.ceil(20 * u)
    inputs = {
        "NaN": (u * np.nan, turn * np.nan),
        "integers": (n, n + 0j),
        "poles": (-n, -n + 0j),
        "subnormals": (1e-310 * u, 1e-310 * turn),
        "beside the zeros": (1 + n % 2 + 1e-8 * u, 1 + n % 2 + 1e-8 * turn),
        "the negative axis": (-20 * u, -20 * u + 0j),
        "beyond 2^500": (1e200 * u, 1e200 * turn),
    }
    yield ["array made wholly of", "SciPy, ns", *(f"`{name}` / SciPy" for name in LOGARITHMS)]
    for label, arrays in inputs.items():
        for x in arrays:
            yield _beside_peer(f"{label}, {x.dtype.name}", [applying(f, x) for f in _ufuncs()], size)


def slow_differences() -> Table:
    size = SIZE // 100
    box, u = workload("box", size=size), workload("0 to 20", size=size) / 20
    steps = np.random.default_rng(2).uniform(0, 3, (2, size))
    inputs = {
        "0 to 20": (20 * u, steps),
        "0 to 20, steps under 3e-12": (20 * u, 1e-12 * steps),
        "box": (box, steps),
        "box, steps under 3e-12": (box, 1e-12 * steps),
        "Re z from −2000 to −1000, \\|Im z\\| < 1": (-1000 * (1 + u) + 0.05j * box.imag, steps),
        "real, 1e140 to 1e290": (1e140 * 1e150**u, steps),
        "complex, 1e140 to 1e290": (1e140 * 1e150**u * np.sign(box), steps),
        "0 to 20, steps under 3e-100": (20 * u, 1e-100 * steps),
    }
    functions = barnesg.loggamma_diff, barnesg.logbarnesg_diff, barnesg.logbarnesg_diff2
    yield ["input", "SciPy's `loggamma`, ns", *(f"`{f.__name__}`, ns" for f in functions)]
    for label, (z, a) in inputs.items():
        jobs = [applying(f, z, *a[: f.nin - 1].astype(z.dtype)) for f in functions]
        yield [label, *map(figure, race(applying(scipy.special.loggamma, z), *jobs) / size)]


BASELINE_CASES = [(name, label) for name in LOGARITHMS for label in ("0 to 20", "box")]


def baseline_ratios() -> list[float]:
    """Return our time over SciPy's, on the path that is in use."""
    ratios = []
    for name, label in BASELINE_CASES:
        x = workload(label, size=SIZE // 10)
        theirs, ours = race(applying(scipy.special.loggamma, x), calling(name, x))
        ratios.append(float(ours / theirs))
    return ratios


def without_fma() -> Table:
    """Each column is from a new process. glibc hides the instruction from us, and from its own `log` too."""
    script = f"from {__name__} import baseline_ratios; print(baseline_ratios())"
    columns = []
    for tunables in "", "glibc.cpu.hwcaps=-FMA,-FMA4":
        environment = os.environ | {"BARNESG_CPU": "baseline", "GLIBC_TUNABLES": tunables}
        columns.append(json.loads(subprocess.check_output([sys.executable, "-c", script], env=environment)))
    yield ["baseline path", "input", "time / SciPy's, with FMA", "without"]
    for (name, label), *ratios in zip(BASELINE_CASES, *columns, strict=True):
        yield [f"`{name}`", label, *map(figure, ratios)]


def _peak_megabytes() -> float:
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024


def _time_ratio(x: Array, out: Array, reference: Array) -> float:
    """Return the time for an element of x over that for one of the reference, in jobs of equal length."""
    total = max(len(x), len(reference))
    spare = reference.copy()
    ours = repeating(lambda a: barnesg.loggamma(a, out=out), [x] * (total // len(x)))
    plain = repeating(lambda a: barnesg.loggamma(a, out=spare), [reference] * (total // len(reference)))
    base, time = race(plain, ours, fewest=3)
    return float(time / base)


def layouts() -> Table:
    powers = 4, 6, 8
    yield ["`loggamma`", "every other element", *(f"1e{k} elements" for k in powers), "extra peak memory, MB"]
    # In order of size, so that each row's arrays set a new peak of memory before its calls.
    for x in workload("20 to 1e6", "f"), workload("0 to 20"), workload("box"):
        ratios = [_time_ratio(np.repeat(x, 2)[::2], x.copy(), x)]
        whole = np.tile(x, 10 ** powers[-1] // SIZE)
        out, before = whole.copy(), _peak_megabytes()
        ratios += [_time_ratio(whole[: 10**k], out[: 10**k], x) for k in powers]
        yield [x.dtype.name, *(f"{ratio:.2f}" for ratio in ratios), f"{_peak_megabytes() - before:.1f}"]
        del whole, out


def threads() -> Table:
    yield ["`logbarnesg`, complex128, box", "two threads against one"]
    z = workload("box", size=40 * SIZE)
    halves = [applying(barnesg.logbarnesg, half) for half in np.split(z, 2)]
    with ThreadPoolExecutor(2) as pool:
        one, two = race(lambda: [job() for job in halves], lambda: list(pool.map(lambda job: job(), halves)))
    yield ["a thread pool, with `out=`", f"{one / two:.2f}"]
    total = barnesg.logbarnesg(dask.array.from_array(z, chunks=len(z) // 16)).sum()
    one, two = race(*(lambda n=n: total.compute(scheduler="threads", num_workers=n) for n in (1, 2)))
    yield ["dask's threaded scheduler, summing the values", f"{one / two:.2f}"]
