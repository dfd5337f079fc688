"""Quality bands, code pages, clashing names, short text grids and outsize values."""

from contextlib import suppress
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsVectorLayer

from lithotrace.core.cli import main
from lithotrace.core.io.rasters.quality import is_quality_name
from lithotrace.core.io.spectra.files import read_spectra
from lithotrace.core.lineaments.enhance import correlation, first_component
from lithotrace.core.runtime.errors import LithoTraceError
from lithotrace.core.synthetic.terrain import faulted_terrain
from lithotrace.core.workflows.job import Job
from support import raster_kinds as kinds
from support import rasters
from support.line_layers import line_layer, scattered
from support.running import Recorder, as_layer, column, polylines
from support.toolbox_cases import DEM, ROADS, SCENE

_ROWS, _COLUMNS = np.indices(SCENE.values.shape[1:])
_PATCHES = (_ROWS // 9 + _COLUMNS // 13) % 4


@pytest.mark.parametrize(
    "name",
    [
        "QA_PIXEL",
        "BQA",
        "pixel_qa",
        "QA60",
        "SR_QA_AEROSOL",
        "SCL",
        "AOT",
        "MSK_CLDPRB",
        "Fmask",
        "cloud_mask",
        "SZA",
        "solar_zenith",
        "ST_CDIST",
        "QC_500m",
        "LC08_L2SP_098084_QA_RADSAT.TIF",
    ],
)
def test_quality_bands_are_known_by_name(name):
    assert is_quality_name(name)


@pytest.mark.parametrize(
    "name", ["SR_B4", "B8A", "nir", "coastal aerosol", "Mask (Band 4)", "cloudmask_scene_B4.tif", "Qatar", "Band 1", ""]
)
def test_image_bands_are_not(name):
    assert not is_quality_name(name)


@pytest.mark.parametrize(
    ("extra", "name"),
    [
        (np.take([21824, 21952, 22280, 23888], _PATCHES), ""),
        (np.take([4, 5, 6, 9], _PATCHES), "Band 1"),
        (_PATCHES == 0, ""),
        (3000 + 40 * _ROWS, "SZA"),
    ],
    ids=["nameless flags", "nameless classes", "nameless mask", "angles"],
)
def test_the_first_component_is_of_the_image_bands(run, tmp_path, extra, name):
    stack = rasters.write(tmp_path / "a.tif", np.r_[[extra], SCENE.values].astype("uint16"), names=[name, "", "", ""])
    found = rasters.read(run("enhance", INPUT=stack)["OUTPUT"])
    assert "not used as images" in run.log
    expected = run("enhance", INPUT=rasters.write(tmp_path / "b.tif", SCENE.values))["OUTPUT"]
    np.testing.assert_array_equal(found, rasters.read(expected))


def test_a_dull_band_is_still_an_image(tmp_path):
    with Job() as job:
        stack = job.open(rasters.write(tmp_path / "a.tif", np.r_[SCENE.values[:1] // 12 + 50, SCENE.values]))
        assert all(band.is_image for band in stack.bands)


def test_no_tool_chooses_a_constant_band(run, tmp_path):
    values = SCENE.values.copy()
    values[2] = 7  # the near infrared, which would be the choice
    assert np.nanstd(rasters.read(run("enhance", INPUT=SCENE.write(tmp_path, values))["OUTPUT"])) > 50
    assert "constant" in run.warnings


@pytest.mark.parametrize(("encoding", "word"), [("cp949", "석회암"), ("cp1252", "Réflectance µ")])
def test_names_in_a_code_page_stay_intact(run, tmp_path, encoding, word):
    written = gdal.Open(run("subsetbands", INPUT=kinds.in_code_page(SCENE, tmp_path, encoding, word))["OUTPUT"])
    assert written.GetRasterBand(2).GetDescription().startswith(f"{word} b")


@pytest.mark.parametrize(
    ("output", "field"),
    [
        ("a.gpkg", "geom"),
        ("a.gpkg", "GEOM"),
        ("a.sqlite", "geometry"),
        ("a.sqlite", "ogc_fid"),
        ("a.csv", "WKT"),
        ("a.geojson", "geometry"),
        ("ogr:dbname='{}/a.gpkg' table=\"t\" (geom)", "geom"),
    ],
)
def test_a_field_may_be_named_like_the_geometry_column(run, tmp_path, output, field):
    lines = line_layer(scattered([10, 80, 140]))
    layer = QgsVectorLayer(f"LineString?crs=EPSG:32652&field={field}:string", "lines", "memory")
    for feature in lines.getFeatures():
        feature.setAttributes(["granite"])
        layer.dataProvider().addFeature(feature)
    place = output.format(tmp_path) if ":" in output else tmp_path / output
    result = run("mergelineaments", INPUT=layer, OUTPUT=place)["OUTPUT"]
    name = next(
        name
        for name in as_layer(result).fields().names()
        if name.lower().startswith(field.lower()) and "granite" in column(result, name).tolist()
    )
    assert column(result, name).tolist() == ["granite"] * 3
    assert sorted(column(result, "azimuth").astype(float).round()) == [10, 80, 140]
    assert [len(line) for line in polylines(result)] == [2] * 3


@pytest.mark.parametrize(("name", "driver"), [("{}.xml", "PDS4"), ("{}.zarr", "Zarr"), ("{}.xml", "VRT")])
def test_a_raster_may_open_by_an_xml_file_or_a_folder(run, tmp_path, name, driver):
    found = rasters.read(run("enhance", INPUT=kinds.translated(name, driver)(DEM, tmp_path))["OUTPUT"])
    np.testing.assert_array_equal(found, rasters.read(run("enhance", INPUT=DEM.write(tmp_path))["OUTPUT"]))


@pytest.mark.parametrize("driver", ["AAIGrid", "GSAG"])
@pytest.mark.parametrize("fault", ["cut short", "more columns", "fewer columns", "far more", "behind a VRT"])
def test_a_text_grid_that_does_not_fit_its_header_is_refused(tmp_path, driver, fault):
    path = Path(kinds.translated("{}.asc", driver)(DEM, tmp_path))
    chosen = tmp_path / "a.vrt" if fault == "behind a VRT" else path
    gdal.BuildVRT(str(tmp_path / "a.vrt"), [str(path)]).FlushCache()
    with Job() as job:
        np.testing.assert_array_equal(job.open(chosen).read(job.open(path).grid.window), DEM.values)
    text, width = path.read_bytes(), {"more columns": b"97", "fewer columns": b"95", "far more": b"2000000"}.get(fault)
    path.write_bytes(text.replace(b"96", width, 1) if width else text[: len(text) * 4 // 5])
    with Job() as job, pytest.raises(LithoTraceError, match=r"dem\.asc (is truncated|cannot be opened)"):
        job.open(chosen)


@pytest.mark.parametrize("value", [1e5, 1e8, 1e30])
@pytest.mark.parametrize(
    ("algorithm", "key", "words"),
    [
        ("lineamentsfromdem", "SCALE", "scale of interest .* at most 680 m"),
        ("detectlines", "LINE_WIDTH", "smaller width"),
    ],
)
def test_a_huge_scale_names_itself(run, tmp_path, algorithm, key, words, value):
    with pytest.raises(QgsProcessingException, match=words):
        run(algorithm, INPUT=(DEM if key == "SCALE" else ROADS).write(tmp_path), **{key: value})


@pytest.mark.parametrize("key", ["RADIUS", "CELL_SIZE"])
def test_a_huge_radius_gets_its_range(run, key):
    with pytest.raises(QgsProcessingException, match="radius may be at most 2000000 m"):
        run("lineamentdensity", INPUT=line_layer(scattered([10, 80])), **{key: 1e9})


def test_a_huge_raster_is_announced_and_moves_the_bar_before_it_is_read(run, tmp_path):
    huge = gdal.Translate(str(tmp_path / "a.vrt"), DEM.write(tmp_path), width=40_000, height=40_000)
    huge.FlushCache()
    feedback = Recorder(cancel_at=1)
    with suppress(QgsProcessingException):
        run("lineamentsfromdem", feedback, INPUT=tmp_path / "a.vrt")
    assert "40000 × 40000" in run.log
    assert 0 < feedback.steps[0] < feedback.steps[-1] < 1.1


def test_a_spectrum_of_a_million_samples_is_refused_unread(tmp_path):
    (tmp_path / "a.csv").write_text("nm,value\n" + "2000.5,0.5\n" * 1_000_000)
    with pytest.raises(LithoTraceError, match="more than 100000 lines"):
        read_spectra(tmp_path / "a.csv")


def test_a_few_wild_pixels_rule_no_statistic():
    clean = SCENE.values.reshape(3, -1).astype(float)
    wild = clean.copy()
    wild[0, ::500] = 1500
    np.testing.assert_allclose(first_component(wild), first_component(clean), atol=0.002)
    assert correlation(*wild[:2]) == pytest.approx(correlation(*clean[:2]), abs=0.002)


def test_one_great_cliff_hides_no_other_line(run, tmp_path):
    heights = faulted_terrain(300, faults=6, seed=1)[0]
    cliff = heights + 4000 * (np.arange(300) > 270)
    found, expected = (
        column(run("lineamentsfromdem", INPUT=rasters.write(tmp_path / name, one), METHOD=1)["OUTPUT"], "length_m")
        for name, one in (("a.tif", cliff), ("b.tif", heights))
    )
    assert found.sum() > 0.8 * expected.sum() > 0


def test_the_switch_keeps_fill_in_a_tool_and_in_the_command(run, tmp_path, capsys):
    dem = kinds.filled(0, "int16")(DEM, tmp_path)
    for keep in (False, True):
        shading = rasters.read(run("hillshade", INPUT=dem, KEEP_FILL=keep)["OUTPUT"])[0]
        assert np.isnan(shading[2:-2, 2:-2]).any() != keep
        assert ("Use only declared no-data values" in run.log) != keep
        main(["lineaments", "--method", "adaptive", "--dem", dem, str(tmp_path / "a.gpkg"), *["--keep-fill"] * keep])
        assert ("give --keep-fill" in capsys.readouterr().err) != keep
