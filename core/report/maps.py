"""Maps for reports: a backdrop, coordinates, and under it a strip with a scale bar and a north arrow."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import compress
from typing import TYPE_CHECKING

import numpy as np

from ..lineaments.analysis.rounding import round_below
from ..runtime.i18n import tr
from ..terrain.illumination import cos_incidence, gradients
from .colours import INK
from .figures import literal, new_figure
from .graticule import degree_ticks

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.axis import Axis
    from matplotlib.figure import Figure

# Inches. With its labels, the figure fits the 180 mm of a journal's page.
_WIDTH, _HEIGHT, _MARGIN, _STRIP = 6.4, 7.6, 0.35, 0.55
_LONGEST_BAR = 1.7
_LABEL_ROOM, _CORNER = 0.8, 0.25
TEXT_SIZE = 8


@dataclass(frozen=True)
class Frame:
    """The map's left, right, bottom and top in its coordinates, and its shape on the ground.

    `width` and `height` are metres where the map is `metric`. `up_azimuth` is the bearing of its top. `degrees` has
    two rows, of evenly spaced longitudes along the bottom and latitudes up the left side. The map's own coordinates
    are shown if `coordinates`, under the name `grid_name`.
    """

    extent: tuple[float, float, float, float]
    width: float
    height: float
    up_azimuth: float = 0.0
    metric: bool = True
    coordinates: bool = True
    degrees: np.ndarray | None = None
    grid_name: str = ""

    @property
    def inches(self) -> np.ndarray:
        """The width and the height on paper."""
        return np.array([self.width, self.height]) * min(_WIDTH / self.width, _HEIGHT / self.height)


def map_axes(frame: Frame, picture: np.ndarray | None = None, *, all_sides: bool = False) -> Axes:
    """Axes in map coordinates to draw on. `picture` is RGBA that fills the frame.

    With `all_sides`, a projection's coordinates go to the top and the right, and degrees take their place.
    """
    width, height = frame.inches
    page = np.array([_WIDTH + 2 * _MARGIN, height + _STRIP + 2 * _MARGIN])
    figure = new_figure(*page, automatic=False)
    corner = (page[0] - width) / 2, _STRIP + _MARGIN
    axes = figure.add_axes((*corner / page, *frame.inches / page), facecolor="white")
    left, right, bottom, top = frame.extent
    if picture is not None:
        axes.imshow(picture, extent=frame.extent, interpolation="bilinear")
    axes.set(xlim=(left, right), ylim=(bottom, top), aspect=height / width * (right - left) / (top - bottom))
    _coordinates(axes, frame, all_sides)
    _scale_bar(figure, frame)
    if frame.degrees is not None:  # with no CRS, north is not known
        _north_arrow(figure, frame.up_azimuth)
    return axes


def strip_axes(figure: Figure, left: float, width: float) -> Axes:
    """A flat box in the strip under the map, so many inches from its left end, which the scale bar takes."""
    page = figure.get_size_inches()
    axes = figure.add_axes((*(_MARGIN + left, 0.25) / page, *(width, 0.08) / page), yticks=[])
    axes.tick_params(labelsize=TEXT_SIZE, length=2, pad=2, width=0.6)
    for spine in axes.spines.values():
        spine.set_linewidth(0.6)
    return axes


def shaded_relief(heights: np.ndarray, pixel_size: float) -> np.ndarray:
    """RGBA lit from the north-west. Slopes are darkened too, so that those along the light still show."""
    heights = np.pad(heights, 1, mode="edge")
    slope = np.hypot(*gradients(heights, pixel_size))
    gain = exaggeration(slope)
    light = cos_incidence(heights * gain, pixel_size, azimuth=315, elevation=45)
    return _rgba((0.3 + 0.75 * light - 0.15 * np.minimum(slope * gain, 1))[None, 1:-1, 1:-1])


def exaggeration(slope: np.ndarray) -> float:
    """The factor on the heights that gives plains and mountains similar contrast."""
    sloping = slope[slope > 0]
    return 0.6 / float(np.percentile(sloping, 95)) if len(sloping) else 1.0


def stretched(bands: np.ndarray) -> np.ndarray:
    """RGBA of one band or three, each from its 2nd to its 98th percentile, and paled so that lines stand out."""
    shown = np.full(bands.shape, np.nan, np.float32)
    for band, target in zip(bands, shown):
        if np.isfinite(band).any():
            low, high = np.nanpercentile(band, [2, 98])
            target[:] = 0.2 + 0.69 * ((band - low) / ((high - low) or 1)).clip(0, 1)
    return _rgba(shown)


def _rgba(brightness: np.ndarray) -> np.ndarray:
    colours = np.broadcast_to(np.nan_to_num(brightness, nan=1).clip(0, 1), (3, *brightness.shape[1:]))
    return (255 * np.dstack([*colours, np.isfinite(brightness).all(axis=0)])).astype(np.uint8)


def _coordinates(axes: Axes, frame: Frame, all_sides: bool) -> None:
    from matplotlib.ticker import MaxNLocator

    sides = [axes.xaxis, axes.yaxis]
    degree_sides, own_sides = ([], sides) if frame.coordinates else (sides, [])
    if all_sides and frame.coordinates and frame.degrees is not None:
        degree_sides, own_sides = sides, [axes.secondary_xaxis("top").xaxis, axes.secondary_yaxis("right").yaxis]
        own_sides[0].set_label_text(literal(frame.grid_name), size=TEXT_SIZE - 1)
    for index, (low, high) in enumerate((frame.extent[:2], frame.extent[2:])):
        inches = frame.inches[index]
        most = min(max(inches / _LABEL_ROOM, 2), 6)
        if degree_sides:
            degrees = np.empty(0) if frame.degrees is None else frame.degrees[index]
            places, labels = degree_ticks(degrees, most, is_longitude=index == 0)
            _tick(degree_sides[index], (low, high), inches, low + np.array(places) * (high - low), labels)
        if own_sides:
            values = MaxNLocator(int(most), steps=[1, 2, 5, 10]).tick_values(low, high)
            labels = [f"{round(value, 9) + 0:.12g}".replace("-", "−") for value in values.tolist()]
            _tick(own_sides[index], (low, high), inches, values, labels)


def _tick(axis: Axis, limits: tuple[float, float], inches: float, values: np.ndarray, labels: list[str]) -> None:
    """Not at the corners, where the labels of two sides would meet."""
    clear = np.minimum(values - limits[0], limits[1] - values) / (limits[1] - limits[0]) * inches > _CORNER
    is_upright = axis.axis_name == "y"
    axis.set_ticks(values[clear])
    axis.set_tick_params(labelsize=TEXT_SIZE, length=3, labelrotation=90 * is_upright)
    axis.set_ticklabels(list(compress(labels, clear)), **({"va": "center"} if is_upright else {}))


def _scale_bar(figure: Figure, frame: Frame) -> None:
    from matplotlib.patches import Rectangle

    per_inch = frame.width / frame.inches[0]
    length = round_below(_LONGEST_BAR * per_inch)
    if not frame.metric:
        label = tr("{length:g} map units", length=length)
    else:
        label = tr("{length:g} km", length=length / 1000) if length >= 1000 else tr("{length:g} m", length=length)
    axes = strip_axes(figure, 0, length / per_inch)
    axes.set(gid="scale_bar", xticks=[0, 1], xticklabels=["0", label])
    axes.add_patch(Rectangle((0, 0), 0.5, 1, facecolor=INK, linewidth=0))


def _north_arrow(figure: Figure, up_azimuth: float) -> None:
    from matplotlib.patches import Polygon
    from matplotlib.transforms import Affine2D

    inches = Affine2D().rotate_deg(up_azimuth).translate(_MARGIN + _WIDTH - 0.12, 0.3)
    placed = inches + Affine2D().scale(*1 / figure.get_size_inches()) + figure.transFigure
    outline = [(0, 0.1), (0.075, -0.2), (0, -0.13), (-0.075, -0.2)]
    figure.add_artist(Polygon(outline, facecolor=INK, linewidth=0, transform=placed, gid="north_arrow"))
    figure.text(0, 0.18, tr("N"), size=TEXT_SIZE + 1, weight="bold", ha="center", va="center", transform=placed)
