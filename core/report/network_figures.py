"""The ternary plot of a network's nodes, and the cumulative plot of its lengths."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING

import numpy as np
from scipy.special import ndtr

from ..lineaments.analysis.power_law import PowerLaw
from ..runtime.i18n import tr
from .colours import BAR, FALSE, INK, NO_SET
from .figures import chart, literal, new_figure
from .html import readable

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_CORNERS = np.array([(0.5, 0.75**0.5), (0, 0), (1, 0)])  # I, Y, X
_CONNECTIONS = (0.5, 1.0, 1.5, 1.8)
_MARKS = 600  # at most so many lengths are drawn


def ternary_figure(counts: Mapping[str, int], title: str = "") -> Figure:
    """`counts` are those of I, Y and X nodes."""
    figure = new_figure(4.8, 4.7 + 0.3 * bool(title))
    axes = figure.add_subplot(aspect="equal", xlim=(-0.13, 1.13), ylim=(-0.2, 0.97))
    axes.set_axis_off()
    axes.set_title(literal(title), size=12, wrap=True)
    for turn, name in enumerate("IYX"):
        own, following, last = np.roll(_CORNERS, -turn, axis=0)
        outward = own - _CORNERS.mean(axis=0)
        axes.text(*own + 0.11 * outward, name, size=14, weight="bold", ha="center", va="center")
        for share in (0.2, 0.4, 0.6, 0.8):
            start, end = (share * own + (1 - share) * other for other in (following, last))
            tick = (start - end) / np.hypot(*(start - end))
            axes.plot(*np.transpose([start + 0.02 * tick, end]), color="#d5d5d5", linewidth=0.6)
            axes.text(*start + 0.06 * tick, f"{share:.0%}", size=7, color=NO_SET, ha="center", va="center")
    for connections in _CONNECTIONS:
        # Where Y or X nodes alone, with 3 or 4 branches each, are mixed with I nodes.
        shares = connections / (connections + np.array([3, 4]) * (2 - connections))
        ends = _CORNERS[0] + shares[:, None] * (_CORNERS[1:] - _CORNERS[0])
        axes.plot(*ends.T, color=BAR, linewidth=0.9, linestyle="--")
        backing = {"facecolor": "white", "edgecolor": "none", "pad": 0.8}
        axes.text(*ends.T @ [0.3, 0.7], f"{connections:g}", size=7.5, color=BAR, ha="center", va="center", bbox=backing)
    axes.fill(*_CORNERS.T, fill=False, edgecolor=INK, linewidth=1.1)
    axes.text(0.72, 0.8, tr("Dashed: connections\nper branch"), size=8, color=BAR)
    numbers = np.array([counts[name] for name in "IYX"])
    if total := numbers.sum():
        axes.plot(*numbers @ _CORNERS / total, "o", color=FALSE, markeredgecolor=INK, markersize=9, zorder=5)
        summary = ",  ".join(f"{name} {count} ({count / total:.0%})" for name, count in zip("IYX", numbers))
        axes.text(0.5, -0.16, summary, size=9, ha="center")
    return figure


def cumulative_figure(lengths: np.ndarray, fit: PowerLaw | None, unit: str, size: float, title: str = "") -> Figure:
    """The number of lines of each length or more, on logarithmic axes. `unit` is `size` times that of the lengths."""
    from matplotlib.ticker import FuncFormatter, LogLocator, NullFormatter

    figure = new_figure(5.6, 4.4)
    axes = chart(figure, tr("Length ({unit})", unit=unit), tr("Number of lines at least this long"))
    axes.set_title(literal(title), size=12, wrap=True)
    ordered = np.sort(lengths[lengths > 0])[::-1] / size
    if not len(ordered):
        return figure
    ranks = np.unique(np.r_[np.geomspace(1, len(ordered), _MARKS), np.linspace(1, len(ordered), _MARKS)].round())
    label = tr("Lines (n = {count})", count=len(ordered))
    axes.loglog(ordered[ranks.astype(int) - 1], ranks, ".", color=BAR, markersize=5, markeredgewidth=0, label=label)
    if fit:
        logs, steps = np.log(ordered), np.geomspace(ordered[-1], ordered[0], 200)
        lognormal = len(ordered) * ndtr((logs.mean() - np.log(steps)) / logs.std())
        axes.plot(steps, lognormal, color=NO_SET, linewidth=1, linestyle=":", label=tr("Lognormal, for comparison"))
        ends = np.array([fit.cut_off / size, ordered[0]])
        label = tr(
            "Power law from {length} {unit}: exponent {exponent:.2f} ± {error:.2f}",
            length=readable(float(ends[0])),
            unit=unit,
            exponent=fit.exponent,
            error=fit.standard_error,
        )
        if fit.is_rejected or not fit.is_testable:
            label += "\n" + (tr("(a poor fit)") if fit.is_rejected else tr("(too few lines or lengths to judge)"))
        style = "-" if fit.is_testable and not fit.is_rejected else "--"
        axes.plot(ends, fit.count * (ends / ends[0]) ** -fit.exponent, style, color=FALSE, linewidth=1.5, label=label)
    axes.set_ylim(0.7, 1.5 * len(ordered))
    if (span := ordered[0] / ordered[-1]) < 2:
        axes.set_xlim(ordered[-1] / 2, 2 * ordered[0])
    axes.xaxis.set_major_locator(LogLocator(subs=(1, 2, 5) if span < 1000 else (1,)))
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:g}"))
        axis.set_minor_formatter(NullFormatter())
    axes.legend(loc="lower left", frameon=False, fontsize=8.5)
    return figure
