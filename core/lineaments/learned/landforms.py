"""Names each line's landform by its mean cross-sections, and measures the height of a step."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..adaptive.landforms import ALONG_SUN, RANGE_FRONT, RIDGE, SCARP, TONAL_EDGE, VALLEY
from ..adaptive.sections import OFFSETS, REACH

_NEAR, _FAR = 8, 13  # pixels from the line: where its own flanks lie, and where the surrounding slope begins
_TWO_SIDED = 0.25  # a valley's lower flank is at least this share of its higher one
_FAINT_FLANK = 0.05
_SYMMETRIC, _CREST_LEAD = 0.5, 1.3  # a ridge must be plain, or the scarps of narrow horsts would pass for one
_WIDER = 2.4  # a landform that is so much higher at twice the pixel size did not fit the finer section
_TONAL_LEAD = 1.1  # a step in tone must fit so much better than any shading
_FRONT_PIXEL_SIZE = 60.0  # metres; the section is then wide enough for a mountain's flank
_FRONT_RELIEF = 150.0  # metres
_SCARP_WIDTH, _SCARP_SHARE = 300.0, 0.65  # a step with more of its height within so many metres is a scarp
_FRONT_SLOPE_RATIO, _FRONT_ROUGHNESS_RATIO = 2.0, 1.4  # of the range to the basin

# The slopes across a step of unit height and across a trough, of several widths and a little off the line.
_WIDTHS = np.repeat(0.7 * 2 ** (np.arange(14) / 4), 21)[:, None]
_SHIFTS = np.tile(np.linspace(-5, 5, 21), 14)[:, None] * np.maximum(_WIDTHS / 4, 1)
_ACROSS = (np.arange(-REACH, REACH + 1) - _SHIFTS) / _WIDTHS
_STEPS, _TROUGHS = np.diff(np.tanh(_ACROSS)) / 2, -np.diff(np.exp(-(_ACROSS**2) / 2))
_WEIGHTS = np.exp(-((OFFSETS / 16) ** 2) / 2)


class Sections(NamedTuple):
    """(lines, OFFSETS) rises per pixel from left to right: their mean and standard deviation along each line."""

    slopes: np.ndarray
    scatter: np.ndarray


def classify(levels: Sequence[Sections], pixel_size: float) -> tuple[np.ndarray, np.ndarray]:
    """Each line's form, and how far a step falls to its right. Each level has twice the pixel size of the last."""
    forms, drops = _forms(_at_own_scale(np.array([level.slopes for level in levels])))
    regional = int(np.clip(np.ceil(np.log2(_FRONT_PIXEL_SIZE / pixel_size) - 0.1), 0, len(levels) - 1))
    front = _front_drops(levels[regional], pixel_size * 2**regional)
    return np.where(np.isnan(front), forms, RANGE_FRONT), np.where(np.isnan(front), drops, front)


def classify_minor(sections: Sections) -> tuple[np.ndarray, np.ndarray]:
    """The same for short lines. Most are valleys, so only a step with no second flank is a scarp."""
    forms, drops = _forms(sections.slopes)
    is_scarp = (forms == SCARP) & ~_is_two_sided(sections.slopes - _regional_slope(sections.slopes), _FAINT_FLANK)
    return np.where(is_scarp | (forms == RIDGE), forms, VALLEY), np.where(is_scarp, drops, np.nan)


def classify_by_shading(levels: Sequence[Sections], sunward: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The same from an image, where bright ground falls towards the sun. The drops are infinite: only their sign holds.

    `sunward` is the cosine of the angle between the sun and each line's right, and 0 with no sun.
    """
    tones = np.cumsum([level.slopes for level in levels], axis=-1)
    tones = _at_own_scale(tones - np.median(tones, axis=-1, keepdims=True))
    forms, drops = _forms(-np.sign(sunward)[:, None] * tones)
    # Shading fades away from its line. A tone that lasts is a change of rock or cover.
    shading = np.maximum(_best_fit(tones, _STEPS)[0], _best_fit(tones, _TROUGHS)[0])
    tonal = (abs(sunward) < ALONG_SUN) | (_best_fit(tones, np.cumsum(_STEPS, axis=1))[0] > _TONAL_LEAD * shading)
    return np.where(tonal, TONAL_EDGE, forms), np.where(tonal | np.isnan(drops), np.nan, np.copysign(np.inf, drops))


def _at_own_scale(slopes: np.ndarray) -> np.ndarray:
    """Of (levels, lines, OFFSETS) slopes, those of the finest level that each landform fits in."""
    relief = np.ptp(np.cumsum((slopes - _regional_slope(slopes))[..., abs(OFFSETS) < _NEAR], axis=-1), axis=-1)
    fits = np.r_[relief[1:] < _WIDER * relief[:-1], np.ones_like(relief[:1], bool)]
    return slopes[fits.argmax(axis=0), np.arange(relief.shape[1])]


def _forms(slopes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    (step_fit, rise), (trough_fit, depth) = _best_fit(slopes, _STEPS), _best_fit(slopes, _TROUGHS)
    residual = slopes - _regional_slope(slopes)
    # The foot of a slope fits a trough too, but has only one flank.
    valley = (trough_fit > step_fit) & (depth > 0) & _is_two_sided(residual, _TWO_SIDED)
    ridge = (trough_fit > _CREST_LEAD * step_fit) & (depth < 0) & _is_two_sided(-residual, _SYMMETRIC)
    return np.select([valley, ridge], [VALLEY, RIDGE], SCARP), np.where(valley | ridge, np.nan, -rise)


def _best_fit(slopes: np.ndarray, templates: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Least squares of an even slope plus one template: the sum of squares that the best explains, and its factor."""
    centred = templates - np.average(templates, axis=1, weights=_WEIGHTS)[:, None]
    product = slopes @ (centred * _WEIGHTS).T
    factor = product / (centred**2 @ _WEIGHTS)
    best = np.arange(len(slopes)), (factor * product).argmax(axis=1)
    return (factor * product)[best], factor[best]


def _regional_slope(slopes: np.ndarray) -> np.ndarray:
    """What the ground on both sides has in common: the gentler slope, or none if they fall opposite ways."""
    left, right = (np.median(slopes[..., side * OFFSETS > _FAR], axis=-1, keepdims=True) for side in (-1, 1))
    return np.median([left, right, np.zeros_like(left)], axis=0)


def _is_two_sided(slopes: np.ndarray, share: float) -> np.ndarray:
    profile = np.cumsum(slopes[:, abs(OFFSETS) < _NEAR + 2], axis=1)
    middle = slice(_NEAR - 2, _NEAR + 5)
    left = (np.maximum.accumulate(profile, axis=1) - profile)[:, middle]
    right = (np.maximum.accumulate(profile[:, ::-1], axis=1)[:, ::-1] - profile)[:, middle]
    return np.minimum(left, right).max(axis=1) > share * np.ptp(profile, axis=1)


def _front_drops(sections: Sections, pixel_size: float) -> np.ndarray:
    """The range's height above the line, where high, dissected ground meets a smooth basin; NaN elsewhere."""
    outwards = np.array([-sections.slopes[:, REACH - 1 :: -1], sections.slopes[:, REACH:]])
    rise = np.cumsum(outwards, axis=-1)
    roughness = np.array([sections.scatter[:, 4 : REACH - 6].mean(1), sections.scatter[:, REACH + 6 : -4].mean(1)])
    high, lines = rise.max(axis=-1).argmax(axis=0), np.arange(len(sections.slopes))
    height, basin = rise[high, lines].max(axis=-1), np.ptp(rise[1 - high, lines, 3:], axis=-1)
    is_front = (
        (height > _FRONT_RELIEF)
        & (rise[high, lines, min(int(_SCARP_WIDTH / pixel_size), REACH // 3)] < _SCARP_SHARE * height)
        & (height > _FRONT_SLOPE_RATIO * basin)
        & (roughness[high, lines] > _FRONT_ROUGHNESS_RATIO * roughness[1 - high, lines])
    )
    return np.where(is_front, np.where(high == 0, height, -height), np.nan)
