"""The adaptive method's parts against plain implementations."""

import numpy as np
import pytest
from scipy import fft, ndimage

from lithotrace.core.lineaments.adaptive import chance
from lithotrace.core.lineaments.adaptive.chains import Chains, split_weak_ends
from lithotrace.core.lineaments.adaptive.filters import ANGLES, SCALES, responses
from lithotrace.core.lineaments.adaptive.nodes import Nodes
from lithotrace.core.lineaments.resolution import oversampling
from lithotrace.core.synthetic.terrain import fractal_surface


def test_the_folded_bank_equals_filtering_at_every_pixel():
    block = np.zeros((256, 256), np.float32)
    block[40:-40, 40:-40] = np.random.default_rng(0).normal(size=(176, 176))
    ky, kx = np.meshgrid(*[2 * np.pi * fft.fftfreq(256)] * 2, indexing="ij")
    for scale, frames in zip(SCALES, responses(block)):
        for frame, source in zip(frames, (block, block.T)):
            for index in (0, 4, 7):
                sin, cos = np.sin(ANGLES[index]), np.cos(ANGLES[index])
                u, v = np.maximum(kx * cos - ky * sin, 0) * scale.across, (kx * sin + ky * cos) * scale.along
                expected = fft.ifft2(fft.fft2(source) * u**2 * np.exp(1 - u**2 - v**2 / 2))[::4, :: scale.stride]
                assert abs(frame[index] - expected).max() < 0.03 * abs(expected).max()


def test_weak_ends_are_cut_off_the_strongest_part():
    rng = np.random.default_rng(0)
    strength, owner = rng.exponential(3, 600) ** 2, np.repeat(np.arange(30), 20)
    zeros = np.zeros(600, int)
    cut = split_weak_ends(Chains(Nodes(zeros, zeros, zeros, zeros, strength, strength), owner))
    for chain, values in enumerate(strength.reshape(30, 20)):
        gain = values - 0.4 * (values**2).sum() / values.sum()
        _, start, stop = max((gain[a:b].sum(), a, b) for a in range(20) for b in range(a + 1, 21))
        assert set(cut.first[cut.first // 20 == chain] % 20) == {0, start, stop % 20}


def test_the_threshold_holds_the_false_discovery_rate():
    evidence = np.r_[np.linspace(8, 12, 30), np.linspace(3.5, 5, 100)]
    minimum = chance.threshold(evidence, np.full(130, 30.0), 360_000, 50)
    assert chance.expected_by_chance(np.array(minimum), 360_000) == pytest.approx(0.1 * (evidence >= minimum).sum())
    assert chance.threshold(evidence[30:], np.full(100, 30.0), 360_000, 50) > 7


@pytest.mark.parametrize(
    ("zoom", "order", "low", "high"), [(1, 0, 1, 1), (3, 0, 2.8, 3.2), (6, 1, 2.5, 6), (6, 3, 2, 6)]
)
def test_an_enlarged_raster_is_recognised(zoom, order, low, high):
    surface = ndimage.zoom(fractal_surface(192, np.random.default_rng(0)), zoom, order=order)
    assert low <= oversampling([surface[:192, :192]]) <= high
