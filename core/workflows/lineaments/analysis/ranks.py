"""Chooses the major faults or the other lineaments of a layer, by its field `rank`."""

from __future__ import annotations

import numpy as np

from ....io.text_numbers import read_numbers
from ....io.vectors.layer import Layer
from ....lineaments.settings import Rank
from ....runtime.errors import LithoTraceError
from ....runtime.i18n import tr
from ...job import Job
from .rose_groups import field_named


def of_rank(job: Job, layer: Layer, rank: Rank) -> Layer:
    """A line with no rank, such as one drawn by hand, counts among the other lineaments."""
    field = field_named(layer, "rank")
    ranks = read_numbers(layer.columns[field].values, field).values if field else np.empty(0)
    if len(layer) and not np.isin(ranks, list(Rank)).any():
        raise LithoTraceError(
            tr(
                'The lines have no ranks. Choose "All lines", or add a field named rank with 1 for each major fault '
                "and 2 for the rest."
            )
        )
    chosen = layer.take(np.flatnonzero((ranks == Rank.MAJOR) == (rank == Rank.MAJOR)))
    job.info(tr("Lines of the chosen rank: {count} of {total}.", count=len(chosen), total=len(layer)))
    return chosen
