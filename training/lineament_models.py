"""How the networks of all lineaments are trained."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import numpy as np
import torch

from lithotrace.core.lineaments.learned.detectors import DEM_WEIGHTS, IMAGE_WEIGHTS

from . import datasets
from .examples import Example
from .fitting import SEED, Pool, counted, fit
from .network import LINEAMENTS, UNet
from .patches import StrikeSource
from .prominence import odds_of_drawing
from .real_scenes import FLAT_SCENES, SCENES
from .regions import LATER_REGIONS, REGIONS, held_out
from .sensors import Sensor, worn_altimeter
from .simulator.scenes import SETTINGS
from .teaching import self_labelled


def train_dem_lineaments(folder: Path, name: str) -> None:
    """First on simulations, then also on real DEMs with its own lines. It sees no geologist's map."""
    torch.manual_seed(SEED)
    network, pools, first = UNet(LINEAMENTS), simulated_pools(folder), folder / f"{name}_first.npz"
    fit(network, counted(pools, [5, 1, 1, 1]), folder / f"{name}.pt", steps=4_500, rate=5e-3, seed=SEED)
    network.export(first)
    pools.append(real_pool(first))
    fit(network, counted(pools, [3, 1, 1, 1, 3]), folder / f"{name}_real.pt", steps=2_000, rate=2e-3, seed=SEED + 1)
    pools.append(Pool([StrikeSource(one, (0.7, 1.2), sensor=worn_altimeter) for one in datasets.scoured(folder)]))
    steady = counted(pools, [3, 1, 1, 1, 3, 1])
    fit(network, steady, folder / f"{name}_steady.pt", steps=1_000, rate=1.2e-3, seed=SEED + 2, steadying=12)
    network.export(DEM_WEIGHTS.lineaments)


def train_image_lineaments(folder: Path, name: str, *, fold: str | None = None) -> None:
    """The network for DEMs is its start and its teacher: first on artificially lit terrain, then on real scenes."""
    network, teacher, satellite = UNet(LINEAMENTS), UNet(LINEAMENTS), datasets.satellite(folder, None)
    for one in (network, teacher):
        one.start_from(np.load(DEM_WEIGHTS.lineaments))

    def lit(examples: Sequence[Example], zooms: tuple[float, float], sensor: Sensor = satellite) -> Pool:
        bare = [Example.unfaulted(one.heights) for one in examples]
        return Pool([StrikeSource(one, zooms, sensor=sensor, is_labelled=False) for one in bare])

    pools = [
        lit(datasets.fractured(folder), (0.5, 1.6)),
        lit([region.load() for region in REGIONS + LATER_REGIONS], (0.55, 1.5)),
        lit([datasets.LEVEL], (1, 1), satellite.plain),
    ]
    first = folder / "image_lineaments_lit.pt"  # every fold shares it
    fit(network, counted(pools, [3, 4, 1]), first, steps=2_500, rate=4e-3, seed=SEED, teacher=teacher)
    pools += [datasets.real_images(StrikeSource, scenes, fold) for scenes in (SCENES, FLAT_SCENES)]
    steps, pools = 1_200 if fold else 2_400, counted(pools, [1, 3, 0, 4, 2])
    fit(network, pools, folder / f"{name}_real.pt", steps=steps, rate=2e-3, seed=SEED + 1, teacher=teacher)
    pools[-1] = datasets.real_images(StrikeSource, FLAT_SCENES, fold, 3)  # a false line there misleads the most
    pools = counted(pools, [1, 2, 1, 4, 2])
    fit(network, pools, folder / f"{name}_last.pt", steps=steps // 3, rate=1e-3, seed=SEED + 2, teacher=teacher)
    network.export(held_out(fold, "image").lineaments if fold else IMAGE_WEIGHTS.lineaments)


def simulated_pools(folder: Path) -> list[Pool]:
    """Fractured rock, faulted landscapes, ordinary drainage, and plains."""
    faulted = [datasets.simulated(folder, seed).example for seed in range(len(SETTINGS))]
    return [
        _pool(datasets.fractured(folder), (0.38, 1.7)),
        _pool(faulted, (0.7, 1.8)),
        _pool(datasets.gullied(folder), (0.4, 1.6)),
        _pool(datasets.plains(folder), (0.6, 1.6)),
    ]


def real_pool(weights: Path) -> Pool:
    return _pool([self_labelled(region.load().heights, weights) for region in REGIONS + LATER_REGIONS], (0.5, 1.4))


def _pool(examples: Sequence[Example], zooms: tuple[float, float]) -> Pool:
    return Pool([StrikeSource(one, zooms, sensor=worn_altimeter, odds=odds_of_drawing(one)) for one in examples])
