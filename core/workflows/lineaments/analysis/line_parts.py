"""A layer of parts cut from the features of another."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....io.vectors.layer import Column, Layer, line_type, line_wkb, multiline_wkb
from ....io.vectors.line_measures import line_measures, measures_of, other_values, remeasured


def layer_of_parts(
    source: Layer, parts: list[np.ndarray], rows: np.ndarray, *, keep: np.ndarray | None = None
) -> Layer:
    """Each part has the attributes of its row, and any Z and M. The rows in `keep` have no line and pass as they are.

    The parts of a multipart feature stay one feature. Fields that follow from the geometry are measured anew,
    but not the user's own values in them.
    """
    axes, multi = source.extra_axes, not source.is_single_part
    taken, feature = np.unique(rows, return_inverse=True) if multi else (rows, np.arange(len(rows)))
    groups: list[list[np.ndarray]] = [[] for _ in taken]
    for index, part in zip(feature, source.as_written(parts)):
        groups[index].append(part)
    geometries = [multiline_wkb(group, axes) if multi else line_wkb(group[0], axes) for group in groups]

    blank = np.empty(0, int) if keep is None else keep
    layer = replace(
        source.take(np.r_[taken, blank]),
        geometry_type=line_type(axes, multi=multi),
        geometries=[*geometries, *[None] * len(blank)],
    )
    layer = remeasured(layer, line_measures(parts, feature, len(layer), source.crs))
    layer = _with_own_values(layer, source, np.r_[taken, blank])
    return layer.take(np.argsort(np.r_[taken, blank], kind="stable"))


def _with_own_values(layer: Layer, source: Layer, rows: np.ndarray) -> Layer:
    """Put back each value that was not its line's measure, and the whole field if most were not."""
    columns = {}
    for name, is_own in other_values(source, measures_of(source)).items():
        written = np.array(source.columns[name].values, float)
        is_own |= 2 * is_own.sum() > np.isfinite(written).sum()
        columns[name] = Column(float, np.where(is_own[rows], written[rows], layer.columns[name].values).tolist())
    return layer.with_columns(columns)
