"""What a network is asked to give, and how far it is from that."""

from __future__ import annotations

from typing import Protocol

import numpy as np
import torch
from torch.nn import functional

from lithotrace.core.lineaments.learned.network import STRIKES

POSITIVE_WEIGHT = 2.0
_LOSS_SCALE = 5.0


class Objective(Protocol):
    cell: int  # pixels to a cell of the output
    turn: torch.Tensor  # how a quarter turn of the ground mixes the last layer's channels

    def arranged(self, output: torch.Tensor) -> torch.Tensor:
        """The last layer's output, in the layout of the targets."""

    def mirrored(self, output: torch.Tensor) -> torch.Tensor:
        """The output for the ground upside down."""

    def logits(self, output: torch.Tensor) -> torch.Tensor:
        """The channels that are log-odds."""

    def loss(self, output: torch.Tensor, target: torch.Tensor, weight: torch.Tensor) -> torch.Tensor: ...


class Faults:
    """Two probabilities, and one strike for each cell as the cosine and sine of twice its angle."""

    cell, turn = 2, torch.diag(torch.tensor([1.0, 1, -1, -1]))

    def arranged(self, output: torch.Tensor) -> torch.Tensor:
        return output

    def mirrored(self, output: torch.Tensor) -> torch.Tensor:
        return output.flip(2) * torch.tensor([1, 1, 1, -1])[:, None, None]

    def logits(self, output: torch.Tensor) -> torch.Tensor:
        return output[:, :2]

    def loss(self, output: torch.Tensor, target: torch.Tensor, weight: torch.Tensor) -> torch.Tensor:
        """Cross-entropy of each of the two probabilities, and the squared error of the strike on the lines."""
        entropy = _entropy(output[:, :2], target[:, :2], weight)
        on_line = torch.maximum(target[:, 0], target[:, 1]) * weight.amax(1)
        strike = ((output[:, 2:] - target[:, 2:]).square().sum(1) * on_line).mean()
        return _LOSS_SCALE * torch.cat([entropy.mean((0, 2, 3)), 0.7 * strike[None]])


def _strike_turn() -> torch.Tensor:
    channels = np.arange(4 * STRIKES).reshape(2, 2, STRIKES)
    return torch.eye(4 * STRIKES)[np.roll(np.rot90(channels), STRIKES // 2, axis=2).ravel()]


class Strikes:
    """A probability for each pixel and each class of strike, so that lines can cross.

    The last layer has the classes of 2 × 2 pixels in each cell (Shi et al. 2016).
    """

    cell, turn = 1, _strike_turn()

    def arranged(self, output: torch.Tensor) -> torch.Tensor:
        count, _, rows, columns = output.shape
        cells = output.permute(0, 2, 3, 1).reshape(count, rows, columns, 2, 2 * STRIKES)
        return cells.transpose(2, 3).reshape(count, 2 * rows, 2 * columns, STRIKES).permute(0, 3, 1, 2)

    def mirrored(self, output: torch.Tensor) -> torch.Tensor:
        return output.flip(1, 2).roll(1, 1)

    def logits(self, output: torch.Tensor) -> torch.Tensor:
        return output

    def loss(self, output: torch.Tensor, target: torch.Tensor, weight: torch.Tensor) -> torch.Tensor:
        return _LOSS_SCALE * STRIKES / 4 * _entropy(output, target, weight).mean()[None]


def divergence(first: torch.Tensor, second: torch.Tensor, weight: torch.Tensor) -> torch.Tensor:
    """The symmetric Kullback-Leibler divergence of two sets of log-odds, on the scale of the losses."""
    return _LOSS_SCALE * ((first.sigmoid() - second.sigmoid()) * (first - second) * weight).mean()


def _entropy(logits: torch.Tensor, target: torch.Tensor, weight: torch.Tensor) -> torch.Tensor:
    """Cross-entropy, with the lines counted `POSITIVE_WEIGHT` times."""
    scale = target * (POSITIVE_WEIGHT - 1) + 1
    return functional.binary_cross_entropy_with_logits(
        logits, (target * POSITIVE_WEIGHT).div_(scale), scale.mul_(weight), reduction="none"
    )
