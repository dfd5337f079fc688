"""The learned detector's numerics."""

from pathlib import Path

import numpy as np
import pytest
from scipy import ndimage

from lithotrace.core.lineaments.learned.convolution import convolve, transformed
from lithotrace.core.lineaments.learned.crests import crest_points
from lithotrace.core.lineaments.learned.detectors import DEM_WEIGHTS, IMAGE_WEIGHTS, PHOTO_WEIGHTS, load_weights
from lithotrace.core.lineaments.learned.evidence import Evidence, coarser
from lithotrace.core.lineaments.learned.features import doubled, relief_features
from lithotrace.core.lineaments.learned.network import STRIKES, predict, predict_strikes
from lithotrace.core.lineaments.learned.tracing import Thresholds, trace
from lithotrace.core.runtime import matmul
from lithotrace.core.synthetic.terrain import faulted_terrain

HEIGHTS = faulted_terrain(96, faults=3, seed=2)[0]


def predicted(heights, flat=0.3):
    return np.array(predict(load_weights(DEM_WEIGHTS.faults), relief_features(np.ascontiguousarray(heights), flat)))


@pytest.mark.parametrize("blas", [True, False], ids=["numpy", "scipy"])
def test_our_inference_equals_pytorchs(monkeypatch, blas):
    monkeypatch.setattr(matmul, "numpy_has_blas", lambda: blas)
    with np.load(Path(__file__).parents[1] / "data" / "network_reference.npz") as stored:
        assert stored["output"][0].max() > 0.3
        np.testing.assert_allclose(predicted(stored["heights"], float(stored["flat"])), stored["output"], atol=2e-4)


@pytest.mark.parametrize("weights", [*DEM_WEIGHTS, *IMAGE_WEIGHTS, PHOTO_WEIGHTS], ids=lambda path: path.stem)
def test_the_weights_are_small_plain_arrays(weights):
    assert weights.stat().st_size < 1.5e6
    with np.load(weights, allow_pickle=False) as arrays:
        assert all(values.dtype == np.float16 and np.isfinite(values).all() for values in arrays.values())


def test_a_quarter_turn_turns_the_prediction():
    turned = np.rot90(predicted(HEIGHTS), axes=(1, 2)) * np.array([1, 1, -1, -1])[:, None, None]
    np.testing.assert_allclose(predicted(np.rot90(HEIGHTS)), turned, atol=1e-3)


def test_a_quarter_turn_turns_the_classes_of_strike():
    def strikes(heights):
        return predict_strikes(load_weights(DEM_WEIGHTS.lineaments), relief_features(heights.copy(), 0.3))

    turned = np.roll(np.rot90(strikes(HEIGHTS)), STRIKES // 2, axis=2)
    np.testing.assert_allclose(strikes(np.rot90(HEIGHTS)), turned, atol=0.02)


@pytest.mark.parametrize("blas", [True, False], ids=["numpy", "scipy"])
@pytest.mark.parametrize("shape", [(1, 1), (7, 10), (64, 301)])
def test_winograds_convolution_equals_the_plain_sum(monkeypatch, blas, shape):
    monkeypatch.setattr(matmul, "numpy_has_blas", lambda: blas)
    rng = np.random.default_rng(0)
    x, filters, added = (
        rng.normal(size=size).astype("float32") for size in ((*shape, 24), (3, 3, 24, 16), (*shape, 16))
    )
    windows = np.lib.stride_tricks.sliding_window_view(np.pad(x, ((1, 1), (1, 1), (0, 0))), (3, 3), (0, 1))
    plain = np.einsum("rciyx,yxio->rco", windows, filters.astype(float)) + added + np.arange(16)
    found = convolve(x, transformed(filters), np.arange(16, dtype="float32"), added)
    np.testing.assert_allclose(found, plain.clip(0), atol=5e-4)


def test_a_residual_layer_may_overwrite_its_input():
    rng = np.random.default_rng(0)
    x, filters = (rng.normal(size=size).astype("float32") for size in ((50, 400, 16), (3, 3, 16, 16)))
    arguments = transformed(filters), np.ones(16, "float32")
    np.testing.assert_array_equal(convolve(x, *arguments, x.copy()), convolve(x, *arguments, x))


def test_the_unit_of_height_drops_out():
    np.testing.assert_allclose(predicted(HEIGHTS * 4, 1.2), predicted(HEIGHTS), atol=1e-4)


def test_enlarging_is_bilinear():
    values = np.random.default_rng(0).random((5, 7)).astype("float32")
    np.testing.assert_allclose(doubled(values), ndimage.zoom(values, 2, order=1, mode="nearest", grid_mode=True), 1e-5)


def test_a_coarser_pixel_needs_three_of_its_four():
    heights = np.array([[1, 2, 3, np.nan, np.nan, np.nan], [3, 6, 6, 9, 1, 1]], "float32")
    np.testing.assert_allclose(coarser(heights), [[3, 6, np.nan]])


@pytest.mark.parametrize("degrees", [0, 10, 45, 77, 90, 135])
def test_a_crest_is_traced_to_a_fraction_of_a_pixel_and_ends_with_its_evidence(degrees):
    direction = np.exp(1j * np.radians(degrees))
    rows, columns = 2 * np.indices((100, 100)) + 1
    local = (columns + 1j * rows - (100.3 + 99.6j)) / direction
    probability = 0.8 * np.exp(-((local.imag / 2.5) ** 2)) * (abs(local.real) < 60)
    points = crest_points(
        Evidence(*np.multiply.outer([1, (direction**2).real, (direction**2).imag, 0], probability**1.5)), 0.1
    )
    paths, confidence = trace(points, Thresholds.at(0.2, 50), 40)
    (line,) = paths.lines()
    local = (line @ [1, 1j] - (100.3 + 99.6j)) / direction
    assert abs(local.imag).max() < 0.75
    assert abs(local.imag[3:-3]).max() < 0.35  # the tips are less sure
    assert sorted(local.real[[0, -1]]) == pytest.approx([-60, 60], abs=2.5)
    assert 0.5 < confidence[0] < 0.8
