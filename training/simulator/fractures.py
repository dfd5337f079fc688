"""The fractures and the foliation of old rock, as zones that erode more easily."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numba import njit

from .fields import Ground

_SPACING = 2.0  # pixels between the points of a trace
_CLEARANCE = 3.5  # pixels; closer zones of like strike would erode as one


@dataclass(frozen=True)
class Zone:
    """`trace` has points x + iy, and `strength` a factor about 1 for each. `width` is a standard deviation."""

    trace: np.ndarray
    strength: np.ndarray
    width: float


def fracture_sets(ground: Ground, density: float, shortest: float) -> list[Zone]:
    """Sets of nearly straight zones with power-law lengths. `density` is in pixels of line per square pixel."""
    rng = ground.rng
    strikes = [ground.direction() for _ in range(rng.integers(1, 5))]
    domains = [ground.patches(rng.uniform(0.4, 0.95), 45) + 0.1 for _ in strikes]
    odds, scatter, stray = rng.dirichlet([2] * len(strikes)), ground.between(0.04, 0.2), rng.uniform(0.15, 0.6)
    exponent, curvature, width = rng.uniform(1.2, 2.2), ground.between(0.015, 0.08), ground.between(0.7, 1.5)
    zones, left = [], density * ground.size**2
    while left > 0:
        centre, which = ground.place(), rng.choice(len(strikes), p=odds)
        if not ground.chance(domains[which][int(centre.imag), int(centre.real)]):
            continue
        direction = ground.direction() if ground.chance(stray) else strikes[which] * np.exp(1j * rng.normal(0, scatter))
        length = min(shortest * (1 + rng.pareto(exponent)), ground.size)
        along = np.arange(-length / 2, length / 2, _SPACING)
        offset = _SPACING * np.cumsum(curvature * ground.wiggle(len(along), ground.between(4, 25)))
        size = (length / 40) ** 0.2  # long zones are wide and weak
        zones.append(_zone(ground, centre + direction * (along + 1j * offset), width * size, size))
        left -= length
    return zones


def foliation(ground: Ground, spacings: tuple[float, float] = (5, 13)) -> list[Zone]:
    """A gently curved belt of long, close, parallel zones."""
    rng, direction, spacing = ground.rng, ground.direction(), ground.between(*spacings)
    along = np.arange(-0.72 * ground.size, 0.72 * ground.size, _SPACING)
    bend = _SPACING * np.cumsum(ground.between(0.02, 0.18) * ground.wiggle(len(along), 45))
    half, centre, typical = ground.between(25, 170), ground.size / 2 * (1 + 1j), ground.between(35, 160)
    zones, across, middle = [], -half, rng.uniform(-80, 80)
    while across < half:
        own = _SPACING * np.cumsum(0.025 * ground.wiggle(len(along), 10))
        line = centre + direction * (along + 1j * (middle + across + bend - bend.mean() + own - own.mean()))
        start = -rng.integers(40)
        while start < len(line):
            stop = start + 8 + int(rng.exponential(typical / _SPACING))
            if len(trace := line[max(start, 0) : max(stop, 0)]) > 6:
                zones.append(_zone(ground, trace, spacing * 0.15, 1.2))
            start = stop + 3 + int(rng.exponential(10))
        across += spacing * rng.uniform(0.7, 1.5)
    return zones


def spaced(zones: list[Zone], size: int) -> list[Zone]:
    """Without those that run on top of a longer one."""
    taken, kept = np.zeros((size, size), np.complex64), []
    for zone in sorted(zones, key=lambda zone: -len(zone.trace)):
        chord = zone.trace[-1] - zone.trace[0]
        if _claim(taken, zone.trace, chord / chord.conjugate()):
            kept.append(zone)
    return kept


def weakness(zones: list[Zone], size: int, widening: float = 1) -> np.ndarray:
    """About 1 along the zones and 0 between them."""
    field = np.zeros((size, size), np.float32)
    for zone in zones:
        _stamp(field, zone.trace, zone.strength, widening * zone.width)
    return field


def _zone(ground: Ground, trace: np.ndarray, width: float, strength: float) -> Zone:
    varying = np.exp(ground.rng.normal(0, 0.25) + 0.35 * ground.wiggle(len(trace), ground.between(2, 8)))
    return Zone(trace, strength * varying, width * ground.between(0.75, 1.35))


@njit(cache=True)
def _claim(taken: np.ndarray, trace: np.ndarray, double: complex) -> bool:
    """Mark a zone's corridor with twice its direction, unless much of it lies in one of like strike."""
    size, shared = len(taken), 0
    for point in trace:
        if 0 <= point.real < size and 0 <= point.imag < size:
            shared += (taken[int(point.imag), int(point.real)] / double).real > 0.8
    if shared > 0.25 * len(trace):
        return False
    for point in trace:
        for row in range(max(int(point.imag) - 4, 0), min(int(point.imag) + 5, size)):
            for column in range(max(int(point.real) - 4, 0), min(int(point.real) + 5, size)):
                if abs(complex(column + 0.5, row + 0.5) - point) < _CLEARANCE:
                    taken[row, column] = double
    return True


@njit(cache=True, fastmath=True)
def _stamp(field: np.ndarray, trace: np.ndarray, strength: np.ndarray, width: float) -> None:
    size, reach = len(field), int(3 * width + _SPACING + 1)
    for step in range(len(trace) - 1):
        start, chord = trace[step], trace[step + 1] - trace[step]
        for row in range(max(int(start.imag) - reach, 0), min(int(start.imag) + reach + 1, size)):
            for column in range(max(int(start.real) - reach, 0), min(int(start.real) + reach + 1, size)):
                offset = complex(column + 0.5, row + 0.5) - start
                distance = abs(offset - min(max((offset / chord).real, 0), 1) * chord)
                field[row, column] = max(field[row, column], strength[step] * np.exp(-0.5 * (distance / width) ** 2))
