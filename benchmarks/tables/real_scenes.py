"""All lineaments of real satellite images, against our own map of each scene's DEM."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from pathlib import Path

import numpy as np
from scipy import ndimage

from lithotrace.core.geometry.paths import Paths
from lithotrace.core.io.ground import ground_grid
from lithotrace.core.io.rasters.source import RasterSource
from lithotrace.core.lineaments.settings import Detail
from lithotrace.core.workflows.job import Job
from lithotrace.core.workflows.scene import Scene, SunHints
from training.real_scenes import FLAT_SCENES, SCENES, RealScene

from ..lines import peers
from ..lines.areas import Area
from ..lines.measures import length_on
from ..lines.methods import image_lines
from ..markdown import mean_cell, section
from ..running import run
from ..scoring import read_lines, score

_FLAT_SLOPE = 0.03
_ANY_SUN = 150.0  # the flat scenes state none, and have no shading to tell it
Lines = Callable[[RealScene, Area, Path], list[np.ndarray]]


def sections(folder: Path) -> Iterator[str]:
    if not all(scene.image.exists() for scene in SCENES + FLAT_SCENES):
        yield "The real scenes are not in ../shared/data, so they are not measured."
        return
    yield _against_dems(folder)
    yield _on_flat_ground(folder)


def area_of(scene: RealScene) -> Area:
    """Its image is the near infrared, or else the mean of the bands, stretched."""
    with Job() as job:
        opened = Scene(job, RasterSource(str(scene.image)))
        grid, band = opened.raster.grid, opened.band_in("nir")
        bands = opened.raster.read(grid.window)
        heights = job.open(scene.dem).read(grid.window)[0] if scene.dem.exists() else None
        sun = float(opened.raster.tags.get("sun_azimuth", _ANY_SUN))
    tone = bands.mean(axis=0) if band is None else bands[band]
    low, high = np.nanpercentile(tone, [1, 99])
    return Area(scene.name, grid, 255 * ((tone - low) / (high - low)).clip(0, 1), sun, heights, [])


def unseen_lines(scene: RealScene, area: Area, folder: Path) -> list[np.ndarray]:
    lines = image_lines(RasterSource(str(scene.image)), SunHints(area.sun_azimuth), scene.fold, Detail.ALL)
    return [area.grid.to_pixels(line) for line in lines]


def _by_tool(method: int) -> Lines:
    def lines(scene: RealScene, area: Area, folder: Path) -> list[np.ndarray]:
        options = {"SUN_AZIMUTH": area.sun_azimuth, "METHOD": method, "DETAIL": 1}
        run("lineamentsfromimage", INPUT=scene.image, OUTPUT=folder / "lines.gpkg", **options)
        return read_lines(folder / "lines.gpkg", scene.image)

    return lines


_METHODS: dict[str, Lines] = {
    "Learned, scene not seen": unseen_lines,
    "Learned, as shipped": _by_tool(4),
    "Adaptive": _by_tool(3),
    "LSD, fine": lambda scene, area, folder: peers.fine_lsd(area, folder) or [],
}


def _against_dems(folder: Path) -> str:
    rows, scores, on_flat = [], [], np.zeros((len(_METHODS), 2))
    for scene in SCENES:
        area = area_of(scene)
        assert area.heights is not None
        run("lineamentsfromdem", INPUT=scene.dem, DETAIL=1, OUTPUT=folder / "dem.gpkg")
        wanted = read_lines(folder / "dem.gpkg", scene.dem)
        found = [lines(scene, area, folder) for lines in _METHODS.values()]
        results = [score(lines, wanted, area.size) for lines in found]
        scores.append([*(result.f1 for result in results), results[0].chance])
        rows.append([scene.name.replace("_", " ").title(), *(f"{value:.2f}" for value in scores[-1])])
        slopes = np.hypot(*np.gradient(ndimage.uniform_filter(peers.filled(area.heights), 9)))
        flat = ndimage.maximum_filter(slopes, 9) < _FLAT_SLOPE * ground_grid(area.grid).pixel_size
        on_flat += [(length_on(lines, flat), Paths.of(lines).lengths.sum()) for lines in found]
    rows.append(["Mean", *map(mean_cell, zip(*scores))])
    rows.append(["Share of the length on flat ground", *(f"{part / max(all_, 1):.2f}" for part, all_ in on_flat), ""])
    text = (
        "F1 within 4 px and 20°. **The reference is our own map of each scene's DEM**, not a geologist's. The first "
        "column comes from weights that never saw the scene; the shipped ones saw all ten. Chance is for the first "
        "column. Flat ground slopes by under 3 %."
    )
    return section("Real scenes against their DEMs", text, ["Scene", *_METHODS, "Chance"], rows)


def _on_flat_ground(folder: Path) -> str:
    rows = []
    for scene in FLAT_SCENES:
        area = area_of(scene)
        lengths = [Paths.of(lines(scene, area, folder)).lengths.sum() for lines in _METHODS.values()]
        title = Path(scene.name).name.replace("_", " ").title()
        rows.append([title, *(f"{length / np.isfinite(area.image).sum():.4f}" for length in lengths)])
    text = "Pixels of line per square pixel on fields, towns, canals and shores. Itaipu rolls gently and has a gorge."
    return section("Real scenes of flat ground", text, ["Scene", *_METHODS], rows)
