"""The maps of a report on lines, which share one frame and one backdrop."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ....io.ground import strike_of
from ....io.longitudes import lines_onto
from ....io.rasters.raster import Readable
from ....lineaments.analysis.rounding import two_digits
from ....lineaments.settings import Rank
from ....report.line_maps import MapLines, density_map, line_map
from ....runtime.i18n import tr
from ....runtime.progress import Progress
from ...job import Job
from ...map_frame import backdrop_picture, crs_name, frame_of, map_grid
from ...views import on_grid
from .line_density import DensityGrid, Smoothing, density_grid
from .line_fields import chords, field_numbers, field_values
from .measured_lines import MeasuredLines

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_SCARPS = ("scarp", "range front")
_DENSITY_CELLS = 400  # across the map; with fewer, the study area's edge shows their steps
_IMAGE_STRENGTH = 0.7  # dark lines would be lost in its shadows


class ReportMaps:
    """Each map comes with its caption."""

    def __init__(
        self, job: Job, lines: MeasuredLines, backdrop: Readable | None, is_dem: bool, progress: Progress
    ) -> None:
        self._job, self._lines = job, lines
        crs = lines.layer.crs
        self._ground = ground = map_grid(np.concatenate([np.empty((0, 2)), *lines.lines]), crs, backdrop)
        self._picture = None if backdrop is None else backdrop_picture(job, backdrop, ground, is_dem, progress)
        if self._picture is not None and not is_dem:
            self._picture[..., :3] = 255 - _IMAGE_STRENGTH * (255 - self._picture[..., :3])
        self._frame = frame_of(ground, crs, crs if backdrop is None else backdrop.grid.crs)
        self._is_relief = is_dem and self._picture is not None
        ranks = field_numbers(lines, "rank")
        is_bold = (ranks == Rank.MAJOR) & (ranks == Rank.OTHER).any()
        shapes = lines_onto(lines.lines, crs, ground.grid)
        self._drawn = MapLines(shapes, strike_of(chords(lines)), _low_sides(lines), is_bold)

    def of_lines(self) -> tuple[Figure, str]:
        caption = [tr("Lines: {count}.", count=len(self._lines.lines))]
        if self._lines.lines:
            caption.append(tr("Colours show the strike from end to end."))
        if np.any(self._drawn.is_bold):
            caption.append(tr("Bold lines are major faults."))
        if self._is_relief:
            caption.append(tr("The relief is lit from the north-west."))
        if self._frame.degrees is not None:
            crs = self._ground.grid.crs if self._frame.coordinates else self._lines.layer.crs or self._ground.grid.crs
            caption.append(tr("Coordinates: {crs}.", crs=crs_name(crs)))
        return line_map(self._frame, self._picture, self._drawn), " ".join(caption)

    def density_cells(self, radius: float | None) -> DensityGrid:
        cell = two_digits(max(self._frame.width, self._frame.height) / _DENSITY_CELLS)
        suits_radius = not radius or 10 * cell < radius < _DENSITY_CELLS * cell
        return density_grid(self._job, self._lines, Smoothing(radius, cell if suits_radius else None))

    def of_density(self, cells: DensityGrid, progress: Progress) -> tuple[Figure, str]:
        view, grid = cells.of_lines(), self._ground.grid
        density = on_grid(self._job, view, grid, progress, "bilinear").read(grid.window)[0]
        caption = tr(
            "Length of line per area, with a search radius of {radius}.", radius=self._lines.distance(cells.radius)
        )
        if cells.study_area is not None:
            caption += " " + tr("The study area is taken to be the convex hull of the lines.")
        # An image's own tones would falsify the colours.
        picture = self._picture if self._is_relief else None
        return density_map(self._frame, picture, density, view.bands[0].name, self._drawn), caption


def _low_sides(lines: MeasuredLines) -> np.ndarray:
    """From the field `facing`, so that it holds whichever way a line was drawn."""
    east, north = chords(lines).T
    facing = np.radians(field_numbers(lines, "facing"))
    side = np.nan_to_num(np.sign(np.sin(facing) * north - np.cos(facing) * east))
    kinds = field_values(lines, "kind")
    return side * np.array([kind in _SCARPS for kind in kinds]) if kinds else side
