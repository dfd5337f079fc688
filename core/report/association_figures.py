"""Points against random points, and their values against the lines."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np
from scipy.stats import binom

from ..lineaments.analysis.association import Comparison
from ..runtime.i18n import tr
from .colours import BAR, INK
from .figures import chart, literal, new_figure

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_STEPS = 400
_MANY_POINTS = 2000  # more are drawn as pixels, to keep an SVG small


@dataclass(frozen=True)
class Panel:
    """A measure at every point, and its comparison with random points if there is one."""

    label: str
    measure: np.ndarray
    comparison: Comparison | None


def association_figure(panels: Sequence[Panel], values: np.ndarray | None, name: str, title: str = "") -> Figure:
    """A column for each panel: its cumulative curves, and below them the points' `values` against it."""
    rows = 1 if values is None else 2
    figure = new_figure(4.2 * len(panels), 3.4 * rows + 0.3 * bool(title))
    if title:
        figure.suptitle(literal(title), size=12, wrap=True)
    for column, panel in enumerate(panels, 1):
        _curves(chart(figure, panel.label, tr("Cumulative share of points (%)"), (rows, len(panels), column)), panel)
        if values is not None:
            _scatter(chart(figure, panel.label, name, (rows, len(panels), len(panels) + column)), panel.measure, values)
    return figure


def _curves(axes: Axes, panel: Panel) -> None:
    test = panel.comparison
    observed = np.sort(test.observed if test else panel.measure[np.isfinite(panel.measure)])
    if not len(observed):
        return
    top = max(np.percentile(part, 99) for part in ([observed, test.random] if test else [observed])) * 1.05 or 1.0
    steps, count = np.linspace(0, top, _STEPS), len(observed)
    if test:
        share = np.searchsorted(np.sort(test.random), steps, "right") / len(test.random)
        low, high = (100 * binom.ppf(level, count, share.clip(1e-9, 1 - 1e-9)) / count for level in (0.025, 0.975))
        axes.fill_between(steps, low, high, color="#d9dce0", linewidth=0)
        axes.plot(steps, 100 * share, color=INK, linewidth=1, linestyle="--", label=tr("Random points"))
    label = tr("Points (n = {count})", count=count)
    axes.step(steps, 100 * np.searchsorted(observed, steps, "right") / count, color=BAR, linewidth=2, label=label)
    axes.set(xlim=(0, top), ylim=(0, 101))
    axes.legend(loc="lower right", frameon=False, fontsize=9)


def _scatter(axes: Axes, measure: np.ndarray, values: np.ndarray) -> None:
    known = np.isfinite(measure) & np.isfinite(values)
    order = np.argsort(measure[known])
    x, y = measure[known][order], values[known][order]
    many = len(x) > _MANY_POINTS
    axes.plot(x, y, ".", color=BAR, alpha=0.6, markersize=1.5 if many else 6, markeredgewidth=0, rasterized=many)
    if len(y) and y.min() > 0 and y.max() > 100 * y.min():  # yields are about lognormal
        axes.set_yscale("log")
    if len(x) >= 25:
        medians = ([np.median(fifth) for fifth in np.array_split(part, 5)] for part in (x, y))
        axes.plot(*medians, "s-", color=INK, linewidth=1.2, markersize=4, label=tr("Median of each fifth"))
        axes.legend(loc="upper right", fontsize=9)
