"""Every method behind one interface."""

from __future__ import annotations

import sys
import tempfile
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Optional

import numpy as np
from osgeo import ogr

from lithotrace.core.io.ground import ground_grid
from lithotrace.core.io.rasters.source import RasterSource
from lithotrace.core.lineaments.learned.detectors import IMAGE_WEIGHTS
from lithotrace.core.lineaments.settings import Detail, LineamentSettings
from lithotrace.core.workflows.job import Job
from lithotrace.core.workflows.lineaments.dem_lineaments import lineaments_from_dem
from lithotrace.core.workflows.lineaments.learned_image import learned_lineaments_in_image
from lithotrace.core.workflows.lineaments.prepared_image import prepare_image
from lithotrace.core.workflows.lineaments.surface import WINDOW
from lithotrace.core.workflows.scene import Scene, SunHints
from scripts.headless import run_quietly
from training.regions import LATER_REGIONS, REGIONS, held_out

from . import peers
from .areas import MAPPED, Area

Lines = Optional[list[np.ndarray]]  # None where a method is absent or does not apply
HELD_OUT, LEARNED, ADAPTIVE = "Learned, area not seen", "Learned, as shipped", "Adaptive"
ALL, ALL_HELD_OUT, IMAGE_ALL = "All lineaments", "All lineaments, area not seen", "All lineaments from an image"
IMAGE_HELD_OUT = "Learned from an image, area not seen"
IMAGE_LEARNED, IMAGE_ADAPTIVE = "Learned from an image, as shipped", "Adaptive, from an image"


@dataclass(frozen=True)
class Method:
    """If it is `ranked`, its lines come with the most confident first."""

    title: str
    extract: Callable[[Area, Path], Lines]
    folder: Path
    ranked: bool = False
    _found: dict[Area, Lines] = field(default_factory=dict)

    def lines(self, area: Area) -> Lines:
        if area not in self._found:
            if sys.stderr.isatty():
                print(f"{self.title}: {area.name}\033[K", end="\r", file=sys.stderr)
            with tempfile.TemporaryDirectory(dir=self.folder) as folder:
                self._found[area] = self.extract(area, Path(folder))
        return self._found[area]


def all_methods(folder: Path) -> list[Method]:
    ours: dict[str, Callable[[Area, Path], Lines]] = {
        HELD_OUT: _held_out,
        LEARNED: partial(_from_dem, 0),
        ADAPTIVE: partial(_from_dem, 1),
        ALL: partial(_from_dem, 0, DETAIL=1),
        ALL_HELD_OUT: partial(_held_out, detail=Detail.ALL),
        IMAGE_ALL: partial(_from_image, 4, DETAIL=1),
        IMAGE_HELD_OUT: _held_out_image,
        IMAGE_LEARNED: partial(_from_image, 4),
        IMAGE_ADAPTIVE: partial(_from_image, 3),
        "DSTA + ALEHHT": partial(_from_image, 0),
        "DSTA + ALEGHT": partial(_from_image, 1),
        "DSTA + both": partial(_from_image, 2),
        "Edge and link": _edge_link,
    }
    theirs: dict[str, Callable[[Area, Path], Lines]] = {
        "Canny on the heights": peers.canny_on_heights,
        "Hessian valleys": peers.hessian_valleys,
        "Canny + Hough": peers.canny_hough,
        "LSD": peers.lsd,
        "LSD, fine": peers.fine_lsd,
        "PyLineament": peers.pylineament,
    }
    return [Method(title, extract, folder, title in ours) for title, extract in {**ours, **theirs}.items()]


def _from_dem(method: int, area: Area, folder: Path, **options: int) -> Lines:
    if area.heights is None:
        return None
    return _run("lineamentsfromdem", area, area.heights, folder, METHOD=method, **options)


def _held_out(area: Area, folder: Path, detail: Detail = Detail.MAJOR) -> Lines:
    """The learned method with weights that never saw the area. The shipped ones saw only the training regions."""
    if not (fold := _fold(area)) or area.heights is None:
        return _from_dem(0, area, folder, DETAIL=int(detail))
    with Job() as job:
        dem, weights = RasterSource(area.write(area.heights, folder / "input.tif")), held_out(fold)
        layer, _ = lineaments_from_dem(
            job, dem, LineamentSettings(detail=detail), weights=weights, progress=job.progress
        )
    return [area.grid.to_pixels(line) for line in layer.lines()[0]]


def _held_out_image(area: Area, folder: Path) -> Lines:
    source, hints = RasterSource(area.write(area.image, folder / "input.tif")), SunHints(area.sun_azimuth)
    return [area.grid.to_pixels(line) for line in image_lines(source, hints, _fold(area))]


def image_lines(
    image: RasterSource, hints: SunHints, fold: str | None, detail: Detail = Detail.MAJOR
) -> list[np.ndarray]:
    """The learned method's lines in map coordinates, by a fold's weights or by those that ship."""
    with Job() as job:
        scene = Scene(job, image, hints)
        ground = ground_grid(scene.raster.grid)
        prepared = prepare_image(job, scene, ground, band=None, dem=None, window=WINDOW, progress=job.progress)
        return learned_lineaments_in_image(
            job,
            prepared,
            LineamentSettings(detail=detail),
            min_length=None,
            weights=held_out(fold, "image") if fold else IMAGE_WEIGHTS,
            progress=job.progress,
        ).lines()[0]


def _fold(area: Area) -> str | None:
    folder = MAPPED.get(area.name.partition(",")[0])
    return next((region.fold for region in REGIONS + LATER_REGIONS if region.folder == folder), None)


def _from_image(method: int, area: Area, folder: Path, **options: int) -> Lines:
    return _run("lineamentsfromimage", area, area.image, folder, METHOD=method, SUN_AZIMUTH=area.sun_azimuth, **options)


def _edge_link(area: Area, folder: Path) -> Lines:
    return _run("edgelink", area, area.image, folder)


def _run(algorithm: str, area: Area, pixels: np.ndarray, folder: Path, **parameters: float) -> Lines:
    output = str(folder / "lines.gpkg")
    run_quietly(algorithm, {"INPUT": area.write(pixels, folder / "input.tif"), "OUTPUT": output, **parameters})
    source = ogr.Open(output)
    features = sorted(source.GetLayer(0), key=lambda feature: -feature["confidence"])
    return [area.grid.to_pixels(np.array(feature.GetGeometryRef().GetPoints())[:, :2]) for feature in features]
