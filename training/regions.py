"""The real DEMs with openly licensed fault maps. Flagstaff's has no licence, and is never trained on."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

import numpy as np
from scipy import ndimage

from benchmarks.scoring import read_lines
from benchmarks.shared import SHARED
from lithotrace.core.geometry.paths import Paths
from lithotrace.core.geometry.samples import sample
from lithotrace.core.io.ground import ground_grid
from lithotrace.core.lineaments.learned.detectors import DEM_WEIGHTS, Networks
from lithotrace.core.runtime.tiling import Window
from lithotrace.core.workflows.job import Job

from .examples import Example

_BURIED = 0.012  # a trace on gentler ground than this lies under sediment or the sea


@dataclass(frozen=True)
class Region:
    """`share` is its weight in training, and `zooms` the range of its pixels to one of a patch.

    `tolerance` is how far its traces stray, in its own pixels. `fold` names the model that never sees it.
    """

    folder: str
    share: float
    zooms: tuple[float, float]
    tolerance: float
    fold: str

    @property
    def name(self) -> str:
        return Path(self.folder).name

    def load(self) -> Example:
        dem = SHARED / "data" / self.folder / "dem.tif"
        with Job() as job:
            raster = job.open(dem)
            heights = raster.read(raster.grid.window)[0] / np.float32(ground_grid(raster.grid).pixel_size)
        marks = sample(Paths.of(read_lines(dem.with_name("mapped.gpkg"), dem)), 2)
        half = 2 * np.column_stack([np.sin(np.radians(marks.strike)), np.cos(np.radians(marks.strike))])
        slope = ndimage.uniform_filter(np.hypot(*np.gradient(np.nan_to_num(heights))), 9)
        exposed = ndimage.map_coordinates(slope, marks.points.T[::-1], order=0) > _BURIED
        faults = np.hstack([marks.points - half / 2, marks.points + half / 2])[exposed]
        return Example(heights, faults.astype(np.float32), np.empty((0, 4), np.float32))


REGIONS = (
    Region("faults/great_basin", 0.32, (0.45, 2.5), 2, "b"),
    Region("faults/southern_nevada", 0.07, (0.5, 2.5), 2, "a"),
    Region("faults/northern_california", 0.13, (0.8, 4), 4, "b"),
    Region("faults/central_california", 0.12, (0.6, 3.5), 3, "a"),
    Region("faults/grand_canyon", 0.17, (0.7, 4), 2, "b"),
    Region("faults/kaibab", 0.09, (0.7, 4), 2, "a"),
    Region("lineaments/magadi", 0.10, (0.55, 2), 1, "a"),
)
# Humid, karst and glaciated mountains. Their maps show active faults alone, so they come in only at the last stage.
LATER_REGIONS = (
    Region("faults/kinki", 0.24, (0.4, 1.6), 1.5, "a"),
    Region("faults/shikoku", 0.08, (0.4, 1.6), 1.5, "b"),
    Region("faults/taiwan", 0.07, (0.9, 4), 4, "b"),
    Region("faults/chiapas", 0.09, (0.6, 3), 3, "b"),
    Region("faults/denali", 0.07, (0.6, 3), 2, "a"),
    Region("faults/edgecumbe", 0.04, (0.7, 2), 2, "b"),
    Region("faults/akatore", 0.03, (0.8, 3), 2, "a"),
)


FARMLAND = "lidar/farmland.tif"
PLAIN = "landsat/talca/etm_20130215.tif"


def plain_window(fold: str | None) -> Window:
    """The flat farmland west of Talca's hills: its north for fold a, its south for fold b, or all of it."""
    return {"a": Window(8, 8, 372, 200), "b": Window(8, 208, 372, 200)}.get(fold or "", Window(8, 8, 372, 400))


def held_out(fold: str, source: str = "dem") -> Networks:
    """The networks that never saw a fold. The one for a DEM's minor lineaments saw no map, so it serves for all."""
    folder = Path(__file__).with_name("held_out")
    lineaments = DEM_WEIGHTS.lineaments if source == "dem" else folder / f"{source}_lineaments_without_{fold}.npz"
    return Networks(folder / f"{source}_without_{fold}.npz", lineaments)
