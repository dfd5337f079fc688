"""The histograms from which the masks' thresholds are chosen."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

import numpy as np

from ..runtime.i18n import tr
from . import colours
from .figures import chart, new_figure

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def index_histograms(indices: Mapping[str, np.ndarray], thresholds: Sequence[float]) -> Figure:
    """Of the water, vegetation and snow indices, in this order."""
    figure = new_figure(7, 6.5)
    edges = np.linspace(-1, 1, 101)
    covers = zip((tr("Water"), tr("Vegetation"), tr("Snow")), indices.items(), thresholds)
    for number, (title, (name, values), threshold) in enumerate(covers, 1):
        axes = chart(figure, f"{title}: {name}", tr("Pixels (%)"), (3, 1, number))
        axes.set_xlim(-1, 1)
        known = values[np.isfinite(values)]
        if not len(known):
            axes.text(0, 0.5, tr("The cube lacks the bands for this index."), ha="center")
            continue
        middles, shares = (edges[1:] + edges[:-1]) / 2, 100 * np.histogram(known, edges)[0] / len(known)
        axes.bar(middles, shares, 0.02, color=[colours.BAR if at > threshold else "#9a9a9a" for at in middles])
        axes.axvline(threshold, color=colours.FALSE, label=tr("Threshold {value:g}", value=threshold))
        axes.legend(frameon=False)
    return figure
