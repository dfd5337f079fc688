"""Scores lines in pixel coordinates with the measure of Assess accuracy."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
from osgeo import ogr

from lithotrace.core.geometry.paths import Paths
from lithotrace.core.geometry.samples import Matcher, Samples, sample
from lithotrace.core.io.grid import reproject_all
from lithotrace.core.io.vectors.layer import LINE, Layer
from lithotrace.core.lineaments.analysis.accuracy import Agreement, by_chance
from lithotrace.core.workflows.job import Job

MAX_ANGLE = 20.0  # degrees


class Score(NamedTuple):
    """`chance` is the mean F1 of the same lines shifted to other places."""

    precision: float
    recall: float
    f1: float
    chance: float


def score(
    found: Sequence[np.ndarray], mapped: Sequence[np.ndarray], size: tuple[int, int], tolerance: float = 4.0
) -> Score:
    """Compare two lists of (n, 2) column and row coordinates on a raster of `size` (columns, rows).

    Lines match where they lie within `tolerance` pixels and their strikes differ by MAX_ANGLE at most.
    """
    extracted, reference = _samples(found), _samples(mapped)
    if not (extracted.length.sum() and reference.length.sum()):
        return Score(0.0, 0.0, 0.0, 0.0)
    matcher = Matcher(reference, tolerance, MAX_ANGLE)
    agreement = Agreement.of(extracted, reference, *matcher.match(extracted))
    trials = by_chance(extracted, reference, matcher, np.array([(0, 0), size], float))
    return Score(agreement.precision, agreement.recall, agreement.f1, float(np.mean([trial.f1 for trial in trials])))


def read_lines(path: str | Path, raster: str | Path, where: str | None = None) -> list[np.ndarray]:
    """The lines of a vector file as (n, 2) column and row coordinates of the raster. `where` is an SQL filter."""
    with Job() as job:
        grid = job.open(raster).grid
    source = ogr.Open(str(path))
    layer = source.GetLayer(0)
    layer.SetAttributeFilter(where)
    crs = layer.GetSpatialRef().ExportToWkt() if layer.GetSpatialRef() and grid.crs else ""
    shapes = [bytes(shape.ExportToIsoWkb()) for feature in layer if (shape := feature.GetGeometryRef())]
    return [grid.to_pixels(line) for line in reproject_all(Layer(LINE, crs, [*shapes]).lines()[0], crs, grid.crs)]


def _samples(lines: Sequence[np.ndarray]) -> Samples:
    return sample(Paths.of([np.asarray(line, float)[:, :2] for line in lines if len(line) > 1]), 1.0)
