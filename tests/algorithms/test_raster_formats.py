"""Formats that are not read, results in a GeoPackage, and TIFFs with a harmless fault."""

import sqlite3
import struct
import zipfile
from contextlib import closing
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsRasterLayer

from support import rasters, windows
from support.line_layers import line_layer, scattered
from support.running import Recorder
from support.toolbox_cases import DEM, SCENE

HDF4 = b"\x0e\x03\x13\x01" + bytes(600)
ASTER = "AST_L1T_00305032000040446_20150409135350_78838"


def geosoft(value_bytes):
    return struct.pack("<5i", value_bytes, 2, 20, 10, 1).ljust(512 + 800, b"\0")


@pytest.mark.parametrize(
    ("name", "content", "words"),
    [
        (f"{ASTER}.hdf", HDF4, "ASTER scene in the HDF format.*GeoTIFF"),
        ("EO1H1160342002076110PZ.L1R", HDF4, "Hyperion scene in the HDF format"),
        ("tmi.grd", geosoft(4), "Geosoft grid.*Oasis montaj"),
        ("tmi.GRD", geosoft(1028), "Geosoft grid"),
        ("lines.gdb", b"!CBD" + bytes(600), "survey points .Geosoft"),
        ("tile.laz", b"LASF" + bytes(600), "survey points .LAS"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_sound_file_of_another_kind_is_named_however_it_is_chosen(run, tmp_path, name, content, words):
    (tmp_path / "download").mkdir()
    (file := tmp_path / "download" / name).write_bytes(content)
    with zipfile.ZipFile(tmp_path / "a.zip", "w") as archive:
        archive.write(file, name)
    for algorithm in ("enhance", "importproduct"):
        for source in (file, file.parent, tmp_path / "a.zip"):
            with pytest.raises(QgsProcessingException, match=words) as refusal:
                run(algorithm, INPUT=source)
            assert "again" not in str(refusal.value)


@pytest.mark.parametrize(
    ("name", "content", "words"),
    [
        ("scene.rar", b"Rar!\x1a\x07" + bytes(90), "RAR archive.*Unpack"),
        ("dem.lyrx", b"{}", "Choose the raster file itself"),
        ("cube.bsq", bytes(range(200)), "Put its .hdr"),
        ("wells.geojson", b'{"type": "FeatureCollection", "features": []}', "points, lines, polygons or a table"),
        ("survey.mat", b"MATLAB 5.0" + bytes(200), "format that QGIS does not read.*GeoTIFF"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_other_files_get_their_own_cure(run, tmp_path, name, content, words):
    (tmp_path / name).write_bytes(content)
    with pytest.raises(QgsProcessingException, match=words) as refusal:
        run("enhance", INPUT=tmp_path / name)
    assert "again" not in str(refusal.value)


@pytest.mark.skipif(gdal.GetDriverByName("HDF4Image") is None, reason="GDAL lacks HDF4")
def test_asters_hdf_is_named_by_its_metadata_file_too(run, tmp_path):
    gdal.Translate(str(tmp_path / f"{ASTER}.hdf"), DEM.write(tmp_path), format="HDF4Image")
    (tmp_path / f"{ASTER}.hdf.xml").write_text("<a/>")
    with pytest.raises(QgsProcessingException, match="ASTER scene in the HDF format"):
        run("importproduct", INPUT=tmp_path / f"{ASTER}.hdf.xml")


@pytest.mark.parametrize("place", [{}, {"transform": None, "crs": None}])
@pytest.mark.parametrize("algorithm", ["enhance", "hillshade"])
def test_a_raster_saved_as_a_geopackage_has_the_same_values(run, tmp_path, algorithm, place):
    heights = DEM.values.astype("float32")
    heights[:, :9, :9] = np.nan
    dem = DEM.write(tmp_path, heights, **place)
    expected = rasters.read(run(algorithm, INPUT=dem)["OUTPUT"])
    for _ in range(2):
        path = run(algorithm, INPUT=dem, OUTPUT=tmp_path / "결과 1.gpkg")["OUTPUT"]
    assert "style" not in run.warnings
    np.testing.assert_array_equal(rasters.read(path)[:1], expected)
    assert gdal.Open(path).GetMetadataItem("LITHOTRACE_ALGORITHM") == f"lithotrace:{algorithm}"
    assert QgsRasterLayer(path).isValid()
    assert np.isnan(rasters.read(run("enhance", INPUT=path)["OUTPUT"])[0, :8, :8]).all()


@pytest.mark.parametrize(("name", "words"), [("a.gpkg", "only one band"), ("a.asc", "cannot be saved in this format")])
def test_a_format_that_cannot_hold_the_bands_does_not_blame_the_disk(run, tmp_path, name, words):
    with pytest.raises(QgsProcessingException, match=f"{words}.*as .tif") as refusal:
        run("subsetbands", INPUT=SCENE.write(tmp_path), OUTPUT=tmp_path / "out" / name)
    assert "space" not in str(refusal.value)
    assert not list(tmp_path.glob("out/*"))


@pytest.fixture
def lines_file(run, tmp_path):
    return Path(run("mergelineaments", INPUT=line_layer(scattered([10, 80])), OUTPUT=tmp_path / "a.gpkg")["OUTPUT"])


@pytest.mark.parametrize("algorithm", ["enhance", "pixelpurity"])
def test_a_raster_does_not_replace_a_geopackage_of_other_layers(run, tmp_path, lines_file, algorithm):
    before = lines_file.read_bytes()
    with pytest.raises(QgsProcessingException, match=r"holds other layers \(a\)"):
        run(algorithm, INPUT=SCENE.write(tmp_path), OUTPUT=lines_file)
    assert not any(run.feedback.steps)
    assert lines_file.read_bytes() == before


def test_nor_one_that_gained_them_during_the_run(run, tmp_path, lines_file):
    path, feedback = tmp_path / "b.gpkg", Recorder()
    feedback.progressChanged.connect(lambda _: path.write_bytes(lines_file.read_bytes()))
    with pytest.raises(QgsProcessingException, match="holds other layers"):
        run("pixelpurity", feedback, INPUT=SCENE.write(tmp_path), OUTPUT=path)
    assert path.read_bytes() == lines_file.read_bytes()


def test_nor_one_that_another_program_has_locked(run, tmp_path, lines_file, monkeypatch):
    monkeypatch.setenv("SQLITE_BUSY_TIMEOUT", "1")
    before = lines_file.read_bytes()
    with closing(sqlite3.connect(lines_file)) as database:
        database.execute("BEGIN EXCLUSIVE")
        with pytest.raises(QgsProcessingException, match="Close it in other programs"):
            run("enhance", INPUT=DEM.write(tmp_path), OUTPUT=lines_file)
    assert lines_file.read_bytes() == before


def test_a_mask_saved_as_a_geopackage_keeps_its_one_band_and_its_no_data(run, tmp_path):
    heights = DEM.values.astype("float32")
    heights[:, :9, :9] = np.nan
    inputs = {"INPUT": DEM.write(tmp_path, heights), "SUN_AZIMUTH": 150, "SUN_ELEVATION": 5}
    inputs["DEM"] = inputs["INPUT"]
    tiff, package = (run("illumination", **inputs, SHADOWS=tmp_path / name)["SHADOWS"] for name in ("a.tif", "b.gpkg"))
    assert np.isnan(rasters.read(tiff)[0, :9, :9]).all()
    np.testing.assert_array_equal(rasters.read(package), rasters.read(tiff))


@windows.needs_linux
def test_a_large_cubes_style_is_stretched_and_leaves_the_file_closed(run, tmp_path, monkeypatch):
    windows.lock_open_files(monkeypatch)
    cube = rasters.write(tmp_path / "a.tif", np.random.default_rng(0).integers(1, 101, (17, 400, 400), "uint8"))
    layer = QgsRasterLayer(run("subsetbands", INPUT=cube, OUTPUT=tmp_path / "b.tif")["OUTPUT"])
    assert (tmp_path / "b.qml").exists()
    stretch = layer.renderer().redContrastEnhancement()
    assert (stretch.minimumValue(), stretch.maximumValue()) == pytest.approx((2.5, 98.5), abs=1.5)


@pytest.fixture
def gdal_exceptions():
    was_on = gdal.GetUseExceptions()
    gdal.UseExceptions()
    yield
    if not was_on:
        gdal.DontUseExceptions()


@pytest.mark.parametrize("virtual", [False, True])
@pytest.mark.parametrize("fault", ["resolution unit", "next directory", "CRS citation"])
def test_a_harmless_fault_in_a_tiff_raises_nothing(run, tmp_path, request, fault, virtual):
    path = Path(DEM.write(tmp_path, tags={"TIFFTAG_RESOLUTIONUNIT": 2}))
    source = tmp_path / "a.vrt" if virtual else path
    gdal.BuildVRT(str(tmp_path / "a.vrt"), [str(path)]).FlushCache()
    expected, data = rasters.read(run("enhance", INPUT=source)["OUTPUT"]), bytearray(path.read_bytes())
    (start,) = struct.unpack_from("<I", data, 4)
    entries = range(start + 2, start + 2 + 12 * struct.unpack_from("<H", data, start)[0], 12)
    values = {struct.unpack_from("<H", data, at)[0]: at + 8 for at in entries}
    at = {"resolution unit": values[296], "next directory": entries.stop, "CRS citation": values[34737]}[fault]
    struct.pack_into("<I", data, at, 10**7)
    path.write_bytes(data)
    request.getfixturevalue("gdal_exceptions")
    np.testing.assert_array_equal(rasters.read(run("enhance", INPUT=source)["OUTPUT"]), expected)
