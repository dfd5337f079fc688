"""Landscapes whose valleys follow fractured rock, and the ground that looks like them and is not."""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from ..examples import Example, segments_of
from . import decoys
from .faults import fault_sets
from .fields import Ground, typical_slope
from .fractures import Zone, foliation, fracture_sets, spaced, weakness
from .landscapes import Landscape, Rivers

SIZE = 320
_RIM = 10  # where the outlets have bent the ground
_UNFRACTURED = 0.1  # the share of the landscapes
_VISIBLE = 0.25  # a zone's mean curvature across it, in units of the usual curvature nearby
_DECOYS = (
    (decoys.valley_fill, 0.25),
    (decoys.coastal_plain, 0.15),
    (decoys.meanders, 0.08),
    (decoys.volcanoes, 0.04),
    (decoys.roads, 0.08),
    (decoys.coast, 0.06),
)


def bedrock(seed: int) -> Example:
    ground = Ground(SIZE, np.random.default_rng([4, seed]))
    return _example(ground, *(_jointed_plateau if seed % 4 == 3 else _fractured_uplands)(ground, _UNFRACTURED))


def gullied(seed: int) -> Example:
    """The same landscapes in sound rock: ordinary drainage, and the parallel gullies of one slope."""
    ground = Ground(SIZE, np.random.default_rng([6, seed]))
    return _example(ground, *(_jointed_plateau if seed % 2 else _fractured_uplands)(ground, 1))


def _example(ground: Ground, landscape: Landscape, zones: list[Zone]) -> Example:
    landscape.heights = landscape.heights / typical_slope(landscape.heights)
    for decoy, share in _DECOYS:
        if ground.chance(share):
            decoy(ground, landscape)
    traces = [*visible(zones, landscape.heights), *(fault.trace for fault in landscape.faults)]
    segments = segments_of([np.column_stack([trace.real, trace.imag]) for trace in traces])
    texture = ground.fractal(ground.rng.uniform(2, 3.2))
    heights = landscape.heights + ground.between(0.03, 0.35) * texture / typical_slope(texture)
    heights = (ground.between(0.06, 0.45) * heights[_RIM:-_RIM, _RIM:-_RIM]).astype(np.float32)
    return Example(heights, landscape.exposed(segments) - _RIM, segments_of([]))


def plain(seed: int) -> Example:
    """Level or gently sloping ground, with whatever people and rivers have left on it, and no lineament."""
    ground = Ground(SIZE, np.random.default_rng([5, seed]))
    relief = ground.fractal(ground.rng.uniform(1.5, 4.5))
    landscape = Landscape(ground.between(0.03, 1) * relief / typical_slope(relief), [])
    landscape.heights += ground.between(0.02, 2) * ground.ramp()
    for decoy, share in ((decoys.ditches, 0.5), (decoys.roads, 0.5), (decoys.woodlots, 0.3), (decoys.meanders, 0.15)):
        if ground.chance(share):
            decoy(ground, landscape)
    return Example.unfaulted((ground.between(0.008, 0.12) * landscape.heights).astype(np.float32))


def scoured(seed: int) -> Example:
    """A shield whose fractures and close foliation the ice has etched; or as often, a plain under a noisy canopy."""
    ground = Ground(SIZE, np.random.default_rng([7, seed]))
    if seed % 2:
        canopy = ground.noise(ground.between(0.8, 3)) + ground.rng.random() * ground.fractal(ground.rng.uniform(1, 3))
        return Example.unfaulted((ground.between(0.008, 0.07) * canopy / typical_slope(canopy)).astype(np.float32))
    belt = foliation(ground, (4, 8)) if ground.chance(0.6) else []
    zones = spaced(belt + fracture_sets(ground, ground.between(0.005, 0.05), ground.between(18, 50)), ground.size)
    relief = ground.fractal(ground.rng.uniform(2.8, 4.2))
    heights = relief / typical_slope(relief) - ground.between(3, 16) * weakness(zones, SIZE, ground.between(1, 1.4))
    segments = segments_of([np.column_stack([zone.trace.real, zone.trace.imag]) for zone in zones])
    return Example((ground.between(0.03, 0.2) * heights).astype(np.float32), segments, segments_of([]))


def visible(zones: list[Zone], heights: np.ndarray) -> list[np.ndarray]:
    """The traces that the ground shows, from where their valley begins to where it ends."""
    xx, xy, yy = (ndimage.gaussian_filter(heights, 1.3, order) for order in ((0, 2), (1, 1), (2, 0)))
    usual = ndimage.gaussian_filter(abs(xx) + abs(yy), 10) / 2 + 1e-3
    traces = []
    for zone in zones:
        normal = 1j * (zone.trace[-1] - zone.trace[0]) / abs(zone.trace[-1] - zone.trace[0])
        at = [zone.trace.imag - 0.5, zone.trace.real - 0.5]
        a, b, c, unit = (ndimage.map_coordinates(part, at, order=1, mode="nearest") for part in (xx, xy, yy, usual))
        depth = (a * normal.real**2 + 2 * b * normal.real * normal.imag + c * normal.imag**2) / unit
        gain = np.r_[0, np.cumsum(depth.clip(-1, 2) - _VISIBLE)]
        stop = int((gain - np.minimum.accumulate(gain)).argmax())
        start = int(gain[: stop + 1].argmin())
        if stop - start > 4:
            traces.append(zone.trace[start:stop])
    return traces


def _zones(ground: Ground, density: float, shortest: float, foliated: float, unfractured: float) -> list[Zone]:
    if ground.chance(unfractured):
        return []
    belt = foliation(ground) if ground.chance(foliated) else []
    return spaced(belt + fracture_sets(ground, density, shortest), ground.size)


def _fractured_uplands(ground: Ground, unfractured: float) -> tuple[Landscape, list[Zone]]:
    """Mature drainage in a shield or a mountain belt, often with escarpments whose gullies run side by side."""
    rng, steps = ground.rng, int(ground.between(12, 26))
    rate = ground.between(3, 14) / steps
    rivers = Rivers(ground, rate, creep=ground.between(0.35, 1), critical_slope=ground.between(0.35, 1.8) / rate)
    zones = _zones(ground, rng.uniform(0.01, 0.13), ground.between(13, 30), 0.35, unfractured)
    weak, wide = weakness(zones, ground.size), weakness(zones, ground.size, ground.between(1.2, 2.5))
    rivers.erodibility *= 1 + ground.between(0.6, 5) * weak
    uplift = np.exp(ground.between(0.1, 0.7) * ground.noise(ground.between(12, 60)))
    if ground.chance(0.35):
        massif = np.tanh(ground.between(1.5, 5) * (ground.fractal(rng.uniform(3.4, 4.4)) - rng.uniform(0, 0.8)))
        uplift *= np.exp(rng.uniform(0.4, 1) * massif)
    uplift *= 1 - ground.between(0.04, 0.4) * wide.clip(0, 1.6)  # crushed rock also weathers away
    tilt = ground.between(0.1, 12) * ground.ramp() / 200
    heights = ground.between(0.7, 5) * (ground.fractal(rng.uniform(1.8, 3.4)) + tilt)
    rivers.open_rim(heights, ground.between(0.1, 1))
    for _ in range(steps):
        heights = rivers.step(heights + uplift * ~rivers.outlets)
    if ground.chance(0.4):  # deep weathering rounds the hills
        heights = ndimage.gaussian_filter(heights, rng.uniform(0.5, 1.2))
    if ground.chance(0.4):  # and cuts saddles where a zone crosses a ridge
        heights = heights - ground.between(0.2, 1.2) * wide * ndimage.gaussian_filter(
            np.hypot(*np.gradient(heights)), 8
        )
    return Landscape(heights, []), zones


def _jointed_plateau(ground: Ground, unfractured: float) -> tuple[Landscape, list[Zone]]:
    """Young valleys that follow joints into a smooth upland, between low fault scarps."""
    rng, steps = ground.rng, int(ground.between(10, 20))
    rivers = Rivers(
        ground, ground.between(0.2, 3) / steps, creep=ground.between(0.4, 1.1), critical_slope=ground.between(1, 3)
    )
    zones = _zones(ground, rng.uniform(0.01, 0.07), ground.between(22, 50), 0.12, unfractured)
    faults = fault_sets(ground, 4, (70, 400), 0.06, 2)[: rng.integers(5) * bool(zones)]
    rivers.erodibility *= 1 + ground.between(1.5, 9) * weakness(zones, ground.size, 1.3)
    relief, slope = ground.fractal(rng.uniform(2.8, 4)), ground.between(0.08, 0.3)
    heights = slope * relief / typical_slope(relief) + ground.between(0.03, 0.3) * ground.ramp()
    for fault in faults:
        heights += slope * ground.between(12, 50) * fault.throw(ground, ground.between(1, 3), ground.between(25, 150))
    rivers.open_rim(heights, ground.between(0.2, 0.9))
    lowering = slope * ground.between(1, 12) * weakness(zones, ground.size, ground.between(1, 2.5))
    lowering += rivers.outlets * ground.between(1, 8)
    for _ in range(steps):
        heights = rivers.step(heights - lowering / steps)
    return Landscape(heights, faults), zones
