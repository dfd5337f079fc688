"""The geological settings. Each gives heights and the structures that shaped them."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from scipy import ndimage

from .erosion import erode
from .faults import Fault, fault_sets
from .fields import Ground, typical_slope


@dataclass
class Landscape:
    """`cover` is true where sediment or water hides the bedrock."""

    heights: np.ndarray
    faults: list[Fault]
    dykes: list[Fault] = field(default_factory=list)
    cover: np.ndarray | None = None

    def bury(self, where: np.ndarray) -> None:
        self.cover = where if self.cover is None else self.cover | where

    def exposed(self, segments: np.ndarray) -> np.ndarray:
        """Those of the (n, 4) segments that no cover hides."""
        if self.cover is None:
            return segments
        column, row = segments[:, :2].astype(int).clip(0, len(self.cover) - 1).T
        return segments[~self.cover[row, column]]


class Rivers:
    """What stays the same from one step of erosion to the next."""

    def __init__(self, ground: Ground, erodibility: float, *, creep: float, critical_slope: float) -> None:
        shape, rng = ground.points.shape, ground.rng
        self.erodibility = erodibility * np.exp(ground.between(0.05, 0.45) * ground.fractal(rng.uniform(1.5, 3)))
        self.critical_slope = np.full(shape, critical_slope, np.float32)
        self.creep, self.area = creep, np.ones(shape, np.float32)
        jitter = rng.uniform(-0.42, 0.42, (2, *shape))
        self._nodes = (ground.points + jitter[0] + 1j * jitter[1]).astype(np.complex64)
        self.inflow, self.outlets = np.ones(shape, np.float32), np.zeros(shape, bool)
        self.rim = np.pad(np.zeros((ground.size - 2,) * 2, bool), 1, constant_values=True)

    def open_rim(self, heights: np.ndarray, share: float) -> None:
        """Water leaves by the lowest part of the rim."""
        self.outlets = self.rim & (heights <= np.quantile(heights[self.rim], share))

    def step(self, heights: np.ndarray) -> np.ndarray:
        heights = np.ascontiguousarray(heights, np.float32)
        rock = self.erodibility.astype(np.float32), self.critical_slope.astype(np.float32)
        self.area = erode(heights, *rock, self.outlets, self._nodes, self.inflow)
        return np.where(self.outlets, heights, ndimage.gaussian_filter(heights, self.creep, truncate=3))

    def weaken(self, ground: Ground, faults: list[Fault]) -> None:
        """Crushed rock along each fault, and sometimes another rock on its far side."""
        for fault in faults:
            weakness = ground.between(1.5, 9) * fault.varying(ground, 0.45)
            self.erodibility *= 1 + weakness * fault.zone(ground.between(0.9, 3.5))
            if ground.chance(0.25):
                self.erodibility *= np.exp(ground.rng.normal(0, 0.8) * fault.throw(ground, 1, 90))

    def intrude(self, ground: Ground) -> list[Fault]:
        """Dykes that resist erosion, in some landscapes."""
        dykes = fault_sets(ground, ground.rng.integers(1, 7), (70, 400), 0.07, 1) if ground.chance(0.2) else []
        for dyke in dykes:
            hardness = dyke.zone(ground.between(1.2, 3))
            self.erodibility *= np.exp(-ground.rng.uniform(1.5, 3) * hardness)
            self.critical_slope *= 1 + hardness
        return dykes


def _count(ground: Ground, most: int) -> int:
    return 0 if ground.chance(0.1) else round(ground.between(most / 4, most))


def uplands(ground: Ground, *, faulted: bool = True) -> Landscape:
    """Mature drainage that has etched out weak zones, and that strike-slip faults have offset."""
    rng, steps = ground.rng, int(ground.between(16, 36))
    rate = ground.between(5, 15) / steps
    rivers = Rivers(ground, rate, creep=ground.between(0.4, 1.3), critical_slope=ground.between(0.25, 1.4) / rate)
    faults = fault_sets(ground, _count(ground, 22) * faulted, (70, 600), ground.between(0.03, 0.16), rng.integers(1, 4))
    rivers.weaken(ground, faults)
    dykes = rivers.intrude(ground) if faulted else []
    uplift = np.exp(ground.between(0.05, 0.5) * ground.noise(ground.between(20, 60)))
    slipping = [fault for fault in faults if fault.length > 250 and ground.chance(0.6)][:3]
    for fault in slipping:  # shutter ridges and sag ponds
        slivers = ground.grain(fault.direction, ground.between(10, 30), ground.between(1.5, 4))
        uplift *= np.exp(rng.uniform(0, 0.45) * slivers * fault.zone(ground.between(4, 14)))
        uplift *= 1 - rng.uniform(0, 0.45) * fault.zone(ground.between(3, 12))
    for fault in faults:
        if ground.chance(0.3):
            uplift *= np.exp(rng.uniform(0.4, 1.3) * fault.throw(ground, 1, ground.between(30, 120)))
    slips = [rng.choice([-1, 1]) * ground.between(1.5, 7) for _ in slipping]
    heights = ground.between(1, 6) * (
        ground.fractal(rng.uniform(2, 3.4)) + ground.between(0.1, 5) * ground.ramp() / 200
    )
    rivers.open_rim(heights, ground.between(0.05, 1))
    for step in range(steps):
        if (steps - step) % 3 == 0 and steps - step <= 12:
            for fault, slip in zip(slipping, slips):
                heights = fault.offset(heights, slip)
        heights = rivers.step(heights + uplift * ~rivers.outlets)
    return Landscape(heights, faults, dykes)


def folded_beds(ground: Ground) -> Landscape:
    """Strike ridges and valleys, which are no faults, cut and offset by some that are."""
    rng, steps = ground.rng, 22
    rivers = Rivers(ground, 0.45, creep=ground.between(0.45, 1), critical_slope=ground.between(1.5, 4))
    faults = fault_sets(ground, _count(ground, 8), (120, 600), 0.07, rng.integers(1, 3))
    level = ground.ramp() + ground.between(15, 70) * ground.noise(ground.between(30, 60))
    for fault in faults:
        level = level + ground.between(5, 40) * fault.throw(ground, 0.7, 150)
    rivers.weaken(ground, faults)
    beds = np.tanh(1.5 * ground.wiggle(2000, ground.between(2, 7))) * rng.uniform(0.4, 1)
    rock, dip, belt = rivers.erodibility, ground.between(0.2, 2.5), ground.patches(rng.uniform(0.4, 0.95), 60)
    heights = 3 * ground.fractal(2.6)
    rivers.open_rim(heights, ground.between(0.1, 1))
    for _ in range(steps):
        rivers.erodibility = rock * np.exp(belt * beds[(1000 + level + dip * heights).astype(int).clip(0, 1999)])
        heights = rivers.step(heights + ~rivers.outlets)
    return Landscape(heights, faults)


def plateau(ground: Ground) -> Landscape:
    """Young drainage across scarps and grabens, and often a canyon with rims and benches in layered rock."""
    rng, steps = ground.rng, int(ground.between(12, 24))
    rivers = Rivers(ground, ground.between(0.3, 2) / steps, creep=ground.between(0.35, 0.6), critical_slope=2)
    faults = fault_sets(ground, _count(ground, 14), (70, 650), ground.between(0.04, 0.25), rng.integers(1, 3))
    dykes, relief = rivers.intrude(ground), ground.fractal(rng.uniform(2.4, 3.6))
    heights = ground.between(0.1, 0.3) * relief / typical_slope(relief) + ground.between(0.03, 0.25) * ground.ramp()
    throw = np.zeros_like(heights)
    for fault in faults:
        if weak := ground.chance(0.55):
            rivers.weaken(ground, [fault])
            throw -= ground.between(0.5, 3) * fault.zone(ground.between(1.2, 3)) * fault.varying(ground, 0.3)
        if not weak or ground.chance(0.5):
            throw += ground.between(2.5, 14) * fault.throw(ground, ground.between(0.7, 3.5), ground.between(25, 200))
    rivers.open_rim(heights, ground.between(0.2, 0.8))
    incision = np.zeros_like(heights)
    if ground.chance(0.6):
        side = (
            ground.ramp() + rng.uniform(-130, 130) + ground.between(15, 45) * ground.fractal(rng.uniform(3.4, 4.4)) > 0
        )
        trunk = side & ~ndimage.binary_erosion(side, border_value=1)
        rivers.outlets, incision = rivers.outlets | trunk, trunk * ground.between(12, 90)
    beds = np.tanh(2 * ground.wiggle(3000, ground.between(5, 25)))
    rock, datum, begins = rivers.erodibility, heights.copy(), rng.integers(0, steps - 2)
    steepness, contrast = ground.between(0.7, 1.8), rng.uniform(0.3, 1.1)
    for step in range(steps):
        slip = throw * (step >= begins) / (steps - begins)
        heights, datum = heights + slip - incision * (step < 6) / 6, datum + slip
        depth = datum - heights
        hardness = beds[(500 + 4 * depth).astype(int).clip(0, 2999)] * (depth > 8) * contrast
        rivers.erodibility = rock * np.exp(-hardness) * (1 + (depth > 10))
        rivers.critical_slope = steepness * np.exp(hardness + 0.6 * (depth < 8))
        heights = rivers.step(heights)
    return Landscape(heights, faults, dykes)


def basin_and_range(ground: Ground) -> Landscape:
    """Tilted blocks: a faulted front with fans on one side, and a ragged, half-buried slope on the other."""
    rng, steps = ground.rng, int(ground.between(14, 28))
    rate = ground.between(4, 14) / steps
    rivers = Rivers(ground, rate, creep=ground.between(0.4, 0.9), critical_slope=ground.between(0.7, 2.2) / rate)
    faults = fault_sets(ground, _count(ground, 9), (130, 650), ground.between(0.08, 0.33), 1 + ground.chance(0.25))
    uplift = (rng.uniform(0.2, 0.5) if faults else 0.7) * ground.fractal(rng.uniform(3, 3.8)) + rng.uniform(-0.1, 0.25)
    for fault in faults:
        uplift += ground.between(1, 3) * fault.throw(ground, ground.between(0.8, 3), ground.between(22, 90))
    heights = 4 * ground.fractal(2.8) + 2 * uplift
    quiet = rng.integers(0, 6)  # steps since the last slip, in which the front retreats
    for step in range(steps):
        heights = np.maximum(heights + uplift * (1 if step < steps - quiet else 0.2), 0)
        rivers.outlets = rivers.rim | ((heights <= 0) & (uplift < 0))
        heights = rivers.step(heights)
    basins = ndimage.binary_opening(rivers.outlets, iterations=2)
    landscape = Landscape(heights, faults)
    if basins.any():
        fill = _fans(ground, heights, basins, rivers.area)
        landscape.heights = np.maximum(heights, fill)
        landscape.bury(ndimage.minimum_filter(fill >= heights, 11))
    return landscape


def _fans(ground: Ground, heights: np.ndarray, basins: np.ndarray, area: np.ndarray) -> np.ndarray:
    """The surface of the sediment: a cone at the mouth of each large stream, on an apron."""
    gradient = ground.between(0.03, 0.2) * typical_slope(heights) / max(1 - basins.mean(), 0.3)
    reach = ground.between(8, 35)
    fill = gradient * reach * 1.5 * ndimage.gaussian_filter((~basins).astype(np.float32), reach / 2)
    mouths = np.flatnonzero(basins & (area > 80))
    for mouth in mouths[np.argsort(-area.flat[mouths])][:40]:
        radius = reach * (area.flat[mouth] / 400) ** 0.3
        distance = abs(ground.points - ground.points.flat[mouth])
        fill = np.maximum(fill, gradient * radius * 1.3 * np.exp(-distance / radius))
    return ndimage.gaussian_filter(fill, 1.2) + gradient * ground.between(0.3, 1.8) * ground.fractal(3.6)


def fresh_faults(ground: Ground) -> Landscape:
    """Scarps, troughs and dykes that no river has touched: a rift floor, or a glaciated shield."""
    rng, rift = ground.rng, ground.chance(0.25)
    relief = ground.fractal(rng.uniform(2.8, 4.6))
    heights = relief / typical_slope(relief) * np.exp(rng.uniform(0, 0.4) * ground.noise(40))
    if ground.chance(0.2):  # lava flows and mesas, whose edges are no faults
        heights = heights + ground.between(4, 30) * np.tanh(ground.between(5, 25) * (ground.fractal(3.5) - 0.5))
    count, sets = (round(ground.between(8, 30)), 1) if rift else (_count(ground, 20), rng.integers(1, 8))
    faults = fault_sets(
        ground,
        count,
        (50 if rift else 80, 550),
        ground.between(0.08, 0.25) if rift else ground.between(0.02, 0.2),
        sets,
    )
    dykes = fault_sets(ground, rng.integers(1, 6), (60, 500), 0.1, 2) if ground.chance(0.4) else []
    size, spread = (
        ground.between(12, 60) if rift else ground.between(2.2, 11 if ground.chance(0.8) else 200),
        rng.random(),
    )
    for fault in faults:
        height, width = size * ground.between(0.65, 1.6), ground.between(1, 4)
        if rift or ground.chance(0.5):
            heights = heights + 1.3 * height * fault.throw(ground, width, ground.between(25, 150))
        else:
            heights = heights - height * fault.zone(width) * fault.varying(ground, 0.35 * spread)
    for dyke in dykes:
        heights = heights + size * dyke.zone(ground.between(1, 4)) * dyke.varying(ground, 0.3 * spread)
    return Landscape(heights, faults, dykes)


def faint_scarps(ground: Ground) -> Landscape:
    """Long, low scarps that barely stand out of rough ground; and often the same ground with none."""
    rng, relief = ground.rng, ground.fractal(ground.rng.uniform(3, 4.3))
    heights, count = relief / typical_slope(relief), rng.integers(3, 10) * ground.chance(0.75)
    faults = fault_sets(ground, count, (150, 600), ground.between(0.04, 0.2), 8)
    for fault in faults:
        if ground.chance(0.8):
            heights = heights + ground.between(3, 8) * fault.throw(
                ground, ground.between(1, 2.5), ground.between(30, 120)
            )
        else:
            heights = heights - ground.between(1.8, 5) * fault.zone(ground.between(1, 2.5))
    return Landscape(heights, faults)


def refaulted(ground: Ground, real: np.ndarray) -> Landscape:
    """Real ground with new faults, which a few steps of erosion blend in."""
    rng, steps = ground.rng, int(ground.between(3, 9))
    heights = (real - real.min()) / typical_slope(real)
    roughness = ndimage.gaussian_filter(np.hypot(*np.gradient(heights)), 14) + 0.1
    rivers = Rivers(ground, 0.002, creep=0.3, critical_slope=6)
    rivers.outlets, lowering = rivers.rim, np.zeros_like(heights)
    faults = fault_sets(ground, round(ground.between(2, 8)), (100, 650), ground.between(0.03, 0.2), rng.integers(1, 3))
    for fault in faults:
        style, width = rng.integers(3), ground.between(1, 4)
        if style == 0 and fault.length > 200:
            heights = fault.offset(heights, rng.choice([-1, 1]) * ground.between(8, 50))
        if style == 1 or ground.chance(0.25):
            slip = ground.between(4, 16) * np.sqrt(ndimage.gaussian_filter(roughness, 12))
            lowering -= slip * fault.throw(ground, width, ground.between(30, 150))
        if style != 1:
            # Weak rock wears down towards the valley floors nearby, so ridges get saddles.
            floor = ndimage.gaussian_filter(ndimage.minimum_filter(heights, int(ground.between(9, 27))), 4)
            depth = rng.uniform(0.3, 0.85) * (heights - floor).clip(0) + ground.between(0.5, 3) * roughness
            profile = np.exp(-abs(fault.across) / (1.6 * width)) * fault.extent(6)
            lowering += depth * profile * fault.varying(ground, 0.3).clip(0, 1.3)
        rivers.erodibility *= 1 + ground.between(3, 25) * fault.zone(2.5 * width)
    before = heights.copy()
    near = np.max([fault.zone(12) for fault in faults], axis=0)
    for _ in range(steps):
        heights = rivers.step(heights - lowering / steps)
    return Landscape(near * heights + (1 - near) * (before - lowering), faults)
