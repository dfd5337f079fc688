"""The learned method through processing.run."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from scipy import ndimage

from lithotrace.benchmarks.lines.eroded import eroded_ground
from lithotrace.benchmarks.scoring import read_lines, score
from lithotrace.core.synthetic.terrain import faulted_terrain, fractal_surface
from support import rasters, scenes
from support.running import column, polylines
from support.shared import shared_file

GROUND = 500 + 0.5 * fractal_surface(240, np.random.default_rng(1))


@pytest.fixture(scope="module")
def terrain():
    heights, faults = faulted_terrain(seed=7)
    return heights, [fault.points for fault in faults]


@pytest.fixture(scope="module")
def eroded():
    pytest.importorskip("fastscapelib")
    return eroded_ground(0)


@pytest.fixture
def find(run, tmp_path):
    def find(heights, pixel=30, **options):
        path = rasters.write(tmp_path / "dem.tif", np.asarray(heights, "float32"), grid(pixel))
        return run("lineamentsfromdem", INPUT=path, **options)["OUTPUT"]

    return find


def grid(pixel):
    return 495_000, pixel, 0, 4_000_000, 0, -pixel


def pixel_lines(layer, pixel=30):
    return rasters.to_pixels(polylines(layer), grid(pixel))


def f1(found, wanted, tolerance=4):
    return score(found, wanted, (600, 600), tolerance).f1


def turn_of(line):
    heading = np.degrees(np.unwrap(np.arctan2(*np.diff(line, axis=0).T)))
    return np.ptp(heading)


@pytest.mark.parametrize("strike", [0, 33, 45, 90, 140])
@pytest.mark.parametrize("ground", [GROUND, 500], ids=["rough", "clean"])
def test_each_landform_gives_one_line_of_its_kind(find, strike, ground):
    offset = scenes.offsets(240, strike)
    valley = find(ground + scenes.valley(240, strike, 30))
    assert column(valley, "kind").tolist() == ["valley"]
    assert column(valley, "method").tolist() == ["learned"]
    assert scenes.strike_error(column(valley, "azimuth"), strike) < 1
    assert column(valley, "length_m") > 30 * 215
    assert column(valley, "sinuosity") == pytest.approx([1], abs=0.005)

    for tilt in (0, 2):  # the second faces uphill
        scarp = find(ground - 15 * np.tanh(offset / 1.5) + tilt * offset)
        assert column(scarp, "kind").tolist() == ["scarp"]
        assert column(scarp, "height_m") == pytest.approx([30], rel=0.1)
        assert column(scarp, "facing") == pytest.approx([strike + 90], abs=1)

    ridge = ground - scenes.valley(240, strike, 30)
    assert find(ridge).featureCount() == 0
    assert column(find(ridge, RIDGES=True), "kind").tolist() == ["ridge"]


@pytest.mark.parametrize("strike", [20, 250])
def test_a_range_front_is_one_line_at_its_foot_and_its_gullies_are_none(find, eroded, strike):
    inland = -scenes.offsets(400, strike)
    flank = np.tanh(inland.clip(0) / 20)  # rounded, since a straight break at its top would be a second line
    heights = 800 + 0.3 * np.minimum(inland, 0) + flank * (250 + 3 * (eroded - eroded.min()))
    layer = find(heights + 0.3 * fractal_surface(400, np.random.default_rng(0)))
    assert column(layer, "kind").tolist() == ["range front"]
    assert column(layer, "facing") == pytest.approx([strike + 90], abs=2)
    assert column(layer, "height_m") == pytest.approx([250 + 3 * (eroded.mean() - eroded.min())], rel=0.25)
    (line,) = pixel_lines(layer)
    assert abs(ndimage.map_coordinates(inland, line.T[::-1] - 0.5, order=1, mode="nearest")).max() < 4


def test_a_short_scarp_and_a_long_wide_valley_come_out_once_each(find):
    rows, columns = np.indices((400, 1000)) + 0.5
    axis = 270 + 0.06 * (columns - 500)
    valley = -250 * np.exp(-(((rows - axis) / 22) ** 2) / 2)
    ends = (1 + np.tanh((33 - abs(rows - 80)) / (3 + abs(columns - 300)))) / 2
    scarp = 15 * np.tanh((columns - 300) / 1.5) * np.exp(-(((columns - 300) / 45) ** 2)) * ends
    layer = find(900 + 2 * fractal_surface(1000, np.random.default_rng(0))[:400] + valley + scarp)
    found = dict(zip(column(layer, "kind"), pixel_lines(layer)))
    assert sorted(column(layer, "kind")) == ["scarp", "valley"]
    assert np.ptp(found["valley"][:, 0]) > 900
    assert abs(found["valley"][:, 1] - 270 - 0.06 * (found["valley"][:, 0] - 500)).max() < 11
    assert sorted(found["scarp"][[0, -1], 1]) == pytest.approx([47, 113], abs=25)  # lines overrun a tip a little


def test_lines_pass_through_a_crossing_and_a_gap(find):
    first, second = scenes.valley(240, 20, 30), scenes.valley(240, 95, 30)
    layer = find(GROUND + np.minimum(first, second * (abs(scenes.offsets(240, 5) - 60) > 7)))
    assert sorted(column(layer, "azimuth")) == pytest.approx([20, 95], abs=1)
    assert (column(layer, "length_m") > 30 * 215).all()


@pytest.mark.parametrize("pixel", [1, 30, 250])
def test_synthetic_faults_are_found_from_lidar_to_coarse_grids(find, terrain, pixel):
    heights, faults = terrain
    assert f1(pixel_lines(find(heights * pixel / 30, pixel), pixel), faults) >= 0.8


@pytest.mark.parametrize("exponent", [3.0, 3.6, 4.4])
def test_fractal_ground_with_no_faults_gives_next_to_no_lines(find, exponent):
    assert find(faulted_terrain(faults=0, seed=3, exponent=exponent)[0]).featureCount() <= 2


@pytest.mark.parametrize("pixel", [5, 10, 12.5])
def test_unfaulted_ground_is_as_clear_at_any_pixel_size(find, pixel):
    assert find(faulted_terrain(faults=0, seed=3)[0] * pixel / 30, pixel).featureCount() <= 2


def test_drainage_is_not_drawn(find, eroded):
    assert max(find(eroded).featureCount(), find(eroded, SCALE=240).featureCount()) <= 4
    assert find(eroded, METHOD=1, SCALE=240).featureCount() > 10  # so it has long valleys to resist


@pytest.mark.parametrize(
    "heights",
    [
        500 + 3 * scenes.offsets(240, 33),
        np.floor(500 + 0.05 * scenes.offsets(240, 33)),
        np.where(abs(scenes.offsets(240, 12)) > 80, np.nan, GROUND + 4 * scenes.offsets(240, 12)),
        np.where(scenes.offsets(240, 98) % 32 < 7, np.nan, GROUND),
        np.full((240, 240), 7),
        GROUND + 20 * np.tanh((scenes.offsets(240, 0) + 117) / 1.5),
    ],
    ids=["plane", "whole-metre terraces", "collar", "scan gaps", "constant", "step along the edge"],
)
def test_artefacts_are_not_lineaments(find, run, heights):
    assert find(heights).featureCount() == 0
    assert "No lineaments were found" in run.warnings


@pytest.mark.parametrize("width", [1, 6, 20])
def test_a_coast_is_not_drawn_but_a_valley_runs_down_to_it(find, width):
    shore = ((scenes.offsets(240, 25) + 60) / width).clip(0, 1)
    layer = find(shore * (GROUND - 380 + scenes.valley(240, 110, 30)))
    assert column(layer, "azimuth") == pytest.approx([110], abs=2)
    assert column(layer, "length_m") > 30 * 150


@pytest.mark.parametrize(
    "missing",
    [scenes.offsets(600, 98) % 32 < 4, np.random.default_rng(0).random((600, 600)) < 0.03],
    ids=["scan gaps", "specks"],
)
def test_lines_cross_small_gaps(find, terrain, missing):
    assert f1(pixel_lines(find(np.where(missing, np.nan, terrain[0]))), terrain[1]) > 0.7


@pytest.mark.parametrize("angle", [30, 90])
def test_turning_the_dem_turns_the_result(find, terrain, angle):
    heights, _ = terrain
    disc = np.hypot(*(np.indices(heights.shape) - 299.5)) < 295
    upright, turned = (
        pixel_lines(find(np.where(disc, ndimage.rotate(heights, turn, reshape=False), np.nan))) for turn in (0, angle)
    )
    sin, cos = np.sin(np.radians(angle)), np.cos(np.radians(angle))
    assert f1([(line - 300) @ [[cos, sin], [-sin, cos]] + 300 for line in turned], upright, 2) > 0.9


def test_adjoining_sheets_match_the_whole(find, terrain):
    heights, _ = terrain
    corners = [np.array([column, row]) for column in (0, 300) for row in (0, 300)]
    sheets = [line + at for at in corners for line in pixel_lines(find(heights[at[1] :, at[0] :][:300, :300]))]
    assert f1(sheets, pixel_lines(find(heights))) >= 0.85


def test_the_datum_of_the_heights_does_not_matter(find, terrain):
    assert f1(pixel_lines(find(terrain[0] - 3000)), pixel_lines(find(terrain[0] + 4000)), 1) > 0.98


def test_sensitivity_adds_lines_and_keeps_the_sure_ones(find, terrain):
    low, usual, high = (find(terrain[0], SENSITIVITY=value) for value in (10, 50, 100))
    assert 0 < low.featureCount() < usual.featureCount() < high.featureCount()
    assert set(column(low, "confidence")) < set(column(usual, "confidence"))
    assert score(pixel_lines(high), pixel_lines(usual), (600, 600)).recall > 0.97


def test_the_scale_of_interest_picks_the_wide_valley_over_the_ditch(find):
    ground = fractal_surface(600, np.random.default_rng(0)) + scenes.valley(600, 30, 8, 1.5)
    ground += scenes.valley(600, 110, 300, 50)
    assert scenes.strike_error(column(find(ground), "azimuth"), 30).min() < 1
    assert scenes.strike_error(column(find(ground, SCALE=2500), "azimuth"), 110).max() < 2


@pytest.mark.parametrize("method", [0, 1], ids=["learned", "adaptive"])
def test_straightness_cuts_an_arc_and_loses_none_of_it(find, method):
    radius = np.hypot(*(np.indices((240, 240)) + 0.5))
    heights = GROUND - 30 * np.exp(-((radius - 200) ** 2) / 8)
    whole, parts = (find(heights, METHOD=method, MAX_TURN=angle) for angle in (360, 30))
    assert column(whole, "sinuosity") == pytest.approx([np.pi / 2 / np.sqrt(2)], abs=0.015)
    assert 3 <= parts.featureCount() <= 5
    assert max(map(turn_of, pixel_lines(parts))) <= 31
    assert column(parts, "length_m").sum() == pytest.approx(column(whole, "length_m").sum(), rel=0.01)
    assert (find(heights, METHOD=method).featureCount() == 1) == (method == 1)


def test_the_probability_lies_on_the_dems_grid_and_peaks_on_the_fault(find, tmp_path):
    heights = GROUND + scenes.valley(240, 60, 30)
    heights[:20, :30] = np.nan
    find(heights[:, :231], PROBABILITY=tmp_path / "p.tif")
    (probability,), distance = rasters.read(tmp_path / "p.tif"), abs(scenes.offsets(240, 60))[:, :231]
    assert probability.shape == (240, 231)
    assert np.isnan(probability[:18, :28]).all()
    assert not np.isnan(probability[22:, :]).any()
    assert 0.5 < probability[distance < 1].mean() <= np.nanmax(probability) <= 1
    assert 0 <= np.nanmin(probability) <= np.nanmax(probability[distance > 25]) < 0.15


def test_the_adaptive_method_has_no_probability(find, tmp_path):
    with pytest.raises(QgsProcessingException, match="Only the learned method"):
        find(GROUND, METHOD=1, PROBABILITY=tmp_path / "p.tif")
    assert not (tmp_path / "p.tif").exists()


def test_the_report_names_the_method(find, tmp_path):
    find(GROUND + scenes.valley(240, 60), REPORT=tmp_path / "report.html")
    text = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "learned method:" in text
    assert "adaptive method:" not in text


def test_magadi_agrees_with_its_geologist(run, tmp_path):
    dem = shared_file("lineaments/magadi/dem.tif")
    found = read_lines(run("lineamentsfromdem", INPUT=dem, OUTPUT=tmp_path / "a.gpkg")["OUTPUT"], dem)
    mapped, size = read_lines(dem.with_name("mapped.gpkg"), dem), rasters.read(dem).shape[:0:-1]
    assert score(found, mapped, size).f1 >= 0.62
    surest, rest = (score(half, mapped, size) for half in (found[: len(found) // 2], found[len(found) // 2 :]))
    assert surest.precision > rest.precision + 0.1


def test_few_lines_of_big_tujunga_wind(run):
    layer = run("lineamentsfromdem", INPUT=shared_file("lineaments/unmapped/bigtujunga.tif"))["OUTPUT"]
    length, winding = column(layer, "length_m"), np.array([turn_of(line) > 45 for line in polylines(layer)])
    assert length.sum() > 30_000
    assert length[winding].sum() <= 0.15 * length.sum()
