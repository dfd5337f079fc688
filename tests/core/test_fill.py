"""Undeclared fill is read as no data, and real ground never is."""

import pickle

import numpy as np
import pytest
from osgeo import gdal
from scipy import ndimage

from lithotrace.core.io.rasters.source import RasterSource
from lithotrace.core.synthetic.terrain import faulted_terrain
from lithotrace.core.workflows.job import Job
from support import fill_kinds as kinds
from support import rasters
from support.shared import shared_file

_GROUND = faulted_terrain(300, faults=3)[0][None, :260]
HEIGHTS = np.rint(600 + 900 * (_GROUND - _GROUND.min()) / np.ptp(_GROUND)).astype("int16")
_SHADE = np.gradient(_GROUND[0], axis=1)
_NOISE = np.random.default_rng(0).normal(0, 2, (3, 260, 300))
IMAGE = (np.array([70, 90, 110])[:, None, None] + 15 * _SHADE / _SHADE.std() + _NOISE).clip(5, 230).astype("uint8")


def opened(path, *, dem=False, keeps_fill=False):
    """The pixels and the log."""
    source = RasterSource(str(path))
    with Job(keeps_fill=keeps_fill) as job:
        raster = job.open(source.as_dem() if dem else source)
        return raster.read(raster.grid.window), " ".join(job.messages)


@pytest.fixture
def read(tmp_path):
    return lambda pixels, dem=False, **options: opened(rasters.write(tmp_path / "a.tif", pixels, **options), dem=dem)


@pytest.mark.parametrize("kind", kinds.DEM_FILL)
def test_fill_in_a_dem_is_as_if_declared(read, kind):
    pixels, holes = kinds.filled(HEIGHTS, *kinds.DEM_FILL[kind])
    values, log = read(pixels, dem=True)
    np.testing.assert_array_equal(values, np.where(holes, np.nan, HEIGHTS))
    assert "no data" in log
    assert str(kinds.DEM_FILL[kind][0]) in log


@pytest.mark.parametrize("kind", kinds.IMAGE_FILL)
@pytest.mark.parametrize(("bands", "gain"), [(3, 1), (1, 1), (3, 257)])
def test_fill_in_an_image_is_as_if_declared(read, kind, bands, gain):
    pixels, holes = kinds.filled(IMAGE[:bands], *kinds.IMAGE_FILL[kind])
    values, log = read(pixels if gain == 1 else pixels.astype("uint16") * gain)
    np.testing.assert_array_equal(values, np.where(holes, np.nan, IMAGE[:bands] * float(gain)))
    assert "no data" in log


@pytest.mark.parametrize(("value", "dtype"), [(32767, "int16"), (-999, "int16"), (65535, "uint16"), (1e9, "float32")])
def test_a_spike_in_one_band_is_blanked_there_only(read, value, dtype):
    pixels = IMAGE.astype(dtype) * 20
    expected = pixels.astype(float)
    pixels[1, 50:53, 70:72], expected[1, 50:53, 70:72] = value, np.nan
    np.testing.assert_array_equal(read(pixels)[0], expected)


def test_spikes_need_not_share_a_value(read):
    noise = np.random.default_rng(0).uniform(3000, 20_000, HEIGHTS.shape) * np.resize([1, -1], HEIGHTS.shape)
    pixels, holes = kinds.filled(HEIGHTS, noise, kinds.specks, "float32")
    np.testing.assert_array_equal(read(pixels, dem=True)[0], np.where(holes, np.nan, HEIGHTS))


@pytest.mark.parametrize(("method", "zoom"), [("bilinear", 1), ("cubic", 1), ("lanczos", 2), ("average", 0.6)])
@pytest.mark.parametrize(
    ("value", "where", "declared"),
    [
        (32767, kinds.void, None),
        (-32768, kinds.void, -32768),
        (-9999, kinds.tilted, None),
        (-9999, kinds.blob, -9999),
        (-3e38, kinds.wedge, None),
        (0, kinds.tilted, None),
        (0, kinds.TILE, None),
        (32767, kinds.seams, None),
    ],
)
def test_smeared_fill_goes_with_its_rim(read, value, where, declared, method, zoom):
    pixels, _ = kinds.filled(HEIGHTS, value, where, "float32")
    smeared, clean = (kinds.resampled(one, method, zoom) for one in (pixels, HEIGHTS.astype("float32")))
    values, log = read(smeared, dem=True, nodata=declared)
    assert np.nanmax(abs(values - clean)) < (30 if method == "lanczos" else 15)  # its last lobe is as low as the relief
    assert ndimage.distance_transform_cdt(smeared[0] == clean[0])[np.isnan(values[0])].max() <= 7 * max(zoom, 1)
    assert "no data" in log


def test_a_white_collar_is_found_in_a_jpeg(tmp_path):
    pixels, holes = kinds.filled(IMAGE, 255, kinds.tilted)
    gdal.Translate(str(tmp_path / "a.jpg"), rasters.write(tmp_path / "a.tif", pixels), creationOptions=["QUALITY=75"])
    blank = np.isnan(opened(tmp_path / "a.jpg")[0][0])
    assert blank[holes].all()
    assert not blank[~ndimage.binary_dilation(holes, np.ones((13, 13)))].any()


@pytest.mark.parametrize("kind", kinds.REAL_GROUND)
@pytest.mark.parametrize("dem", [True, False])
def test_real_ground_survives(read, kind, dem):
    heights = np.rint(kinds.REAL_GROUND[kind](HEIGHTS.astype(float))).astype("int16")
    values, log = read(heights, dem=dem)
    np.testing.assert_array_equal(values, heights)
    assert "kept as data" in log if kind == "sea under cliffs" else not log  # its inland basins look like holes


@pytest.mark.parametrize("centre", [(0.5, 0.5), (0, 0), (0, 0.5)])
@pytest.mark.parametrize("softness", [0, 1, 4])
def test_saturated_snow_survives(read, centre, softness):
    snow = ndimage.gaussian_filter(kinds.blob(IMAGE.shape[1:], 0.3, centre).astype(float), softness)
    pixels = (IMAGE + 300 * snow).clip(0, 255).astype("uint8")
    np.testing.assert_array_equal(read(pixels)[0], pixels)


def test_an_island_and_a_heavy_tail_of_echoes_survive(read):
    random = np.random.default_rng(0)
    island = np.where(kinds.blob(IMAGE.shape[1:], 0.04), IMAGE[0] * 40.0, random.normal(60, 5, IMAGE.shape[1:]))
    for pixels in (island, random.pareto(1.2, IMAGE.shape[1:]), random.lognormal(0, 2.5, IMAGE.shape[1:])):
        np.testing.assert_array_equal(read(pixels.astype("float32"))[0][0], pixels.astype("float32"))


@pytest.mark.parametrize("gain", [1, 10_000])
@pytest.mark.parametrize("tone", [0.5, 0.999, 1.0, "textured"])
@pytest.mark.parametrize("bands", [1, 3])
def test_a_bright_quarry_in_a_dark_forest_survives(read, bands, tone, gain):
    pixels = IMAGE[:bands] / 4000
    pixels[:, 50:55, 70:75] = 0.5 + _NOISE[:bands, :5, :5] / 200 if tone == "textured" else tone
    pixels = (gain * pixels).astype("float32" if gain == 1 else "uint16")
    np.testing.assert_array_equal(read(pixels)[0], pixels)


@pytest.mark.parametrize("dem", [True, False])
@pytest.mark.parametrize("dtype", ["float32", "int32"])
@pytest.mark.parametrize(("peak", "depth"), [(3000, 3), (8000, 10), (-8000, 4), (60_000, 5), (-9500, 12)])
def test_a_strong_magnetic_anomaly_survives(read, peak, depth, dtype, dem):
    rows, columns = np.indices(HEIGHTS.shape[1:])
    squared = ((rows - 120.3) ** 2 + (columns - 140.2) ** 2) / depth**2
    field = ((HEIGHTS - 1000) / 5 + peak * (1 - squared / 2) / (1 + squared) ** 2.5).astype(dtype)  # of a dipole
    np.testing.assert_array_equal(read(field, dem=dem)[0], field)


@pytest.mark.parametrize("level", [0, -400, 52_000])
@pytest.mark.parametrize(("peak", "width", "is_dyke"), [(3000, 0.7, False), (-15_000, 1.5, False), (12_000, 1, True)])
def test_a_magnetic_grid_given_as_a_dem_keeps_its_sharpest_anomaly_and_loses_its_void(
    read, level, peak, width, is_dyke
):
    rows, columns = np.indices(HEIGHTS.shape[1:])
    distance = rows - 0.4 * columns - 120 if is_dyke else np.hypot(rows - 170, columns - 60)
    field = level + (HEIGHTS - 1000) / 5 + peak / (1 + (distance / width) ** 2) ** 1.5
    pixels, holes = kinds.filled(field, -99_999, kinds.void, "float32")
    values, log = read(pixels, dem=True)
    np.testing.assert_array_equal(values, np.where(holes, np.nan, pixels))
    assert "kept as data" in log


@pytest.mark.parametrize(("value", "where"), [(32767, kinds.specks), (8123, kinds.void), (0, kinds.TILE)])
def test_the_sea_floor_loses_its_fill(read, value, where):
    pixels, holes = kinds.filled(-HEIGHTS, value, where)
    np.testing.assert_array_equal(read(pixels, dem=True)[0], np.where(holes, np.nan, pixels))


def test_one_resampled_pixel_of_fill_goes_although_it_no_longer_reaches_its_code(read):
    pixels = kinds.filled(HEIGHTS, -9999, kinds.pixel, "float32")[0]
    smeared, clean = (kinds.resampled(one, "cubic", 2) for one in (pixels, HEIGHTS.astype("float32")))
    assert smeared.min() > -9000
    assert np.nanmax(abs(read(smeared, dem=True)[0] - clean)) < 15


def test_clouds_that_were_masked_with_zero_go(read):
    pixels, holes = kinds.filled(IMAGE.astype("uint16") * 20 + 7273, 0, kinds.blob)
    np.testing.assert_array_equal(read(pixels)[0], np.where(holes, np.nan, pixels))


@pytest.mark.parametrize("where", [kinds.TILE, kinds.tilted, kinds.seams, kinds.blob], ids=lambda kind: kind.__name__)
@pytest.mark.parametrize(("clean", "declared"), [(HEIGHTS + 2000, -9999), (IMAGE, 255), (IMAGE / 100, np.nan)])
def test_zeros_are_data_where_another_no_data_value_is_declared(read, clean, declared, where):
    pixels = kinds.filled(clean, 0, where, "float32" if clean.dtype == float else None)[0]
    values, log = read(pixels, dem=len(clean) == 1, nodata=declared)
    np.testing.assert_array_equal(values, pixels)
    assert "look like fill (0)" in log
    assert "read as no data" not in log


def test_a_void_goes_although_another_value_is_declared(read):
    pixels, holes = kinds.filled(HEIGHTS, 32767, kinds.void)
    np.testing.assert_array_equal(np.isnan(read(pixels, dem=True, nodata=-9999)[0][0]), holes)


def test_an_odd_value_far_outside_an_image_stays_with_a_warning(read):
    pixels = kinds.filled(IMAGE, 12345, kinds.void, "int16")[0]
    values, log = read(pixels)
    np.testing.assert_array_equal(values, pixels)
    assert "look like fill (12345)" in log


@pytest.mark.parametrize(("value", "dem"), [(20_000, True), (-999, False), (65535, False)])
def test_a_ragged_void_may_be_larger_than_a_block(read, value, dem):
    clean = np.pad(HEIGHTS, ((0, 0), (0, 1340), (0, 1300)), "symmetric")
    pixels, holes = kinds.filled(clean, value, lambda shape: kinds.blob(shape, 0.4), "int32")
    np.testing.assert_array_equal(np.isnan(read(pixels, dem=dem)[0][0]), holes)


@pytest.mark.parametrize("kind", [*kinds.DEM_FILL.values(), (0, kinds.tilted), (-9999, kinds.void)])
def test_the_switch_leaves_only_the_declared_no_data(tmp_path, kind):
    pixels = kinds.filled(HEIGHTS, *kind)[0]
    pixels[:, 5, 5] = 77
    path = rasters.write(tmp_path / "a.tif", pixels, nodata=77)
    values, log = opened(path, dem=True, keeps_fill=True)
    np.testing.assert_array_equal(values, rasters.read(path))
    assert not log


def test_a_missing_tile_goes_and_the_sea_beside_it_stays(read):
    land = (HEIGHTS - 900 + 12 * np.arange(300) - 500).clip(0).astype("int16")
    pixels, holes = kinds.filled(land, 0, kinds.box(0.3, 0.6, 0.6, 0.9))
    assert (land == 0).mean() > 0.05
    np.testing.assert_array_equal(read(pixels, dem=True)[0], np.where(holes, np.nan, land))
    blank = np.isnan(read(kinds.filled(land, 0, kinds.seam)[0], dem=True)[0][0])
    assert blank[kinds.seam(blank.shape) & (land[0] > 200)].all()
    assert not blank[~kinds.seam(blank.shape)].any()


def test_fill_across_blocks_reads_alike_in_any_tiles_and_in_another_process(tmp_path):
    heights = np.pad(HEIGHTS, ((0, 0), (0, 840), (0, 800)), "symmetric").astype("float32")
    pixels = heights.copy()
    pixels[:, 400:1030, 300:512], pixels[:, 509:514, 1020:1027] = 0, 32767
    smeared = kinds.resampled(np.pad(pixels, ((0, 0), (3, 6), (3, 6)), "edge"), "cubic")
    clean = kinds.resampled(np.pad(heights, ((0, 0), (3, 6), (3, 6)), "edge"), "cubic")
    with Job() as job:
        raster = job.open(RasterSource(rasters.write(tmp_path / "a.tif", smeared)).as_dem())
        values, copy = raster.read(raster.grid.window), pickle.loads(pickle.dumps(raster))
        for tile in raster.grid.window.tiles(333):
            np.testing.assert_array_equal(copy.read(tile)[0], values[0][tile.within(raster.grid.window)])
    assert np.nanmax(abs(values - clean)) < 15
    assert np.isnan(values).mean() < 0.12


@pytest.mark.parametrize(
    "name",
    [
        "faults/central_california/dem.tif",
        "faults/grand_canyon/dem.tif",
        "faults/shikoku/dem.tif",
        "magnetic/total_field.tif",
        "awkward/reflectance_quarry.tif",
        "landsat/pennsylvania/etm_20020720.tif",
        "outcrops/rock_face_22/image.tif",
        "hyperspectral/cuprite/cuprite_50x90x188.tif",
    ],
)
def test_real_rasters_lose_no_pixel(name):
    path = shared_file(name)
    np.testing.assert_array_equal(opened(path, dem="dem" in name)[0], rasters.read(path))
