"""Tells which mission's product a path names, and hands it to that mission's reader.

A reader has `read(path, host, whole=…)`, which gives a `Product`, or None for a file that is not its own after all.
Those in `_BY_FILE_NAME` have two patterns besides: KEY for the files that mark a product in a folder or an archive,
and PART for those that a user may choose.
"""

from __future__ import annotations

import os
import posixpath
import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from types import ModuleType

from ...runtime.errors import LithoTraceError
from ...runtime.i18n import tr
from ..holders import files_holding
from ..rasters.archived import archived_raster, is_gzipped_raster
from ..rasters.datasets import is_raster
from ..rasters.unread import UNREAD_SUFFIXES, known_kind
from . import aster, copernicus_browser, emit, enmap, hyperion, landsat, prisma, sentinel2
from .files import archive_files, extract_from_tar, folder_files, is_archive
from .hyperion_files import is_hyperion_product
from .members import name_of, on_disk
from .product import Host, Product
from .scene_names import scene_in

_BY_FILE_NAME = (sentinel2, enmap, emit, prisma, aster, copernicus_browser)
_NAMED_LIKE_ONE = re.compile(r"S2[A-D]_|ENMAP|DIMS_OP|EMIT_|PRS_|AST_|.*\.SAFE$", re.IGNORECASE)
_CUBE_LAYER = re.compile(r'(?:NETCDF|HDF5):"?(.+?)"?:/*(?:reflectance|.*PRS_L\w+/Data.Fields/(?:VNIR|SWIR)_Cube)')
_DEEPEST, _LISTED = 4, 5


def find_product(source: str, host: Host, *, whole: bool = False) -> Product | None:
    """The product that a file, folder, archive or QGIS layer's source stands for; None for an ordinary raster.

    One band file is an ordinary raster, and a Sentinel-2 layer has only its own bands, unless `whole` is asked for.
    """
    if layer := sentinel2.LAYER.fullmatch(source):
        return sentinel2.read_layer(layer, host, whole=whole) if files_holding(source) else None
    if cube := _CUBE_LAYER.fullmatch(source):
        source = cube[1]
    path = Path(source)
    if os.path.isdir(source) or (os.path.isfile(source) and is_archive(path)):
        product = _packed_product(path, host, _DEEPEST)
    elif os.path.isfile(source):
        product = _chosen_product(Path(os.path.abspath(source)).as_posix(), host, whole)
    else:
        is_member = source.startswith("/vsi") and files_holding(source)
        return _chosen_product(source, host, whole) if is_member else None
    if product:
        return product
    if is_hyperion_product(path, by_band_file=whole):
        return hyperion.read(source, host)
    try:
        return landsat.read(source, host) if whole or _is_no_raster(path) else None
    except LithoTraceError as error:
        if kind := _unread_kind(path):
            raise LithoTraceError(kind) from error
        raise


def _unread_kind(path: Path) -> str | None:
    """Of the file, or of the data in a folder or an archive."""
    if kind := known_kind(str(path)):
        return kind
    with suppress(LithoTraceError):
        files = folder_files(path) if path.is_dir() else archive_files(path) if is_archive(path) else []
        kinds = (known_kind(file.gdal_path) for file in files if file.name.lower().endswith(UNREAD_SUFFIXES))
        return next(filter(None, kinds), None)
    return None


def _is_no_raster(path: Path) -> bool:
    """ArcInfo grids and Zarr are folders, and PDS4, DIMAP and others open by an XML file."""
    if path.is_dir():
        return any(path.glob("*MTL*")) or not (any(path.glob("hdr.adf")) or is_raster(path))
    suffix = path.suffix.lower()
    if suffix in (".xml", ".json", ".txt") and "MTL" in path.name.upper():
        return True
    if suffix in (".xml", ".json"):
        return bool(scene_in(path.name)) or not is_raster(path)
    return is_archive(path) and not archived_raster(str(path))


def _chosen_product(path: str, host: Host, whole: bool) -> Product | None:
    missions = [mission for mission in _BY_FILE_NAME if re.fullmatch(mission.PART, name_of(path), re.IGNORECASE)]
    return next(filter(None, (mission.read(path, host, whole=whole) for mission in missions)), None)


def _packed_product(place: Path, host: Host, depth: int) -> Product | None:
    """The one product that lies nearest the top of a folder or an archive. EnMAP's come as a zip within a tar."""
    inner = []
    for paths in _levels(place):
        if any(re.search(r"MTL.*\.(TXT|XML|JSON)$", name_of(path).upper()) for path in paths):
            return None  # Landsat's or Hyperion's
        if scenes := _scenes(paths):
            _require_one(place, list(scenes))
            ((mission, path),) = scenes.values()
            return mission.read(_readable(place, path, host), host, whole=True)
        inner += [path for path in paths if is_archive(Path(path)) and _NAMED_LIKE_ONE.match(name_of(path))]
    if not (inner and depth):
        return None
    _require_one(place, inner)
    return _packed_product(Path(on_disk(_readable(place, inner[0], host), host)), host, depth - 1)


def _readable(place: Path, path: str, host: Host) -> str:
    """The path itself, unless it lies in a tar, which is unpacked."""
    if not path.startswith("/vsitar/"):
        return path
    member = next(file for file in archive_files(place) if file.gdal_path == path)
    return extract_from_tar(place, member, host.scratch("product"), host.check).as_posix()


def _levels(place: Path) -> Iterator[list[str]]:
    """The files, by their depth. Only folders that are named like products are entered, since a drive has many."""
    if place.is_dir():
        folders = [Path(os.path.abspath(place))]
        for _ in range(_DEEPEST + 1):
            yield [(folder / file.name).as_posix() for folder in folders for file in folder_files(folder)]
            named = (
                path for folder in folders for path in sorted(folder.iterdir()) if _NAMED_LIKE_ONE.match(path.name)
            )
            folders = [path for path in named if path.is_dir()]
    elif not is_gzipped_raster(place):
        paths = [file.gdal_path for file in archive_files(place)]
        for depth in sorted({path.count("/") for path in paths}):
            yield [path for path in paths if path.count("/") == depth]


def _scenes(paths: list[str]) -> dict[str, tuple[ModuleType, str]]:
    """One key file for each scene."""
    scenes: dict[str, tuple[ModuleType, str]] = {}
    for path in paths:
        folder, name = posixpath.split(path)
        for mission in _BY_FILE_NAME:
            if not name.startswith("._") and (match := re.fullmatch(mission.KEY, name, re.IGNORECASE)):
                scenes.setdefault(posixpath.join(folder, match["scene"].upper()).rstrip("/-"), (mission, path))
    return scenes


def _require_one(place: Path, scenes: list[str]) -> None:
    ids = ", ".join(map(name_of, scenes[:_LISTED])) + (", …" if len(scenes) > _LISTED else "")
    if len(scenes) > 1 and all(name_of(scene).upper().startswith("AST_") for scene in scenes):
        raise LithoTraceError(  # other tools would read only the chosen band
            tr(
                '{path} holds several ASTER products: {ids}. Give a band file of the one you want to "Import '
                'satellite product", and use its result. If they are in an archive, unpack it first.',
                path=place,
                ids=ids,
            )
        )
    if len(scenes) > 1:
        raise LithoTraceError(
            tr(
                "{path} holds several scenes: {ids}. Choose a file of the one you want; if they are in an archive, "
                "unpack it first.",
                path=place,
                ids=ids,
            )
        )
