"""One figure for a method on an area; None where there is none."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from scipy import ndimage

from lithotrace.core.geometry.curves import resampled, total_turns
from lithotrace.core.geometry.paths import Paths
from lithotrace.core.geometry.samples import sample
from lithotrace.core.geometry.strikes import angle_between
from lithotrace.core.runtime.tiling import Window

from ..scoring import score
from .areas import Area
from .methods import Method
from .turning import Turn


def f1(method: Method, area: Area) -> float | None:
    lines = method.lines(area)
    return None if lines is None else score(lines, area.faults, area.size).f1


def chance(method: Method, area: Area) -> float | None:
    lines = method.lines(area)
    return None if lines is None else score(lines, area.faults, area.size).chance


def line_count(method: Method, area: Area) -> float | None:
    lines = method.lines(area)
    return None if lines is None else len(lines)


def recall(method: Method, area: Area) -> float | None:
    lines = method.lines(area)
    return None if lines is None else score(lines, area.faults, area.size).recall


def density(method: Method, area: Area) -> float | None:
    """In pixels of line per square pixel that has data."""
    lines = method.lines(area)
    return None if lines is None else float(Paths.of(lines).lengths.sum() / np.isfinite(area.image).sum())


def length_on(lines: Sequence[np.ndarray], where: np.ndarray) -> int:
    points = sample(Paths.of(lines), 1.0).points
    return int(ndimage.map_coordinates(where, points.T[::-1] - 0.5, order=0, mode="nearest").sum())


def shared_rose(method: Method, area: Area) -> float | None:
    if not (lines := method.lines(area)):
        return None
    strikes = (sample(Paths.of(some), 1.0).strike for some in (lines, area.faults))
    return float(np.minimum(*(np.histogram(one, 12, (0, 180))[0] / len(one) for one in strikes)).sum())


def density_correlation(method: Method, area: Area) -> float | None:
    """In whole cells of 48 px."""
    if not (lines := method.lines(area)):
        return None
    edges = [np.arange(0, side + 1, 48) for side in area.size]
    counts = [np.histogramdd(sample(Paths.of(some), 1.0).points, edges)[0].ravel() for some in (lines, area.faults)]
    return float(np.corrcoef(counts)[0, 1])


def half_precision(method: Method, area: Area, *, confident: bool) -> float | None:
    lines = method.lines(area)
    if lines is None or len(lines) < 2:
        return None
    middle = len(lines) // 2
    return score(lines[:middle] if confident else lines[middle:], area.faults, area.size).precision


def turned_f1(method: Method, area: Area, turn: Turn) -> float | None:
    upright, turned = method.lines(area), method.lines(turn.turned)
    if upright is None or turned is None:
        return None
    return score(turn.in_common(turn.back(turned)), turn.in_common(upright), area.size).f1


def winding_share(method: Method, area: Area) -> float | None:
    """The share of the length that lies in lines which turn by more than 45°."""
    if not (lines := method.lines(area)):
        return None
    paths = resampled(Paths.of(lines), 2)
    return float(paths.lengths[total_turns(paths) > 45].sum() / paths.lengths.sum())


def quadrant_f1(method: Method, area: Area) -> float | None:
    """The agreement of the four quadrants, each run alone, with the whole."""
    if (whole := method.lines(area)) is None or area.heights is None:
        return None
    width, height = area.grid.width // 2, area.grid.height // 2
    alone: list[np.ndarray] = []
    for window in (Window(column, row, width, height) for column in (0, width) for row in (0, height)):
        inside = window.within(area.grid.window)
        part = replace(area, grid=area.grid.part(window), image=area.image[inside], heights=area.heights[inside])
        alone += [line + np.array([window.column, window.row]) for line in method.lines(part) or []]
    return score(alone, whole, area.size).f1


def sunward_share(method: Method, areas: Sequence[Area]) -> float | None:
    """The share of the length within 22.5° of each area's sun."""
    near = []
    for area in areas:
        if (lines := method.lines(area)) is None:
            return None
        strike = 180 - sample(Paths.of(lines), 1.0).strike  # rows run south
        near.append(angle_between(strike, np.full_like(strike, area.sun_azimuth % 180)) < 22.5)
    return float(np.concatenate(near).mean())
