"""A patch of terrain as a satellite sees it: under any sun, ground cover, haze and noise."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from lithotrace.core.lineaments.scan_gaps import fill_gaps
from lithotrace.core.terrain.illumination import cast_shadow, gradients

from .patches import resampled
from .sensors import Record, turn, with_gaps
from .simulator.fields import Ground

NO_SUN = 0.14  # the share of the patches that come without their sun
_SHADOW_REACH = 16  # pixels


@dataclass(frozen=True, eq=False)
class Satellite:
    """`patterns` come from `land_use`. `plains` are real images of flat farmland, as the logarithm of brightness."""

    patterns: Sequence[np.ndarray]
    plains: Sequence[np.ndarray]

    def __call__(self, heights: np.ndarray, zoom: float, rng: np.random.Generator) -> Record:
        ground, missing = Ground(len(heights), rng), np.isnan(heights)
        heights = (heights - np.nanmean(heights)) * np.float32(np.exp(rng.normal(0.1, 0.35)) / zoom)
        sun, told = ground.direction(), not ground.chance(NO_SUN)
        if not told and ground.chance(0.3):
            image = _potential_field(heights, ground)
        else:
            slopes = np.nan_to_num(_slopes(heights, ground))
            image = _shading(heights, slopes, sun, ground) * np.exp(self._albedo(heights, slopes, ground))
            image = _recorded(_through_air(image, sun, ground), ground, radar=not told and ground.chance(0.4))
            missing = ndimage.maximum_filter(missing, 3)
        image = masked(np.where(missing, np.nan, image).astype(np.float32), ground)
        return Record(image, 0.002, told * sun * complex(np.exp(1j * rng.normal(0, 0.04))))

    def _albedo(self, heights: np.ndarray, slopes: np.ndarray, ground: Ground) -> np.ndarray:
        """Its logarithm."""
        rng, steepness = ground.rng, ndimage.uniform_filter(np.hypot(*slopes), 9)
        albedo = ground.between(0.025, 0.17) * ground.fractal(rng.uniform(2, 3.2))
        if ground.chance(0.3):
            albedo += _natural_cover(np.nan_to_num(heights), steepness, ground)
        if ground.chance(0.35):
            albedo += ground.between(0.05, 0.3) * _cut(self.patterns[rng.integers(len(self.patterns))][1], ground)
        if ground.chance(0.35):
            farmed = (2 + 3 * ground.noise(4) - 8 * (steepness / ground.between(0.04, 0.2) - 1)).clip(0, 1)
            albedo += farmed * self._farmland(ground)
        return albedo

    def _farmland(self, ground: Ground) -> np.ndarray:
        rng = ground.rng
        if ground.chance(0.5):
            pattern = _cut(self.plains[rng.integers(len(self.plains))], ground) * rng.choice([-1, 1, 1])
        else:
            pattern = _cut(self.patterns[rng.integers(len(self.patterns))][0], ground)
        return ground.between(0.07, 0.35) * ((pattern - pattern.mean()) / (pattern.std() + 1e-6) + rng.normal())

    def plain(self, heights: np.ndarray, zoom: float, rng: np.random.Generator) -> Record:
        """Farmland on ground so flat that nothing else shows."""
        ground, pattern = Ground(len(heights), rng), self.patterns[rng.integers(len(self.patterns))][1]
        albedo = self._farmland(ground) + ground.chance(0.4) * ground.between(0.05, 0.3) * _cut(pattern, ground)
        image = masked(_recorded(0.5 * np.exp(albedo), ground, radar=False).astype(np.float32), ground)
        return Record(image, 0.002, ground.direction() * (not ground.chance(NO_SUN)))


def _cut(pattern: np.ndarray, ground: Ground) -> np.ndarray:
    """A turned piece of a pattern, at any scale that fits."""
    zoom = min(ground.between(0.6, 1.8), (min(pattern.shape) - 6) / (1.42 * ground.size))
    axes, margin = zoom * turn(ground.rng) * [ground.rng.choice([-1, 1]), 1], 0.71 * ground.size * zoom + 3
    centre = margin + ground.rng.random(2) * (np.array(pattern.shape[::-1]) - 2 * margin)
    return np.nan_to_num(resampled(pattern, axes, centre - axes @ [ground.size / 2, ground.size / 2], ground.size))


def _slopes(heights: np.ndarray, ground: Ground) -> np.ndarray:
    """In x and y. A real image is often sharper than Horn's gradients."""
    if ground.chance(0.5):
        return np.array(np.gradient(heights)[::-1])
    right, up = gradients(np.pad(heights, 1, mode="reflect", reflect_type="odd"), 1)
    return np.array([right, -up])[:, 1:-1, 1:-1]


def _shading(heights: np.ndarray, slopes: np.ndarray, sun: complex, ground: Ground) -> np.ndarray:
    """Sun and sky on a Lambertian surface; about 0.5 on level ground."""
    elevation = ground.rng.triangular(14, 32, 68)
    sine, cosine = np.sin(np.radians(elevation)), np.cos(np.radians(elevation))
    level = 1 / np.sqrt(1 + slopes[0] ** 2 + slopes[1] ** 2)
    lit = (level * (sine - cosine * (slopes[0] * sun.real + slopes[1] * sun.imag))).clip(0)
    if elevation < 35 and ground.chance(0.6):
        azimuth = np.degrees(np.arctan2(sun.real, -sun.imag))
        lit[cast_shadow(heights, 1, azimuth=azimuth, elevation=elevation, reach=_SHADOW_REACH)] = 0
    sky = ground.chance(0.6) * ground.between(0.03, 0.25)
    return 0.5 * (lit + sky * level) / (sine + sky)


def _natural_cover(heights: np.ndarray, steepness: np.ndarray, ground: Ground) -> np.ndarray:
    """Cover that follows the terrain: rivers and trees in valleys, beds and snow by height, bare rock by slope."""
    rng, albedo = ground.rng, np.zeros_like(heights)
    hollow = ndimage.uniform_filter(heights, rng.integers(1, 5) * 2 + 1) - heights
    level = (heights + 0.02 * ground.ramp()) / (heights.std() + 1e-3) + 0.1 * ground.fractal(2.5)
    cues = (
        (hollow / (abs(hollow).mean() + 1e-4) - rng.uniform(0.5, 3)).clip(0, 2),
        np.interp(level, np.linspace(-3, 3, 40), ground.wiggle(40, ground.between(0.5, 4))),
        np.tanh(ground.between(2, 15) * (level - rng.normal())),
        np.tanh(3 * (steepness / (steepness.mean() + 1e-4) - 1)),
    )
    for cue in cues:
        albedo += ground.chance(0.45) * rng.normal(0, 0.15) * cue
    return albedo


def _through_air(image: np.ndarray, sun: complex, ground: Ground) -> np.ndarray:
    """Haze, streaks of cirrus, and the small clouds and shadows that a mask misses."""
    if ground.chance(0.2):
        haze = ground.fractal(3.4) if ground.chance(0.6) else ground.grain(ground.direction(), 25, ground.between(2, 8))
        image = image + ground.between(0.03, 0.25) * haze.clip(0) * (1 - image)
    if ground.chance(0.07):
        cloud = (3 * (ground.noise(ground.between(3, 9)) + 0.3 * ground.fractal(2.5) - 1.6)).clip(0, 1)
        away = -sun * ground.between(8, 40)
        image = image * (1 - 0.7 * np.roll(cloud, (round(away.imag), round(away.real)), (0, 1)))
        image = image + cloud * (ground.between(0.6, 1.5) - image)
    return image


def _recorded(image: np.ndarray, ground: Ground, *, radar: bool) -> np.ndarray:
    """Blur, stripes, noise or speckle, and saturation."""
    rng = ground.rng
    if ground.chance(0.4):
        image = ndimage.gaussian_filter(image, rng.uniform(0.4, 1), truncate=2.5)
    if ground.chance(0.1):
        image = image + ground.between(0.002, 0.015) * np.sign(np.sin(ground.ramp() / ground.between(0.8, 6)))
    if radar:
        looks = ground.between(4, 60)
        return (image.clip(0.03) * rng.gamma(looks, 1 / looks, image.shape)) ** rng.uniform(0.2, 1)
    image = image + ground.between(0.005, 0.045) * rng.standard_normal(image.shape, np.float32)
    return image.clip(*np.percentile(image[::4, ::4], [2, 98])) if ground.chance(0.1) else image


def masked(image: np.ndarray, ground: Ground) -> np.ndarray:
    """As the plugin hands it over: with scan gaps filled, and clouds and lakes left out."""
    if ground.chance(0.07):
        across = ground.ramp(1j * complex(np.exp(1j * ground.rng.normal(0, 0.15))))
        image = fill_gaps(np.where(across % 32 < ground.rng.uniform(2, 11), np.float32(np.nan), image))
    if ground.chance(0.1):
        image[ground.noise(ground.between(4, 14)) + 0.2 * ground.noise(2) > ground.rng.uniform(0.6, 1.6)] = np.nan
    return with_gaps(image, ground.rng)


def _potential_field(heights: np.ndarray, ground: Ground) -> np.ndarray:
    """A stand-in for a magnetic or gravity grid, where faults are steps and troughs of either sign."""
    field = heights - ground.rng.uniform(0, 1) * ndimage.uniform_filter(np.nan_to_num(heights), 21)
    return ground.rng.choice([-1, 1]) * field
