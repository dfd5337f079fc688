"""A simulated landscape as a training example."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ..examples import Example, segments_of
from . import landscapes
from .decoys import DECOYS
from .faults import Fault
from .fields import Ground, typical_slope

SIZE = 384
_RIM = 12  # where the outlets have bent the ground
_IN_TURN: tuple[Callable[[Ground], landscapes.Landscape], ...] = (
    *[landscapes.uplands] * 3,
    *[landscapes.plateau] * 3,
    *[landscapes.basin_and_range] * 2,
    *[landscapes.fresh_faults] * 2,
    landscapes.folded_beds,
)
# The setting of each seed. Fresh faults are quick to simulate, and faint ones need many examples.
SETTINGS = _IN_TURN * 50 + (landscapes.fresh_faults,) * 130


def simulate(seed: int) -> Example:
    ground = Ground(SIZE, np.random.default_rng([1, seed]))
    landscape = SETTINGS[seed](ground)
    # By the gentler ground, or a canyon's walls would set the size of everything on its plateau.
    slopes = np.hypot(*np.gradient(landscape.heights))
    landscape.heights = landscape.heights / np.sqrt(np.median(slopes).clip(0.1 * slopes.mean()) * slopes.mean())
    for decoy, share in DECOYS:
        if ground.chance(share):
            decoy(ground, landscape)
    texture = ground.fractal(ground.rng.uniform(2, 3.2))
    wet = np.hypot(*np.gradient(landscape.heights)) == 0
    landscape.heights = landscape.heights + ground.between(0.03, 0.3) * texture / typical_slope(texture) * ~wet
    return _example(landscape, ground.between(0.04, 0.4))


def faint(seed: int) -> Example:
    ground = Ground(SIZE, np.random.default_rng([3, seed]))
    return _example(landscapes.faint_scarps(ground), ground.between(0.08, 0.4))


def refault(real: np.ndarray, mapped: np.ndarray, rng: np.random.Generator) -> Example:
    """`real` is a square of a real DEM in units of its pixel size, and `mapped` the segments of its known faults."""
    example = _example(landscapes.refaulted(Ground(len(real), rng), real), typical_slope(real))
    inside = (abs(mapped - len(real) / 2) < len(real) / 2).all(axis=1)
    return replace(example, faults=np.concatenate([example.faults, mapped[inside] - _RIM]))


def _example(landscape: landscapes.Landscape, slope: float) -> Example:
    def visible(structures: list[Fault]) -> np.ndarray:
        segments = segments_of([np.column_stack([one.trace.real, one.trace.imag])[::2] for one in structures])
        return landscape.exposed(segments) - _RIM

    heights = (slope * landscape.heights[_RIM:-_RIM, _RIM:-_RIM]).astype(np.float32)
    return Example(heights, visible(landscape.faults), visible(landscape.dykes))
