"""The chart of the main functions, from the table of `against_scipy`."""

import numpy as np
from matplotlib.figure import Figure

PANELS = {"complex": ("complex128", "complex64"), "real": ("float64", "float32")}
FUNCTIONS = ["loggamma", "logbarnesg", "gamma", "barnesg", "digamma", "polygamma", "loggamma_diff"]
FUNCTIONS += ["logbarnesg_diff", "logdoublegamma"]


def draw(table: list[list[str]]) -> Figure:
    titles, *cells = ([cell.strip("`") for cell in row] for row in table)
    rows = {row[0]: dict(zip(titles, row, strict=True)) for row in cells}
    figure = Figure(figsize=(10, 4.4), layout="constrained")
    panels = figure.subplots(1, 2, sharey=True)
    for axes, (title, dtypes) in zip(panels, PANELS.items(), strict=True):
        for offset, dtype in zip((-0.2, 0.2), dtypes, strict=True):
            ratios = {k: ratio for k, name in enumerate(FUNCTIONS) if (ratio := rows[name][f"× {dtype}"])}
            bars = axes.barh(
                np.array(list(ratios)) + offset, list(map(float, ratios.values())), 0.4, label=dtype
            )
            axes.bar_label(bars, fontsize=8, padding=2)
        axes.axvline(1, color="0.4", linewidth=0.8, zorder=0)
        axes.set(title=title, xlabel="times as fast as SciPy")
        axes.margins(x=0.1)
        axes.legend(loc="lower right")
    peers = {name: rows[name]["SciPy's"] for name in FUNCTIONS}
    labels = [name if peer == name else f"{name}\n(against {peer})" for name, peer in peers.items()]
    panels[0].set_yticks(range(len(FUNCTIONS)), labels, fontsize=9)
    panels[0].invert_yaxis()
    return figure
