"""How each network is trained: on what, from which start, and for how long."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Union

import numpy as np
import torch

from lithotrace.core.lineaments.learned.detectors import DEM_WEIGHTS, IMAGE_WEIGHTS, PHOTO_WEIGHTS

from . import datasets
from .fitting import SEED, Pool, counted, fit
from .lineament_models import train_dem_lineaments, train_image_lineaments
from .network import UNet
from .patches import Source
from .real_scenes import FLAT_SCENES, SCENES
from .reference import write_reference
from .regions import LATER_REGIONS, REGIONS, Region, held_out
from .sensors import Sensor, altimeter, worn_altimeter
from .simulator.scenes import SETTINGS

Counts = Sequence[Union[int, tuple[int, int]]]


def train_dem(folder: Path, name: str, *, fold: str | None = None) -> None:
    torch.manual_seed(SEED)
    network, pools = UNet(), _terrain(folder, fold, altimeter)
    # The faint scarps come in once the clear faults are learned.
    _learn(network, pools, [(6, 5), 6, (2, 1), (0, 3)], folder / name, 3_500 if fold else 10_000)
    pools, steps = counted(pools, [3, 4, 1, 2]), 600 if fold else 1_800
    fit(network, pools, folder / f"{name}_steady.pt", steps=steps, rate=1.2e-3, seed=SEED + 1, steadying=5)
    widen(network, folder, name, fold)


def widen(network: UNet, folder: Path, name: str, fold: str | None) -> None:
    """The fault network's last stage adds the humid and glaciated regions, and the artefacts of DEMs.

    It gets no ditches: it cannot see their size, and would learn to leave out straight fault valleys too.
    """
    pools = _terrain(folder, fold, worn_altimeter, REGIONS + LATER_REGIONS)
    steps = 1_200 if fold else 2_400
    wide = counted(pools, [4, 7, 1, 2])
    fit(network, wide, folder / f"{name}_wide.pt", steps=steps, rate=1.5e-3, seed=SEED + 2)
    steady = counted(pools, [3, 4, 1, 2])
    fit(network, steady, folder / f"{name}_last.pt", steps=steps // 3, rate=6e-4, seed=SEED + 3, steadying=5)
    network.export(_fault_weights(fold))
    if not fold:
        write_reference(network)


def train_image(folder: Path, name: str, *, fold: str | None = None) -> None:
    """It starts from the network for DEMs that saw the same regions, and in the end has that as its teacher."""
    network, teacher, satellite = UNet(), UNet(), datasets.satellite(folder, fold)
    for one in (network, teacher):
        one.start_from(np.load(_fault_weights(fold)))
    pools = [*_terrain(folder, fold, satellite), Pool([Source(datasets.LEVEL, (1, 1), (1, 1), sensor=satellite.plain)])]
    _learn(network, pools, [5, (6, 5), 1, (2, 3), (1, 2)], folder / name, 1_500 if fold else 6_000)
    pools, steps = counted(pools, [4, 7, 1, 2, 2]), 700 if fold else 2_000
    fit(network, pools, folder / f"{name}_taught.pt", steps=steps, rate=1.5e-3, seed=SEED + 1, teacher=teacher)
    make_real(network, teacher, folder, name, fold)


def make_real(network: UNet, teacher: UNet, folder: Path, name: str, fold: str | None) -> None:
    """The image network's last stage adds the real scenes.

    It would forget faint faults, so the result is the mean of the weights before and after (Wortsman et al. 2022).
    """
    before = [weight.detach().clone() for weight in network.parameters()]
    pools = _terrain(folder, fold, datasets.satellite(folder, fold), REGIONS + LATER_REGIONS)
    pools += [datasets.real_images(Source, SCENES, fold, 2), datasets.real_images(Source, FLAT_SCENES, fold, 4)]
    steps, pools = 600 if fold else 1_600, counted(pools, [3, 4, 0, 2, 4, 3])
    fit(network, pools, folder / f"{name}_real.pt", steps=steps, rate=1.5e-3, seed=SEED + 2, teacher=teacher)
    for weight, earlier in zip(network.parameters(), before):
        weight.data.lerp_(earlier, 0.5)
    network.export(held_out(fold, "image").faults if fold else IMAGE_WEIGHTS.faults)


def train_photo(folder: Path, name: str) -> None:
    torch.manual_seed(SEED)
    network = UNet(vector=False)
    _learn(network, [Pool(datasets.outcrops(folder))], [(12, 12)], folder / name, 3_000)
    network.export(PHOTO_WEIGHTS)


MODELS: dict[str, Callable[[Path, str], None]] = {
    "dem": train_dem,
    **{f"dem_{fold}": partial(train_dem, fold=fold) for fold in "ab"},
    "dem_lineaments": train_dem_lineaments,
    "image": train_image,
    **{f"image_{fold}": partial(train_image, fold=fold) for fold in "ab"},
    "image_lineaments": train_image_lineaments,
    **{f"image_lineaments_{fold}": partial(train_image_lineaments, fold=fold) for fold in "ab"},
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
    fit(network, counted(pools, counts), Path(f"{stem}.pt"), steps=steps, rate=4e-3, seed=SEED)


def _fault_weights(fold: str | None) -> Path:
    return (held_out(fold) if fold else DEM_WEIGHTS).faults
