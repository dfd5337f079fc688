"""Finds the files of a Hyperion L1Gst or L1T product, and reads them one band at a time."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...runtime.errors import LithoTraceError
from ...runtime.i18n import tr
from ..gdal_errors import checked, gdal_errors
from ..grid import Grid
from ..rasters.datasets import damaged, open_dataset
from ..rasters.raster import Raster
from ..rasters.source import RasterSource
from .files import ProductFile, archive_files, folder_files, is_archive
from .metadata import SceneMetadata, read_metadata
from .scene_names import is_metadata_name, scene_id

PIXEL_LIMIT = 200_000_000  # of one band; a usual scene has 3.4 million, and a long strip several times that

_BAND_FILE = re.compile(r"(?!\._)(.*)_B(\d{3})(?:_L1\w*)?\.TIFF?", re.IGNORECASE)


@dataclass(frozen=True)
class HyperionFiles:
    product_id: str
    metadata: SceneMetadata | None
    paths: dict[int, str]  # by band number

    def grid(self) -> Grid:
        raster = Raster(RasterSource(self.paths[max(self.paths)]), coded=True)
        raster.close()
        if raster.grid.width * raster.grid.height > PIXEL_LIMIT:
            raise LithoTraceError(
                tr(
                    "{name} has more than {count} million pixels, far more than a Hyperion scene. Choose the product "
                    "as it was downloaded.",
                    name=raster.name,
                    count=PIXEL_LIMIT // 10**6,
                )
            )
        return raster.grid

    def read(self, number: int, grid: Grid) -> np.ndarray:
        """A band's stored numbers. It is read whole, since a zip cannot be read in any other order."""
        path = self.paths[number]
        dataset = open_dataset(path)
        if (dataset.RasterXSize, dataset.RasterYSize) != (grid.width, grid.height):
            raise LithoTraceError(
                tr("{name} differs in size from the other bands. Download the product again.", name=Path(path).name)
            )
        with gdal_errors(lambda reason: damaged(path, reason)):
            return checked(dataset.GetRasterBand(1).ReadAsArray())


def is_hyperion_product(path: str | os.PathLike[str], *, by_band_file: bool = True) -> bool:
    """Whether a path is the folder, archive or MTL file of a Hyperion product, or one of its band files."""
    path = Path(path)
    if not os.path.exists(path):
        return False
    is_named, is_packed = (scene_id(path.name) or "").startswith("EO1H"), path.is_dir() or is_archive(path)
    is_member = is_metadata_name(path.name) or (by_band_file and bool(_BAND_FILE.fullmatch(path.name)))
    if not (is_member or is_packed):
        return False
    if is_named and not is_archive(path):
        return True
    try:
        scenes = _scenes(_files(path), path)
    except LithoTraceError:
        return False
    return any(len(paths) > (1 if is_named else 30) for paths in scenes.values())


def open_hyperion(path: str | os.PathLike[str]) -> HyperionFiles:
    path = Path(path)
    if not os.path.exists(path):
        raise LithoTraceError(tr("{path} does not exist. Check its name and its folder.", path=path))
    files = _files(path)
    scenes = _scenes(files, path)
    if not scenes:
        raise LithoTraceError(
            tr(
                "{path} has no Hyperion band files, such as EO1H…_B008_L1GST.TIF. Download the L1Gst or L1T GeoTIFF "
                "product, and keep the files' names.",
                path=path,
            )
        )
    if len(scenes) > 1:
        raise LithoTraceError(
            tr(
                "{path} holds several scenes: {ids}. Choose the MTL file of the one you want; "
                "if they are in an archive, unpack it first.",
                path=path,
                ids=", ".join(sorted(scenes)[:5]),
            )
        )
    ((name, paths),) = scenes.items()
    if path.is_file() and is_metadata_name(path.name):
        return HyperionFiles(name, read_metadata(path), paths)
    own = [file for file in files if "MTL" in file.name.upper() and scene_id(file.name) in (scene_id(name), None)]
    return HyperionFiles(name, next((file.read_metadata() for file in own if file.read_metadata), None), paths)


def _files(path: Path) -> list[ProductFile]:
    if not path.is_dir():
        return archive_files(path) if is_archive(path) else folder_files(path.parent)
    files = folder_files(path)
    if any(_BAND_FILE.fullmatch(file.name) for file in files):
        return files
    # Unpacking a zip often makes a folder within the folder.
    return [file for inner in sorted(path.glob("[Ee][Oo]1[Hh]*")) if inner.is_dir() for file in folder_files(inner)]


def _scenes(files: Sequence[ProductFile], chosen: Path) -> dict[str, dict[int, str]]:
    """The band files of each scene, or only of the one that the chosen file is named after."""
    scenes: dict[str, dict[int, str]] = {}
    for file in files:
        if match := _BAND_FILE.fullmatch(file.name):
            scenes.setdefault(match[1].upper(), {})[int(match[2])] = file.gdal_path
    named = {name: paths for name, paths in scenes.items() if chosen.name.upper().startswith(name + "_")}
    is_member = chosen.is_file() and not is_archive(chosen)
    return named if named or (is_member and scene_id(chosen.name)) else scenes
