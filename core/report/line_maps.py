"""The map of lines by strike, and the map of their density."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import compress
from typing import TYPE_CHECKING

import numpy as np

from ..geometry.paths import Paths
from ..geometry.plane import to_complex, to_points, unit
from ..geometry.samples import sample, values_along
from ..runtime.i18n import tr
from .colours import DENSITY_RAMP, INK
from .figures import literal
from .maps import TEXT_SIZE, Frame, map_axes, strip_axes
from .palette import STRIKE_COLOURS, STRIKE_STEP, strike_colour

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_KEY = 2.15, 1.9  # inches: where in the strip the colours' key starts, and its width
_TICK, _TICK_SPACING = 0.045, 0.1  # inches
_CASING = 0.6  # points; a dark edge keeps every colour clear of light and dark ground
_BOLD = 2.2  # times the width of the other lines
_MOST_CASED = 5000  # lines; more would be all edge


@dataclass(frozen=True)
class MapLines:
    """Lines in a frame's coordinates. `low_side` is 1 or -1 for a scarp that falls to its right or left, else 0."""

    lines: Sequence[np.ndarray]
    strikes: np.ndarray
    low_side: np.ndarray
    is_bold: np.ndarray | bool = False  # the major faults, where there are other lines too

    @property
    def width(self) -> float:
        """In points."""
        return float(np.clip(22 / np.sqrt(len(self.lines) + 1), 0.25, 1.2))


def line_map(frame: Frame, picture: np.ndarray | None, drawn: MapLines) -> Figure:
    axes = map_axes(frame, picture, all_sides=True)
    if not len(drawn.lines):
        return axes.figure
    colours = np.array([strike_colour(strike) for strike in drawn.strikes.tolist()])
    ticks, owner = scarp_ticks(frame, drawn)
    is_bold = np.broadcast_to(drawn.is_bold, len(colours))
    bold = max(_BOLD * drawn.width, 1.3)
    for name, shapes, width, tints, z in (
        ("scarp_ticks", ticks, 0.55 * drawn.width, colours[owner], 2),
        ("lineaments", list(compress(drawn.lines, ~is_bold)), drawn.width, colours[~is_bold], 2),
        ("major_faults", list(compress(drawn.lines, is_bold)), bold, colours[is_bold], 4),
    ):
        if len(drawn.lines) <= _MOST_CASED or width == bold:
            _draw(axes, shapes, INK, width + _CASING * max(width, drawn.width) / 1.2, f"{name}_edges", z)
        for number, colour in enumerate(STRIKE_COLOURS):
            members = [shapes[index] for index in np.flatnonzero(tints == colour)]
            _draw(axes, members, colour, width, f"{name}_{number * STRIKE_STEP:03.0f}", z + 1)
    _strike_key(axes.figure)
    if len(ticks):
        _scarp_key(axes.figure)
    return axes.figure


def density_map(frame: Frame, picture: np.ndarray | None, density: np.ndarray, label: str, drawn: MapLines) -> Figure:
    """`density` fills the frame, with NaN where it is not known."""
    from matplotlib.colors import LinearSegmentedColormap, to_rgba_array
    from matplotlib.ticker import MaxNLocator

    shades = LinearSegmentedColormap.from_list("density", 0.2 + 0.8 * to_rgba_array(DENSITY_RAMP))  # lines show on it
    top = float(np.nanmax(density, initial=0)) or 1.0
    tinted = shades(np.nan_to_num(density) / top, bytes=True)
    tinted[np.isnan(density), 3] = 0
    if picture is not None:
        # The relief only darkens the colours a little, so that they still match the key.
        light = np.where(picture[..., 3:] > 0, 0.6 + 0.4 * (picture[..., :3].mean(axis=2, keepdims=True) / 200), 1)
        tinted[..., :3] = tinted[..., :3] * light.clip(max=1)
        tinted = np.where(tinted[..., 3:] > 0, tinted, picture)
    axes = map_axes(frame, tinted, all_sides=True)
    if len(drawn.lines) <= _MOST_CASED:
        _draw(axes, drawn.lines, "black", 0.45 * drawn.width, "lineaments", 3)
    key = _key(axes.figure, label)
    key.imshow(np.linspace(0, 1, 256)[None], shades, aspect="auto", extent=(0, top, 0, 1))
    key.xaxis.set_major_locator(MaxNLocator(4, steps=[1, 2, 5, 10]))
    key.xaxis.set_major_formatter("{x:g}")
    return axes.figure


def scarp_ticks(frame: Frame, drawn: MapLines) -> tuple[np.ndarray, np.ndarray]:
    """(n, 2, 2) ticks from the scarps towards their low side, evenly spaced on paper, and the line of each."""
    scarps = np.flatnonzero(drawn.low_side)
    if not len(scarps):
        return np.empty((0, 2, 2)), scarps
    left, right, bottom, top = frame.extent
    scale, size = frame.inches / [right - left, top - bottom], drawn.width / 1.2
    paths = Paths.of([drawn.lines[index] * scale for index in scarps])
    feet = sample(paths, _TICK_SPACING * size)
    back, ahead = (to_complex(values_along(paths, feet.line, feet.along + step)) for step in (-_TICK, _TICK))
    owner = scarps[feet.line]
    downhill = to_points(-1j * unit(ahead - back) * drawn.low_side[owner])
    length = np.where(np.broadcast_to(drawn.is_bold, len(drawn.lines))[owner, None], _TICK, _TICK * size)
    return np.stack([feet.points, feet.points + length * downhill], axis=1) / scale, owner


def _draw(axes: Axes, lines: Sequence[np.ndarray] | np.ndarray, colour: str, width: float, name: str, z: int) -> None:
    """The name is that of the lines' group in an SVG."""
    from matplotlib.collections import LineCollection

    if len(lines):
        style = {"colors": colour, "linewidths": width, "capstyle": "round", "joinstyle": "round"}
        axes.add_collection(LineCollection(list(lines), gid=name, zorder=z, **style), autolim=False)


def _key(figure: Figure, label: str, left: float = _KEY[0], width: float = _KEY[1]) -> Axes:
    axes = strip_axes(figure, left, width)
    axes.set_title(literal(label), size=TEXT_SIZE, pad=3)
    return axes


def _strike_key(figure: Figure) -> None:
    key = _key(figure, tr("Strike"))
    middles = np.arange(len(STRIKE_COLOURS) + 1) * STRIKE_STEP
    key.bar(middles, 1, STRIKE_STEP, color=[strike_colour(middle) for middle in middles], linewidth=0)
    strikes = range(0, 181, 45)
    key.set(xlim=(0, 180), ylim=(0, 1), xticks=strikes, xticklabels=[f"{strike:03d}°" for strike in strikes])


def _scarp_key(figure: Figure) -> None:
    key = _key(figure, tr("Scarp"), sum(_KEY) + 0.85, 0.5)
    key.set(xlim=(0, 1), ylim=(0, 1), xticks=[0.5], xticklabels=[tr("ticks on the low side")], frame_on=False)
    key.tick_params(length=0, pad=4)
    key.plot([0, 1], [0.8, 0.8], color=INK, linewidth=1.2)
    key.vlines(np.linspace(0.1, 0.9, 5), 0.1, 0.8, color=INK, linewidth=0.8)
