"""The U-Net (Ronneberger et al. 2015) in plain numpy. Arrays are (rows, columns, channels)."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import count, takewhile
from typing import NamedTuple

import numpy as np
from scipy.special import expit

from ...runtime.matmul import matmul
from .convolution import convolve, convolve_and_halve, transformed
from .features import Features, doubled, halved

STRIDE = 16  # a block's sides must be multiples of this
STRIKES = 12  # classes of strike, from the x axis towards the y axis
_LEVELS = 4

Weights = Mapping[str, np.ndarray]


class Prediction(NamedTuple):
    """Arrays at half the resolution of the pixels."""

    line: np.ndarray  # the probability of a fault, or in a photo of a fracture
    second: np.ndarray  # of a dyke, or of an open joint: a task that only helps the training
    cosine: np.ndarray  # of twice the line's angle from the x axis towards the y axis
    sine: np.ndarray


def prepared(arrays: Mapping[str, np.ndarray]) -> Weights:
    """Saved weights, in the form that the layers multiply by."""
    return {
        name: transformed(values) if values.shape[:2] == (3, 3) else values.astype(np.float32)
        for name, values in arrays.items()
    }


def predict(weights: Weights, features: Features) -> Prediction:
    output = np.ascontiguousarray(_outputs(weights, features).transpose(2, 0, 1))
    return Prediction(*expit(output[:2]), *output[2:])


def predict_strikes(weights: Weights, features: Features) -> np.ndarray:
    """(rows, columns, STRIKES) log-odds of a lineament. The last layer gives those of 2 × 2 pixels at once."""
    cells = _outputs(weights, features)
    rows, columns, _ = cells.shape
    return cells.reshape(rows, columns, 2, -1).swapaxes(1, 2).reshape(2 * rows, 2 * columns, STRIKES)


def _outputs(weights: Weights, features: Features) -> np.ndarray:
    x, skips = convolve_and_halve(features.detail, weights["enter0"], weights["enter0.bias"]), []
    for level in range(_LEVELS):
        if level:
            context = _mix(weights, "context", features.context) if level == 2 else None
            x = convolve(halved(x), weights[f"enter{level}"], weights[f"enter{level}.bias"], context)
        x = _residual_layers(weights, f"down{level}", x)
        skips.append(x)
    for level in range(_LEVELS - 1, 0, -1):
        x, below = skips[level - 1], doubled(_mix(weights, f"leave{level}", x))
        x = _residual_layers(weights, f"up{level - 1}", np.maximum(np.add(x, below, out=x), 0, out=x))
    return _mix(weights, "output", x)


def _residual_layers(weights: Weights, stage: str, x: np.ndarray) -> np.ndarray:
    for name in takewhile(weights.__contains__, (f"{stage}_{number}" for number in count())):
        x = convolve(x, weights[name], weights[f"{name}.bias"], x)
    return x


def _mix(weights: Weights, name: str, x: np.ndarray) -> np.ndarray:
    """Filters of 1 × 1."""
    rows, columns, inputs = x.shape
    result = matmul(x.reshape(-1, inputs), weights[name][0, 0]).reshape(rows, -1)
    result += np.tile(weights[f"{name}.bias"], columns)
    return result.reshape(rows, columns, -1)
