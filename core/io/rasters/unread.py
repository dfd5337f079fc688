"""Names a sound file of a kind that cannot be read as a raster, and says how to convert it."""

from __future__ import annotations

import os
import re
import struct
from contextlib import suppress
from pathlib import Path

from osgeo import gdal

from ...runtime.errors import LithoTraceError
from ...runtime.i18n import tr
from ..gdal_errors import checked, gdal_errors

# What such files are called where they are the point of a folder or an archive.
UNREAD_SUFFIXES = (".hdf", ".l1r", ".grd", ".gdb", ".ecw", ".sid", ".las", ".laz")

_HEAD = 512
_HDF4 = b"\x0e\x03\x13\x01"
_ARCHIVES = {b"Rar!": "RAR", b"7z\xbc\xaf": "7z", b"BZh": "bzip2", b"\xfd7zXZ": "xz"}
_PROJECTS = (".qgs", ".qgz", ".qlr", ".qml", ".lyr", ".lyrx", ".mxd", ".aprx")
_HEADERLESS = ("", ".dat", ".img", ".bsq", ".bil", ".bip", ".raw", ".bin", ".flt")
_OWN_SIGNATURE = (".tif", ".tiff", ".jp2", ".jpg", ".jpeg", ".png", ".nc", ".h5", ".he5", ".hgt", ".asc", ".vrt")


def unread_mission(path: str) -> str | None:
    """For a mission's HDF file. GDAL may list its parts, but they lack their place on the map or their units."""
    name = Path(path).name
    if not _head(path).startswith(_HDF4):
        return None
    if re.match(r"AST_|AST\d|pg-PR", name, re.IGNORECASE):
        return tr(
            "{name} is an ASTER scene in the HDF format, which LithoTrace does not read. Convert it to GeoTIFF: add "
            "its bands to QGIS, and save each with Raster > Projections > Warp under the scene's name and _B01.tif, "
            "_B02.tif and so on. NASA's version 004 of the scene comes as GeoTIFF files already.",
            name=name,
        )
    if name.upper().startswith("EO1H"):
        return tr(
            "{name} is a Hyperion scene in the HDF format (L1R), which is not on the map and which LithoTrace does not "
            "read. Use the scene's L1Gst or L1T GeoTIFF product, or convert it to an ENVI file with wavelengths.",
            name=name,
        )
    return None


def known_kind(path: str) -> str | None:
    """For a file that is known by its first bytes or its extension to be no raster that GDAL reads here."""
    name, suffix, head = Path(path).name, Path(path).suffix.lower(), _head(path)
    if not head:
        return None
    if mission := unread_mission(path):
        return mission
    if _is_geosoft_grid(head):
        return tr(
            "{name} is a Geosoft grid, which QGIS does not read. Convert it in Oasis montaj to an ER Mapper grid "
            "(.ers), a GXF file or a GeoTIFF of the data values, or ask its supplier for one of these.",
            name=name,
        )
    if head.startswith((b"!CBD", b"LASF")):
        return tr(
            "{name} holds survey points ({kind}), not a raster. Convert them to a grid or a DEM, and save that as a "
            "GeoTIFF.",
            name=name,
            kind="LAS/LAZ" if head.startswith(b"LASF") else "Geosoft GDB",
        )
    if kind := next((kind for start, kind in _ARCHIVES.items() if head.startswith(start)), None):
        return tr(
            "{name} is a {kind} archive, which LithoTrace does not open. Unpack it, for example with 7-Zip, and choose "
            "its file or folder.",
            name=name,
            kind=kind,
        )
    if suffix in _PROJECTS:
        return tr("{name} only refers to data or styles it. Choose the raster file itself.", name=name)
    kind = "HDF4" if head.startswith(_HDF4) else "MrSID" if head.startswith(b"msid") else None
    kind = kind or ("ECW" if suffix == ".ecw" else None)
    if kind and gdal.GetDriverByName(kind) is None:
        return tr(
            "{name} is in the {kind} format, which this installation of QGIS does not read. Convert it to GeoTIFF with "
            "QGIS for Windows, or with the program that made it.",
            name=name,
            kind=kind,
        )
    return None


def unread_kind(path: str) -> str | None:
    """For a file that GDAL has failed to open. None where it may be missing or damaged."""
    name, suffix, head = Path(path).name, Path(path).suffix.lower(), _head(path)
    if known := known_kind(path):
        return known
    is_web_page = re.match(rb"\s*<(!doctype html|html)", head, re.IGNORECASE)
    if not head or is_web_page or suffix in _OWN_SIGNATURE:
        return None
    with suppress(LithoTraceError), gdal_errors(str):
        if checked(gdal.OpenEx(path, gdal.OF_VECTOR)).GetLayerCount():
            return tr(
                "{name} holds points, lines, polygons or a table, not a raster. Choose a raster, or convert it to one "
                "with QGIS's tools for interpolation or rasterising.",
                name=name,
            )
    with suppress(LithoTraceError), gdal_errors(str):
        if gdal.IdentifyDriverEx(path, gdal.OF_RASTER) is not None:
            return None
    if suffix in _HEADERLESS:
        return tr(
            "{name} cannot be opened as a raster without a sound header. Put its .hdr or .ers file beside it, or "
            "convert it to GeoTIFF with the program that made it.",
            name=name,
        )
    return tr(
        "{name} is in a format that QGIS does not read as a raster. Convert it to GeoTIFF with the program that made "
        "it.",
        name=name,
    )


def _is_geosoft_grid(head: bytes) -> bool:
    """It has no signature. It begins with the bytes of a value (1024 more if compressed), its sign, size and order."""
    if len(head) < _HEAD:
        return False
    value_bytes, sign, columns, rows, order = struct.unpack_from("<5i", head)
    return value_bytes & ~1024 in (1, 2, 4, 8) and 0 <= sign <= 3 and min(columns, rows) > 0 and abs(order) == 1


def _head(path: str) -> bytes:
    """Empty if it cannot be read. Only local files and their archives are tried."""
    if "://" in path or not (path.startswith(("/vsizip/", "/vsitar/", "/vsigzip/")) or os.path.isfile(path)):
        return b""
    with suppress(LithoTraceError), gdal_errors(str):
        file = checked(gdal.VSIFOpenL(path, "rb"))
        try:
            return bytes(gdal.VSIFReadL(1, _HEAD, file) or b"")
        finally:
            gdal.VSIFCloseL(file)
    return b""
