"""One mask from a product's quality flags, the bands, or both."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...geometry.neighbourhood import grow
from ...runtime.progress import SILENT, Progress
from .clouds import find_clouds, shadows_of
from .codes import Hidden
from .patches import Patches
from .spectra import Spectra
from .water import find_water, open_water

_WIDEST_MARGIN = 1000.0  # metres


@dataclass(frozen=True)
class Flags:
    """What a quality band marks. Not every one marks water."""

    cloud: np.ndarray
    shadow: np.ndarray
    water: np.ndarray | None

    @property
    def lack_shadows(self) -> bool:
        return bool(self.cloud.any() and not self.shadow.any())


def classify(
    spectra: Spectra | None,
    flags: Flags | None,
    *,
    sun_azimuth: float | None,
    cell_size: float,
    progress: Progress = SILENT,
) -> np.ndarray:
    """The (rows, columns) `Hidden` codes. The bands tell what the flags do not; one of the two must be given.

    Each class has a margin of one cell, since the pixels on its rim are mixed and would make a line.
    """
    if flags:
        cloud, shadow, water = flags.cloud, flags.shadow, flags.water
        if spectra and flags.lack_shadows:
            shadow = shadows_of(cloud, spectra, sun_azimuth, cell_size, progress)
    elif spectra:
        (cloud, shadow), water = find_clouds(spectra, sun_azimuth, cell_size, progress), None
    progress.check()
    if water is None:
        water = find_water(spectra) if spectra else np.zeros_like(cloud)
    water = open_water(water)
    if water.any() and shadow.any():  # a shadow on a lake is lake, and a shadow as dark as a lake is shadow
        lakes = Patches.of(water)
        shadow = shadow & ~lakes.mask(lakes.mean(shadow) < 0.5)
    layers = {Hidden.WATER: water, Hidden.SHADOW: shadow, Hidden.CLOUD: cloud}
    codes = np.zeros(cloud.shape, np.uint8)
    for margin in (cell_size <= _WIDEST_MARGIN, 0):
        for code, where in layers.items():
            codes[grow(where, margin)] = code
    return codes


def over_gaps(codes: np.ndarray, blank: np.ndarray, reach: int) -> np.ndarray:
    """The codes, spread so many cells into no data: a lake goes on under a scan gap that is to be filled."""
    if not blank.any():
        return codes
    spread = codes.copy()
    for code in (Hidden.WATER, Hidden.SHADOW, Hidden.CLOUD):
        spread[blank & (codes == 0) & grow(codes == code, reach)] = code
    return spread
