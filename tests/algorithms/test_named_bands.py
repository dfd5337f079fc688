"""The names of a stack's files and bands tell its wavelengths, in whatever order they were stacked."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException

from lithotrace.core.workflows.job import Job
from lithotrace.core.workflows.scene import Scene
from support import rasters
from support.shared import shared_file

CLAY, OLI, MSI = 2, 5, 6  # the ratio of 1610 nm to 2200 nm, and two of the sensors
TEXTURE = np.random.default_rng(0).uniform(0.9, 1.1, (30, 40))
LANDSAT = {"1": 0.1, "2": 0.11, "3": 0.12, "4": 0.13, "5": 0.3, "6": 0.33, "7": 0.22, "9": 0.01, "10": 0.5, "11": 0.45}
SENTINEL = dict.fromkeys(("01", "02", "03", "04", "05", "06", "07", "08", "8A", "09"), 0.1) | {"11": 0.33, "12": 0.22}
TM = {"1": 0.1, "2": 0.11, "3": 0.12, "4": 0.3, "5": 0.33, "7": 0.22}
COLOURS = {"blue": 0.1, "green": 0.11, "red": 0.12, "nir": 0.3, "swir1": 0.33, "swir2": 0.22}


def sorted_stack(folder, pattern, tones, gain=1, offset=0):
    paths = [
        rasters.write(folder / pattern.format(band), (tone * TEXTURE - offset) / gain) for band, tone in tones.items()
    ]
    for path in paths if gain != 1 else ():
        rasters.write(path, rasters.read(path).round().astype("uint16"))
    gdal.BuildVRT(str(folder / "stack.vrt"), sorted(paths), separate=True).FlushCache()
    return folder / "stack.vrt"


def exported(path, pattern, tones, *more, gain=1, offset=0):
    """As Earth Engine writes it: band names, and no metadata."""
    pixels = [(tone * TEXTURE - offset) / gain for tone in [*tones.values(), *[0.7] * len(more)]]
    return rasters.write(path, np.array(pixels, "float32"), names=[*map(pattern.format, tones), *more])


def assert_clay(run, source):
    np.testing.assert_allclose(rasters.read(run("bandratio", INPUT=source, RATIO=CLAY)["OUTPUT"]), 1.5, rtol=1e-3)


def wavelengths(path):
    with Job() as job:
        return [band.wavelength for band in Scene(job, str(path)).raster.bands]


@pytest.mark.parametrize(
    ("pattern", "tones", "scale", "sensor"),
    [
        ("LC08_L1TP_195025_20130707_20170503_01_T1_B{}.TIF", LANDSAT, (2e-5, -0.1), OLI),
        ("LC09_L2SP_195025_20230707_20230709_02_T1_SR_B{}.TIF", LANDSAT, (2.75e-5, -0.2), OLI),
        ("B{}.tif", LANDSAT, (), OLI),
        ("my area band{}.tif", LANDSAT, (), OLI),
        ("L8B{}.tif", LANDSAT, (), OLI),
        ("B{}clip.tif", SENTINEL, (), MSI),
        ("T52SDE_20191005T021611_B{}_20m.tif", SENTINEL, (), MSI),
        ("2025-08-30-00_00_2025-08-30-23_59_Sentinel-2_L2A_B{}_(Raw).tiff", SENTINEL, (1 / 65535,), MSI),
        ("B{}.tif", SENTINEL, (), MSI),
        ("scene_{}.tif", COLOURS, (), OLI),
    ],
)
def test_files_sorted_by_name_give_the_right_ratio(run, tmp_path, pattern, tones, scale, sensor):
    stack = sorted_stack(tmp_path, pattern, tones, *scale)
    assert_clay(run, stack)
    assert not run.warnings
    assert_clay(run, run("assignwavelengths", INPUT=stack, SENSOR=sensor)["OUTPUT"])


def test_a_quality_file_in_the_stack_is_no_image(run, tmp_path):
    assert_clay(run, sorted_stack(tmp_path, "scene_{}.tif", {f"B{n}": v for n, v in LANDSAT.items()} | {"QA_PIXEL": 9}))
    assert "not used as images: QA_PIXEL" in run.log


@pytest.mark.parametrize(
    ("name", "pattern", "tones", "more", "scale"),
    [
        ("export.tif", "SR_B{}", dict(list(LANDSAT.items())[:7]), ["ST_B10", "QA_PIXEL"], (2.75e-5, -0.2)),
        ("export.tif", "SR_B{}", dict(list(LANDSAT.items())[1:7]), [], (1, 0)),
        ("export.tif", "SR_B{}", TM, ["ST_B6"], (2.75e-5, -0.2)),
        ("export.tif", "B{}", {str(n): LANDSAT.get(str(n), 0.1) for n in range(1, 12)}, ["QA_PIXEL"], (1, 0)),
        ("Landsat8_median.tif", "B{}", dict(list(LANDSAT.items())[:7]), [], (1, 0)),
        ("export.tif", "B{}", {key.lstrip("0"): tone for key, tone in SENTINEL.items()}, ["SCL", "NDVI"], (1e-4, 0)),
        ("export.tif", "B{}_median", {"2": 0.1, "3": 0.1, "4": 0.1, "8": 0.3, "11": 0.33, "12": 0.22}, [], (1, 0)),
        ("export.tif", "{}", COLOURS, [], (1, 0)),
        ("export.tif", "{}_median", COLOURS, [], (1, 0)),
        ("export.tif", "{}", COLOURS | {"nir08": 0.31, "rededge1": 0.2}, [], (1, 0)),
    ],
)
def test_an_earth_engine_export_needs_no_further_step(run, tmp_path, name, pattern, tones, more, scale):
    export = exported(tmp_path / name, pattern, tones, *more, gain=scale[0], offset=scale[1])
    assert_clay(run, export)
    assert "If that is wrong" in run.log
    gdal.BuildVRT(str(tmp_path / f"{name}.vrt"), [export]).FlushCache()  # a mosaic of its tiles
    assert_clay(run, tmp_path / f"{name}.vrt")


@pytest.mark.parametrize(
    ("name", "bands"),
    [
        ("a.tif", "B1 B2 B3 B4 B5 B6 B7"),  # TM's or OLI's
        ("a.tif", "B2 B3 B4"),
        ("Landsat8.tif", "B1 B2 B3 B4 B5 B6"),  # positions
        ("Sentinel2.tif", "b1 b2 b3 b4 b5 b6 b7 b8 b9 b10"),
        ("Landsat8_and_Sentinel2.tif", "B2 B3 B4"),
        ("a.tif", "red green blue"),
        ("a.tif", "sur_refl_b01 sur_refl_b02 sur_refl_b03 sur_refl_b04 sur_refl_b05 sur_refl_b07"),  # MODIS
        ("WorldView3.tif", "B2 B3 B5 B7 B11 B14"),
    ],
)
def test_names_that_leave_a_doubt_give_no_wavelengths(tmp_path, name, bands):
    assert not any(wavelengths(exported(tmp_path / name, "{}", dict.fromkeys(bands.split(), 0.2))))


def test_a_files_name_may_list_its_bands(tmp_path):
    assert wavelengths(rasters.write(tmp_path / "L8_B7_B5_B2.tif", [TEXTURE] * 3)) == [2200, 865, 480]


def test_assigning_by_order_warns_and_another_sensors_names_are_refused(run, tmp_path):
    run("assignwavelengths", INPUT=rasters.write(tmp_path / "a.tif", [TEXTURE] * 10), SENSOR=OLI)
    assert "sorted by name" in run.warnings
    with pytest.raises(QgsProcessingException, match="B8A, which Landsat 8-9 OLI has not"):
        run("assignwavelengths", INPUT=exported(tmp_path / "b.tif", "B{}", SENTINEL), SENSOR=OLI)


def test_a_real_stack_sorted_by_name_has_the_products_ratio(run):
    found, expected = (
        rasters.read(run("bandratio", INPUT=shared_file(name), RATIO=CLAY, CLOUDS=False)["OUTPUT"])
        for name in ("awkward/bands_by_name.vrt", "landsat/marburg_oli")
    )
    np.testing.assert_allclose(found, expected, rtol=1e-4)
