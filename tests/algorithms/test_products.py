"""Every mission's product, through the import tool and through other tools."""

import shutil
import tarfile
from datetime import date
from functools import partial
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis import processing
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException, QgsProject, QgsRasterLayer

from lithotrace.core.io.products.hdf import HdfFile
from support import carbonate_cubes, hyperion_products, landsat_products, missions, rasters
from support.missions import SUN, make_aster, make_emit, make_enmap, make_prisma, make_sentinel2, zipped
from support.running import Recorder
from support.shared import shared_file

MAKERS = {
    "EMIT": make_emit,
    "EMIT in several tiles": partial(make_emit, shape=(140, 270)),
    "PRISMA": make_prisma,
    "PRISMA in several tiles": partial(make_prisma, shape=(140, 270)),
    "EnMAP": make_enmap,
    "EnMAP as BSQ": partial(make_enmap, form="BSQ", shape=(140, 270)),
    "Sentinel-2 L2A": make_sentinel2,
    "Sentinel-2 L1C": partial(make_sentinel2, level="1C"),
    "Sentinel-2 L1C of 2020": partial(make_sentinel2, level="1C", baseline=2),
    "ASTER": make_aster,
    "ASTER with ODL": partial(make_aster, metadata="met"),
    "ASTER with JSON, of 2012": partial(make_aster, metadata="json", day=date(2012, 10, 5)),
    "ASTER reflectance, rotated": partial(make_aster, level="07XT", turn=9),
}
MISSIONS = ["EMIT", "PRISMA", "EnMAP", "Sentinel-2 L2A", "ASTER"]


def bands_of(dataset):
    bands = [dataset.GetRasterBand(number + 1) for number in range(dataset.RasterCount)]
    for band in bands:
        band.owner = dataset  # GDAL crashes on a band whose dataset is gone
    return bands


def physical(path):
    dataset = gdal.Open(str(path))
    scales, offsets = np.array([(band.GetScale() or 1, band.GetOffset() or 0) for band in bands_of(dataset)]).T
    return rasters.read(path) * scales[:, None, None] + offsets[:, None, None]


def assert_values(path, expected):
    np.testing.assert_allclose(physical(path), expected, atol=6e-5, rtol=1e-6)


def every_band(run, source):
    """What a tool other than the import reads."""
    return run("subsetbands", INPUT=source, DROP_FLAGGED=False)["OUTPUT"]


def files_in(folder):
    return {path: path.stat().st_mtime_ns for path in folder.rglob("*")}


@pytest.mark.parametrize("name", MAKERS)
def test_a_product_gives_its_values_bands_place_sun_and_clouds(run, tmp_path, name):
    mock = MAKERS[name](tmp_path / "자료 & é")
    before = files_in(tmp_path)
    result = run("importproduct", INPUT=mock.file, CLOUDS="TEMPORARY_OUTPUT")
    assert files_in(tmp_path) == before
    assert_values(result["OUTPUT"], mock.values)
    dataset = gdal.Open(result["OUTPUT"])
    assert dataset.GetGeoTransform() == pytest.approx(mock.transform)
    assert dataset.GetSpatialRef().GetAuthorityCode(None) == str(mock.epsg)
    assert dataset.GetMetadataItem("DATE_ACQUIRED") == str(mock.day)
    tags = [band.GetMetadata() for band in bands_of(dataset)]
    assert [float(tag["wavelength"]) for tag in tags] == pytest.approx(mock.wavelengths, abs=1e-3)
    assert all(float(tag["fwhm"]) > 0 for tag in tags)
    assert tuple(index for index, tag in enumerate(tags) if tag.get("bbl") == "0") == mock.bad
    assert len({band.GetDescription() for band in bands_of(dataset)}) == len(tags)
    # EMIT's sun is computed; this is where NREL's algorithm, in pvlib, puts it.
    sun, tolerance = ((141.87, 61.69), 0.1) if name.startswith("EMIT") else (SUN, 1e-3)
    assert (result["SUN_AZIMUTH"], result["SUN_ELEVATION"]) == pytest.approx(sun, abs=tolerance)
    clouds = np.where(np.isnan(mock.values[0]), np.nan, np.nan if mock.clouds is None else mock.clouds)
    np.testing.assert_array_equal(rasters.read(result["CLOUDS"])[0], clouds)
    assert ("no cloud mask" in run.log) == (mock.clouds is None)


@pytest.mark.parametrize("name", MISSIONS)
def test_any_tool_takes_the_file_the_folder_and_the_archive(run, tmp_path, name):
    mock = MAKERS[name](tmp_path / "download")
    archive = zipped(mock.folder, tmp_path / "renamed (1).zip")
    with tarfile.open(tmp_path / "a.tar.gz", "w:gz") as packed:
        packed.add(mock.folder, mock.folder.name)
    for source in {mock.file, mock.folder, tmp_path / "download", archive, tmp_path / "a.tar.gz"}:
        assert_values(every_band(run, source), mock.values)
        assert 140 < run("sunposition", INPUT=source)["AZIMUTH"] < 155
    masked = run("importproduct", INPUT=archive, MASK_CLOUDS=True)["OUTPUT"]
    assert_values(masked, mock.values if mock.clouds is None else np.where(mock.clouds, np.nan, mock.values))


@pytest.mark.parametrize(
    ("maker", "pattern"), [(make_enmap, "*IMAGE.TIF"), (make_enmap, "*CLOUD.TIF"), (make_aster, "*B04.tif")]
)
def test_no_output_may_replace_a_file_of_the_product(run, tmp_path, maker, pattern):
    folder = maker(tmp_path).folder
    with pytest.raises(QgsProcessingException, match="would replace the input"):
        run("importproduct", FOLDER=folder, OUTPUT=next(folder.glob(pattern)))


def test_the_cube_and_its_clouds_arrive_styled(provider, qgis_new_project, tmp_path):
    mock = make_enmap(tmp_path)
    outputs = dict.fromkeys(("OUTPUT", "CLOUDS"), "TEMPORARY_OUTPUT")
    processing.runAndLoadResults("lithotrace:importproduct", {"INPUT": str(mock.file), **outputs})
    clouds, cube = (node.layer() for node in QgsProject.instance().layerTreeRoot().findLayers())
    assert [item.label for item in clouds.renderer().classes()] == ["Cloud", "Cloud shadow", "Cirrus"]
    assert mock.wavelengths[np.array(cube.renderer().usesBands()) - 1] == pytest.approx((2200, 850, 480), abs=40)


def test_enmaps_zip_within_a_tar(run, tmp_path):
    mock = make_enmap(tmp_path, form="BSQ")
    with tarfile.open(tmp_path / "dims_op_oc_oc-en_1.tar.gz", "w:gz") as order:
        order.add(zipped(mock.folder, tmp_path / "a.zip"), f"dims_op_oc_oc-en_1/ENMAP.HSI.L2A/{mock.folder.name}.ZIP")
    assert_values(run("importproduct", INPUT=tmp_path / "dims_op_oc_oc-en_1.tar.gz")["OUTPUT"], mock.values)


@pytest.mark.parametrize(
    ("name", "source"),
    [
        ("EMIT", "{file}"),
        ("EMIT", 'NETCDF:"{file}":reflectance'),
        ("PRISMA", 'HDF5:"{file}"://HDFEOS/SWATHS/PRS_L2D_HCO/Data_Fields/SWIR_Cube'),
        ("EnMAP", "{folder}/{folder.name}-SPECTRAL_IMAGE.TIF"),
        ("EnMAP", "/vsizip/{archive}/{folder.name}/{folder.name}-SPECTRAL_IMAGE.TIF"),
    ],
)
def test_a_cubes_layer_stands_for_its_product(run, tmp_path, name, source):
    mock = MAKERS[name](tmp_path / "download")
    archive = zipped(mock.folder, tmp_path / "a.zip")
    layer = QgsRasterLayer(source.format(file=mock.file, folder=mock.folder, archive=archive))
    if not layer.crs().isValid():
        layer.setCrs(QgsCoordinateReferenceSystem("EPSG:3857"))  # as QGIS may, from the project
    for output in (every_band(run, layer), run("importproduct", LAYER=layer)["OUTPUT"]):
        assert_values(output, mock.values)
        assert gdal.Open(output).GetSpatialRef().GetAuthorityCode(None) == str(mock.epsg)


@pytest.mark.parametrize("name", ["EMIT", "PRISMA"])
def test_a_renamed_file_is_known_by_its_content(run, tmp_path, name):
    mock = MAKERS[name](tmp_path)
    assert_values(every_band(run, mock.file.rename(mock.file.with_stem("my scene"))), mock.values)


def test_an_ordinary_netcdf_file_stays_a_raster(run, tmp_path):
    heights = missions.reflectance(1).astype("float32")
    gdal.Translate(str(tmp_path / "dem.nc"), rasters.write(tmp_path / "dem.tif", heights), format="netCDF")
    assert_values(every_band(run, tmp_path / "dem.nc"), heights)


@pytest.mark.parametrize(("level", "packed"), [("1C", True), ("2A", False)])
def test_a_sentinel_2_layer_keeps_its_bands_and_numbers_and_imports_whole(run, tmp_path, level, packed):
    mock = make_sentinel2(tmp_path, level=level)
    place = f"/vsizip/{zipped(mock.folder, tmp_path / 'a.zip')}/{mock.folder.name}" if packed else mock.folder
    layer = QgsRasterLayer(f"SENTINEL2_L{level}:{place}/{mock.file.name}:10m:EPSG_32652")
    assert_values(every_band(run, layer), (1e4 * mock.values[[1, 2, 3, 7]] + 1000).round())
    assert run("sunposition", INPUT=layer)["ELEVATION"] == pytest.approx(SUN[1])
    first = run("enhance", INPUT=layer, BAND=1)["OUTPUT"]
    assert (
        bands_of(gdal.Open(first))[0].GetDescription()[:2]
        == bands_of(gdal.Open(layer.source()))[0].GetDescription()[:2]
    )
    assert_values(run("importproduct", LAYER=layer)["OUTPUT"], mock.values)
    assert_values(run("importproduct", INPUT=next(mock.folder.rglob("*B11*.jp2")))["OUTPUT"], mock.values)


def test_one_aster_band_keeps_its_numbers_and_knows_its_sun_from_its_tags(run, tmp_path):
    mock = make_aster(tmp_path, metadata="tags")
    assert_values(every_band(run, mock.file), (mock.values[:1] / missions.ASTER_UNITS[0] + 1).round())
    assert run("sunposition", INPUT=mock.file)["AZIMUTH"] == SUN[0]
    assert_values(run("importproduct", INPUT=mock.file)["OUTPUT"], mock.values)


def test_aster_with_no_metadata_says_what_is_unknown_and_computes_the_sun(run, tmp_path):
    mock = make_aster(tmp_path, metadata=None)
    result = run("importproduct", FOLDER=mock.folder)
    assert "gains of B1, B2, B3N, B4, B5, B6, B7, B8, B9 are unknown" in run.warnings
    np.testing.assert_allclose(physical(result["OUTPUT"])[9:], mock.values[9:])
    assert (result["SUN_AZIMUTH"], result["SUN_ELEVATION"]) == pytest.approx((160.38, 47.51), abs=0.05)


@pytest.mark.parametrize("maker", [make_enmap, make_aster, make_sentinel2])
def test_a_products_metadata_gives_the_sun_of_another_raster(run, tmp_path, maker):
    image = rasters.write(tmp_path / "image.tif", missions.reflectance(1))
    result = run("sunposition", INPUT=image, METADATA=maker(tmp_path / "product").file)
    assert (result["AZIMUTH"], result["ELEVATION"]) == pytest.approx(SUN)


def test_emit_at_night_has_no_sun(run, tmp_path):
    assert run("importproduct", INPUT=make_emit(tmp_path, time="20220815T072838").file)["SUN_ELEVATION"] is None
    assert "at night" in run.log


@pytest.mark.parametrize("name", ["EMIT in several tiles", "PRISMA in several tiles", "EnMAP as BSQ"])
def test_an_extent_cuts_the_product(run, tmp_path, name):
    mock = MAKERS[name](tmp_path)
    (left, top), (right, bottom) = rasters.to_map([[(200.1, 100.1), (259.9, 134.9)]], mock.transform)[0]
    result = run("importproduct", INPUT=mock.file, EXTENT=f"{left},{right},{bottom},{top} [EPSG:{mock.epsg}]")
    assert_values(result["OUTPUT"], mock.values[:, 100:135, 200:260])
    with pytest.raises(QgsProcessingException, match="lies outside"):
        run("importproduct", INPUT=mock.file, EXTENT=f"1,2,1,2 [EPSG:{mock.epsg}]")


def test_limestone_is_mapped_in_emit_as_in_the_same_cube_in_a_geotiff(run, tmp_path):
    mock = make_emit(tmp_path, carbonate_cubes.mixture(shape=(40, 48)).pixels, carbonate_cubes.SWIR)
    next(tmp_path.glob("*MASK*")).unlink()
    tags = [{"wavelength": centre, "fwhm": 8.5} for centre in mock.wavelengths]
    cube = rasters.write(tmp_path / "cube.tif", mock.values, mock.transform, "EPSG:4326", band_tags=tags)
    direct, expected = (rasters.read(run("maplimestone", INPUT=source)["OUTPUT"]) for source in (mock.file, cube))
    assert np.nanmax(expected) > 0.3
    np.testing.assert_allclose(direct, expected, atol=1e-3)


def test_landsat_and_hyperion_come_the_same_way(run, tmp_path):
    landsat = landsat_products.make_product(tmp_path / "landsat", "oli_l2", shape=missions.SHAPE)
    codes = missions.cloud_codes()
    # The values that USGS's guide lists for clear land, cloud, cloud shadow and cirrus.
    bits = np.choose(codes.astype(int), (21824, 22280, 23888, 54596)).astype("uint16")
    rasters.write(landsat.folder / "QA.TIF", bits, (480000, 30, 0, 5630000, 0, -30), "EPSG:32632")
    entry = "GROUP = PRODUCT_CONTENTS\n"
    landsat.metadata.write_text(
        landsat.metadata.read_text().replace(entry, entry + "FILE_NAME_QUALITY_L1_PIXEL = QA.TIF\n", 1)
    )
    result = run("importproduct", FOLDER=landsat.folder, CLOUDS="TEMPORARY_OUTPUT")
    assert_values(result["OUTPUT"], physical(run("importlandsat", INPUT=landsat.metadata)["OUTPUT"]))
    np.testing.assert_array_equal(rasters.read(result["CLOUDS"])[0, :, 1:], codes[:, 1:])
    hyperion = hyperion_products.make_product(tmp_path / "hyperion", rows=12, swath=10)
    expected = physical(run("importhyperion", INPUT=hyperion.mtl)["OUTPUT"])
    assert_values(run("importproduct", INPUT=hyperion.zip)["OUTPUT"], expected)
    assert_values(every_band(run, hyperion.folder), expected)
    assert len(rasters.read(every_band(run, next(hyperion.folder.glob("*B020*"))))) == 1


def cut_short(path):
    path.write_bytes(path.read_bytes()[: path.stat().st_size // 2])
    return path


def two_scenes(folder):
    make_emit(folder)
    return make_prisma(folder).folder


def without(pattern, mock):
    for path in list(mock.folder.rglob(pattern)):
        path.unlink()
    return mock.file


def edited(mock, old, new):
    mock.file.write_text(mock.file.read_text().replace(old, new, 1))
    return mock.file


def with_a_short(pattern, mock):
    cut_short(next(mock.folder.rglob(pattern)))
    return mock.file


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda folder: cut_short(make_emit(folder).file), "truncated or damaged"),
        (lambda folder: cut_short(make_prisma(folder).file), "truncated or damaged"),
        (lambda folder: cut_short(make_enmap(folder).file), "cut short"),
        (lambda folder: cut_short(make_sentinel2(folder).file), "cut short"),
        (lambda folder: with_a_short("*IMAGE.TIF", make_enmap(folder)), "Download|download"),
        (lambda folder: with_a_short("*IMAGE.BSQ", make_enmap(folder, form="BSQ")), "truncated or damaged"),
        (lambda folder: with_a_short("*B04*.tif", make_aster(folder)), "Download|download"),
        (lambda folder: next(make_emit(folder).folder.glob("*MASK*")), "Choose the file that starts with EMIT_L2A_RFL"),
        (lambda folder: make_emit(folder, changes={"reflectance": np.ones((9, 9, 40))}).file, "no usable glt_x"),
        (lambda folder: make_prisma(folder, level="L2C").file, "as level L2D"),
        (lambda folder: without("*IMAGE.TIF", make_enmap(folder)), "no L2A SPECTRAL_IMAGE"),
        (lambda folder: without("*.jp2", make_sentinel2(folder)), "Download the whole product"),
        (lambda folder: without("*_B*.tif", make_aster(folder)), "no band GeoTIFFs"),
        (lambda folder: edited(make_enmap(folder), ">0.0001<", "><"), "no usable GainOfBand"),
        (lambda folder: edited(make_sentinel2(folder), ">-1000<", ">x<"), "no usable BOA_ADD_OFFSET"),
        (two_scenes, "several scenes: EMIT_L2A_RFL.*PRS_L2D"),
        (lambda folder: rasters.write(folder.with_suffix(".tif"), np.ones((3, 3))), "no product of Sentinel-2"),
    ],
)
def test_bad_downloads_are_explained_and_leave_nothing(run, tmp_path, make, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("importproduct", INPUT=make(tmp_path / "download"), OUTPUT=tmp_path / "out" / "a.tif")
    assert not list(tmp_path.glob("out/*"))


def test_missing_bands_are_named_and_cancel_stops_the_unpacking(run, tmp_path):
    mock = make_sentinel2(tmp_path)
    assert_values(run("importproduct", INPUT=without("*B01*", mock))["OUTPUT"], mock.values[1:])
    assert "left out: B1." in run.warnings
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("importproduct", INPUT=mock.file, feedback=Recorder(cancel_at=20))


@pytest.mark.parametrize("header", ["cube.hdr", "cube.tif.hdr"])
def test_a_header_beside_a_geotiff_gives_its_wavelengths(run, tmp_path, header):
    cube = rasters.write(tmp_path / "cube.tif", missions.reflectance(3))
    lists = (
        "wavelength units = Micrometers\nWavelength = {\n 0.5, 1.6,\n 2.2}\nfwhm = {0.01,0.01,0.02}\nbbl = {1, 0, 1}"
    )
    (tmp_path / header).write_text(f"ENVI\nfile type = TIFF\n{lists}\n")
    for source in (cube, tmp_path / header):
        kept = gdal.Open(run("subsetbands", INPUT=source)["OUTPUT"])
        tags = [(band.GetMetadataItem("wavelength"), band.GetMetadataItem("fwhm")) for band in bands_of(kept)]
        assert tags == [("500", "10"), ("2200", "20")]
    rasters.write(cube, missions.reflectance(4))  # the header is now another file's
    assert bands_of(gdal.Open(every_band(run, cube)))[0].GetMetadataItem("wavelength") is None


@pytest.mark.parametrize(
    ("name", "count", "elevation", "cloud_cover"),
    [  # as their metadata states them
        ("S2A_MSIL1C_20201031T004711_N0209_R102_T53JQJ_20201031T022859.zip", 13, 63.16, 11.1),
        ("LC08_L2SP_098084_20210503_20210508_02_T1", 8, 31.26, 72.6),
        ("LC09_L1TP_112081_20220209_20220209_02_T1.tar", 10, 54.14, 0.1),
        ("LE07_L1TP_107068_20220310_20220405_02_T1.tar", 8, 39.03, 5.0),
    ],
)
def test_real_layouts(run, name, count, elevation, cloud_cover):
    result = run("importproduct", INPUT=shared_file(f"products/{name}"), CLOUDS="TEMPORARY_OUTPUT")
    assert (len(rasters.read(result["OUTPUT"])), result["SUN_ELEVATION"]) == (count, pytest.approx(elevation, abs=0.01))
    (codes,) = rasters.read(result["CLOUDS"])
    # The rasters are shrunk, and Landsat's figure leaves out the margin that its mask adds to each cloud.
    assert 100 * np.mean(codes[~np.isnan(codes)] == 1) == pytest.approx(cloud_cover, rel=0.15, abs=3)


def test_real_metadata_of_sentinel_2_l2a_and_aster(run, tmp_path):
    mock = make_sentinel2(tmp_path)
    real = shared_file("products/S2A_MSIL2A_20221005T115411_N0400_R023_T29UNU_20221005T164454.SAFE")
    for name in ("MTD_MSIL2A.xml", "MTD_TL.xml"):
        shutil.copyfile(next(real.rglob(name)), next(mock.folder.rglob(name)))
    assert_values(run("importproduct", INPUT=mock.file)["OUTPUT"], mock.values)

    mock = make_aster(tmp_path / "aster")
    shutil.copyfile(shared_file("products/AST_L1T_00305032000040446_20150409135350_78838.hdf.xml"), mock.file)
    result = run("importproduct", INPUT=mock.file)
    assert (result["SUN_AZIMUTH"], result["SUN_ELEVATION"]) == (86.162211, 75.830363)
    assert [band.GetScale() for band in bands_of(gdal.Open(result["OUTPUT"]))[:3]] == [0.676, 0.708, 0.862]


@pytest.mark.parametrize("pattern", ["EMIT_*.nc", "PRS_*.he5", "ENMAP01-*"])
def test_independent_mocks_give_a_map_of_their_calcite(run, pattern):
    output = run("maplimestone", INPUT=next(shared_file("awkward").glob(pattern)))["OUTPUT"]
    (abundance,) = rasters.read(output)
    assert gdal.Open(output).GetSpatialRef() is not None
    assert 90 <= (abundance > 0.3).sum() <= 110
    rows, columns = np.nonzero(abundance > 0.3)
    assert max(np.ptp(rows), np.ptp(columns)) <= 10


@pytest.mark.parametrize("ending", [".XML", ".XML.XML", ".XML.xml"])
def test_enmaps_metadata_may_be_large_and_have_its_extension_twice(run, tmp_path, ending):
    mock = make_enmap(tmp_path / "download")
    edited(mock, "<product>", "<product><!--" + " " * 20_000_000 + "-->")
    file = mock.file.rename(mock.file.with_suffix(ending))
    for source in (file, next(mock.folder.glob("*IMAGE.TIF")), zipped(mock.folder, tmp_path / "a.zip")):
        assert_values(every_band(run, source), mock.values)


def test_enmaps_real_metadata(run, tmp_path):
    shutil.unpack_archive(shared_file("products/real_parts/enmap_L2A_gtif_qualification.zip"), tmp_path)
    values = missions.reflectance(218, (8, 8)).round(4)
    rasters.write(next(tmp_path.rglob("*IMAGE.TIF")), (1e4 * values).round().astype("int16"))
    result = run("importproduct", INPUT=next(tmp_path.rglob("*METADATA.XML")))
    assert_values(result["OUTPUT"], values)
    tags = [band.GetMetadata() for band in bands_of(gdal.Open(result["OUTPUT"]))]
    assert (tags[0]["wavelength"], tags[0]["fwhm"]) == ("423.03", "6.93")
    assert [number for number, tag in enumerate(tags, 1) if "bbl" in tag] == [80, 82, 84, 86, 87, 89, 91, 93, 95, 96]
    assert (result["SUN_AZIMUTH"], result["SUN_ELEVATION"]) == pytest.approx((151, 63), abs=3)  # at 10:20 UTC in June


def test_emits_real_lookup_table_puts_each_pixel_at_its_own_coordinates(run, tmp_path):
    mask = Path(shutil.copy(next(shared_file("products/real_parts").glob("EMIT_L2A_MASK*")), tmp_path))
    with HdfFile(str(mask), "netCDF") as file:
        arrays = {f"location/{name}": file.read(f"location/{name}") for name in ("glt_x", "glt_y")}
        arrays["reflectance"] = np.dstack([file.read("location/lon"), file.read("location/lat")]).astype("float32")
        attributes = {"geotransform": file.numbers("geotransform", 6), "spatial_ref": file.text("spatial_ref")}
    arrays |= {f"sensor_band_parameters/{key}": np.array([500.0, 600.0]) for key in ("wavelengths", "fwhm")}
    cube = missions.write_hdf(mask.with_name(mask.name.replace("MASK", "RFL")), attributes, arrays)
    result = run("importproduct", INPUT=cube, CLOUDS="TEMPORARY_OUTPUT")
    found, (left, size, _, top, _, _) = rasters.read(result["OUTPUT"]), attributes["geotransform"]
    rows, columns = np.indices(found.shape[1:]) + 0.5
    misses = np.array([(found[0] - left) / size - columns, (top - found[1]) / size - rows])
    assert np.nanmedian(np.hypot(*misses)) < 1
    np.testing.assert_array_equal(np.isnan(rasters.read(result["CLOUDS"])[0]), np.isnan(found[0]))


@pytest.mark.parametrize("mark", ".-")
def test_asters_bands_may_come_in_a_file_for_each_telescope(run, tmp_path, mark):
    mock = make_aster(tmp_path)
    for telescope in ("VNIR", "SWIR", "TIR"):
        files = sorted(tmp_path.glob(f"*_{telescope}_B*.tif"))
        stack = gdal.BuildVRT("", list(map(str, files)), separate=True)
        gdal.Translate(str(mock.file).replace(".hdf.xml", f"{mark}{telescope}.tif"), stack)
        del stack
        for file in files:
            file.unlink()
    for source in (mock.file, mock.folder, next(tmp_path.glob(f"*{mark}VNIR.tif"))):
        assert_values(run("importproduct", INPUT=source)["OUTPUT"], mock.values)


@pytest.mark.parametrize(
    ("ending", "entry"),
    [
        (".cmr.json", '{{"Name": "{}", "Values": ["{}"]}},'),
        (".cmr.xml", "<AdditionalAttribute><Name>{}</Name><Values><Value>{}</Value></Values></AdditionalAttribute>"),
        (".json", '"{}": {},'),
        (".xml", "<{0}>{1}</{0}>"),
        (".met", "{}={}\n"),  # as GDAL lists a TIFF's tags
    ],
)
def test_the_sun_of_asters_version_4(run, tmp_path, ending, entry):
    mock = make_aster(tmp_path / "product", metadata=None)
    file = Path(str(mock.file).replace("_VNIR_B01.tif", ending))
    file.write_text("".join(map(entry.format, ("SolarAzimuthAngle", "SolarElevationAngle"), SUN)))
    image = rasters.write(tmp_path / "image.tif", missions.reflectance(1))
    for given in ({"INPUT": mock.file}, {"INPUT": image, "METADATA": file}):
        result = run("sunposition", **given)
        assert (result["AZIMUTH"], result["ELEVATION"]) == SUN


@pytest.mark.parametrize(("kind", "full"), [("uint16", 65535), ("uint8", 255), ("float32", 1)])
def test_the_copernicus_browsers_bands_are_one_product(run, tmp_path, kind, full):
    names, folder = [name for name in missions.MSI if name != "B10"], tmp_path / "Browser_images"
    scene = folder / "2025-08-30-00_00_2025-08-30-23_59_Sentinel-2_L2A"
    stored = (full * missions.reflectance(len(names))).astype(kind)
    stored[:, :, :3] = 0
    folder.mkdir()
    files = [rasters.write(f"{scene}_{name}_(Raw).tiff", band) for name, band in zip(names, stored)]
    rasters.write(f"{scene}_True_color.tiff", stored[:3])
    expected = np.where(stored, stored / full, np.nan)
    for source in (zipped(folder, tmp_path / "Browser_images (1).zip"), folder):
        assert_values(every_band(run, source), expected)
        assert ("8 bits" in run.warnings) == (full == 255)
    imported = gdal.Open(run("importproduct", INPUT=files[3])["OUTPUT"])
    assert [band.GetMetadataItem("wavelength") for band in bands_of(imported)[7:10]] == ["842", "865", "945"]
    assert imported.GetMetadataItem("DATE_ACQUIRED") == "2025-08-30"
    assert len(rasters.read(every_band(run, files[3]))) == 1


def test_an_independent_mock_of_the_browsers_zip(run):
    assert physical(every_band(run, shared_file("awkward/Browser_images.zip"))).shape == (12, 100, 100)
