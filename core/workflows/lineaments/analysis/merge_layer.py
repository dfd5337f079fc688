"""Merges the lines of any layer."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....io.grid import reproject_all, spatial_reference
from ....io.ground import is_on_earth, local_crs
from ....io.vectors.layer import LINE, Column, Layer, line_wkb
from ....io.vectors.line_measures import line_measures, remeasured
from ....lineaments.settings import Rank
from ....lineaments.won1998.hough_settings import MergeSettings
from ....lineaments.won1998.merging import merge_lines
from ....runtime.i18n import tr
from ...job import Job
from .own_fields import measured_anew


def merge_layer(job: Job, layer: Layer, settings: MergeSettings, *, min_length: float = 0.0) -> Layer:
    """Distances are metres. A merged line keeps its longest member's attributes, and is a major fault if any is."""
    layer = measured_anew(job, layer, ("azimuth", "length_m"))
    lines, rows = layer.lines()
    if not layer.crs:
        job.warn(tr("The layer has no CRS, so distances are in its own units."))
    plane = local_crs(np.array([line[0] for line in lines]), layer.crs)
    metres = spatial_reference(plane).GetLinearUnits() if plane and not is_on_earth(plane) else 1.0
    planar = [line * metres for line in reproject_all(lines, layer.crs, plane)]
    merged = merge_lines(planar, settings, progress=job.progress)
    returned = reproject_all([line.points / metres for line in merged], plane, layer.crs)
    # A line that merged with nothing keeps its coordinates to the last digit.
    shapes = [
        lines[line.members[0]] if len(line.members) == 1 else shape[:: _direction(line.points, planar[line.members[0]])]
        for line, shape in zip(merged, returned)
    ]
    measures = line_measures(shapes, np.arange(len(shapes)), len(shapes), layer.crs)
    result = replace(
        layer.take([rows[line.members[0]] for line in merged]),
        geometry_type=LINE,
        geometries=[line_wkb(shape) for shape in layer.as_written(shapes)],
    )
    result = remeasured(result, measures).with_columns(
        {
            "azimuth": measures["azimuth"],
            "length_m": measures["length_m"],
            "merged": Column(int, [len(line.members) for line in merged]),
        }
    )
    if (ranks := layer.columns.get("rank")) and "confidence" in layer.columns:
        of_members = ([ranks.values[rows[member]] for member in line.members] for line in merged)
        kept = [Rank.MAJOR.value if Rank.MAJOR in values else values[0] for values in of_members]
        result = result.with_columns({"rank": Column(ranks.kind, kept)})
    result = result.take(np.flatnonzero(np.array(measures["length_m"].values) >= min_length))
    job.info(tr("Lines before merging: {before}. After: {after}.", before=len(lines), after=len(result)))
    return result


def _direction(merged: np.ndarray, longest: np.ndarray) -> int:
    """-1 if the merged line runs against its longest member. A scarp's low side is on the right of its direction."""
    return -1 if np.dot(merged[-1] - merged[0], longest[-1] - longest[0]) < 0 else 1
