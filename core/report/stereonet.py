"""Planes on an equal-area (Schmidt) net of the lower hemisphere."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ..runtime.i18n import tr
from .colours import BAR, INK
from .figures import literal, new_figure

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_GREAT_CIRCLES = 30  # with more planes, the poles are contoured instead
_CONTOURED = 3000  # at most so many, evenly picked
_HALF_TURN = np.linspace(0, np.pi, 91)


def equal_area(vectors: np.ndarray) -> np.ndarray:
    """Where downward unit vectors (east, north, up) plot in a net of radius 1."""
    return vectors[..., :2] / np.sqrt(1 - vectors[..., 2:])


def poles_of(dip: np.ndarray, direction: np.ndarray) -> np.ndarray:
    """The downward normals, which point away from the dip direction."""
    dip, direction = np.radians(dip), np.radians(direction)
    return -np.column_stack([np.sin(dip) * np.sin(direction), np.sin(dip) * np.cos(direction), np.cos(dip)])


def stereonet_figure(dip: np.ndarray, direction: np.ndarray, assumed: np.ndarray, title: str = "") -> Figure:
    """Poles, with great circles if they are few and contours if many. The `assumed` ones are open circles."""
    from matplotlib.collections import LineCollection

    is_contoured = len(dip) > _GREAT_CIRCLES
    figure = new_figure(5.1 + 0.8 * is_contoured, 5.5 + 0.3 * bool(title))
    axes = figure.add_subplot(aspect="equal", xlim=(-1.14, 1.14), ylim=(-1.36, 1.14))
    axes.set_axis_off()
    axes.set_title(literal(title), size=12, wrap=True)
    poles = poles_of(dip, direction)
    _net(axes)
    if is_contoured:
        _contours(axes, poles[:: len(poles) // _CONTOURED + 1])
    else:
        axes.add_collection(LineCollection(_great_circles(dip, direction), colors=BAR, linewidths=0.9))
    size, many = float(np.clip(50 / np.sqrt(len(dip) + 1), 0.7, 5.5)), len(dip) > _CONTOURED
    for chosen, fill, label in (
        (~assumed, INK, tr("Poles of fitted planes (n = {count})", count=int((~assumed).sum()))),
        (assumed, "white", tr("Poles of straight traces (n = {count})", count=int(assumed.sum()))),
    ):
        if chosen.any():
            style = {"ms": size, "mfc": fill, "mec": INK, "mew": size / 7, "rasterized": many}
            axes.plot(*equal_area(poles[chosen]).T, "o", label=label, zorder=4, **style)
    if len(dip):
        axes.legend(loc="lower left", frameon=False, fontsize=8.5, markerscale=5 / size, borderaxespad=0)
    axes.text(1.14, -1.33, tr("Equal area,\nlower hemisphere"), size=8.5, ha="right")
    return figure


def _great_circles(dip: np.ndarray, direction: np.ndarray) -> np.ndarray:
    dip, direction = np.radians(dip), np.radians(direction)
    strike = np.column_stack([-np.cos(direction), np.sin(direction), np.zeros(len(dip))])
    down = np.column_stack([np.cos(dip) * np.sin(direction), np.cos(dip) * np.cos(direction), -np.sin(dip)])
    return equal_area(strike[:, None] * np.cos(_HALF_TURN)[:, None] + down[:, None] * np.sin(_HALF_TURN)[:, None])


def _net(axes: Axes) -> None:
    """Every 10°."""
    from matplotlib.collections import LineCollection

    circles = _great_circles(np.r_[10:91:10, 10:90:10], np.repeat([90, 270], [9, 8]))
    cone = np.radians(np.arange(10, 180, 10))[:, None]
    small = np.broadcast_arrays(np.sin(cone) * np.cos(_HALF_TURN), np.cos(cone), -np.sin(cone) * np.sin(_HALF_TURN))
    grid = [*circles, *equal_area(np.stack(small, axis=-1))]
    axes.add_collection(LineCollection(grid, colors="#000000", alpha=0.13, linewidths=0.5, zorder=2))
    axes.plot(np.sin(2 * _HALF_TURN), np.cos(2 * _HALF_TURN), color=INK, linewidth=1.1)
    axes.plot(0, 0, "+", color=INK, markeredgewidth=0.8)
    for x, y, name in ((0, 1, tr("N")), (1, 0, tr("E")), (0, -1, tr("S")), (-1, 0, tr("W"))):
        axes.text(1.08 * x, 1.08 * y, name, size=10, ha="center", va="center")


def _contours(axes: Axes, poles: np.ndarray) -> None:
    """A Watson kernel that narrows as the poles get more. It is axial, so steep planes show on both rims."""
    from matplotlib.ticker import MaxNLocator

    radius, azimuth = np.meshgrid(np.linspace(0, 1, 36), np.linspace(0, 2 * np.pi, 121))
    x, y = radius * np.sin(azimuth), radius * np.cos(azimuth)
    places = np.stack([x * np.sqrt(2 - radius**2), y * np.sqrt(2 - radius**2), radius**2 - 1], axis=-1)
    concentration = min(len(poles) / 4 + 15, 60)
    density = np.array([np.exp(concentration * ((ray @ poles.T) ** 2 - 1)).mean(axis=1) for ray in places])
    density /= np.exp(concentration * (np.linspace(0.0005, 0.9995, 1000) ** 2 - 1)).mean()
    levels = MaxNLocator(6, integer=True).tick_values(0, max(density.max(), 2))
    shades = axes.contourf(x, y, density, np.r_[1, levels[levels > 1]], cmap="YlOrRd", alpha=0.75, zorder=1)
    axes.figure.colorbar(shades, ax=axes, shrink=0.55, label=tr("Density of poles (multiples of uniform)"))
