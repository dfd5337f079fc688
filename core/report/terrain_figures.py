"""The figures of the terrain reports."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from ..runtime.i18n import tr
from .colours import BAR
from .figures import chart, new_figure
from .palette import class_colour

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_POINTS, _CLASSES = 5000, 12


def before_and_after(before: np.ndarray, after: np.ndarray) -> Figure:
    """Two pictures of one band or three, both stretched as the first."""
    figure = new_figure(9, min(4.5 * before.shape[1] / before.shape[2], 8) + 0.4)
    limits = np.array([np.nanpercentile(band, [2, 98]) if np.isfinite(band).any() else (0, 1) for band in before])
    low, high = limits.T[:, :, None, None]
    for number, (title, bands) in enumerate(((tr("Before"), before), (tr("After"), after)), 1):
        tones = np.nan_to_num((bands - low) / np.where(high > low, high - low, 1), nan=1).clip(0, 1)
        axes = figure.add_subplot(1, 2, number, title=title, xticks=[], yticks=[])
        axes.imshow(np.dstack(list(np.broadcast_to(tones, (3, *tones.shape[1:])))))
    return figure


def scatter_figure(
    cos_i: np.ndarray, before: np.ndarray, after: np.ndarray, classes: np.ndarray, names: Sequence[str]
) -> Figure:
    """A row for each band, before and after."""
    figure = new_figure(9, 1.9 * len(names) + 0.4)
    known = np.flatnonzero(~np.isnan(cos_i + classes))
    chosen = np.random.default_rng(0).permutation(known)[:_POINTS]
    x, labels = cos_i.ravel()[chosen], classes.ravel()[chosen].astype(int)
    numbers, sizes = np.unique(labels, return_counts=True)
    for row, name in enumerate(names):
        pair = [
            chart(
                figure,
                "cos i" if row == len(names) - 1 else "",
                "" if side else name,
                (len(names), 2, 2 * row + side + 1),
            )
            for side in (0, 1)
        ]
        pair[1].sharey(pair[0])
        for axes, title, bands in zip(pair, (tr("Before"), tr("After")), (before, after)):
            axes.set_title("" if row else title)
            y = bands[row].ravel()[chosen]
            for number in numbers[np.argsort(-sizes)[:_CLASSES]]:
                member = (labels == number) & ~np.isnan(y)
                axes.plot(x[member], y[member], ".", color=class_colour(number), markersize=1.5, alpha=0.4)
                if member.sum() > 10 and np.ptp(x[member]) > 0.01:
                    ends = np.array([x[member].min(), x[member].max()])
                    line = np.polyval(np.polyfit(x[member].astype(float), y[member], 1), ends)
                    axes.plot(ends, line, color=class_colour(number), linewidth=1.8, zorder=3)
    return figure


def ranking_figure(names: Sequence[str], values: np.ndarray) -> Figure:
    figure = new_figure(7, 2.6)
    axes = chart(figure, tr("Mean |r| in classes"), "")
    axes.barh(list(names), values, color=[BAR] * (len(names) - 1) + ["#9aa3ad"])
    axes.grid(visible=False)
    axes.invert_yaxis()
    return figure
