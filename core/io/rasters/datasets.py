"""Opens the file that a user chose as a GDAL dataset, or says why it is none."""

from __future__ import annotations

import os
import re
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from html import unescape
from pathlib import Path

from osgeo import gdal

from ...runtime.errors import LithoTraceError
from ...runtime.i18n import tr
from ..gdal_errors import checked, gdal_errors
from ..text import TEXT_LIMIT, gdal_text, read_text, require_within
from .archived import archived_raster
from .bands import lower_keys
from .text_grids import miscount
from .unread import unread_kind, unread_mission

_ENVI_DATA_SUFFIXES = ("", ".img", ".dat", ".bsq", ".bil", ".bip", ".raw", ".bin", ".flt", ".tif", ".tiff")
_TEXT_GRID_SUFFIXES = (".asc", ".grd", ".txt")
_LONGEST_SIDE, _MOST_PIXELS = 5_000_000, 2 * 10**12  # the whole Earth at 30 m has 1,296,000 columns
_SOURCE = re.compile(r'<Source(?:Filename|Dataset) relativeToVRT="(\d)"[^>]*>([^<]+)')
_BAND_LIST = re.compile(r"(?im)^[ \t]*(wavelength units|wavelength|fwhm|bbl)[ \t]*=\s*(\{[^}]*|.*)")
_NOT_A_PATH = re.compile(r"^/vsi|\w\w:|<")
_UNREAD_SOURCES = 1000  # of a mosaic; looking into each of more would take long


def data_path(path: str) -> str:
    """The path to give GDAL: an ENVI header stands for its data file, and an archive for its one raster."""
    if inside := archived_raster(path):
        return inside
    path = os.path.abspath(path) if os.path.exists(path) else path  # other processes have other working folders
    header = Path(path)
    if header.suffix.lower() != ".hdr" or not header.is_file():
        return path
    siblings = {sibling.name.lower(): sibling for sibling in header.parent.iterdir() if sibling.is_file()}
    for suffix in _ENVI_DATA_SUFFIXES:
        if data := siblings.get(header.stem.lower() + suffix):
            return str(data)
    raise LithoTraceError(
        tr("{name} is only a header. Put its data file (.img, .dat or no extension) beside it.", name=header.name)
    )


def open_dataset(path: str) -> gdal.Dataset:
    name = Path(path).name
    for header in (f"{path}.hdr", f"{os.path.splitext(path)[0]}.hdr"):
        if os.path.isfile(header):  # GDAL would take minutes over a long one
            require_within(os.path.getsize(header), TEXT_LIMIT, Path(header).name)
    with gdal_errors(partial(_unopened, path), tolerant=True):
        dataset = checked(gdal.Open(path))
        _read_lazy_parts(dataset)
        if dataset.GetGCPCount() >= 3 and dataset.GetGeoTransform(can_return_null=True) is None:
            # QGIS shows such an image warped by its control points, so results must follow suit.
            dataset = checked(gdal.Warp("", dataset, format="VRT", dstAlpha=True, resampleAlg="cubic"))
    if not dataset.RasterCount:
        raise LithoTraceError(
            unread_mission(path)
            or tr("{name} is a container of several rasters. Add one of them to QGIS and choose that layer.", name=name)
        )
    width, height = dataset.RasterXSize, dataset.RasterYSize
    if max(width, height) > _LONGEST_SIDE or width * height > _MOST_PIXELS:
        raise LithoTraceError(
            tr(
                "{name} claims to have {width} × {height} pixels, more than any map. Check its header, or download "
                "it again.",
                name=name,
                width=width,
                height=height,
            )
        )
    if _is_short_envi_file(dataset, path):
        raise LithoTraceError(damaged(path, tr("it is shorter than its header says")))
    return dataset


def _read_lazy_parts(dataset: gdal.Dataset) -> None:
    """GDAL reads these when they are first asked for, and complains of them only then."""
    dataset.GetProjection()
    dataset.GetMetadata()
    if dataset.RasterCount and dataset.GetDriver().ShortName == "GTiff":
        dataset.GetRasterBand(1).GetMaskFlags()


def _unopened(path: str, reason: str) -> str:
    return unread_kind(path) or tr(
        "{name} cannot be opened as a raster ({reason}). Check the path, or download the file again.",
        name=Path(path).name,
        reason=reason,
    )


def header_beside(dataset: gdal.Dataset, path: str) -> tuple[str, dict[str, str]] | None:
    """The path and the band lists of an ENVI header beside a file of another format, as ENVI leaves by a GeoTIFF."""
    if dataset.GetDriver().ShortName == "ENVI" or dataset.GetMetadataItem("LITHOTRACE_VERSION"):
        return None  # our own results say all there is, and may only share their name with an input
    for header in (stem + suffix for stem in (path, os.path.splitext(path)[0]) for suffix in (".hdr", ".HDR")):
        with suppress(LithoTraceError):  # another program's file of that name is no reason to refuse the raster
            if os.path.isfile(header) and (text := read_text(header)).lstrip().startswith("ENVI"):
                entries = _BAND_LIST.findall(text)
                return header, lower_keys({key: " ".join(value.split()) for key, value in entries})
    return None


def files_of(dataset: gdal.Dataset) -> list[str]:
    """Its files, with the sources of a VRT and of the VRTs in that, and their headers."""
    files = dict.fromkeys(dataset.GetFileList() or [])
    waiting = list(files)[1:] if dataset.GetDriver().ShortName == "VRT" and len(files) <= _UNREAD_SOURCES else []
    while waiting:
        source = waiting.pop()
        if os.path.isfile(source) and not source.lower().endswith((".tif", ".tiff")):
            with suppress(LithoTraceError), gdal_errors(str):
                found = [file for file in checked(gdal.Open(source)).GetFileList() or [] if file not in files]
                files.update(dict.fromkeys(found))
                waiting += found
    return list(files)


def require_sources(dataset: gdal.Dataset, path: str) -> None:
    """GDAL may read a VRT's missing source as zeros, or fail only when the work reaches it."""
    if dataset.GetDriver().ShortName != "VRT":
        return
    for relative, text in _SOURCE.findall(gdal_text((dataset.GetMetadata("xml:VRT") or [""])[0])):
        source = unescape(text)
        place = os.path.join(os.path.dirname(path), source) if relative == "1" else source
        if not (_NOT_A_PATH.search(place) or os.path.exists(place)):
            raise LithoTraceError(
                tr(
                    "{name} refers to {source}, which is missing. Put that file back, or build the VRT again.",
                    name=Path(path).name,
                    source=source,
                )
            )


def require_complete(dataset: gdal.Dataset, files: list[str], check: Callable[[], None]) -> None:
    """Refuse a text grid whose numbers do not fit its header, behind a VRT too."""
    grids = [dataset]
    if dataset.GetDriver().ShortName == "VRT":
        with gdal_errors(str):
            grids += filter(None, (gdal.Open(file) for file in files if file.lower().endswith(_TEXT_GRID_SUFFIXES)))
    for grid in grids:
        if reason := miscount(grid, check):
            raise LithoTraceError(damaged(grid.GetDescription(), reason))


def is_raster(path: Path) -> bool:
    """Whether one of GDAL's raster drivers claims the file or folder."""
    with suppress(LithoTraceError), gdal_errors(str):
        return gdal.IdentifyDriverEx(str(path), gdal.OF_RASTER) is not None
    return False


def damaged(path: str, reason: str) -> str:
    return tr(
        "{name} is truncated or damaged ({reason}). Download or copy it again.", name=Path(path).name, reason=reason
    )


def _is_short_envi_file(dataset: gdal.Dataset, path: str) -> bool:
    """GDAL would read the missing part as zeros."""
    header = lower_keys(dataset.GetMetadata("ENVI"))
    if dataset.GetDriver().ShortName != "ENVI" or header.get("file_compression") == "1" or not os.path.isfile(path):
        return False
    pixel_bytes = gdal.GetDataTypeSize(dataset.GetRasterBand(1).DataType) // 8
    return os.path.getsize(path) < dataset.RasterXSize * dataset.RasterYSize * dataset.RasterCount * pixel_bytes
