"""Rose diagrams, one or several side by side on the same scale."""

from __future__ import annotations

import math
import textwrap
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from ..geometry.strikes import Strikes
from ..lineaments.analysis.strike_sets import StrikeSet, Trend
from ..lineaments.analysis.sun_sets import BLIND_HALF_WIDTH
from ..runtime.i18n import tr
from .colours import INK
from .figures import literal, new_figure
from .palette import strike_colour

if TYPE_CHECKING:
    from matplotlib.figure import Figure
    from matplotlib.projections.polar import PolarAxes

_TEXT_SIZE, _LINE_HEIGHT = 8.5, 0.175  # points, inches
_SIDE = 0.62  # inches round a rose, for its bearings and its sun
_ARC = 9  # points from the rim to the bearings, which leaves room for the sets' numbers
_MOST_SUNS = 8  # more would hide the rose


@dataclass(frozen=True)
class RosePanel:
    """`strikes` are weighted as the petals should be. `notes` are lines of text to stand under the rose."""

    strikes: Strikes
    sets: Sequence[StrikeSet] = ()
    trend: Trend | None = None
    suns: Sequence[float] = ()
    heading: str = ""
    notes: Sequence[str] = ()


def bearing(strike: float) -> str:
    """As geologists write a strike: 045°."""
    return f"{round(strike) % 180:03d}°"


def rose_figure(
    panels: Sequence[RosePanel],
    *,
    bins: int = 18,
    equal_area: bool = True,
    title: str = "",
    footer: str = "",
    columns: int | None = None,
    diameter: float | None = None,
) -> Figure:
    """Petals show the share of the weight: by their area if `equal_area`, else by radius. `diameter` is in inches."""
    columns = columns or (len(panels) if len(panels) <= 3 else 2 if len(panels) == 4 else 3)
    diameter = diameter or (3.6, 2.4, 1.9)[min(columns, 3) - 1]
    cell = diameter + 2 * _SIDE
    headings = [textwrap.wrap(panel.heading, int(10 * cell), max_lines=3, placeholder="…") for panel in panels]
    above = 0.2 * max(map(len, headings))
    row = above + cell + _LINE_HEIGHT * max(len(panel.notes) for panel in panels)
    width, height = columns * cell, math.ceil(len(panels) / columns) * (row + 0.1)
    # Placed by hand, in inches: automatic layout clips the labels of polar axes.
    figure = new_figure(width, height, automatic=False)

    def write(x: float, y: float, lines: Sequence[str], size: float, edge: str, weight: str = "normal") -> None:
        text = literal("\n".join(lines))
        figure.text(x / width, y / height, text, size=size, ha="center", va=edge, weight=weight, linespacing=1.35)

    percents = [100 * panel.strikes.histogram(bins) / (panel.strikes.length.sum() or 1) for panel in panels]
    for index, (panel, percent) in enumerate(zip(panels, percents)):
        left, top = index % columns * cell, height - index // columns * (row + 0.1) - above
        box = (left + _SIDE) / width, (top - _SIDE - diameter) / height, diameter / width, diameter / height
        axes = figure.add_axes(box, projection="polar", axisbelow=True)
        _petals(axes, percent, float(np.max(percents)), 0.5 if equal_area else 1.0, outlined=bins <= 45)
        _marks(axes, panel, diameter)
        write(left + cell / 2, top - (0.04 if panel.suns else 0.2), headings[index], 10, "bottom", "bold")
        write(left + cell / 2, top - cell + 0.06, panel.notes, _TEXT_SIZE, "top")
    write(width / 2, height, textwrap.wrap(title, int(10 * width)), 12, "bottom")
    write(width / 2, 0.1, footer.splitlines(), _TEXT_SIZE - 1, "top")
    return figure


def _petals(axes: PolarAxes, percent: np.ndarray, highest: float, power: float, *, outlined: bool) -> None:
    from matplotlib.ticker import MaxNLocator

    axes.set_theta_zero_location("N")
    axes.set_theta_direction(-1)
    petals, sector = np.tile(percent, 2), np.pi / len(percent)
    starts = np.arange(len(petals)) * sector
    colours = [strike_colour(middle) for middle in np.degrees(starts + sector / 2)]
    axes.bar(starts, petals**power, sector, align="edge", color=colours, edgecolor=INK, linewidth=0.4 * outlined)
    rings = MaxNLocator(4, steps=[1, 2, 5, 10]).tick_values(0, highest or 10)[1:]
    rim = max(1.1 * highest, 1.2 * rings[0]) ** power
    rings = rings[rings**power <= 0.95 * rim]
    axes.set_rgrids(rings**power, [])
    axes.set_ylim(0, rim)
    plate = {"facecolor": "white", "edgecolor": "none", "pad": 0.6, "alpha": 0.85}
    emptiest = ((petals + np.roll(petals, 1) + np.roll(petals, -1)).argmin() + 0.5) * sector
    # Outer rings crowd, so their labels alternate between the two ends of the emptiest strike.
    for index, ring in enumerate(rings):
        angle = emptiest + index % 2 * np.pi
        axes.text(angle, ring**power, f"{ring:g}%", size=7, ha="center", va="center", bbox=plate)
    points = {0: tr("N"), 90: tr("E"), 180: tr("S"), 270: tr("W")}
    labels = [points.get(angle, f"{angle:03d}°") for angle in range(0, 360, 30)]
    axes.set_thetagrids(range(0, 360, 30), labels, size=8)
    axes.tick_params(axis="x", pad=_ARC - 3)
    axes.grid(color="#d5d5d5", linewidth=0.6)
    axes.spines["polar"].set_linewidth(0.6)


def _marks(axes: PolarAxes, panel: RosePanel, diameter: float) -> None:
    """The sets as numbered arcs on the rim, the trend as a dashed line, and the sun with the strikes that it hides."""
    rim = axes.get_ylim()[1]
    free = {"clip_on": False, "scalex": False, "scaley": False}
    disc = {"boxstyle": "circle,pad=0.15", "facecolor": "white", "edgecolor": INK, "linewidth": 0.8}
    for number, found in enumerate(panel.sets, 1):
        arc = np.radians(found.start + np.linspace(1, ((found.end - found.start) % 180 or 180) - 1, 40))
        for turn in (0, np.pi):
            axes.plot(arc + turn, np.full(len(arc), rim), color=INK, linewidth=2.4, solid_capstyle="butt", **free)
            axes.text(math.radians(found.strike) + turn, rim, str(number), size=7, ha="center", va="center", bbox=disc)
    if panel.trend and not panel.sets:
        angles = np.radians(panel.trend.strike + np.array([0, 0, 180, 180]))
        axes.plot(angles, [rim, 0, 0, rim], color=INK, linewidth=1, linestyle="--", **free)
    for sun in panel.suns[:_MOST_SUNS]:
        angle, outside = math.radians(sun), rim * (1 + 0.98 / diameter)
        for turn in (0, np.pi) if len(panel.suns) == 1 else ():
            blind = angle + turn + np.radians(np.linspace(-BLIND_HALF_WIDTH, BLIND_HALF_WIDTH, 20))
            axes.fill_between(blind, 0, rim, color="#e9e9e9", linewidth=0, zorder=0)
        axes.plot(angle, outside, marker=(12, 1, 0), markersize=16, color="#e08a00", markeredgewidth=0, **free)
        axes.plot(angle, outside, "o", markersize=8.5, color="#ffd21f", mec=INK, mew=0.5, gid="sun", **free)
        arrow = {"arrowstyle": "-|>", "color": "#b36b00", "linewidth": 1.2, "shrinkA": 0, "shrinkB": 0}
        axes.annotate("", (angle, 0.8 * rim), (angle, 1.03 * rim), arrowprops=arrow, annotation_clip=False)
    axes.set_ylim(0, rim)
