"""Open water: lakes, the sea and wide rivers."""

from __future__ import annotations

from itertools import product

import numpy as np

from ...geometry.neighbourhood import grow
from .spectra import Spectra, local_mean, percentile

_BLACK = 0.04  # of the brighter land in the near infrared; its shade is lighter
# Infrared over green. Without the band at 1600 nm, the near infrared has a stricter limit of its own.
_WET_SWIR, _WET_NIR, _WET_NIR_ALONE = 0.4, 1.0, 0.65
_CLEAR_SWIR, _CLEAR_NIR, _CLEAR_NIR_ALONE = 0.25, 0.7, 0.47  # shaded rock and forest have more
_TURBID_NIR = 0.55  # snow has more
_CLEAR_GREEN = 0.13  # reflectance; shaded snow has more
_VOTE = 7  # cells
_BAYS = 12  # cells by which open water reaches into its arms


def looks_like_water(spectra: Spectra) -> np.ndarray:
    """Far darker in the infrared than in the green. Deep shade may look the same."""
    green, nir, swir, black = spectra.green, spectra.nir, spectra.swir, _black(spectra)
    if swir is None:
        return nir < np.maximum(_WET_NIR_ALONE * green, black)
    return (swir < np.maximum(_WET_SWIR * green, black)) & (nir < np.maximum(_WET_NIR * green, 2 * black))


def find_water(spectra: Spectra) -> np.ndarray:
    """Shade is lit by the blue sky, and keeps some infrared. Water is greener than that, or has next to none.

    The first holds for mud and brine, however bright, and the second for clear water.
    """
    green, nir, swir, black = spectra.green, spectra.nir, spectra.swir, _black(spectra)
    if swir is None:
        is_clear = nir < np.maximum(_CLEAR_NIR_ALONE * green, black)
    else:
        is_clear = (swir < np.maximum(_CLEAR_SWIR * green, black / 2)) & (nir < np.maximum(_CLEAR_NIR * green, black))
    is_sure = (is_clear & (green < _CLEAR_GREEN)) | ((green > spectra.blue) & (nir < _TURBID_NIR * green))
    water = looks_like_water(spectra)
    return water & (local_mean(is_sure, water, _VOTE) > 0.5)


def _black(spectra: Spectra) -> float:
    """Below this the ratios of bands are noise."""
    return float(np.fmin(0.015, _BLACK * percentile(spectra.nir, 90)))


def _wide_part(water: np.ndarray) -> np.ndarray:
    """Where it is at least three cells wide."""
    return grow(~grow(~water, 1), 1)


def open_water(water: np.ndarray) -> np.ndarray:
    """The wide water with its arms of two cells. A narrow river is left, since its valley may be a lineament."""
    found, arms = _wide_part(water), np.zeros_like(water)
    if not found.any():
        return found
    square = water[1:, 1:] & water[1:, :-1] & water[:-1, 1:] & water[:-1, :-1]
    for rows, columns in product((slice(1, None), slice(-1)), repeat=2):
        arms[rows, columns] |= square
    arms = grow(arms, 1) & water
    for _ in range(_BAYS):
        found = grow(found, 1) & arms
    return found
