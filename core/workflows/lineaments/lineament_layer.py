"""The line layer that every lineament tool returns."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from ...io.grid import Grid
from ...io.ground import GroundGrid, measure_lines
from ...io.longitudes import lines_onto
from ...io.vectors.layer import LINE, Column, Layer, line_wkb
from ...runtime.i18n import tr
from ..job import Job


def sun_field(azimuth: float | None, from_image: Iterable[bool]) -> dict[str, Column]:
    """The field `sun_azimuth`, which is NULL with no sun and on the lines that are not `from_image`."""
    value = None if azimuth is None else round(azimuth, 2) % 360
    return {"sun_azimuth": Column(float, [value if is_lit else None for is_lit in from_image])}


def lineament_layer(
    job: Job,
    lines: Sequence[np.ndarray],
    ground: GroundGrid,
    origin: Grid,
    *,
    min_length: float | np.ndarray,
    confidence: np.ndarray,
    kind: Sequence[str],
    method: str,
    extra: Mapping[str, Column] | None = None,
    group: np.ndarray | None = None,
) -> Layer:
    """Lines in pixels of the ground grid, as features in the input's CRS: by `group`, the most confident first."""
    points, cuts = ground.grid.to_map(np.concatenate([np.empty((0, 2)), *lines])), np.cumsum([0, *map(len, lines)])
    placed = [points[start:stop] for start, stop in job.progress.watching(zip(cuts.tolist(), cuts[1:].tolist()))]
    azimuth, length = measure_lines(placed, ground.grid.crs)
    if not origin.crs:
        length = length / np.sqrt(abs(np.linalg.det(origin.axes)))
    columns = {
        "azimuth": Column.of(azimuth.round(2) % 180, 2),
        "length_m": Column.of(length.astype(float), 3),
        "confidence": Column.of(confidence.astype(float), 4),
        "kind": Column(str, list(kind)),
        "method": Column(str, [method] * len(lines)),
        **(extra or {}),
    }
    order = np.lexsort((-confidence,) if group is None else (-confidence, group))
    order = order[(length >= min_length)[order]]
    job.progress.check()
    kept = lines_onto([placed[row] for row in order], ground.grid.crs, origin)
    geometries = [line_wkb(line) for line in job.progress.watching(kept)]
    columns = {name: Column(column.kind, [column.values[row] for row in order]) for name, column in columns.items()}
    layer = Layer(LINE, origin.crs, geometries, columns)
    if len(layer):
        job.info(
            tr(
                "Lineaments found: {count}, each at least {length} long.",
                count=len(layer),
                length=ground.distance(np.min(min_length)),
            )
        )
    else:
        cure = tr("A shorter minimum length would keep some.") if len(lines) else ""
        job.warn(f"{tr('No lineaments were found, so the layer is empty.')} {cure}".strip())
    return layer
