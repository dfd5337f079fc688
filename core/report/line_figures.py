"""The length histogram."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ..runtime.i18n import tr
from .colours import BAR, INK
from .figures import chart, literal, new_figure
from .html import readable

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def length_figure(
    lengths: np.ndarray, edges: np.ndarray, unit: str, *, logarithmic: bool = False, title: str = ""
) -> Figure:
    from matplotlib.ticker import FuncFormatter, LogLocator, MaxNLocator, NullFormatter

    figure = new_figure(5.6, 3.9)
    axes = chart(figure, tr("Length ({unit})", unit=unit), tr("Number of lines"))
    counts = np.histogram(lengths, edges)[0]
    outline = 0.5 if len(counts) < 150 else 0
    axes.bar(edges[:-1], counts, np.diff(edges), align="edge", color=BAR, edgecolor="white", linewidth=outline)
    if logarithmic:
        axes.set_xscale("log")
        axes.xaxis.set_major_locator(LogLocator(subs=(1, 2, 5) if edges[-1] < 3000 * edges[0] else (1,)))
        axes.xaxis.set_minor_formatter(NullFormatter())
    axes.xaxis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:g}"))
    axes.yaxis.set_major_locator(MaxNLocator(integer=True, steps=[1, 2, 5, 10]))
    axes.set(xlim=edges[[0, -1]], ylim=(0, 1.08 * max(counts.max(), 1)))
    axes.set_title(literal(title), size=12, wrap=True)
    if len(lengths):
        median = float(np.median(lengths))
        label = tr("Median {length} {unit} (n = {count})", length=readable(median), unit=unit, count=len(lengths))
        axes.axvline(median, color=INK, linestyle="--", linewidth=1, label=label)
        axes.legend(frameon=False, fontsize=9)
    return figure
