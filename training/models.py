"""How each network is trained: on what, from which start, and for how long."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np
import torch

from lithotrace.core.lineaments.learned.detectors import DEM_WEIGHTS, IMAGE_WEIGHTS, PHOTO_WEIGHTS

from . import datasets
from .examples import Example
from .fitting import Pool, fit
from .network import UNet
from .patches import SIZE, Source
from .reference import write_reference
from .regions import LATER_REGIONS, REGIONS, Region, held_out_weights
from .sensors import Sensor, altimeter, worn_altimeter
from .simulator.scenes import SETTINGS

_SEED = 0
Counts = Sequence[tuple[int, int]]  # of each pool's patches in a batch, in the two halves of a run


def train_dem(folder: Path, name: str, *, fold: str | None = None) -> None:
    torch.manual_seed(_SEED)
    network, pools = UNet(), _terrain(folder, fold, altimeter)
    # The faint scarps come in once the clear faults are learned.
    _learn(network, pools, [(6, 5), (6, 6), (2, 1), (0, 3)], folder / name, 3_500 if fold else 10_000)
    pools, steps = _counted(pools, [(3, 3), (4, 4), (1, 1), (2, 2)]), 600 if fold else 1_800
    fit(network, pools, folder / f"{name}_steady.pt", steps=steps, rate=1.2e-3, seed=_SEED + 1, steadying=5)
    widen(network, folder, name, fold)


def widen(network: UNet, folder: Path, name: str, fold: str | None) -> None:
    """The fault network's last stage adds the humid and glaciated regions, farmland, and the artefacts of DEMs."""
    pools = _terrain(folder, fold, worn_altimeter, REGIONS + LATER_REGIONS)
    pools.append(Pool([Source(plain, (0.6, 1.6), (1, 1), sensor=worn_altimeter) for plain in datasets.plains(folder)]))
    steps = 1_200 if fold else 2_400
    wide = _counted(pools, [(3, 3), (7, 7), (1, 1), (2, 2), (1, 1)])
    fit(network, wide, folder / f"{name}_wide.pt", steps=steps, rate=1.5e-3, seed=_SEED + 2)
    steady = _counted(pools, [(2, 2), (5, 5), (1, 1), (1, 1), (1, 1)])
    fit(network, steady, folder / f"{name}_last.pt", steps=steps // 3, rate=6e-4, seed=_SEED + 3, steadying=5)
    _export(network, held_out_weights(fold) if fold else DEM_WEIGHTS.faults)
    if not fold:
        write_reference(network)


def train_image(folder: Path, name: str, *, fold: str | None = None) -> None:
    """It starts from the network for DEMs that saw the same regions, and in the end has that as its teacher."""
    network, teacher, satellite = UNet(), UNet(), datasets.satellite(folder, fold)
    for one in (network, teacher):
        one.start_from(np.load(held_out_weights(fold) if fold else DEM_WEIGHTS.faults))
    flat = Example.unfaulted(np.zeros((2 * SIZE, 2 * SIZE), np.float32))
    pools = [*_terrain(folder, fold, satellite), Pool([Source(flat, (1, 1), (1, 1), sensor=satellite.plain)])]
    _learn(network, pools, [(5, 5), (6, 5), (1, 1), (2, 3), (1, 2)], folder / name, 1_500 if fold else 6_000)
    pools, steps = _counted(pools, [(4, 4), (7, 7), (1, 1), (2, 2), (2, 2)]), 700 if fold else 2_000
    fit(network, pools, folder / f"{name}_taught.pt", steps=steps, rate=1.5e-3, seed=_SEED + 1, teacher=teacher)
    _export(network, held_out_weights(fold, "image") if fold else IMAGE_WEIGHTS.faults)


def train_photo(folder: Path, name: str) -> None:
    torch.manual_seed(_SEED)
    network = UNet(vector=False)
    _learn(network, [Pool(datasets.outcrops(folder))], [(12, 12)], folder / name, 3_000)
    _export(network, PHOTO_WEIGHTS)


MODELS: dict[str, Callable[[Path, str], None]] = {
    "dem": train_dem,
    **{f"dem_{fold}": partial(train_dem, fold=fold) for fold in "ab"},
    "image": train_image,
    **{f"image_{fold}": partial(train_image, fold=fold) for fold in "ab"},
    "photo": train_photo,
}


def _terrain(folder: Path, fold: str | None, sensor: Sensor, mapped: Sequence[Region] = REGIONS) -> list[Pool]:
    """Simulated landscapes, mapped regions, those regions with simulated faults, and faint scarps."""
    regions = [region for region in mapped if region.fold != fold]
    pools = [
        Pool([datasets.simulated(folder, seed) for seed in range(len(SETTINGS))]),
        Pool([datasets.mapped(region) for region in regions], odds=[region.share for region in regions]),
        Pool([source for region in regions if region in REGIONS for source in datasets.refaulted(folder, region)]),
        Pool(datasets.faint(folder)),
    ]
    return [replace(pool, sources=[replace(source, sensor=sensor) for source in pool.sources]) for pool in pools]


def _learn(network: UNet, pools: Sequence[Pool], counts: Counts, stem: Path, steps: int) -> None:
    fit(network, _counted(pools, counts), Path(f"{stem}.pt"), steps=steps, rate=4e-3, seed=_SEED)


def _counted(pools: Sequence[Pool], counts: Counts) -> list[Pool]:
    return [replace(pool, counts=count) for pool, count in zip(pools, counts)]


def _export(network: UNet, path: Path) -> None:
    path.parent.mkdir(exist_ok=True)
    np.savez_compressed(path, **network.arrays())  # type: ignore[arg-type]
