"""Straight lines through a network's evidence for each class of strike. They may cross.

Points and directions are complex numbers x + iy, in pixels of the evidence.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.special import expit, logit

from ...geometry.plane import ragged, to_points
from ...geometry.segments import Segments
from .network import STRIKES

NEVER = -30.0  # the log-odds of a place where no line may run
_CLASS = np.pi / STRIKES
_STEP, _STRIDE = 2.0, 12  # pixels between the samples of a ray, and samples that are taken at a time
_FAN = np.radians([0, -3.5, 3.5])  # about a peak's own strike
_PEAK = 2.0  # times the threshold
_GAP = 1.2  # a ray gives up once it has lost so much of its sum
_MIN_SUM = 1.8
_CORRIDOR = np.linspace(-2.45, 2.45, 8)  # pixels across a line, in which no other of like strike may run
_SHARED = 0.15  # a line waits for the next round if more of it lies in the corridor of a better one
_SECTION = np.array([0, -2, -4, -6, 2, 4, 6])
_DIP = 0.85  # of its own probability, to which that on each side of a line must fall
_ROUNDS = 3


class _Rays(NamedTuple):
    """Each reaches `behind` and `ahead` from its origin. `total` is its summed evidence over the threshold."""

    origin: np.ndarray
    direction: np.ndarray
    behind: np.ndarray
    ahead: np.ndarray
    total: np.ndarray

    def take(self, which: np.ndarray) -> _Rays:
        return _Rays(*(part[which] for part in self))

    def samples(self, spacing: float) -> tuple[np.ndarray, np.ndarray]:
        """Points along the rays, and the ray of each."""
        owner, place = ragged(((self.behind + self.ahead) / spacing).astype(int) + 1)
        return self.origin[owner] + self.direction[owner] * (spacing * place - self.behind[owner]), owner


class _Field:
    """The log-odds, with the corridors of the lines that have been drawn."""

    def __init__(self, logits: np.ndarray, threshold: float) -> None:
        self.rows, self.columns, _ = logits.shape
        self.logits, self.level = logits.reshape(-1), np.float32(np.sqrt(threshold))
        self.taken = np.zeros(logits.size, bool)

    def pixel(self, points: np.ndarray) -> np.ndarray:
        """Where each point's first class lies in the flat arrays; for a point outside, that of the rim."""
        row = points.imag.astype(np.int32).clip(0, self.rows - 1)
        return (row * self.columns + points.real.astype(np.int32).clip(0, self.columns - 1)) * STRIKES

    def probability(self, points: np.ndarray, direction: np.ndarray, *, free: bool = True) -> np.ndarray:
        """That of the two classes nearest to the strike, which share it. If `free`, it is 0 in the corridors."""
        pixel, lower = self.pixel(points), np.floor(np.angle(direction) / _CLASS).astype(np.int32)
        first, second = (
            1 / (1 + np.exp(-self.logits.take(pixel + band % STRIKES).clip(NEVER))) for band in (lower, lower + 1)
        )
        return (first + second) * ~self.taken.take(pixel + _class_of(direction)) if free else first + second

    def corridors(self, rays: _Rays) -> tuple[np.ndarray, np.ndarray]:
        """The flat indices beside each ray, in its own class and the two next to it, and the ray of each row."""
        points, owner = rays.samples(0.7)
        pixel = self.pixel(points[:, None] + 1j * rays.direction[owner, None] * _CORRIDOR)
        bands = (_class_of(rays.direction)[:, None] + np.array([-1, 0, 1], np.int32)) % STRIKES
        return (pixel[:, :, None] + bands[owner, None]).reshape(len(owner), -1), owner


def straight_lines(logits: np.ndarray, threshold: float) -> Segments:
    """The lines along which the probability stays over a threshold, each with its mean probability.

    From every peak of the (rows, columns, STRIKES) log-odds a fan of rays runs on while the sum of √p − √threshold
    rises, which bridges short gaps. The best rays are drawn, and the rest try again outside their corridors.
    `logits` is changed.
    """
    logits[[0, -1]] = logits[:, [0, -1]] = NEVER  # rays end at the rim
    field, (peaks, strikes) = _Field(logits, threshold), _peaks(logits, min(_PEAK * threshold, (1 + 2 * threshold) / 3))
    found = []
    for _ in range(_ROUNDS):
        if not len(peaks):
            break
        rays = _best_rays(field, peaks, strikes)
        strong = rays.total > _MIN_SUM
        peaks, strikes, rays = peaks[strong], strikes[strong], rays.take(strong)
        if len(peaks):
            drawn = _centred(field, rays.take(_leaders(field, rays)))
            found.append(_segments(field, drawn))
            field.taken[field.corridors(drawn)[0]] = True
            free = ~field.taken[field.pixel(peaks) + _class_of(strikes)]
            peaks, strikes = peaks[free], strikes[free]
    return Segments.join(found)


def _class_of(direction: np.ndarray) -> np.ndarray:
    return np.rint(np.angle(direction) / _CLASS).astype(np.int32) % STRIKES


def _peaks(logits: np.ndarray, lowest: float) -> tuple[np.ndarray, np.ndarray]:
    """The places and strikes of the local maxima in space and class."""
    flat, columns = logits.reshape(-1), logits.shape[1]
    index = np.flatnonzero(flat > np.float32(logit(lowest / 2)))
    for down, right in ((0, 1), (1, 0), (1, 1), (1, -1)):
        offset = (down * columns + right) * STRIKES
        index = index[(flat[index] >= flat[index - offset]) & (flat[index] > flat[index + offset])]
    pixel, band = np.divmod(index, STRIKES)
    before, own, after = (expit(flat[pixel * STRIKES + (band + side) % STRIKES]) for side in (-1, 0, 1))
    kept = (own >= before) & (own > after) & (own + np.maximum(before, after) > lowest)
    strike = (band + (after - before) / (before + own + after)) * _CLASS
    points = pixel % columns + 0.5 + 1j * (pixel // columns + 0.5)
    return points[kept].astype(np.complex64), np.exp(1j * strike[kept]).astype(np.complex64)


def _best_rays(field: _Field, peaks: np.ndarray, strikes: np.ndarray) -> _Rays:
    origin, direction = np.repeat(peaks, len(_FAN)), (strikes[:, None] * np.exp(1j * _FAN).astype(np.complex64)).ravel()
    (behind, back), (ahead, forth) = (_reach(field, origin, side * direction) for side in (-1, 1))
    best = (back + forth).reshape(len(peaks), -1).argmax(axis=1) + len(_FAN) * np.arange(len(peaks))
    return _Rays(origin, direction, behind, ahead, back + forth).take(best)


def _reach(field: _Field, origin: np.ndarray, direction: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """How far each ray runs before its sum is greatest, and that sum."""
    length, best, total = (np.zeros(len(origin), np.float32) for _ in range(3))
    going, along = np.arange(len(origin)), np.float32(_STEP) * (np.arange(_STRIDE, dtype=np.float32) + 0.5)
    while len(going):
        heading = direction[going, None]
        gain = (np.sqrt(field.probability(origin[going, None] + heading * along, heading)) - field.level) * _STEP
        sums = total[going, None] + np.cumsum(gain, axis=1)
        record = np.maximum(np.maximum.accumulate(sums, axis=1), best[going, None])
        lost = np.logical_or.accumulate(record - sums > _GAP, axis=1)
        sums[lost] = -np.inf
        top = sums.max(axis=1)
        better = top > best[going]
        best[going[better]], length[going[better]] = top[better], along[sums.argmax(axis=1)[better]] + _STEP / 2
        total[going] = sums[:, -1]
        going, along = going[~lost[:, -1]], along + np.float32(_STEP * _STRIDE)
    return length, best


def _leaders(field: _Field, rays: _Rays) -> np.ndarray:
    """The rays that lie in the corridor of no better one."""
    order = np.argsort(rays.total, kind="stable")
    rays = rays.take(order)
    # On cells of 2 × 2 pixels, which is exact enough to tell who waits.
    points, owner = rays.samples(_STEP)
    band, best = _class_of(rays.direction)[owner], np.zeros(field.logits.size // 4 + STRIKES, np.int32)

    def cell(points: np.ndarray) -> np.ndarray:
        row, column = np.divmod(field.pixel(points) // STRIKES, field.columns)
        return (row // 2 * (field.columns // 2) + column // 2) * STRIKES

    cells = cell(points[:, None] + 1j * rays.direction[owner, None] * np.array([-1.5, 0, 1.5], np.float32))
    bands = (band[:, None] + np.array([-1, 0, 1], np.int32)) % STRIKES
    best[(cells[:, :, None] + bands[:, None]).ravel()] = np.repeat(owner, 9)  # of equal indices, the last one stays
    beaten = np.bincount(owner, best[cells[:, 1] + band] > owner)
    return order[beaten <= _SHARED * np.bincount(owner)]


def _centred(field: _Field, rays: _Rays) -> _Rays:
    """Each ray moved onto the least-squares line of the probability beside it."""
    (points, owner), across = rays.samples(1.0), np.arange(-2, 3)
    direction = rays.direction[owner, None]
    weights = field.probability(points[:, None] + 1j * direction * across, direction).astype(float) ** 2
    along = ((points - rays.origin[owner]) / direction[:, 0]).real
    weight, moment = weights.sum(axis=1) + 1e-9, weights @ across
    w, wx, wxx, wy, wxy = (
        np.bincount(owner, part) for part in (weight, weight * along, weight * along**2, moment, moment * along)
    )
    slope = ((w * wxy - wx * wy) / np.maximum(w * wxx - wx**2, 1e-12)).clip(-0.1, 0.1)
    origin = rays.origin + 1j * rays.direction * (wy - slope * wx) / w
    return rays._replace(origin=origin, direction=rays.direction * np.exp(1j * slope))


def _segments(field: _Field, rays: _Rays) -> Segments:
    """Those that run along a crest. A broad patch of evidence would fill up with parallel lines."""
    points, owner = rays.samples(_STEP)
    direction, starts = rays.direction[owner, None], np.flatnonzero(np.diff(owner, prepend=-1))
    beside = field.probability(points[:, None] + 1j * direction * _SECTION, direction, free=False)
    section = np.add.reduceat(beside.clip(0, 1), starts) / np.bincount(owner)[:, None]
    is_crest = section[:, 1:].reshape(-1, 2, 3).min(axis=2).max(axis=1) < _DIP * section[:, 0]
    ends = rays.origin[:, None] + rays.direction[:, None] * np.column_stack([-rays.behind, rays.ahead])
    return Segments.from_ends(to_points(ends), section[:, 0]).select(is_crest)
