"""The ground over which random points are spread, to compare given points with."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ....geometry.areas import convex_ring, inside_polygons, ring_area
from ....geometry.paths import Paths
from ....runtime.i18n import tr
from ....runtime.progress import Progress
from ...job import Job
from .planar_lines import box_of

_HULL_LINES = 10  # fewer do not outline the ground that was mapped
_SMALL_SHARE = 0.25
_MAX_ROUNDS = 200


@dataclass(frozen=True)
class SamplingArea:
    """What lies in every one of the `regions`, each of which is rings and the polygon that each belongs to.

    `corners` are the given points that were used to outline it. If there are any, they are the first region.
    """

    regions: list[tuple[list[np.ndarray], np.ndarray]]
    corners: np.ndarray

    @classmethod
    def around(cls, job: Job, points: np.ndarray, lines: Paths) -> SamplingArea:
        """Where the convex hulls of the points and the lines overlap.

        The lines' hull alone has a rim with few lines, which makes any points seem near them. Random points, given
        their hull, are still random inside it, once its corners are set aside.
        """
        own, mapped = convex_ring(points), convex_ring(lines.points[:, :2])
        rings, map_size = [own, mapped], ring_area(mapped)
        if len(lines) < _HULL_LINES:
            diagonal = float(np.hypot(*np.ptp(lines.points[:, :2], axis=0)))
            (left, bottom), (right, top) = box_of(lines.points, diagonal)
            surroundings = np.array([(left, bottom), (right, bottom), (right, top), (left, top), (left, bottom)])
            rings, map_size = [own, surroundings], diagonal**2 / 4
        job.info(tr("The study area is taken to be the ground that both the points and the lines surround."))
        if ring_area(own) < _SMALL_SHARE * map_size:
            job.warn(
                tr(
                    "The points cover a small part of the map, and the test looks only at that part. If they could "
                    "have been anywhere on it, give the study area."
                )
            )
        return cls([([ring], np.zeros(1, int)) for ring in rings], own)

    def holds(self, points: np.ndarray, progress: Progress) -> np.ndarray:
        inside = ~np.isin(points @ [1, 1j], self.corners @ [1, 1j])
        for rings, owners in self.regions:
            inside &= inside_polygons(rings, owners, progress, points)
        return inside

    def covers(self, points: np.ndarray, progress: Progress) -> np.ndarray:
        """Of the given points. Unlike `holds`, it includes those on their own hull."""
        regions = self.regions[1:] if len(self.corners) else self.regions
        return SamplingArea(regions, np.empty((0, 2))).holds(points, progress)

    def random_points(self, count: int, rng: np.random.Generator, progress: Progress) -> np.ndarray:
        """Fewer than asked for where the area fills next to nothing of its bounding box."""
        boxes = np.array([box_of(np.concatenate(rings)) for rings, _ in self.regions])
        low, high = boxes[:, 0].max(axis=0), boxes[:, 1].min(axis=0)
        found = np.empty((0, 2))
        for _ in range(_MAX_ROUNDS):
            tried = low + rng.random((2 * count, 2)) * (high - low)
            found = np.r_[found, tried[self.holds(tried, progress)]]
            if len(found) >= count:
                break
        return found[:count]
