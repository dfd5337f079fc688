"""One quick pass over a raster, and a close look at the few blocks that may hold voids or patches.

The blocks are fixed and the result is a mask, so reading stays cheap and does not depend on the tiles.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any, NamedTuple

import numpy as np
from scipy import ndimage

from ....runtime.progress import Progress
from ....runtime.tiling import Window
from ..bands import CUBE_BANDS
from ..raster import Raster
from . import codes, levels, rim
from .edges import HALO
from .levels import Levels, Relief
from .mask import BLOCK, FillMask, pack
from .patches import Parts, Patches
from .voids import Voids

Mapper = Callable[[Callable[[Window], Any], Sequence[Window], Progress], Iterator[Any]]

_STACK_VALUES, _CUBE_VALUES = 1 << 24, 1 << 22  # of a larger one, only some bands are surveyed
_MAX_BLOCKS = 1 << 14  # 4 × 10⁹ pixels; of a larger raster, only so many blocks
_SAMPLES, _BAND_SAMPLES = 1 << 15, 1 << 12
_NEXT = (-BLOCK, 0, BLOCK)


class Survey(NamedTuple):
    """`filled` and `doubted` count pixels by their stored value. Those of one block count as its commonest."""

    mask: FillMask | None
    filled: Counter[float]
    doubted: Counter[float]


class _Glance(NamedTuple):
    """Of one block: each band's extremes, whether it borders on no data, and `levels.sample`."""

    lowest: np.ndarray
    highest: np.ndarray
    has_gaps: bool
    sample: np.ndarray


@dataclass(frozen=True)
class _Tests:
    """`voids` has a test for each band that has texture. `under_gaps` is the value that the no data had."""

    voids: Mapping[int, Voids]
    patches: Sequence[tuple[Patches, Mapping[Window, np.ndarray]]]
    under_gaps: float | None


def find_fill(raster: Raster, relief: Relief | None, run: Mapper, progress: Progress) -> Survey:
    """`relief` marks the raster as a DEM. `run` maps a function over windows."""
    filled, doubted = Counter[float](), Counter[float]()
    if raster.real_extremes and raster.stored_type == "Byte":  # 8 bits have no other fill
        return Survey(None, filled, doubted)
    view = raster.select([0] if relief else _surveyed_bands(raster)).unscaled()
    blocks = _blocks(view.grid.window)
    glancing, outlining, marking = progress.split(12, 2, 2)
    samples = max(_SAMPLES // len(view.bands), _BAND_SAMPLES)
    stride = math.ceil(math.sqrt(sum(block.width * block.height for block in blocks) / samples))
    glances = dict(zip(blocks, run(partial(_glance, view, stride), blocks, glancing)))
    values, steps = np.concatenate([glance.sample for glance in glances.values()], axis=2)
    usual = {band: known for band, known in enumerate(map(levels.levels_of, values, steps)) if known}
    if not usual:
        return Survey(None, filled, doubted)

    voids = {band: Voids(known, relief) for band, known in usual.items()}
    suspects = {block for block, glance in glances.items() if _has_far_values(view, glance, voids)}
    patches = []
    for test in _patch_tests(view, usual, relief):
        holding = [block for block, glance in glances.items() if _may_hold(glance, test)]
        measured = zip(holding, run(partial(_measure, view, test), holding, Progress(progress.listener, 0, 0)))
        if parts := {block: found for block, found in measured if found}:
            fill, doubted[test.value] = test.judge(parts)
            patches += [(test, fill)] if fill else []
            suspects.update(fill)
    outlining.set(1)

    tests = _Tests(voids, patches, _value_under_gaps(view))
    near = {(block.column + x, block.row + y) for block in suspects for x in _NEXT for y in _NEXT}  # for their rims
    marked = [
        block
        for block, glance in glances.items()
        if (block.column, block.row) in near or (glance.has_gaps and tests.under_gaps is not None)
    ]
    masks = {}
    for block, (packed, gone, kept) in zip(marked, run(partial(_mark, view, tests), marked, marking)):
        filled, doubted = filled + gone, doubted + kept
        if gone:
            masks[block.column // BLOCK, block.row // BLOCK] = block, packed
    doubted = Counter({value: count for value, count in doubted.items() if count and value not in filled})
    return Survey(FillMask(view.numbers, masks) if masks else None, filled, doubted)


def _surveyed_bands(raster: Raster) -> list[int]:
    good = [index for index, band in enumerate(raster.bands) if band.good] or [0]
    values = _CUBE_VALUES if len(good) > CUBE_BANDS else _STACK_VALUES
    count = max(values // (raster.grid.width * raster.grid.height), 2)
    return good if len(good) <= count else [good[len(good) * (2 * n + 1) // (2 * count)] for n in range(count)]


def _blocks(whole: Window) -> list[Window]:
    columns, rows = -(-whole.width // BLOCK), -(-whole.height // BLOCK)
    stride = math.ceil(math.sqrt(columns * rows / _MAX_BLOCKS))
    return [
        Window(column * BLOCK, row * BLOCK, BLOCK, BLOCK).clipped(whole)
        for row in range(0, rows, stride)
        for column in range(0, columns, stride)
    ]


def _glance(view: Raster, stride: int, block: Window) -> _Glance:
    pixels = view.read(block)
    rows = pixels.reshape(len(pixels), -1)
    lowest, highest = rows.min(axis=1), rows.max(axis=1)
    if has_gaps := bool(np.isnan(lowest).any()):
        lowest, highest = np.fmin.reduce(rows, axis=1), np.fmax.reduce(rows, axis=1)
    return _Glance(lowest, highest, has_gaps and not np.isnan(lowest).all(), levels.sample(pixels, stride))


def _has_far_values(view: Raster, glance: _Glance, voids: Mapping[int, Voids]) -> bool:
    extremes = np.array([glance.lowest, glance.highest], float)
    return any(test.may_find(extremes[:, band], view.stored_type) for band, test in voids.items())


def _patch_tests(view: Raster, usual: Mapping[int, Levels], relief: Relief | None) -> list[Patches]:
    band, known = next(iter(usual.items()))
    # Smeared white may reach into the range, and heights may lie on both sides of a missing tile's 0.
    values = [
        value
        for value in (*codes.BLACK_AND_WHITE, *codes.USUAL)
        if value == 0 or known.beyond(value) > 0 or (value == 255 and view.stored_type == "Byte")
    ]
    return [
        Patches(value, codes.LOSSY_BLACK if view.is_lossy else 1e-6 * abs(value), band, known, relief, view.grid.window)
        for value in values
        if value not in view.real_extremes
    ]


def _may_hold(glance: _Glance, test: Patches) -> bool:
    return bool(
        np.all((glance.lowest <= test.value + test.tolerance) & (glance.highest >= test.value - test.tolerance))
    )


def _measure(view: Raster, test: Patches, block: Window) -> Parts | None:
    return test.measure(view.read(block.padded(HALO)), block)


def _value_under_gaps(view: Raster) -> float | None:
    """What the no data may have been when it was smeared. A declared 0 is often sea, whose cliffs are no smear."""
    if view.collar is not None:
        return view.collar
    if view.nodata in view.real_extremes:
        return None
    if view.nodata is None:
        return max(codes.CERTAIN) if view.stored_type.startswith(("Int", "Float")) else None
    return view.nodata if 0 < abs(view.nodata) < math.inf and view.stored_type != "Byte" else None


def _mark(view: Raster, tests: _Tests, block: Window) -> tuple[bytes, Counter[float], Counter[float]]:
    """The block's packed flags, and the `Survey`'s counts for it."""
    padded = block.padded(HALO)
    pixels, inner = view.read(padded), (slice(None), *block.within(padded))
    fill, doubts = np.zeros((2, *pixels.shape), bool)
    for band, test in tests.voids.items():
        fill[band], doubts[band] = test.find(pixels[band])
    if len(fill) > 2:  # a dead or a noisy band cannot tell by itself
        fill |= fill.sum(axis=0) > len(fill) / 2
    for patches, blocks in tests.patches:
        found = patches.fill(pixels, blocks[block]) if block in blocks else _from_next(view, patches, blocks, block)
        (doubts if view.spares(patches.value) else fill)[:, found] = True
    spared = fill & np.isin(pixels, [value for value in codes.BLACK_AND_WHITE if view.spares(value)])
    fill, doubts = fill & ~spared, doubts | spared
    named = _commonest(pixels[fill], tests.under_gaps or 0)
    if view.is_lossy:  # ringing frays the edge
        fill = ndimage.maximum_filter(fill, (1, 7, 7))
    outside = np.ones(padded.shape, bool)
    outside[padded.clipped(view.grid.window).within(padded)] = False
    missing = np.isnan(pixels) & ~outside
    for band, test in tests.voids.items():
        values, found, gaps, step = pixels[band], fill[band], missing[band], test.levels.step
        if tests.under_gaps is not None and gaps.any() and rim.is_smeared(values, gaps, step, tests.under_gaps):
            found |= rim.with_rim(values, found | gaps, step, outside)
        elif found.any() and rim.is_smeared(values, found, step):
            found |= rim.with_rim(values, found, step, outside)
    fill, doubts = (fill & ~missing)[inner], (doubts & ~fill)[inner]
    gone = Counter({named: int(fill.any(axis=0).sum())})
    return pack(fill), +gone, +Counter({_commonest(pixels[inner][doubts], 0): int(doubts.any(axis=0).sum())})


def _commonest(values: np.ndarray, default: float) -> float:
    """What to call some pixels in the log: their commonest value, and the largest of equally common ones."""
    distinct, counts = np.unique(values[~np.isnan(values)], return_counts=True)
    return float(max(distinct[counts == counts.max()], key=abs)) if len(distinct) else default


def _from_next(view: Raster, test: Patches, blocks: Mapping[Window, np.ndarray], block: Window) -> np.ndarray:
    """The fill in the halo of a block that has none itself."""
    padded = block.padded(HALO)
    found = np.zeros(padded.shape, bool)
    for across in _NEXT:
        for down in _NEXT:
            other = Window(block.column + across, block.row + down, BLOCK, BLOCK).clipped(view.grid.window)
            if other in blocks and test.covers(view.read(part := other.clipped(padded))).any():
                around = other.padded(HALO)
                found[part.within(padded)] = test.fill(view.read(around), blocks[other])[part.within(around)]
    return found
