"""The one raster in a downloaded archive, such as an SRTM tile's zip. Nothing is extracted."""

from __future__ import annotations

import os
from pathlib import Path

from ...runtime.errors import LithoTraceError
from ...runtime.i18n import tr
from ..products.files import archive_files, is_archive
from ..products.scene_names import scene_in
from .unread import UNREAD_SUFFIXES

_RASTERS = (".tif", ".tiff", ".hgt", ".img", ".asc", ".jp2", ".dt1", ".dt2", ".dem", ".bil", ".bsq", ".bip", ".dat")
_OTHERS = (".gxf", ".ers", *UNREAD_SUFFIXES)  # they count where there is none of the usual
_LISTED = 4


def is_gzipped_raster(file: Path) -> bool:
    return file.suffix.lower() == ".gz" and file.stem.lower().endswith(_RASTERS + _OTHERS)


def archived_raster(path: str) -> str | None:
    """GDAL's path to it; None where the file is no archive, or that of a Landsat product."""
    file = Path(path)
    if not (is_archive(file) and file.is_file()):
        return None
    if is_gzipped_raster(file):
        return f"/vsigzip/{Path(os.path.abspath(file)).as_posix()}"
    members = [member for member in archive_files(file) if not member.name.startswith("._")]  # as macOS adds them
    if any(member.read_metadata and ("MTL" in member.name.upper() or scene_in(member.name)) for member in members):
        return None
    rasters = [member for member in members if member.name.lower().endswith(_RASTERS)]
    rasters = rasters or [member for member in members if member.name.lower().endswith(_OTHERS)]
    if len(rasters) > 1:
        names = ", ".join([member.name for member in rasters[:_LISTED]] + ["…"] * (len(rasters) > _LISTED))
        raise LithoTraceError(
            tr("{name} holds several rasters ({names}). Unpack it and choose one.", name=file.name, names=names)
        )
    return rasters[0].gdal_path if rasters else None
