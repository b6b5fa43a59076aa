"""The chart of the main functions, from the table of `against_scipy`."""

import numpy as np
from matplotlib.figure import Figure

PANELS = {  # title: the inputs that stand for it, of which a function's first is drawn
    "complex128": ("box", "core", "strip"),
    "float64": ("0 to 20", "20 to 1e6"),
}
FUNCTIONS = ["loggamma", "logbarnesg", "gamma", "barnesg", "digamma", "polygamma", "loggamma_diff"]
FUNCTIONS += ["logbarnesg_diff", "logdoublegamma"]


def draw(table: list[list[str]]) -> Figure:
    titles, *rows = ([cell.strip("`") for cell in row] for row in table)
    paths = {title[2:].partition(",")[0]: k for k, title in enumerate(titles) if title.endswith(", double")}
    figure = Figure(figsize=(10, 4.4), layout="constrained")
    panels, height = figure.subplots(1, 2, sharey=True), 0.8 / len(paths)
    for axes, (dtype, inputs) in zip(panels, PANELS.items(), strict=True):
        chosen = {
            FUNCTIONS.index(row[0]): row for row in rows[::-1] if row[0] in FUNCTIONS and row[1] in inputs
        }
        for j, (path, k) in enumerate(paths.items()):
            places = np.array(list(chosen)) + (j + 0.5) * height - 0.4
            bars = axes.barh(places, [float(row[k]) for row in chosen.values()], height, label=path)
            axes.bar_label(bars, fontsize=8, padding=2)
        axes.axvline(1, color="0.4", linewidth=0.8, zorder=0)
        axes.set(title=dtype, xlabel="times as fast as SciPy")
        axes.margins(x=0.1)
    peers = {row[0]: row[2] for row in rows}
    labels = [name if peers[name] == name else f"{name}\n(against {peers[name]})" for name in FUNCTIONS]
    panels[0].set_yticks(range(len(FUNCTIONS)), labels, fontsize=9)
    panels[0].invert_yaxis()
    panels[1].legend(loc="lower right")
    return figure
