"""The whole lineament map of a DEM, through processing.run."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import NULL

from lithotrace.benchmarks.lines.eroded import eroded_ground
from lithotrace.benchmarks.scoring import read_lines, score
from lithotrace.core.cli import main
from lithotrace.core.synthetic.terrain import faulted_terrain, fractal_surface
from support import rasters, scenes
from support.fractured_rock import fractured_rock
from support.running import column, polylines
from support.shared import shared_file

HEIGHTS, FRACTURES = fractured_rock(400)
FAULTED = faulted_terrain(400, faults=6, seed=7)[0] / 2 + HEIGHTS / 2


@pytest.fixture
def find(run, tmp_path):
    def find(heights, grid=rasters.UTM, **options):
        path = rasters.write(tmp_path / "dem.tif", np.asarray(heights, "float32"), grid)
        return run("lineamentsfromdem", INPUT=path, **{"DETAIL": 1, **options})["OUTPUT"]

    return find


def lines_of(layer, rank=None, grid=rasters.UTM):
    lines = rasters.to_pixels(polylines(layer), grid)
    return [line for line, own in zip(lines, column(layer, "rank")) if rank in (None, own)]


def f1(found, wanted, tolerance=4):
    return score(found, wanted, (400, 400), tolerance).f1


def density(layer, heights):
    return column(layer, "length_m").sum() / 30 / heights.size


def test_the_dialog_starts_with_all_lineaments_and_a_script_gets_major_faults(provider, run, tmp_path):
    for name in ("lineamentsfromdem", "lineamentsfromimage"):
        first, second = provider.algorithm(name).parameterDefinitions()[:2]
        assert (first.name(), second.name()) == ("INPUT", "DETAIL")
        assert (second.defaultValue(), second.defaultValueForGui()) == (0, 1)
    layer = run("lineamentsfromdem", INPUT=rasters.write(tmp_path / "dem.tif", FAULTED))["OUTPUT"]
    assert set(column(layer, "rank")) == {1}


def test_crossing_fractures_are_found_as_straight_lines_with_every_field(find):
    layer = find(HEIGHTS)
    assert f1(lines_of(layer), FRACTURES) > 0.8
    assert {len(line) for line in lines_of(layer, 2)} == {2}
    for feature in layer.getFeatures():
        assert NULL not in [feature[name] for name in ("azimuth", "length_m", "kind", "sinuosity", "rank")]
        assert 0 < feature["confidence"] <= 1
        assert (feature["facing"] == NULL) == (feature["height_m"] == NULL) == (feature["kind"] == "valley")
    assert np.mean(column(layer, "kind")[column(layer, "rank") == 2] == "valley") > 0.8


def test_the_major_faults_are_the_same_in_both_and_no_line_doubles_one(find):
    both, major = find(FAULTED), find(FAULTED, DETAIL=0)
    assert 3 < major.featureCount() < both.featureCount() / 3
    for line, same in zip(lines_of(major), lines_of(both, 1), strict=True):
        np.testing.assert_array_equal(line, same)
    assert score(lines_of(both, 2), lines_of(major), (400, 400)).recall < 0.02


@pytest.mark.parametrize("strike", [0, 33, 45])
def test_one_valley_is_one_line(find, strike):
    layer = find(500 + 0.5 * fractal_surface(240, np.random.default_rng(1)) + scenes.valley(240, strike, 30))
    assert column(layer, "rank").tolist() == [1]


def test_a_foliated_belt_keeps_its_close_lines_apart(find):
    across = scenes.offsets(240, 62)
    places = np.cumsum(np.random.default_rng(0).uniform(5, 8, 12)) - 40
    belt = sum(np.exp(-((across - place) ** 2) / 2.5) for place in places)
    layer = find(HEIGHTS[:240, :240] / 3 - 18 * belt)
    along = [
        line for line, error in zip(lines_of(layer), scenes.strike_error(column(layer, "azimuth"), 62)) if error < 4
    ]
    offsets = np.array([(line.mean(axis=0) - 120) @ [np.cos(np.radians(62)), np.sin(np.radians(62))] for line in along])
    assert (abs(offsets[:, None] - places).min(axis=0) < 1.5).sum() >= 11


def test_sensitivity_runs_from_a_sparse_map_to_a_dense_one(find):
    heights = HEIGHTS + 2 * faulted_terrain(400, faults=0, seed=2)[0]
    densities = [density(find(heights, SENSITIVITY=value), heights) for value in (0, 25, 50, 75, 100)]
    assert densities == sorted(densities)
    assert densities[-1] > 3 * densities[0]


def test_the_minimum_length_holds_for_both_ranks(find):
    assert 360 <= column(find(HEIGHTS), "length_m").min() < 750
    assert column(find(HEIGHTS, MIN_LENGTH=1500), "length_m").min() >= 1500


def test_ordinary_drainage_stays_nearly_clear(find):
    pytest.importorskip("fastscapelib")
    heights = eroded_ground(0)
    assert density(find(heights), heights) <= 0.003
    assert density(find(heights, SCALE=240), heights) <= 0.003  # it is so smooth that by default it is reduced


_ROWS, _COLUMNS = np.indices((300, 300))
_SMOOTH = 500 + 3 * fractal_surface(300, np.random.default_rng(3), 4.2)


@pytest.mark.parametrize(
    "heights",
    [
        20 + np.rint(scenes.roughness(300, 0, 1.5) + np.random.default_rng(0).normal(0, 0.7, (300, 300))),
        np.floor(500 + 0.05 * scenes.offsets(300, 33)),
        np.rint((_SMOOTH + 2 * _ROWS) / 20) * 20,
        _SMOOTH + 0.5 * np.random.default_rng(0).normal(size=300),
        (_SMOOTH + 4 * _ROWS + 3 * _COLUMNS)[np.ix_(*[(np.arange(300) / 1.04).astype(int)] * 2)],
        np.where(abs(scenes.offsets(300, 12)) > 90, np.nan, _SMOOTH),
    ],
    ids=["noisy plain", "whole metres", "steps of 20 m", "stripes", "nearest neighbour", "collar"],
)
def test_plains_and_artefacts_stay_nearly_clear(find, heights):
    assert density(find(heights), heights) <= 0.005  # one line across so small a sheet is 0.0033


def test_adjoining_sheets_match_the_whole(find):
    corners = [np.array([column, row]) for column in (0, 197) for row in (0, 205)]
    sheets = [
        line + at
        for at in corners
        for line in lines_of(find(HEIGHTS[at[1] : 400 if at[1] else 205, at[0] : 400 if at[0] else 197]))
    ]
    assert f1(sheets, lines_of(find(HEIGHTS))) >= 0.85


def test_a_line_is_whole_where_two_blocks_meet(find):
    alone = lines_of(find(HEIGHTS), 2)
    wide = lines_of(find(np.pad(HEIGHTS, ((0, 0), (256, 272)), constant_values=np.nan)), 2)  # blocks of 464 px
    crossing = [line for line in alone if line[:, 0].min() < 204 and line[:, 0].max() > 212]
    assert len(crossing) >= 2
    for line in crossing:
        assert max(f1([other - [256, 0]], [line]) for other in wide if abs(other[:, 0].mean() - 464) < 60) > 0.9


@pytest.mark.parametrize(("factor", "resampling"), [(2, "near"), (2.4, "bilinear"), (3, "cubic"), (2.4, "lanczos")])
def test_an_enlarged_dem_in_whole_metres_gives_the_same_map(find, run, tmp_path, factor, resampling):
    wanted, size = find(FAULTED), 30 / factor
    options = {"xRes": size, "yRes": size, "resampleAlg": resampling, "outputType": gdal.GDT_Int16}
    gdal.Warp(str(tmp_path / "large.tif"), str(tmp_path / "dem.tif"), **options).FlushCache()
    found = run("lineamentsfromdem", INPUT=tmp_path / "large.tif", DETAIL=1)["OUTPUT"]
    assert "finest detail is 30 m wide" in run.log
    assert min(f1(lines_of(found, rank), lines_of(wanted, rank)) for rank in (1, 2)) >= 0.8


@pytest.mark.parametrize("pixel", [5, 10, 12.5, 90])
def test_the_same_relief_gives_the_same_map_at_any_pixel_size(find, pixel):
    grid = (495_000, pixel, 0, 4_000_000, 0, -pixel)
    scaled, usual = find(FAULTED * pixel / 30, grid), find(FAULTED)
    for rank in (1, 2):
        assert f1(lines_of(scaled, rank, grid), lines_of(usual, rank), 1) > 0.95


def test_lidar_gets_a_warning_with_a_scale(find, run):
    find(FAULTED / 30, (495_000, 1, 0, 4_000_000, 0, -1))
    assert "roads, banks and ditches" in run.warnings
    find(FAULTED / 30, (495_000, 1, 0, 4_000_000, 0, -1), SCALE=80)
    assert "ditches" not in run.warnings


def test_the_other_methods_have_no_ranks(find):
    layer = find(FAULTED, METHOD=1)
    assert layer.featureCount()
    assert all(feature["rank"] == NULL for feature in layer.getFeatures())


def test_the_command_has_the_choice(find, tmp_path):
    wanted = column(find(FAULTED), "rank")
    for options, ranks in (([], wanted[wanted == 1]), (["--detail", "all"], wanted)):
        assert main(["lineaments", "-q", "--dem", str(tmp_path / "dem.tif"), str(tmp_path / "a.gpkg"), *options]) == 0
        assert column(tmp_path / "a.gpkg", "rank").tolist() == ranks.tolist()


@pytest.mark.parametrize(("area", "floor"), [("petropolis", 0.65), ("flagstaff", 0.43)])
def test_whole_maps_agree_with_their_geologists(run, tmp_path, area, floor):
    dem = shared_file(f"lineaments/{area}/dem.tif")
    found = read_lines(run("lineamentsfromdem", INPUT=dem, DETAIL=1, OUTPUT=tmp_path / "a.gpkg")["OUTPUT"], dem)
    assert score(found, read_lines(dem.with_name("mapped.gpkg"), dem), rasters.read(dem).shape[:0:-1]).f1 >= floor


def test_carrizos_fault_is_one_line(run):
    layer = run("lineamentsfromdem", INPUT=shared_file("lidar/carrizo.tif"), DETAIL=1)["OUTPUT"]
    assert (column(layer, "length_m")[scenes.strike_error(column(layer, "azimuth"), 0) < 2] > 850).any()


def test_the_guides_recipe_for_a_magnetic_grid_finds_its_rift_faults(run):
    layer = run("lineamentsfromdem", INPUT=shared_file("magnetic/total_field.tif"), DETAIL=1, KEEP_FILL=True)["OUTPUT"]
    length, along_rift = column(layer, "length_m"), scenes.strike_error(column(layer, "azimuth"), 165) < 30
    assert len(length) > 60
    assert length[along_rift].sum() > length.sum() / 2


def test_the_advice_for_lidar_clears_real_farmland(run):
    dem = shared_file("lidar/farmland.tif")
    counts = [run("lineamentsfromdem", INPUT=dem, DETAIL=1, SCALE=scale)["COUNT"] for scale in (None, 80)]
    assert counts[1] <= 15 < counts[0] / 10
