"""The comparison that the recipe for wheels makes can fail."""

import numpy as np
import pytest
import wheel_bits

import barnesg
from support.calls import using


@pytest.fixture
def file(tmp_path, monkeypatch):
    """A record of a few loops."""
    few = [(barnesg.gamma, "g->g"), (barnesg.polygamma, "lf->f"), (barnesg.loggamma_dd, "DD->DD")]
    monkeypatch.setattr(wheel_bits, "LOOPS", [(barnesg.gamma, "d->d"), *few])
    wheel_bits.record(tmp_path / "bits.npz")
    with using(barnesg.cpu_target()):  # a comparison changes the path
        yield tmp_path / "bits.npz"


def test_a_build_agrees_with_itself(file, capsys):
    wheel_bits.compare(file)
    assert "loops have the recorded bits on baseline" in capsys.readouterr().out


@pytest.mark.parametrize("change", [np.negative, lambda x: np.nextafter(x, 1), lambda x: np.nan])
def test_a_change_of_one_zero_shows(file, change):
    arrays = dict(np.load(file))
    low = arrays["loggamma_dd D"][1].imag
    last = np.flatnonzero(low == 0)[-1]
    low[last] = change(low[last])
    np.savez(file, **arrays)
    with pytest.raises(SystemExit, match="loggamma_dd"):
        wheel_bits.compare(file)
