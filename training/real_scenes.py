"""Real satellite images: ten with a DEM, which teaches where the lineaments are, and seven of flat ground."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import product
from pathlib import Path

import numpy as np
from scipy import ndimage

from benchmarks.shared import SHARED
from lithotrace.core.io.ground import ground_grid
from lithotrace.core.workflows.job import Job

from .examples import Example
from .satellite import NO_SUN, masked
from .sensors import Record
from .simulator.fields import Ground

_MAX_SHIFT = 4  # pixels by which an image may lie off its DEM


@dataclass(frozen=True)
class RealScene:
    """As for a `Region`. A scene whose DEM was enlarged, or that shows little shading, is seen from further away."""

    name: str
    share: float
    zooms: tuple[float, float]
    fold: str

    @property
    def image(self) -> Path:
        is_flat = self.name.startswith("flat/")
        return SHARED / "data" / "scenes" / (f"{self.name}.tif" if is_flat else f"{self.name}/image.tif")

    @property
    def dem(self) -> Path:
        return self.image.with_name("dem.tif")

    def load(self) -> tuple[Example, complex]:
        """The heights, then the bands, each from 0 for its darkest to about 0.5; and the unit vector to the sun."""
        with Job() as job:
            raster = job.open(self.image)
            bands, heights, sun = raster.read(raster.grid.window), np.zeros(raster.grid.window.shape), 1 + 0j
            if self.dem.exists():
                ground = ground_grid(raster.grid)
                sun = complex(-1j * np.exp(1j * np.radians(ground.from_top(float(raster.tags["sun_azimuth"])))))
                heights = _registered(job.open(self.dem).read(raster.grid.window)[0] / ground.pixel_size, bands, sun)
        dark, bright = np.nanpercentile(bands, [0.5, 90], axis=(1, 2), keepdims=True)
        layers = np.concatenate([heights[None], 0.7 * (bands - dark) / (bright - dark)])
        return Example.unfaulted(np.ascontiguousarray(np.moveaxis(layers, 0, -1), np.float32)), sun


SCENES = (
    RealScene("california_santa_clarita", 0.7, (0.6, 1.6), "a"),
    RealScene("colorado_gore", 1.3, (0.6, 2), "a"),
    RealScene("colorado_lodore", 0.7, (0.6, 1.8), "b"),
    RealScene("colorado_north_park", 1.0, (0.8, 2.5), "a"),
    RealScene("colorado_wet_mountains", 2.0, (0.6, 2.2), "b"),
    RealScene("khumbu_landsat", 0.5, (0.7, 1.8), "b"),
    RealScene("khumbu_sentinel", 0.4, (1.5, 4), "b"),
    RealScene("montana_swan", 1.1, (0.6, 2), "b"),
    RealScene("salt_lake", 1.5, (1, 6), "a"),
    RealScene("wales_aberystwyth", 0.6, (1.6, 4), "a"),
)
FLAT_SCENES = (
    RealScene("flat/aquileia", 1, (0.6, 2.5), "a"),
    RealScene("flat/cape_lookout", 0.3, (0.7, 3), "b"),
    RealScene("flat/itaipu", 1.3, (0.6, 6), "a"),
    RealScene("flat/negev", 1, (0.5, 3), "b"),
    RealScene("flat/pearl_river", 1, (0.5, 3.5), "a"),
    RealScene("flat/rhinluch", 1.2, (0.6, 5), "b"),
    RealScene("flat/segura", 0.7, (0.6, 2), "a"),
)


def real_camera(layers: np.ndarray, zoom: float, rng: np.random.Generator) -> Record:
    """Any mixture of a scene's bands, with another contrast, blur and noise. Its `sun` says only whether it is told."""
    bands, ground = layers[..., 1:], Ground(len(layers), rng)
    mixture = rng.dirichlet([0.25] * bands.shape[2]).astype(np.float32)
    if bands.shape[2] > 3 and ground.chance(0.4):  # the near infrared, which is the usual choice
        mixture = np.eye(bands.shape[2], dtype=np.float32)[3]
    image = (bands @ mixture + 0.05).clip(0) ** np.float32(ground.between(0.6, 1.5))
    if ground.chance(0.25):
        image = ndimage.gaussian_filter(image, rng.uniform(0.4, 0.9), truncate=2.5)
    if ground.chance(0.4):
        image = image + np.float32(ground.between(0.003, 0.03)) * rng.standard_normal(image.shape, np.float32)
    return Record(masked(image, ground), 0.002, complex(not ground.chance(NO_SUN)))


def _registered(heights: np.ndarray, bands: np.ndarray, sun: complex) -> np.ndarray:
    """Moved by the whole pixels that make its shading fit the image best."""
    down, right = np.gradient(heights)
    shade, tone = (
        np.nan_to_num(one - ndimage.uniform_filter(np.nan_to_num(one, nan=np.nanmean(one)), 9))
        for one in (-(right * sun.real + down * sun.imag), bands.mean(axis=0))
    )
    shade, tone = (np.tanh(one / abs(one).mean()) for one in (shade, tone))
    shifts = product(range(-_MAX_SHIFT, _MAX_SHIFT + 1), repeat=2)
    best = max(shifts, key=lambda shift: np.vdot(np.roll(shade, shift, (0, 1)), tone))
    return ndimage.shift(heights, best, order=0, cval=np.nan)
