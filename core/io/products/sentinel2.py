"""Sentinel-2's L1C and L2A: a SAFE folder, or one of the layers that GDAL's SENTINEL2 driver makes of it."""

from __future__ import annotations

import posixpath
import re
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from osgeo import ogr

from ...runtime.errors import LithoTraceError
from ...runtime.i18n import tr
from ..gdal_errors import checked, gdal_errors
from ..grid import Grid
from ..rasters.bands import Band, sentinel2_offset
from ..rasters.burning import Burned
from ..rasters.datasets import damaged, open_dataset
from ..tables import parse_number
from .cloud_codes import Cloud
from .clouds import CloudMask, by_band
from .members import matching, name_of, text_of
from .metadata import SceneMetadata, parse_metadata
from .metadata_formats import number_in, parse_xml
from .product import REFLECTANCE, TOP_OF_ATMOSPHERE, Acquisition, Host, Product, warn_of_missing
from .quality_bands import scene_classes
from .scene_names import time_in
from .sensors import sensor_bands
from .stack import BandFile, BandFiles

_METADATA = r"MTD_MSIL(?:1C|2A)\.xml"
_IMAGE = r"(?!MSK_)(?:.*_)?(?P<band>B\d\d|B8A|SCL)(?:_(?P<size>\d\d)m)?\.(?:jp2|tiff?)"
KEY = rf"(?P<scene>){_METADATA}"
PART = rf"{_METADATA}|manifest\.safe|MTD_TL\.xml|.*\.jp2"
LAYER = re.compile(r"SENTINEL2_L(?:1C|2A):(?P<path>.+):(?P<kind>\w+):EPSG_\d+")

_DEPTH = 5  # folders from a band file up to the SAFE folder
_CIRRUS = "B10"  # it does not see the ground
_USUAL_QUANTIFICATION = 10_000


def read(path: str, host: Host, *, whole: bool) -> Product | None:
    metadata = _metadata_above(path) if whole or not path.lower().endswith(".jp2") else None
    return _product(metadata, host, None) if metadata else None


def read_layer(layer: re.Match[str], host: Host, *, whole: bool) -> Product | None:
    """Unless the whole product is wanted: the layer's spectral bands in its order, and the numbers that QGIS shows."""
    metadata = Path(layer["path"].strip('"')).as_posix() if "/vsi" not in layer["path"] else layer["path"].strip('"')
    if whole:
        return _product(metadata, host, None)
    if not layer["kind"].endswith("m"):  # the true-colour picture
        return None
    dataset = open_dataset(layer[0])
    names = [dataset.GetRasterBand(index + 1).GetMetadataItem("BANDNAME") for index in range(dataset.RasterCount)]
    return _product(metadata, host, names).in_stored_units()


def calibration(tile: SceneMetadata) -> dict[str, tuple[float, float]]:
    """Each band's gain and offset to reflectance, for files that lie with a tile's metadata."""
    if metadata := _metadata_above(tile.path.absolute().as_posix()):
        return _scales(parse_xml(text_of(metadata), name_of(metadata)), name_of(metadata))
    baseline = re.search(r"_N(\d\d)\.?\d\d", tile.product_id or "")
    offset = sentinel2_offset(int(baseline[1])) if baseline else 0
    return {band.name: (1 / _USUAL_QUANTIFICATION, offset / _USUAL_QUANTIFICATION) for band in sensor_bands("msi")}


def _metadata_above(path: str) -> str | None:
    if re.fullmatch(_METADATA, name_of(path), re.IGNORECASE):
        return path
    for _ in range(_DEPTH):
        path = posixpath.dirname(path)
        if found := matching(path, _METADATA):
            return next(iter(found))
        if "/GRANULE" not in path.upper():
            break
    return None


def _product(metadata: str, host: Host, names: list[str] | None) -> Product:
    folder, name = posixpath.split(metadata)
    root = parse_xml(text_of(metadata), name)
    listing = list(matching(f"{folder}/GRANULE", r".*\.(jp2|tiff?|xml|gml)", recursive=True))
    files, is_surface = _band_files(listing), "2A" in name.upper()
    known = {band.name: band for band in sensor_bands("msi") if not (is_surface and band.name == _CIRRUS)}
    wanted = [known[band] for band in names or known if band in known]
    present = [band for band in wanted if band.name in files]
    tiles = [path for path in listing if name_of(path).upper() == "MTD_TL.XML"]
    if not present or len(tiles) > 1:
        raise LithoTraceError(
            tr(
                "{name} does not have the band files of one tile in the GRANULE folder beside it. Download the whole "
                "product, and keep its folders.",
                name=name,
            )
        )
    warn_of_missing(host, [band.name for band in wanted if band not in present])
    centres = {
        entry.get("physicalBand"): parse_number(entry.findtext("Wavelength/CENTRAL", ""))
        for entry in root.iter("Spectral_Information")
    }
    bands = [
        Band(f"{band.name} {band.label}", centres.get(band.name) or band.wavelength, band.fwhm, band.name != _CIRRUS)
        for band in present
    ]
    tile = parse_metadata(text_of(tiles[0]), Path(tiles[0])) if tiles else None
    time = time_in(root.findtext(".//PRODUCT_START_TIME", ""))
    acquisition = Acquisition(
        (root.findtext(".//PRODUCT_URI") or name_of(folder)).strip().removesuffix(".SAFE"),
        root.findtext(".//SPACECRAFT_NAME") or "Sentinel-2",
        time.date() if time else None,
        tile.sun_azimuth if tile else None,
        tile.sun_elevation if tile else None,
        REFLECTANCE if is_surface else TOP_OF_ATMOSPHERE,
    )
    pixels = BandFiles(acquisition.product_id, [BandFile(files[band.name]) for band in present], unpack=True)
    scales, clouds = _scales(root, name), _clouds(listing, files.get("SCL"), pixels.grid, host)
    return Product(acquisition, bands, [scales[band.name] for band in present], pixels, [metadata, *listing], clouds)


def _band_files(listing: list[str]) -> dict[str, str]:
    """The finest file of each band, by names such as B2 and B8A."""
    matches = {path: re.fullmatch(_IMAGE, name_of(path), re.IGNORECASE) for path in listing}
    found = [(int(match["size"] or 0), match["band"].upper(), path) for path, match in matches.items() if match]
    return {band.replace("B0", "B"): path for _, band, path in sorted(found, reverse=True)}


def _scales(root: Any, name: str) -> dict[str, tuple[float, float]]:
    """Reflectance = (stored number + offset) / quantification. Only baseline 04.00 and later have an offset."""
    keys = [f".//{level}QUANTIFICATION_VALUE" for level in ("BOA_", "L2A_BOA_", "")]
    quantification = number_in(root, next((key for key in keys if root.find(key) is not None), keys[-1]), name)
    if quantification <= 0:
        raise LithoTraceError(damaged(name, "QUANTIFICATION_VALUE"))
    offsets = {
        entry.get("band_id"): number_in(entry, ".", name)
        for tag in ("RADIO_ADD_OFFSET", "BOA_ADD_OFFSET")
        for entry in root.iter(tag)
    }
    return {
        band.name: (1 / quantification, offsets.get(str(index), 0) / quantification)
        for index, band in enumerate(sensor_bands("msi"))
    }


def _clouds(listing: list[str], classes: str | None, grid: Grid, host: Host) -> Callable[[], CloudMask] | None:
    """L2A's scene classes; else L1C's mask, which is a raster from baseline 04.00 and polygons before."""
    masks = {name_of(path).upper(): path for path in listing}
    if classes:
        return lambda: scene_classes(host.open_flags(classes))
    cloud_and_cirrus = partial(by_band, (Cloud.CLOUD, Cloud.CIRRUS))
    if raster := masks.get("MSK_CLASSI_B00.JP2"):
        return lambda: CloudMask([host.open_flags(raster)], cloud_and_cirrus)
    if outlines := masks.get("MSK_CLOUDS_B00.GML"):
        return lambda: CloudMask(_burned(outlines, grid), cloud_and_cirrus)
    return None


def _burned(path: str, grid: Grid) -> list[Burned]:
    """The opaque clouds and the cirrus. OGR's own GML reader would leave a file in the product's folder."""
    shapes: dict[str, list[bytes | None]] = {"OPAQUE": [], "CIRRUS": []}
    root = parse_xml(text_of(path), name_of(path))
    for feature in root.iterfind(".//{*}MaskFeature"):
        kind = "CIRRUS" if "CIRRUS" in feature.findtext("{*}maskType", "") else "OPAQUE"
        for polygon in feature.iterfind(".//{*}Polygon"):
            rings = []
            for ring in polygon.iterfind(".//{*}posList"):
                numbers, step = (ring.text or "").split(), 3 if ring.get("srsDimension") == "3" else 2
                rings.append("(" + ",".join(f"{x} {y}" for x, y in zip(numbers[::step], numbers[1::step])) + ")")
            with gdal_errors(lambda reason: damaged(path, reason)):
                shape = checked(ogr.CreateGeometryFromWkt(f"POLYGON ({','.join(rings)})"))
            shapes[kind].append(bytes(shape.ExportToWkb()))
    return [Burned(polygons, grid.crs, grid) for polygons in shapes.values()]
