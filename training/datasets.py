"""The kinds of training data. What is simulated is kept in the work folder."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np

from benchmarks.shared import SHARED
from lithotrace.core.lineaments.learned.features import halved
from lithotrace.core.workflows.job import Job

from .camera import camera
from .examples import Example
from .fitting import Pool
from .patches import SIZE, Source
from .real_scenes import RealScene, real_camera
from .regions import FARMLAND, PLAIN, Region, plain_window
from .satellite import Satellite
from .simulator import bedrock, scenes
from .simulator.land_use import land_use
from .simulator.outcrops import outcrop

_FAINT = 400
_REFAULTED = 240  # shared among the regions
_BEDROCK, _GULLIED, _PLAINS, _SCOURED = 800, 120, 200, 240
_FARMLAND_COPIES = 60  # among the plains
_PATTERNS = 300
_OUTCROPS = 1000
LEVEL = Example.unfaulted(np.zeros((2 * SIZE, 2 * SIZE), np.float32))
_THERMAL = 5  # the plain's band


def simulated(folder: Path, seed: int) -> Source:
    return Source(_kept(folder / "simulated" / f"{seed}.npz", partial(scenes.simulate, seed)), (0.4, 1.6), (0.7, 0.7))


def faint(folder: Path) -> list[Source]:
    examples = [_kept(folder / "faint" / f"{seed}.npz", partial(scenes.faint, seed)) for seed in range(_FAINT)]
    return [Source(example, (0.8, 1.5), (1, 0.7)) for example in examples]


def fractured(folder: Path) -> list[Example]:
    return [_kept(folder / "bedrock" / f"{seed}.npz", partial(bedrock.bedrock, seed)) for seed in range(_BEDROCK)]


def gullied(folder: Path) -> list[Example]:
    return [_kept(folder / "gullied" / f"{seed}.npz", partial(bedrock.gullied, seed)) for seed in range(_GULLIED)]


def scoured(folder: Path) -> list[Example]:
    return [_kept(folder / "scoured" / f"{seed}.npz", partial(bedrock.scoured, seed)) for seed in range(_SCOURED)]


def plains(folder: Path) -> list[Example]:
    """Simulated ones, and the west half of a real lidar DEM of farmland."""
    with Job() as job:
        raster = job.open(SHARED / "data" / FARMLAND)
        farmland = Example.unfaulted(raster.read(raster.grid.window)[0, :, : raster.grid.width // 2])
    made = [_kept(folder / "plains" / f"{seed}.npz", partial(bedrock.plain, seed)) for seed in range(_PLAINS)]
    return made + [farmland] * _FARMLAND_COPIES


def mapped(region: Region) -> Source:
    """Its map has no dykes, so it says nothing about them."""
    return Source(region.load(), region.zooms, (1, 0), region.tolerance)


def refaulted(folder: Path, region: Region) -> list[Source]:
    """Squares of the region with simulated faults beside the mapped ones."""
    real, count = region.load(), round(_REFAULTED * region.share) * (region.name != "magadi")
    paths = [folder / "refaulted" / f"{region.name}_{number}.npz" for number in range(count)]
    return [Source(_kept(path, partial(_refault, real, path.stem)), (0.7, 1.4), (1, 0)) for path in paths]


def outcrops(folder: Path) -> list[Source]:
    examples = [_kept(folder / "outcrops" / f"{seed}.npz", partial(outcrop, seed)) for seed in range(_OUTCROPS)]
    return [
        Source(replace(one, heights=one.heights.astype(np.float32)), (0.7, 1.4), (1, 0.5), sensor=camera)
        for one in examples
    ]


def satellite(folder: Path, fold: str | None) -> Satellite:
    """A held-out model sees only one half of the real plain."""
    paths = [folder / "land_use" / f"{seed}.npz" for seed in range(_PATTERNS)]
    patterns = [_kept(path, partial(_land_use, seed)).heights for seed, path in enumerate(paths)]
    with Job() as job:
        raster = job.open(SHARED / "data" / PLAIN)
        bands = np.log(np.delete(raster.read(plain_window(fold)), _THERMAL, axis=0).clip(1))
    plains = [np.where(np.isnan(band), np.nanmean(band), band) for band in bands]
    far_plains = [_from_afar(plain) for plain in plains]
    far_patterns = [np.array([_from_afar(part) for part in pattern]) for pattern in patterns[::2]]
    return Satellite(patterns + far_patterns, 2 * plains + far_plains + [_from_afar(plain) for plain in far_plains[3:]])


def real_images(kind: type[Source], scenes: Sequence[RealScene], fold: str | None, weight: float = 1) -> Pool:
    """Of the scenes that a fold's model may see. `weight` multiplies their loss."""
    seen = [scene for scene in scenes if scene.fold != fold]
    sources = []
    for scene in seen:
        example, sun = scene.load()
        sources.append(kind(example, scene.zooms, (weight, 0), sensor=real_camera, is_labelled=False, sun=sun))
    return Pool(sources, odds=[scene.share for scene in seen])


def _from_afar(pattern: np.ndarray) -> np.ndarray:
    """At half the size, as a coarser level sees it, and mirrored to fill the same square."""
    return np.pad(halved(pattern), [(0, size // 2) for size in pattern.shape], mode="reflect")


def _land_use(seed: int) -> Example:
    return Example.unfaulted(land_use(seed))


def _refault(real: Example, name: str) -> Example:
    rng = np.random.default_rng(list(name.encode()))
    heights, faults = real.heights, real.faults
    if min(heights.shape) > 3 * scenes.SIZE and rng.random() < 0.4:
        heights, faults = halved(heights[: len(heights) // 2 * 2, : heights.shape[1] // 2 * 2]) / 2, faults / 2
    while True:
        row, column = rng.integers(np.subtract(heights.shape, scenes.SIZE))
        square = heights[row : row + scenes.SIZE, column : column + scenes.SIZE]
        if np.median(abs(np.diff(square))) > 0.015:  # not the sea or a plain
            return scenes.refault(square, faults - np.array([column, row] * 2, np.float32), rng)


def _kept(path: Path, make: Callable[[], Example]) -> Example:
    if not path.exists():
        path.parent.mkdir(parents=True, exist_ok=True)
        make().save(path)
    return Example.load(path)
