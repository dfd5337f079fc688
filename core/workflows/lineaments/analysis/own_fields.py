"""Keeps a user's field whose name a result needs: `azimuth` may be a compass reading, and `density` that of a rock."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace

from ....io.vectors.layer import Column, Layer, unused_name
from ....io.vectors.line_measures import measures_of, other_values, remeasured
from ....runtime.i18n import tr
from ...job import Job


def own_fields_kept(job: Job, layer: Layer, names: Collection[str]) -> Layer:
    """With a number added to each field that has one of these names, in any letter case."""
    columns: dict[str, Column] = {}
    for name, column in layer.columns.items():
        if name.lower() in names:
            new = unused_name(name, [*layer.columns, *columns])
            job.warn(tr("The layer's own field {name} is kept as {new}.", name=name, new=new))
            columns[new] = column
        else:
            columns[name] = column
    return replace(layer, columns=columns)


def measured_anew(job: Job, layer: Layer, names: Collection[str]) -> Layer:
    """For a tool that writes the measures `names`, and renews any other that the layer has.

    A field gives way only if it holds nothing but the measure. One value that differs may have been typed.
    """
    measures = measures_of(layer, job.progress)
    differs = {name: cells.any() for name, cells in other_values(layer, measures).items()}
    own = {name.lower() for name in layer.columns if differs.get(name, name.lower() in names)}
    renewed = remeasured(layer, measures).columns
    return own_fields_kept(job, layer, own).with_columns({name: renewed[name] for name in differs})
