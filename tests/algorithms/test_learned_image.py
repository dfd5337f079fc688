"""The learned method for images, alone and with a DEM, through processing.run."""

import numpy as np
import pytest
from qgis.core import NULL
from scipy import ndimage

from lithotrace.benchmarks.lines.areas import real_area, sunlit_area
from lithotrace.benchmarks.lines.measures import length_on
from lithotrace.benchmarks.scoring import read_lines, score
from lithotrace.core.synthetic.terrain import faulted_terrain, fractal_surface, sunlit_image
from support import rasters, scenes
from support.fractured_rock import fractured_rock
from support.running import column, polylines
from support.shared import shared_file

GROUND = 500 + 0.7 * fractal_surface(240, np.random.default_rng(1))
HEIGHTS, _FAULTS = faulted_terrain(seed=7)
FAULTS, IMAGE = [fault.points for fault in _FAULTS], sunlit_image(HEIGHTS, seed=7)


@pytest.fixture
def find(run, tmp_path):
    def find(image, heights=None, dem_grid=rasters.UTM, **options):
        if heights is not None:
            options["DEM"] = rasters.write(tmp_path / "dem.tif", np.asarray(heights, "float32"), dem_grid)
        path = rasters.write(tmp_path / "image.tif", np.asarray(image, "float32"))
        sun = {} if "NO_SUN" in options else {"SUN_AZIMUTH": 144}
        return run("lineamentsfromimage", INPUT=path, **{**sun, **options})["OUTPUT"]

    return find


def f1(layer, wanted=FAULTS):
    return score(rasters.to_pixels(polylines(layer)), wanted, (600, 600)).f1


def farmland(size, seed):
    """Plots on a turned grid, with two roads."""
    rng = np.random.default_rng(seed)
    across, along = scenes.offsets(size, 25) + size, scenes.offsets(size, 115) + size
    strip = (across / 14).astype(int)
    plot = (along / rng.uniform(15, 40, 200)[strip]).astype(int)
    roads = 50 * (abs(across - size - 42) < 0.7) - 40 * (abs(scenes.offsets(size, 80) + 30) < 0.7)
    tones = rng.normal(110, 22, (200, 200))[strip, plot] + roads
    return ndimage.gaussian_filter(tones, 0.6) + rng.normal(0, 3, (size, size))


@pytest.mark.parametrize(("strike", "sun"), [(0, 100), (33, 144), (90, 200), (140, 30), (60, 330)])
def test_shading_tells_a_valley_from_a_scarp_and_which_way_it_faces(find, strike, sun):
    def lit(relief, **options):
        return find(scenes.lit(GROUND + relief, sun, noise=2), SUN_AZIMUTH=sun, **options)

    valley = lit(scenes.valley(240, strike, 30))
    assert column(valley, "kind").tolist() == ["valley"]
    assert column(valley, "method").tolist() == ["learned"]
    assert column(valley, "sun_azimuth").tolist() == [sun]
    assert scenes.strike_error(column(valley, "azimuth"), strike) < 1.5
    assert column(valley, "length_m") > 30 * 200
    for sense in (1, -1):
        scarp = lit(-sense * 15 * np.tanh(scenes.offsets(240, strike) / 1.5))
        assert column(scarp, "kind").tolist() == ["scarp"]
        assert (column(scarp, "facing") - strike) % 360 == pytest.approx([sense * 90 % 360], abs=1.5)
        assert next(scarp.getFeatures())["height_m"] == NULL
    assert "ridge" in column(lit(-scenes.valley(240, strike, 30), RIDGES=True), "kind")


def test_synthetic_faults_are_found_and_unfaulted_ground_stays_clear(find):
    """One sun hides the faults that strike towards it, so this is the mean of two."""
    assert np.mean([f1(find(sunlit_image(HEIGHTS, azimuth=sun), SUN_AZIMUTH=sun)) for sun in (54, 144)]) >= 0.75
    assert find(sunlit_image(faulted_terrain(faults=0, seed=7)[0])).featureCount() <= 2


def test_fields_and_roads_are_not_drawn(find):
    image = farmland(400, 0)
    assert column(find(image), "length_m").sum() <= 0.1 * column(find(image, METHOD=3), "length_m").sum()


def test_gain_and_offset_do_not_matter(find):
    assert f1(find(IMAGE / 255 - 0.3), rasters.to_pixels(polylines(find(IMAGE * 40 + 7000)))) > 0.98


def test_turning_the_image_with_its_sun_turns_the_result(find):
    upright = [np.column_stack([line[:, 1], 600 - line[:, 0]]) for line in rasters.to_pixels(polylines(find(IMAGE)))]
    assert f1(find(np.rot90(IMAGE), SUN_AZIMUTH=54), upright) > 0.9


@pytest.mark.parametrize("width", [4, 9])
def test_lines_bridge_scan_gaps(find, width):
    whole = rasters.to_pixels(polylines(find(IMAGE)))
    assert f1(find(np.where(scenes.offsets(600, 100) % 32 < width, np.nan, IMAGE)), whole) >= 0.75


@pytest.mark.parametrize("image", [IMAGE, -HEIGHTS], ids=["mosaic", "magnetic grid"])
def test_with_no_sun_lines_are_found_and_no_relief_is_claimed(find, image):
    layer = find(image, NO_SUN=True)
    assert f1(layer) >= 0.6
    assert set(column(layer, "kind")) == {"tonal edge"}
    assert all(feature["sun_azimuth"] == NULL and feature["facing"] == NULL for feature in layer.getFeatures())


@pytest.mark.parametrize("detail", [0, 1])
def test_with_a_dem_the_map_is_the_dems(find, run, tmp_path, detail):
    both = find(IMAGE, HEIGHTS, DETAIL=detail)
    assert "The lines come from the DEM, which" in run.log
    alone = run("lineamentsfromdem", INPUT=tmp_path / "dem.tif", DETAIL=detail)["OUTPUT"]
    for line, same in zip(polylines(both), polylines(alone), strict=True):
        np.testing.assert_allclose(line, same)
    assert all(feature["sun_azimuth"] == NULL for feature in both.getFeatures())


def test_a_coarser_dem_is_read_at_its_own_pixels(find, run, tmp_path):
    coarse = HEIGHTS.reshape(300, 2, 300, 2).mean(axis=(1, 3))
    both = find(IMAGE, coarse, (495_000, 60, 0, 4_000_000, 0, -60))
    alone = run("lineamentsfromdem", INPUT=tmp_path / "dem.tif")["OUTPUT"]
    assert f1(both, rasters.to_pixels(polylines(alone))) > 0.85
    assert f1(both) >= f1(alone) - 0.02  # the tips of two or three of the 14 lines move it by that much


@pytest.mark.parametrize(
    "heights", [HEIGHTS[:, :300], np.where(np.arange(600) < 300, HEIGHTS, np.nan)], ids=["ends", "void"]
)
def test_the_image_gives_the_lines_where_the_dem_has_no_data(find, run, tmp_path, heights):
    layer = find(IMAGE, heights, PROBABILITY=tmp_path / "p.tif")
    assert "from the image on the 50% that it lacks" in run.log
    assert f1(layer) > 0.7
    for line, feature in zip(rasters.to_pixels(polylines(layer)), layer.getFeatures()):
        assert line[:, 0].max() < 302 if feature["sun_azimuth"] == NULL else line[:, 0].min() > 298
    (probability,) = rasters.read(tmp_path / "p.tif")
    assert min(probability[:, :290].max(), probability[:, 310:].max()) > 0.4


def test_a_much_coarser_dem_gives_way_to_the_image_and_the_advice_brings_it_back(find, run):
    coarse, grid = HEIGHTS.reshape(100, 6, 100, 6).mean(axis=(1, 3)), (495_000, 180, 0, 4_000_000, 0, -180)
    both = find(IMAGE, coarse, grid)
    assert "set the scale of interest to 144" in run.warnings
    assert column(both, "length_m").tolist() == column(find(IMAGE), "length_m").tolist()
    find(IMAGE, coarse, grid, SCALE=1440)
    assert "The lines come from the DEM" in run.log


def test_all_lineaments_add_the_fractures_to_the_same_faults(find):
    heights, fractures = fractured_rock(400)
    image = scenes.lit(heights, 160, noise=2)
    both, major = (find(image, SUN_AZIMUTH=160, DETAIL=detail) for detail in (1, 0))
    found, faults = (score(rasters.to_pixels(polylines(layer)), fractures, (400, 400)) for layer in (both, major))
    assert found.recall > max(0.85, faults.recall + 0.2)
    assert found.f1 > max(0.5, 3 * found.chance)
    assert column(both, "length_m")[column(both, "rank") == 1].tolist() == column(major, "length_m").tolist()
    assert set(column(both, "sun_azimuth")) == {160}


def test_all_lineaments_leave_fields_and_roads_nearly_clear(find):
    assert column(find(farmland(400, 0), DETAIL=1), "length_m").sum() / 30 / 400**2 <= 0.008


def test_the_stretched_copy_is_bright_beside_snow_and_keeps_its_gaps(find, tmp_path):
    image = 7000 + 10 * IMAGE
    image[:40], image[-20:] = 50_000 + 10 * IMAGE[:40], np.nan
    find(image, STRETCHED=tmp_path / "copy.tif")
    (copy,) = rasters.read(tmp_path / "copy.tif")
    land = copy[40:-20]
    assert 55 < np.median(land) < 160
    assert np.ptp(np.percentile(land, [5, 95])) > 90
    assert (np.diff(land.ravel()[np.argsort(image[40:-20], axis=None)]) >= 0).all()
    assert not np.nan_to_num(copy[-20:]).any()


def test_salt_lakes_brine_has_no_lines(run, tmp_path):
    image = shared_file("scenes/salt_lake/image.tif")
    found = read_lines(run("lineamentsfromimage", INPUT=image, DETAIL=1, OUTPUT=tmp_path / "a.gpkg")["OUTPUT"], image)
    _, green, _, nir, swir, _ = rasters.read(image)
    lake = ndimage.binary_opening((swir <= 3) & (nir < 0.6 * green), np.ones((7, 7)))  # without the wet salt around it
    assert lake.mean() > 0.15
    assert len(found) > 50
    assert length_on(found, lake) < 1e-4 * lake.sum()


def test_petropolis_in_sunlight_agrees_with_its_geologist(run, tmp_path):
    area, scores = real_area("Petrópolis") or pytest.skip("Petrópolis is not beside this checkout"), []
    for sun in (54, 144):
        image = area.write(sunlit_area(area, sun).image, tmp_path / f"{sun}.tif")
        lines = run("lineamentsfromimage", INPUT=image, SUN_AZIMUTH=sun, DETAIL=1, OUTPUT=tmp_path / f"{sun}.gpkg")
        scores.append(score(read_lines(lines["OUTPUT"], image), area.faults, area.size).f1)
    assert np.mean(scores) >= 0.5


def test_the_probability_peaks_on_the_fault(find, tmp_path):
    find(scenes.lit(GROUND + scenes.valley(240, 60, 30), 144, noise=2), PROBABILITY=tmp_path / "p.tif")
    (probability,), distance = rasters.read(tmp_path / "p.tif"), abs(scenes.offsets(240, 60))
    assert 0.4 < probability[distance < 1].mean() <= probability.max() <= 1
    assert probability[distance > 25].max() < 0.18


def test_novembers_pennsylvania_has_its_grain_with_and_without_scan_gaps(run, tmp_path):
    whole, gaps = shared_file("landsat/pennsylvania/etm_20021125.tif"), shared_file("awkward/scan_gaps.tif")
    found = [
        run("lineamentsfromimage", INPUT=image, SUN_AZIMUTH=159.5, OUTPUT=tmp_path / f"{image.stem}.gpkg")["OUTPUT"]
        for image in (whole, gaps)
    ]
    length, along = column(found[0], "length_m"), scenes.strike_error(column(found[0], "azimuth"), 75) < 15
    assert length[along].sum() > max(0.75 * length.sum(), 12_000)
    assert score(*(read_lines(lines, whole) for lines in found), (300, 300)).f1 >= 0.7


def test_talcas_plain_stays_nearly_clear(run):
    layer = run("lineamentsfromimage", INPUT=shared_file("landsat/talca/etm_20130215.tif"), SUN_AZIMUTH=64.6)["OUTPUT"]
    assert column(layer, "length_m").sum() < 30 * 750
