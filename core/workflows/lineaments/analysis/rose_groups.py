"""A rose for each group of a layer's lines: by geological unit, or by the values of a field."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ....geometry.overlay import OUTSIDE, cut_by_polygons
from ....geometry.paths import Paths
from ....io.ground import line_steps
from ....io.longitudes import nearest
from ....io.vectors.layer import Column, Layer
from ....runtime.errors import LithoTraceError
from ....runtime.i18n import tr
from ....runtime.progress import Progress
from ...job import Job
from .line_parts import layer_of_parts
from .measured_lines import MeasuredLines
from .own_fields import own_fields_kept
from .planar_lines import Plane, parts_of, shared_crs
from .roses import Rose

_MAX_GROUPS = 500


@dataclass(frozen=True)
class Grouping:
    """`field` is one of the polygons of `units`, or of the lines themselves where there are no units."""

    field: str
    units: Layer | None = None


@dataclass(frozen=True)
class _Parts:
    """Parts of lines, with the line that each was cut from and the number of its group."""

    shapes: list[np.ndarray]
    parents: np.ndarray
    groups: np.ndarray


class Groups:
    """`roses` are those of the groups that have lines, the longest first."""

    def __init__(self, job: Job, whole: Rose, grouping: Grouping, progress: Progress) -> None:
        self._job, self._whole, self._units = job, whole, grouping.units
        lines = whole.lines
        names, self._labels = _named(lines.layer if self._units is None else self._units, grouping.field)
        self._names = {OUTSIDE: tr("Outside the units"), **dict(enumerate(names))}
        cutting, measuring = progress.split(2, 1)
        parts = self._parts(lines.straightened or lines.lines, cutting)
        if len(numbers := np.unique(parts.groups).tolist()) > _MAX_GROUPS:
            raise LithoTraceError(
                tr(
                    "The field {name} divides the lines into {count} groups, and at most {limit} can be compared. "
                    "Choose a field with fewer values, such as the rock type.",
                    name=grouping.field,
                    count=len(numbers),
                    limit=_MAX_GROUPS,
                )
            )
        if numbers == [OUTSIDE]:
            job.warn(tr("No line lies inside the geological units. Check the area and the CRS of both layers."))
        steps, owner = line_steps(parts.shapes, lines.layer.crs)
        if lines.straightened:  # strikes come from the straightened lines, and lengths from the real ones
            parent = parts.parents[owner]
            steps = steps * (lines.lengths[parent] / np.bincount(parent, np.hypot(*steps.T))[parent])[:, None]
        roses = []
        for number in measuring.each(numbers):
            members, theirs = np.flatnonzero(parts.groups == number), parts.groups[owner] == number
            shapes, parents = [parts.shapes[index] for index in members], parts.parents[members]
            own = np.searchsorted(members, owner[theirs])
            group = MeasuredLines(lines.layer, shapes, lines.rows[parents], steps[theirs], own)
            roses.append(replace(whole, lines=group, group=self._names[number], parents=parents))
        self.roses = sorted(roses, key=lambda rose: -rose.lines.lengths.sum())
        self._measured = parts

    def features(self, progress: Progress) -> Layer:
        """The layer with each feature's group, and cut at the contacts if there are units."""
        layer = self._whole.lines.layer
        groups = self._labels
        if self._units is not None:
            shapes, rows = layer.lines(with_zm=True)
            is_same = not (self._whole.lines.straightened or any(layer.extra_axes))
            parts = self._measured if is_same else self._parts(shapes, progress)
            pairs, pair = np.unique(np.column_stack([rows[parts.parents], parts.groups]), axis=0, return_inverse=True)
            order = np.argsort(pair.ravel(), kind="stable")
            # A multipart feature stays one feature in each unit, and any other becomes one for each part.
            groups = parts.groups[order] if layer.is_single_part else pairs[:, 1]
            layer = layer_of_parts(layer.take(pairs[:, 0]), [parts.shapes[n] for n in order], pair.ravel()[order])
        names = Column(str, [self._names[number] for number in groups.tolist()])
        return own_fields_kept(self._job, layer, ["group_name"]).with_columns({"group_name": names})

    def _parts(self, shapes: list[np.ndarray], progress: Progress) -> _Parts:
        lines = self._whole.lines
        if self._units is None or not shapes:
            return _Parts(shapes, np.arange(len(shapes)), self._labels[lines.rows])
        crs, units_crs = shared_crs(self._job, lines.layer.crs, self._units.crs)
        rings, owners = self._units.lines()
        cutting, copying = progress.split(2, 1)
        # A contact is straight in the polygons' own CRS, and a world map fits no other.
        plane = Plane(units_crs)
        paths = plane.paths(shapes, crs)
        if rings:
            outlines = Paths.of(rings)
            x = outlines.points[:, 0]
            paths = replace(paths, points=nearest(paths.points, units_crs, (x.min() + x.max()) / 2))
            rings = replace(outlines, points=plane.points(outlines.points, units_crs)).lines()
        if not np.isfinite(paths.points).all():
            raise LithoTraceError(
                tr("No line lies inside the geological units. Check the area and the CRS of both layers.")
            )
        intervals, groups = cut_by_polygons(paths, rings, owners, self._labels, cutting)
        return _Parts(parts_of(shapes, paths, intervals, copying), intervals.line, groups)


def _named(layer: Layer, field: str) -> tuple[list[str], np.ndarray]:
    """The field's distinct values as text, and which of them each feature has."""
    name = field_named(layer, field)
    if name is None:
        raise LithoTraceError(
            tr("There is no field {name}. Choose one of: {names}.", name=field, names=", ".join(layer.columns) or "–")
        )
    numbers: dict[str, int] = {}
    labels = [numbers.setdefault(text, len(numbers)) for text in _texts(layer.columns[name].values)]
    return list(numbers), np.array(labels, int)


def field_named(layer: Layer, field: str) -> str | None:
    """As QGIS finds a field: by its exact name, or else in any letter case."""
    return field if field in layer.columns else next((n for n in layer.columns if n.lower() == field.lower()), None)


def _texts(values: Sequence[Any]) -> list[str]:
    missing = tr("No value")

    def text(value: object) -> str:
        if isinstance(value, float):
            return "" if math.isnan(value) else f"{value:.15g}"
        return "" if value is None else str(value).strip()

    return [text(value) or missing for value in values]
