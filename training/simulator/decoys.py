"""What draws lines in a DEM and is no fault. Each changes a landscape whose typical slope is 1."""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from .faults import Fault
from .fields import Ground, bell
from .landscapes import Landscape


def coast(ground: Ground, landscape: Landscape) -> None:
    """A sea or a lake. Waves may have cut a long, smooth cliff."""
    heights = landscape.heights
    level = np.quantile(heights, ground.rng.uniform(0.05, 0.35))
    if ground.chance(0.6):
        inland = ground.ramp() + ground.rng.uniform(0, 130) + ground.between(3, 40) * ground.fractal(3.8)
        level = np.quantile(heights, 0.05)
        heights = np.minimum(heights, level + ground.between(0.5, 5) * inland)
    landscape.heights = np.maximum(heights, level)
    landscape.bury(ndimage.binary_dilation(ndimage.binary_opening(heights <= level, iterations=3), iterations=4))


def valley_fill(ground: Ground, landscape: Landscape) -> None:
    """Flat valley floors, whose margins are sharp and often long."""
    heights, window = landscape.heights, int(ground.between(25, 70))
    floor = ndimage.gaussian_filter(ndimage.minimum_filter(heights, window), window / 2.5)
    floor += np.quantile(heights - floor, ground.rng.uniform(0.1, 0.45))
    landscape.heights = np.maximum(heights, floor)
    landscape.bury(ndimage.minimum_filter(floor >= heights, 13))


def coastal_plain(ground: Ground, landscape: Landscape) -> None:
    """Sediment that has drowned the low ground, but for its hilltops."""
    heights = landscape.heights
    regional = ndimage.gaussian_filter(heights, 25)
    seaward = np.tanh((ground.ramp() + ground.rng.uniform(-60, 90) + 30 * ground.noise(25)) / ground.between(20, 80))
    floor = regional + 2.5 * (heights - regional).std() * (1.3 * seaward - 0.5)
    landscape.heights = np.maximum(heights, floor) - (floor - regional).clip(0)
    landscape.bury(ndimage.minimum_filter(floor >= heights, 7))


def dunes(ground: Ground, landscape: Landscape) -> None:
    wavelength, sand = ground.between(7, 30), ground.patches(ground.rng.uniform(0.2, 0.7), 60)
    wind = ground.direction()
    phase = ground.ramp(wind) / wavelength + ground.between(0.15, 0.6) * ground.grain(
        1j * wind, 2 * wavelength, wavelength
    )
    crest = ground.rng.uniform(0.5, 0.85)
    profile = np.minimum(phase % 1 / crest, (1 - phase % 1) / (1 - crest)) * np.exp(0.3 * ground.noise(wavelength))
    erg = ndimage.gaussian_filter(landscape.heights, 14) + ground.between(0.1, 0.5) * wavelength * profile
    landscape.heights = landscape.heights + sand * (erg - landscape.heights)
    landscape.bury(sand > 0.6)


def glacial_grain(ground: Ground, landscape: Landscape) -> None:
    across = ground.between(1.5, 4)
    drumlins = ground.grain(ground.direction(), across * ground.between(2.5, 6), across)
    landscape.heights = landscape.heights + ground.between(0.3, 1) * across * drumlins * ground.patches(0.7, 60)


def volcanoes(ground: Ground, landscape: Landscape) -> None:
    for _ in range(ground.rng.integers(1, 5)):
        radius = ground.between(8, 60)
        distance = abs(ground.points - ground.place()) / radius
        cone = (1 - distance).clip(0) ** 1.3 - 1.6 * (ground.rng.uniform(0, 0.4) - distance).clip(0)
        landscape.heights = landscape.heights + ground.between(1, 3) * radius * cone


def meanders(ground: Ground, landscape: Landscape) -> None:
    """An entrenched river between terrace risers."""
    field = ground.ramp() + ground.between(10, 30) * ground.noise(ground.between(9, 25))
    distance = abs(field) / ndimage.gaussian_filter(np.hypot(*np.gradient(field)), 3).clip(0.5)
    cut = 0.5 - 0.5 * np.tanh((distance - ground.between(1.5, 14)) / ground.between(0.8, 3))
    bed = ndimage.gaussian_filter(landscape.heights, 12) - ground.between(4, 25)
    landscape.heights = landscape.heights + cut * (np.minimum(bed, landscape.heights) - landscape.heights)


def roads(ground: Ground, landscape: Landscape) -> None:
    """Graded strips of even width, which cut through hills and bank over hollows; and levees with their ditches."""
    graded = ndimage.gaussian_filter(landscape.heights, ground.between(3, 9))
    for _ in range(ground.rng.integers(1, 5)):
        road = Fault.at(ground, ground.place(), ground.direction(), 1000, ground.between(0.002, 0.3))
        width = ground.between(0.6, 2)
        bed = bell((road.across / width) ** 2)
        camber = ground.between(0.2, 1.2) * (bed - ground.rng.random() * bell((abs(road.across) - 2 * width) / 0.7))
        landscape.heights = landscape.heights + bed * (graded - landscape.heights) + camber


def ditches(ground: Ground, landscape: Landscape) -> None:
    """The drains, banks and furrows of fields: dead straight, of even depth, and at right angles."""
    rng, direction = ground.rng, ground.direction()
    for _ in range(rng.integers(4, 30)):
        local = (ground.points - ground.place()) * direction * 1j ** rng.integers(2) * np.exp(1j * rng.normal(0, 0.04))
        width, inside = ground.between(0.6, 2.5), abs(local.real) < ground.between(25, 200)
        if ground.chance(0.15):
            profile = 0.3 * np.sin(local.imag / width) * (abs(local.imag) < ground.between(10, 50))
        else:
            bank = rng.choice([0, 0.5, 1]) * bell(local.imag / width - 2.5)
            profile = rng.choice([1, 1, -1]) * (bank - bell(local.imag / width))
        landscape.heights = landscape.heights + ground.between(0.7, 4) * width * profile * inside


def woodlots(ground: Ground, landscape: Landscape) -> None:
    """Rectangles of trees, which a surface model shows as steps."""
    direction, canopy = ground.direction(), np.zeros(ground.points.shape, bool)
    for _ in range(ground.rng.integers(3, 25)):
        local = (ground.points - ground.place()) * direction
        canopy |= (abs(local.real) < ground.between(5, 45)) & (abs(local.imag) < ground.between(5, 45))
    trees = ndimage.gaussian_filter(canopy * (1 + 0.2 * ground.noise(0.8)), 0.7)
    landscape.heights = landscape.heights + ground.between(0.7, 4) * trees


def stripes(ground: Ground, landscape: Landscape) -> None:
    """The ripples of a radar or stereo DEM, and the seam between two of its strips."""
    across = ground.ramp()
    ripples = ground.wiggle(4 * ground.size, ground.between(1, 5))[(2 * (across + ground.size)).astype(int)]
    seam = ground.chance(0.3) * ground.between(0.3, 1.5) * (across > ground.rng.uniform(-100, 100))
    landscape.heights = landscape.heights + ground.between(0.1, 0.7) * ripples + seam


# Each with the share of landscapes that get it, in the order in which nature and people add them.
DECOYS = (
    (glacial_grain, 0.05),
    (volcanoes, 0.06),
    (valley_fill, 0.25),
    (meanders, 0.1),
    (dunes, 0.06),
    (roads, 0.12),
    (woodlots, 0.06),
    (stripes, 0.12),
    (coast, 0.13),
)
