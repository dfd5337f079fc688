"""The simulator and the training patches. PyTorch is not needed."""

import numpy as np
import pytest

from lithotrace.training.examples import Example, segments_of
from lithotrace.training.patches import Source, StrikeSource
from lithotrace.training.prominence import prominence
from lithotrace.training.real_scenes import real_camera
from lithotrace.training.regions import LATER_REGIONS, REGIONS, held_out
from lithotrace.training.satellite import Satellite
from lithotrace.training.sensors import worn_altimeter
from lithotrace.training.simulator import bedrock, landscapes
from lithotrace.training.simulator.decoys import DECOYS
from lithotrace.training.simulator.erosion import AREA_EXPONENT, erode
from lithotrace.training.simulator.faults import Fault
from lithotrace.training.simulator.fields import Ground
from lithotrace.training.simulator.land_use import land_use
from lithotrace.training.simulator.outcrops import outcrop
from lithotrace.training.simulator.scenes import SETTINGS


def ground(seed=0, size=128):
    return Ground(size, np.random.default_rng(seed))


def test_rivers_reach_the_steady_state_of_the_stream_power_law():
    nodes, heights = ground(size=24).points.astype("complex64"), np.zeros((24, 24), "float32")
    nodes, heights, outlets = nodes[:1].copy(), heights[:1].copy(), np.arange(24)[None] == 0
    ones = np.ones_like(heights)
    for _ in range(200):
        heights += ~outlets
        area = erode(heights, 0.5 * ones, 99 * ones, outlets, nodes, ones)
    assert area[0].tolist() == list(range(24, 0, -1))
    np.testing.assert_allclose(np.diff(heights[0]), 1 / (0.5 * area[0, 1:] ** AREA_EXPONENT), rtol=1e-4)


def test_all_water_reaches_an_outlet():
    rivers, heights = landscapes.Rivers(ground(), 0.3, creep=0.5, critical_slope=2), ground(1).fractal(3)
    rivers.open_rim(heights, 0.1)
    rivers.step(heights)
    assert rivers.area[rivers.outlets].sum() == heights.size


def test_strike_slip_offsets_a_marker_by_the_slip():
    plain = ground(size=256)
    moved = Fault.at(plain, 128 + 128j, 1 + 0j, 4000, 0).offset(plain.points.real, 10)
    assert moved[132, 128] - moved[123, 128] == pytest.approx(10, abs=0.05)


@pytest.mark.parametrize("setting", dict.fromkeys(SETTINGS), ids=lambda setting: setting.__name__)
def test_each_setting_is_seeded_and_has_faults(setting):
    first, again = setting(ground(3)), setting(ground(3))
    np.testing.assert_array_equal(first.heights, again.heights)
    assert np.isfinite(first.heights).all()
    assert first.faults
    assert not np.array_equal(setting(ground(4)).heights, first.heights)


@pytest.mark.parametrize("decoy", [decoy for decoy, _ in DECOYS], ids=lambda decoy: decoy.__name__)
def test_a_decoy_changes_the_ground_and_adds_no_fault(decoy):
    before = 10 * ground().fractal(3.4)
    landscape = landscapes.Landscape(before.copy(), [])
    decoy(ground(1), landscape)
    assert 0.3 < abs(landscape.heights - before).max() < 1000
    assert landscape.faults == []


@pytest.mark.parametrize("seed", range(8))
def test_the_target_follows_the_ground_through_every_augmentation(seed):
    rows, columns = np.indices((400, 400)) + 0.5
    heights = (-30 * np.exp(-((rows - 0.3 * columns - 140) ** 2) / 18)).astype("float32")
    example = Example(heights, segments_of([np.array([[0, 140], [400, 260]])]), segments_of([]))
    patch = Source(example, (0.7, 1.6), (1, 1)).patch(np.random.default_rng(seed))
    curvature = patch.features.detail[..., 2].reshape(80, 2, 80, 2).mean(axis=(1, 3))
    on_line = patch.target[0] * patch.weight[0] > 0.9
    assert curvature[on_line].mean() > 0.7 * np.sort(curvature, axis=None)[-on_line.sum() :].mean() > 0
    row, column = np.nonzero(on_line)
    points = column + 1j * row
    double = ((points - points.mean()) ** 2).sum()
    assert patch.target[2:, on_line].mean(axis=1) @ [1, 1j] == pytest.approx(double / abs(double), abs=0.05)


def test_the_slopes_that_face_the_told_sun_are_the_bright_ones():
    satellite, rng = Satellite([land_use(0)], [land_use(1)[0]]), np.random.default_rng(0)
    hills = (2 * ground(size=160).noise(4)).astype("float32")
    down, right = np.gradient(hills)
    agreement = []
    for record in (satellite(hills, 1, rng) for _ in range(20)):
        if record.sun:
            known, facing = ~np.isnan(record.values), -(right * record.sun.real + down * record.sun.imag)
            agreement.append(np.corrcoef(facing[known], record.values[known])[0, 1])
    assert len(agreement) > 12
    assert np.median(agreement) > 0.7
    assert min(agreement) > 0.2


def test_a_simulated_outcrop_is_seeded_and_dark_along_its_fractures():
    examples = [outcrop(seed) for seed in range(4)]
    np.testing.assert_array_equal(examples[0].heights, outcrop(0).heights)
    ratios = []
    for example in (one for one in examples if len(one.faults)):
        column, row = example.faults[:, :2].astype(int).T
        ratios.append(np.median(example.heights[row, column, 0]) / np.median(example.heights[..., 0]))
    assert np.mean(ratios) < 0.8


def test_fractured_rock_is_seeded_and_its_fractures_are_valleys():
    example = bedrock.bedrock(2)
    np.testing.assert_array_equal(example.heights, bedrock.bedrock(2).heights)
    shifted = example.faults + 4
    assert np.median(prominence(example.heights, example.faults)) > 2 * np.median(prominence(example.heights, shifted))
    assert not len(bedrock.gullied(1).faults)
    assert not len(bedrock.plain(0).faults)


@pytest.mark.parametrize("seed", range(6))
def test_the_class_of_strike_follows_the_ground_through_every_augmentation(seed):
    rows, columns = np.indices((200, 200)) + 0.5
    heights = (-30 * np.exp(-((rows - 0.3 * columns - 70) ** 2) / 8)).astype("float32")
    example = Example(heights, segments_of([np.array([[0, 70], [200, 130]])]), segments_of([]))
    patch = StrikeSource(example, (0.7, 1.4), sensor=worn_altimeter).patch(np.random.default_rng(seed))
    row, column = np.nonzero(patch.target.sum(axis=0) > 0.8)
    assert np.nanmean(patch.ground[row, column]) < 0.8 * np.nanmin(patch.ground)
    points, classes = column + 1j * row, np.exp(2j * np.pi * np.arange(12) / 12)
    turn = ((points - points.mean()) ** 2).sum() / (patch.target.sum(axis=(1, 2)) @ classes)
    assert np.angle(turn) == pytest.approx(0, abs=0.05)


def test_a_real_scenes_sun_turns_with_its_patch():
    hills, sun, rng = (2 * ground(size=256).noise(4)).astype("float32"), np.exp(0.7j), np.random.default_rng(0)
    down, right = np.gradient(hills)
    layers = np.dstack([hills, 0.5 - 0.3 * (right * sun.real + down * sun.imag)]).astype("float32")
    source = StrikeSource(Example.unfaulted(layers), (0.8, 1.2), sensor=real_camera, sun=sun)
    lit = [patch for patch in (source.patch(rng) for _ in range(10)) if patch.record.sun]
    assert len(lit) > 5
    for patch in lit:
        down, right = np.gradient(patch.ground)
        facing = -(right * patch.record.sun.real + down * patch.record.sun.imag)
        known = np.isfinite(facing + patch.record.values)
        assert np.corrcoef(facing[known], patch.record.values[known])[0, 1] > 0.85


def test_the_whole_maps_are_never_trained_on_and_each_region_is_held_out_once():
    regions = REGIONS + LATER_REGIONS
    assert not {region.name for region in regions} & {"flagstaff", "petropolis"}
    assert all(path.exists() for one in regions for source in ("dem", "image") for path in held_out(one.fold, source))
