"""Trains one network. It saves its state as it goes, and resumes where it stopped."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import torch

from lithotrace.core.lineaments.learned.features import FLAT_SLOPE, Features, relief_features

from .network import UNet
from .objectives import POSITIVE_WEIGHT, divergence
from .patches import Patch, Source

SEED = 0
_SAVE_EVERY = 250


@dataclass(frozen=True)
class Pool:
    """Sources of one kind, their odds, and how many patches they give to a batch in each half of the run."""

    sources: Sequence[Source]
    counts: tuple[int, int] = (1, 1)
    odds: Sequence[float] | None = None

    def draw(self, rng: np.random.Generator, half: int) -> list[Source]:
        odds = None if self.odds is None else np.divide(self.odds, sum(self.odds))
        return [self.sources[index] for index in rng.choice(len(self.sources), self.counts[half], p=odds)]


def counted(pools: Sequence[Pool], counts: Sequence[int | tuple[int, int]]) -> list[Pool]:
    """With so many patches of each in a batch; a pair gives that of each half of the run."""
    return [replace(pool, counts=(n, n) if isinstance(n, int) else n) for pool, n in zip(pools, counts)]


def fit(
    network: UNet,
    pools: Sequence[Pool],
    checkpoint: Path,
    *,
    steps: int,
    rate: float,
    seed: int,
    steadying: float = 0,
    teacher: UNet | None = None,
) -> None:
    """Each step has its own seed, so a resumed run gives the same weights as one that never stopped.

    `steadying` weighs the disagreement between each patch and a shifted mirror image of it. A `teacher` reads
    the heights under each patch, and gives the targets, or half of them where there are labels (distillation,
    Hinton et al. 2015).
    """
    filters = [layer.weight for layer in network.layers.values() if layer.size == 3]
    others = [weight for weight in network.parameters() if not any(weight is one for one in filters)]
    optimisers = [
        torch.optim.Muon(filters, rate, weight_decay=0.08, adjust_lr_fn="match_rms_adamw"),
        torch.optim.AdamW(others, rate, betas=(0.9, 0.98), weight_decay=0),
    ]
    parts, done, losses = [network, *optimisers], 0, []
    if checkpoint.exists():
        done, *states = torch.load(checkpoint)
        for part, state in zip(parts, states):
            part.load_state_dict(state)
    for step in range(done, steps):
        rng = np.random.default_rng([seed, step])
        patches = [source.patch(rng) for pool in pools for source in pool.draw(rng, 2 * step // steps)]
        patches = _taught(teacher, patches) if teacher else patches
        loss = _twin_loss(network, patches, rng, steadying) if steadying else _plain_loss(network, patches)
        loss.sum().backward()
        torch.nn.utils.clip_grad_norm_(network.parameters(), 1.0)
        for optimiser in optimisers:
            optimiser.param_groups[0]["lr"] = rate * min((step + 1) / 50, 1, (1 - step / steps) / 0.7)
            optimiser.step()
            optimiser.zero_grad()
        losses.append(loss.detach().numpy())
        if (step + 1) % _SAVE_EVERY == 0 or step + 1 == steps:
            torch.save([step + 1, *(part.state_dict() for part in parts)], checkpoint.with_suffix(".part"))
            checkpoint.with_suffix(".part").replace(checkpoint)
            print(f"{checkpoint.stem}: step {step + 1} of {steps}, losses {np.mean(losses, 0).round(4)}", flush=True)
            losses = []


def _taught(teacher: UNet, patches: Sequence[Patch]) -> list[Patch]:
    """The teacher says nothing where there are no heights."""
    grounds = [relief_features(patch.ground, FLAT_SLOPE) for patch in patches]
    with torch.no_grad():
        lessons = _outputs(teacher, grounds)
        teacher.objective.logits(lessons).sub_(np.log(POSITIVE_WEIGHT)).sigmoid_()
    cell = teacher.objective.cell
    return [
        patch._replace(
            target=_blended(patch.target, lesson) if patch.is_labelled else lesson,
            weight=patch.weight * ground.detail[::cell, ::cell, 3],
        )
        for patch, lesson, ground in zip(patches, lessons.numpy(), grounds)
    ]


def _blended(labels: np.ndarray, lesson: np.ndarray) -> np.ndarray:
    """Of two targets for faults."""
    target, mapped, seen = (labels + lesson) / 2, labels[:2].max(0), lesson[:2].max(0)
    target[2:] = (mapped * labels[2:] + seen * lesson[2:]) / (mapped + seen + 1e-6)
    return target


def _plain_loss(network: UNet, patches: Sequence[Patch]) -> torch.Tensor:
    return network.objective.loss(_outputs(network, [patch.features for patch in patches]), *_labels(patches))


def _twin_loss(network: UNet, patches: Sequence[Patch], rng: np.random.Generator, steadying: float) -> torch.Tensor:
    """Pooling makes the output depend on where the grid begins. The twins' symmetric divergence trains that away."""
    objective = network.objective
    down, right = (int(cells) for cells in rng.integers(1, 16 // objective.cell, 2))
    twins = [patch.record.twin(objective.cell * down, objective.cell * right).features() for patch in patches]
    first, second = _outputs(network, [patch.features for patch in patches] + twins).chunk(2)
    first, target, weight = (part[..., :-down, :-right] for part in (first, *_labels(patches)))
    second = objective.mirrored(second)[..., down:, right:]
    supervised = (objective.loss(first, target, weight) + objective.loss(second, target, weight)) / 2
    apart = divergence(objective.logits(first), objective.logits(second), weight[:, :1])
    return torch.cat([supervised, steadying * apart[None]])


def _outputs(network: UNet, views: Sequence[Features]) -> torch.Tensor:
    detail, context = (torch.from_numpy(np.stack(part)).permute(0, 3, 1, 2) for part in zip(*views))
    with torch.autocast("cpu", torch.bfloat16):
        return network.objective.arranged(network(detail, context)).float().contiguous()


def _labels(patches: Sequence[Patch]) -> list[torch.Tensor]:
    return [torch.from_numpy(np.stack(part)) for part in zip(*((patch.target, patch.weight) for patch in patches))]
