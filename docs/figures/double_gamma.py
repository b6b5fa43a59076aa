"""Draw the double gamma functions over the plane, into docs/images.

Needs barnesg with its ``benchmark`` extra: ``python docs/figures/double_gamma.py``.
"""

from pathlib import Path

import numpy as np
from matplotlib.figure import Figure

import barnesg

IMAGES = Path(__file__).resolve().parent.parent / "images"
PANELS = [
    ("Γ_b(z), b = 0.8", barnesg.logdoublegamma, 0.8),
    ("Γ_b(z), b = 0.8 + 0.4i", barnesg.logdoublegamma, 0.8 + 0.4j),
    ("S_b(z), b = 0.8 + 0.4i", barnesg.logdoublesine, 0.8 + 0.4j),
]


def portraits() -> Figure:
    """Colour by the phase, with contours of the modulus."""
    figure = Figure(figsize=(11, 3.2), layout="constrained")
    x, y = np.linspace(-4, 6, 500), np.linspace(-3.5, 3.5, 350)
    panels = figure.subplots(1, 3, sharey=True)
    for axes, (title, function, b) in zip(panels, PANELS, strict=True):
        f = function(x + 1j * y[:, None], b)
        phase = np.angle(np.exp(1j * f.imag))
        image = axes.pcolormesh(x, y, phase, cmap="twilight_shifted", vmin=-np.pi, vmax=np.pi)
        axes.contour(x, y, f.real, np.arange(-40, 41, 2), colors="k", linewidths=0.3, linestyles="solid")
        axes.set(title=title, xlabel="Re z", aspect="equal")
    panels[0].set_ylabel("Im z")
    figure.colorbar(image, ax=panels, label="phase", shrink=0.7)
    return figure


if __name__ == "__main__":
    portraits().savefig(IMAGES / "double-gamma.png", dpi=90)
