"""The network in PyTorch: a U-Net whose output turns with its input by quarter turns (Cohen and Welling 2016).

Each filter comes in its four turns, which share their weights. They are exported as ordinary filters, for
`core.lineaments.learned.network`.
"""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

import numpy as np
import torch
from torch import nn
from torch.nn import functional

from .objectives import Faults, Objective, Strikes


class Design(NamedTuple):
    """At each level, the channels, and the residual layers on the way down and up."""

    widths: tuple[int, ...]
    down: tuple[int, ...]
    up: tuple[int, ...]
    objective: Objective
    bias: float  # the log-odds that it starts with


FAULTS = Design((16, 32, 64, 96), (1, 2, 2, 4), (1, 1, 2), Faults(), -3.5)
LINEAMENTS = Design((32, 48, 64, 64), (1, 2, 2, 2), (1, 1, 1), Strikes(), -4.5)

_VECTOR = torch.tensor([[0.0, 1], [-1, 0]])  # how a quarter turn of the ground mixes a slope's two channels


def _in_fours(width: int) -> torch.Tensor:
    return torch.eye(width).roll(width // 4, 0)


class Convolution(nn.Module):
    def __init__(
        self, source: torch.Tensor, target: torch.Tensor, size: int, gain: float = 1.0, *, last: bool = False
    ) -> None:
        """`source` and `target` are the signed permutations that a quarter turn makes of their channels.

        The `last` layer's channels do not come in fours, so it takes the mean of its four turns.
        """
        super().__init__()
        self.size, self.stride = size, 2 if size == 4 else 1
        self.shape = (len(target), len(source), size, size)
        free = len(target) if last else len(target) // 4
        fan_in = len(source) * size * size
        self.weight = nn.Parameter(gain * torch.randn(free, fan_in) * (2 / fan_in) ** 0.5)
        self.bias = nn.Parameter(torch.zeros(free))
        # Turning only moves and negates weights, so it is done once, on their numbers.
        turns = [torch.arange(1.0, free * fan_in + 1).reshape(free, *self.shape[1:])]
        for _ in range(3):
            turned = torch.einsum("oiyx,ji->ojyx", turns[-1].rot90(1, (2, 3)), source)
            turns.append(torch.einsum("po,oiyx->piyx", target, turned) if last else turned)
        numbers = torch.cat(turns).permute(0, 2, 3, 1).contiguous()
        self.index, self.sign = numbers.abs().long() - 1, numbers.sign()
        self.mean_turn = sum(torch.matrix_power(target, power) for power in range(4)) / 4

    def filters(self) -> tuple[torch.Tensor, torch.Tensor]:
        """(outputs, rows, columns, inputs) weights, and the biases."""
        weight = self.weight.flatten().index_select(0, self.index.flatten()).view(self.index.shape) * self.sign
        if len(weight) == self.shape[0]:
            return weight, self.bias.repeat(4)
        return weight.view(4, -1, *weight.shape[1:]).mean(0), self.mean_turn @ self.bias

    def forward(self, x: torch.Tensor) -> torch.Tensor:
        weight, bias = self.filters()
        return functional.conv2d(x, weight.permute(0, 3, 1, 2), bias, self.stride, int(self.size > 1))


class UNet(nn.Module):
    def __init__(self, design: Design = FAULTS, *, vector: bool = True) -> None:
        """`vector` says whether the first two channels of the features are one, as a slope is."""
        super().__init__()
        self.objective, widths = design.objective, design.widths
        inputs = torch.block_diag(_VECTOR if vector else torch.eye(2), torch.eye(2))
        turns = [_in_fours(width) for width in widths]
        layers = {
            "enter0": Convolution(inputs, turns[0], 4),
            "context": Convolution(inputs, turns[2], 1, 0.3),
            "output": Convolution(turns[0], self.objective.turn, 1, 0.2, last=True),
        }
        for level, turn in enumerate(turns):
            layers |= {f"down{level}_{number}": Convolution(turn, turn, 3, 0.3) for number in range(design.down[level])}
            if level:
                above = turns[level - 1]
                layers[f"enter{level}"] = Convolution(above, turn, 3, 0.8)
                layers[f"leave{level}"] = Convolution(turn, above, 1, 0.5)
                layers |= {f"up{level - 1}_{n}": Convolution(above, above, 3, 0.3) for n in range(design.up[level - 1])}
        self.layers, self.levels = nn.ModuleDict(layers), len(widths)
        self.objective.logits(layers["output"].bias.data[None])[:] = design.bias

    def forward(self, detail: torch.Tensor, context: torch.Tensor) -> torch.Tensor:
        x, skips = detail, []
        for level in range(self.levels):
            x = self.layers[f"enter{level}"](functional.avg_pool2d(x, 2) if level else x)
            x = self._residuals(f"down{level}", x + self.layers["context"](context) if level == 2 else x)
            skips.append(x)
        for level in range(self.levels - 1, 0, -1):
            x = functional.interpolate(self.layers[f"leave{level}"](x), scale_factor=2, mode="bilinear")
            x = self._residuals(f"up{level - 1}", x.add_(skips[level - 1]))
        return self.layers["output"](x)

    def _residuals(self, stage: str, x: torch.Tensor) -> torch.Tensor:
        x = x.relu_()
        for name, layer in self.layers.items():
            if name.startswith(stage):
                x = layer(x).add_(x).relu_()
        return x

    def start_from(self, arrays: Mapping[str, np.ndarray]) -> None:
        """Take the weights that `arrays` gave."""
        for name, layer in self.layers.items():
            free = len(layer.bias)
            weight = torch.from_numpy(arrays[name]).permute(3, 2, 0, 1)[:free].reshape(free, -1)
            layer.weight.data.copy_(weight)
            layer.bias.data.copy_(torch.from_numpy(arrays[f"{name}.bias"])[:free])

    def arrays(self) -> dict[str, np.ndarray]:
        """(rows, columns, inputs, outputs) weights and the biases, at half precision."""
        arrays = {}
        for name, layer in self.layers.items():
            weight, bias = layer.filters()
            arrays[name], arrays[f"{name}.bias"] = weight.permute(1, 2, 3, 0), bias
        return {name: values.detach().contiguous().numpy().astype(np.float16) for name, values in arrays.items()}

    def export(self, path: Path) -> None:
        path.parent.mkdir(exist_ok=True)
        np.savez_compressed(path, **self.arrays())  # type: ignore[arg-type]
