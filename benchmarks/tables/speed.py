"""File-to-file times of the lineament tools and of terrain correction, beside their peers."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from pathlib import Path
from unittest.mock import patch

import numpy as np

from lithotrace.core.io.grid import Grid
from lithotrace.core.io.rasters.bands import Band
from lithotrace.core.io.rasters.writer import write_raster
from lithotrace.core.workflows.job import Job

from ..grass import c_correction
from ..lines import peers
from ..lines.areas import shaded_area
from ..markdown import section
from ..running import run
from ..shared import SHARED
from ..timing import best_time

_TUJUNGA = SHARED / "data" / "lineaments" / "unmapped" / "bigtujunga.tif"
_PENNSYLVANIA = SHARED / "data" / "landsat" / "pennsylvania"


def sections(folder: Path) -> Iterator[str]:
    if not (_TUJUNGA.exists() and _PENNSYLVANIA.exists()):
        yield "The real data are not in ../shared/data, so speed is not measured."
        return
    yield _lineaments(folder)
    yield _terrain(folder)


def _enlarged(path: Path, size: int, mode: str) -> tuple[Grid, np.ndarray]:
    with Job() as job:
        raster = job.open(path)
        pixels = raster.read(raster.grid.window)
    padding = (0, 0), (0, size - pixels.shape[1]), (0, size - pixels.shape[2])
    return Grid(size, size, raster.grid.transform, raster.grid.crs), np.pad(pixels, padding, mode)  # type: ignore[call-overload]


def _lineaments(folder: Path) -> str:
    grid, (heights,) = _enlarged(_TUJUNGA, 2000, "symmetric")
    area = shaded_area("Big Tujunga", grid, heights, [])
    dem, image = area.write(heights, folder / "dem.tif"), area.write(area.image, folder / "image.tif")
    from_image = partial(
        run, "lineamentsfromimage", INPUT=image, SUN_AZIMUTH=area.sun_azimuth, OUTPUT=folder / "lines.gpkg"
    )
    from_dem = partial(run, "lineamentsfromdem", INPUT=dem, OUTPUT=folder / "lines.gpkg")
    with patch("lithotrace.core.runtime.matmul.numpy_has_blas", lambda: False):
        without_blas = best_time(from_dem)
    ours = {
        "All lineaments": best_time(partial(from_dem, DETAIL=1)),
        "Major faults": best_time(from_dem),
        "Major faults, products through scipy": without_blas,
        "Adaptive": best_time(partial(from_dem, METHOD=1)),
        "All lineaments, from an image": best_time(partial(from_image, DETAIL=1)),
        "Major faults, from an image": best_time(from_image),
        "Adaptive, from an image": best_time(partial(from_image, METHOD=3)),
        "Fractures from photo": best_time(
            partial(run, "fracturesfromphoto", INPUT=image, OUTPUT=folder / "lines.gpkg")
        ),
        "DSTA + ALEHHT": best_time(partial(from_image, METHOD=0)),
    }
    canny = best_time(partial(peers.canny_hough_segments, area.image))
    pylineament = best_time(partial(peers.pylineament, area, folder), 1)
    times = {**ours, "Canny + Hough, in memory": canny, "PyLineament": pylineament}
    rows = [[title, f"{time:.2f}", f"{time / canny:.2f}", f"{pylineament / time:.0f}"] for title, time in times.items()]
    text = "Big Tujunga mirrored to 2000 × 2000 px, and its hillshade. The best of three runs; one of PyLineament."
    return section(
        "Speed of lineaments",
        text,
        ["Method", "Seconds", "Time ÷ Canny + Hough's", "Times as fast as PyLineament"],
        rows,
    )


def _terrain(folder: Path) -> str:
    image, dem, output = (folder / name for name in ("stack.tif", "heights.tif", "flat.tif"))
    for source, path, kind in (("etm_20021125.tif", image, "Byte"), ("dem.tif", dem, "Float32")):
        grid, pixels = _enlarged(_PENNSYLVANIA / source, 3000, "wrap")
        write_raster(path, grid, [Band()] * len(pixels), [(grid.window, pixels)], data_type=kind, nodata=None)
    correct = partial(
        run, "topographiccorrection", INPUT=image, DEM=dem, SUN_AZIMUTH=159.5, SUN_ELEVATION=26.2, OUTPUT=output
    )
    times = {"C": best_time(partial(correct, METHOD=2)), "Class-wise C": best_time(correct)}
    times["GRASS, C"] = best_time(partial(c_correction, image, dem, folder / "grass.tif", 159.5, 26.2), 1)
    rows = [[title, f"{time:.2f}", f"{times['GRASS, C'] / time:.1f}"] for title, time in times.items()]
    text = "Pennsylvania repeated to 6 bands of 3000 × 3000 px. The best of three runs; one of GRASS."
    return section("Speed of terrain correction", text, ["Method", "Seconds", "Times as fast as GRASS"], rows)
