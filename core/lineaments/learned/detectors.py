"""The networks, each with what it sees of a block of pixels and how much its scales count."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import NamedTuple, Protocol

import numpy as np

from .features import FLAT_SLOPE, Features, image_features, photo_features, relief_features
from .network import STRIKES, Prediction, Weights, predict, predict_strikes, prepared
from .scales import FAULT_BLEND, IMAGE_BLEND, PHOTO_BLEND, Blend


class Networks(NamedTuple):
    """The files of the weights for one kind of input."""

    faults: Path
    lineaments: Path


_FOLDER = Path(__file__).resolve().parents[3] / "resources" / "weights"
DEM_WEIGHTS, IMAGE_WEIGHTS = (
    Networks(_FOLDER / f"faults_{source}.npz", _FOLDER / f"lineaments_{source}.npz") for source in ("dem", "image")
)
PHOTO_WEIGHTS = _FOLDER / "fractures_photo.npz"
_FLAT_TONE = 0.003  # of the scene's range of tones
_SUNWARD_GAIN, _SUNWARD_LOG_ODDS, _SUNWARD_WIDTH = 1.0, 0.5, 0.25  # for major faults, for the other lines, for both


class Detector(Protocol):
    @property
    def blend(self) -> Blend: ...

    def predict(self, block: np.ndarray, level: int) -> Prediction:
        """For (bands, rows, columns) pixels that are 2 ** level times the finest."""


class StrikeDetector(Protocol):
    @property
    def threshold(self) -> float:
        """The default probability of a lineament."""

    def predict_strikes(self, block: np.ndarray) -> np.ndarray:
        """(rows, columns, STRIKES) log-odds for (bands, rows, columns) pixels."""


@dataclass(frozen=True)
class ReliefDetector:
    """`pixel_size` is the finest level's in metres, if it is known. `quantum` is the step of rounded heights."""

    pixel_size: float | None
    quantum: float
    weights: Networks = DEM_WEIGHTS
    blend: Blend = FAULT_BLEND
    threshold: float = 0.115

    def predict(self, block: np.ndarray, level: int) -> Prediction:
        return predict(load_weights(self.weights.faults), self._features(block, level))

    def predict_strikes(self, block: np.ndarray) -> np.ndarray:
        return predict_strikes(load_weights(self.weights.lineaments), self._features(block, 0))

    def _features(self, block: np.ndarray, level: int) -> Features:
        flat = max(FLAT_SLOPE * (self.pixel_size or 0) * 2**level, self.quantum / 2, _rounding(block))
        return relief_features(_without_specks(block[0]), flat)


@dataclass(frozen=True)
class ImageDetector:
    """`sun_azimuth` is in degrees from the top of the image, or None. `flat` is a negligible difference of tone."""

    flat: float
    sun_azimuth: float | None
    weights: Networks = IMAGE_WEIGHTS
    blend: Blend = IMAGE_BLEND
    threshold: float = 0.08

    def predict(self, block: np.ndarray, level: int) -> Prediction:
        seen = predict(load_weights(self.weights.faults), self._features(block))
        return _with_sunward_gain(seen, self._sun) if self._sun else seen

    def predict_strikes(self, block: np.ndarray) -> np.ndarray:
        logits = predict_strikes(load_weights(self.weights.lineaments), self._features(block))
        if self._sun:
            along = np.cos(2 * (np.pi * np.arange(STRIKES) / STRIKES - np.angle(self._sun)))
            logits += (_SUNWARD_LOG_ODDS * _sunward(along)).astype(np.float32)
        return logits

    @property
    def _sun(self) -> complex:
        return 0j if self.sun_azimuth is None else complex(-1j * np.exp(1j * np.radians(self.sun_azimuth)))

    def _features(self, block: np.ndarray) -> Features:
        return image_features(block[0], max(self.flat, _rounding(block)), self._sun)


@dataclass(frozen=True)
class PhotoDetector:
    """`flat` is a negligible difference of brightness."""

    flat: float
    blend: Blend = PHOTO_BLEND

    def predict(self, block: np.ndarray, level: int) -> Prediction:
        return predict(load_weights(PHOTO_WEIGHTS), photo_features(np.moveaxis(block, 0, -1), self.flat))


def negligible_tone(sample: np.ndarray, quantum: float) -> float:
    """An image's `flat`, from a sample of the whole scene."""
    tones = sample[np.isfinite(sample)][::8]
    return max(quantum / 2, _FLAT_TONE * float(np.ptp(np.percentile(tones, [1, 99]))) if len(tones) else 0.0)


@cache
def load_weights(path: Path) -> Weights:
    with np.load(path, allow_pickle=False) as arrays:
        return prepared(arrays)


def _with_sunward_gain(seen: Prediction, sun: complex) -> Prediction:
    """A fault along the sun casts little shade, so less evidence is asked of it."""
    along = seen.cosine * np.float32((sun * sun).real) + seen.sine * np.float32((sun * sun).imag)
    along /= np.maximum(np.hypot(seen.cosine, seen.sine), np.float32(0.5))  # an unsure strike gains nothing
    return seen._replace(line=seen.line * (1 + _SUNWARD_GAIN * _sunward(along)))


def _sunward(along: np.ndarray) -> np.ndarray:
    """1 along the sun and about 0 across it, from the cosine of twice the angle between a line and the sun."""
    return np.exp((along - 1) / _SUNWARD_WIDTH)


def _rounding(block: np.ndarray) -> float:
    """Safely more than the error of float32 in these values."""
    return 64 * float(np.spacing(np.fmax.reduce(abs(block), axis=None, initial=np.float32(1e-30))))


def _without_specks(heights: np.ndarray) -> np.ndarray:
    """Interpolate gaps of one pixel, each of which would blind the filters on five."""
    heights = heights.copy()
    for view in (heights, heights.T):
        missing = np.isnan(view)
        if (between := missing[1:-1] & ~missing[:-2] & ~missing[2:]).any():
            np.copyto(view[1:-1], (view[:-2] + view[2:]) / 2, where=between)
    return heights
