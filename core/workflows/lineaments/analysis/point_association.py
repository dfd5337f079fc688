"""Wells, springs or deposits measured against the lines of a layer, and compared with random points."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ....geometry.nearest import SegmentIndex
from ....geometry.noding import segments_of, without_repeats
from ....io.ground import displacements, is_on_earth
from ....io.longitudes import onto
from ....io.vectors.layer import Column, Layer
from ....io.vectors.shapes import centres
from ....lineaments.analysis.association import Comparison, compare, nearest_neighbour_ratio
from ....runtime.errors import LithoTraceError
from ....runtime.i18n import tr
from ....runtime.progress import Progress
from ...job import Job
from ...point_values import values_at
from .density_area import StudyArea
from .line_density import Smoothing, density_grid
from .measured_lines import MeasuredLines, measured
from .own_fields import own_fields_kept
from .planar_lines import Plane, shared_crs
from .sampling_area import SamplingArea

MIN_POINTS = 5
_RANDOM_POINTS = 20_000  # at least
_CLUSTERED = 0.5  # of the spacing of random points


@dataclass(frozen=True)
class Association:
    """`distances` (m), `densities`, `in_area` and `tested` have a value for each feature of `points`.

    The comparisons are None where there are too few points to test.
    """

    lines: MeasuredLines
    points: Layer
    distances: np.ndarray
    densities: np.ndarray
    in_area: np.ndarray
    tested: np.ndarray
    radius: float
    by_distance: Comparison | None
    by_density: Comparison | None
    is_clustered: bool

    def features(self, job: Job) -> Layer:
        columns = {
            "distance_m": Column.of(self.distances, 3),
            "density": Column.of(self.densities, 4),
            "in_test": Column.of(self.tested.astype(int)),
        }
        is_result = set(columns) <= set(self.points.columns)  # of an earlier run
        return (self.points if is_result else own_fields_kept(job, self.points, columns)).with_columns(columns)


def associate(
    job: Job, layer: Layer, points: Layer, *, area: Layer | None, smoothing: Smoothing, seed: int, progress: Progress
) -> Association:
    measuring, mapping, *testing = progress.split(2, 4, 1, 1)
    crs, points_crs = shared_crs(job, layer.crs, points.crs)
    lines = measured(job, replace(layer, crs=crs))
    if not lines.lines:
        raise LithoTraceError(tr("The layer has no lines. Check its filter and its selection."))
    plane = Plane.around(lines.lines, crs)
    paths = without_repeats(plane.paths(lines.lines, crs))
    rows, places = _places(job, points, points_crs, plane)
    if area is None:
        ground = SamplingArea.around(job, places, paths)
    else:
        study = StudyArea.of(job, area, crs)
        ground = SamplingArea([(plane.paths(study.rings, study.layer.crs).lines(), study.owners)], np.empty((0, 2)))
    cells = density_grid(job, lines, smoothing, area, bounded=area is not None)

    chosen = _chosen(job, places, ground, progress)
    rng = np.random.default_rng([seed, len(chosen)])
    count = max(_RANDOM_POINTS, len(chosen))
    random = ground.random_points(count, rng, progress) if len(chosen) >= MIN_POINTS else np.empty((0, 2))
    both = np.r_[places, random]
    distances = SegmentIndex(segments_of(paths)[0]).nearest(both, measuring).distance * _scale(both, plane)
    unit = 1.0 if is_on_earth(crs) else plane.points(np.ones((1, 2)), crs)  # a site grid may be in feet
    pixels = cells.grid.to_pixels(np.nan_to_num(onto(both / unit, plane.crs, cells.grid), posinf=1e30, neginf=-1e30))
    densities = values_at(job, cells.of_lines(), pixels, mapping, smooth=False)
    if area is None:  # the map reaches as far as any line counts
        densities = np.nan_to_num(densities)

    by_distance, by_density = (
        _compared(values[chosen], values[len(places) :], rng, share)
        for values, share in zip((distances, densities), testing)
    )
    is_clustered = by_distance is not None and nearest_neighbour_ratio(places[chosen], random) < _CLUSTERED
    columns = np.full((2, len(points)), np.nan)
    columns[:, rows] = distances[: len(rows)], densities[: len(rows)]
    tested = np.isin(np.arange(len(points)), rows[chosen]) & (by_distance is not None)
    in_area = np.isin(np.arange(len(points)), rows[ground.covers(places, progress)])
    return Association(
        lines, points, columns[0], columns[1], in_area, tested, cells.radius, by_distance, by_density, is_clustered
    )


def _places(job: Job, points: Layer, crs: str, plane: Plane) -> tuple[np.ndarray, np.ndarray]:
    """The features that have a place, and that place in the plane."""
    places = centres(points)
    rows = np.flatnonzero(np.isfinite(places).all(axis=1))
    if not len(rows):
        raise LithoTraceError(tr("The point layer has no points. Check its filter and its selection."))
    places = plane.points(places[rows], crs)
    if not (fits := np.isfinite(places).all(axis=1)).any():
        raise LithoTraceError(tr("The points' coordinates do not fit their CRS. Assign the right one to the layer."))
    if missing := len(points) - int(fits.sum()):
        job.warn(tr("Features without a usable point, which are not measured: {count}.", count=missing))
    return rows[fits], places[fits]


def _chosen(job: Job, places: np.ndarray, ground: SamplingArea, progress: Progress) -> np.ndarray:
    """The points in the area, each place once: several records of one well are no more evidence than one."""
    inside = np.flatnonzero(ground.holds(places, progress))
    chosen = np.sort(inside[np.unique(places[inside], axis=0, return_index=True)[1]])
    if left := len(places) - len(inside):
        job.info(tr("Points on or outside the study area's edge, which are not tested: {count}.", count=left))
    if repeats := len(inside) - len(chosen):
        job.info(tr("Points that repeat another's place, which are not tested: {count}.", count=repeats))
    return chosen


def _scale(points: np.ndarray, plane: Plane) -> np.ndarray:
    """Ground metres to one of the plane's, which grow away from its centre."""
    if not is_on_earth(plane.crs):
        return np.ones(len(points))
    return np.hypot(*displacements(points, points + np.array([1, 0]), plane.crs).T)


def _compared(
    observed: np.ndarray, random: np.ndarray, rng: np.random.Generator, progress: Progress
) -> Comparison | None:
    observed, random = observed[np.isfinite(observed)], random[np.isfinite(random)]
    return compare(observed, random, rng, progress) if min(len(observed), len(random)) >= MIN_POINTS else None
