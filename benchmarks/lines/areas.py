"""The ground that the methods are tried on."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from lithotrace.core.io.grid import Grid, spatial_reference
from lithotrace.core.io.ground import ground_grid
from lithotrace.core.io.rasters.bands import Band
from lithotrace.core.io.rasters.writer import write_raster
from lithotrace.core.synthetic.terrain import PIXEL_SIZE, faulted_terrain, sunlit_image
from lithotrace.core.terrain.illumination import cos_incidence
from lithotrace.core.workflows.job import Job

from ..scoring import read_lines
from ..shared import SHARED
from .eroded import eroded_ground

_SHADE_AZIMUTH, _SHADE_ELEVATION = 315.0, 35.0
_SUN_AZIMUTH = 144.0
MAPPED = {
    "Great Basin": "faults/great_basin",
    "S. Nevada": "faults/southern_nevada",
    "N. California": "faults/northern_california",
    "C. California": "faults/central_california",
    "Grand Canyon": "faults/grand_canyon",
    "Kaibab": "faults/kaibab",
    "Magadi": "lineaments/magadi",
    **{
        name: f"faults/{name.lower()}"
        for name in ("Kinki", "Shikoku", "Taiwan", "Chiapas", "Denali", "Edgecumbe", "Akatore")
    },
}
WHOLE_MAPS = {"Petrópolis": "lineaments/petropolis", "Flagstaff": "lineaments/flagstaff"}
UNMAPPED = {
    "Big Tujunga": "lineaments/unmapped/bigtujunga.tif",
    "Kalimantan": "lineaments/unmapped/kalimantan.tif",
    "Farmland": "lidar/farmland.tif",
}


@dataclass(frozen=True, eq=False)
class Area:
    """`image` is on the scale of 0-255 with NaN for no data. An area that is only an image has no `heights`."""

    name: str
    grid: Grid
    image: np.ndarray
    sun_azimuth: float
    heights: np.ndarray | None
    faults: list[np.ndarray]

    @property
    def size(self) -> tuple[int, int]:
        return self.grid.width, self.grid.height

    def write(self, pixels: np.ndarray, path: Path) -> str:
        write_raster(path, self.grid, [Band()], [(self.grid.window, pixels[None].astype(np.float32))])
        return str(path)


def shaded_area(name: str, grid: Grid, heights: np.ndarray, faults: list[np.ndarray]) -> Area:
    """A DEM, with the north-west hillshade that the methods for images get in its place."""
    padded, pixel_size = np.pad(heights, 1, mode="reflect", reflect_type="odd"), ground_grid(grid).pixel_size
    shade = cos_incidence(padded, pixel_size, azimuth=_SHADE_AZIMUTH, elevation=_SHADE_ELEVATION)[1:-1, 1:-1]
    low, high = np.nanpercentile(shade, [1, 99])
    return Area(name, grid, 255 * ((shade - low) / (high - low)).clip(0, 1), _SHADE_AZIMUTH, heights, faults)


def real_area(name: str) -> Area | None:
    """A real DEM with any lines that geologists mapped on it; None where it is not beside the checkout."""
    dem = SHARED / "data" / (UNMAPPED.get(name) or f"{(MAPPED | WHOLE_MAPS)[name]}/dem.tif")
    if not dem.exists():
        return None
    faults = read_lines(dem.with_name("mapped.gpkg"), dem) if name not in UNMAPPED else []
    with Job() as job:
        raster = job.open(dem)
        return shaded_area(name, raster.grid, raster.read(raster.grid.window)[0], faults)


def sunlit_area(area: Area, azimuth: float) -> Area:
    """A DEM's area with a noisy image of it, under patchy cover and a sun 31° high."""
    assert area.heights is not None
    image = sunlit_image(area.heights, azimuth=azimuth, pixel_size=ground_grid(area.grid).pixel_size)
    return replace(area, name=f"{area.name}, sun {azimuth:g}°", image=image, sun_azimuth=azimuth)


def synthetic_areas(seed: int, *, faulted: bool) -> tuple[Area, Area]:
    """Fractal terrain as a DEM, and as a noisy sunlit image."""
    heights, faults = faulted_terrain(seed=seed) if faulted else faulted_terrain(seed=seed, faults=0)
    name = f"{'Synthetic' if faulted else 'Unfaulted'} terrain {seed}"
    dem = shaded_area(name, _grid_of(heights), heights, [fault.points for fault in faults])
    image = sunlit_image(heights, azimuth=_SUN_AZIMUTH, seed=seed)
    return dem, replace(dem, name=f"image of {name}", image=image, sun_azimuth=_SUN_AZIMUTH, heights=None)


def eroded_area(seed: int) -> Area:
    heights = eroded_ground(seed)
    return shaded_area(f"eroded ground {seed}", _grid_of(heights), heights, [])


def _grid_of(heights: np.ndarray) -> Grid:
    transform = (491_000.0, PIXEL_SIZE, 0.0, 4_000_000.0, 0.0, -PIXEL_SIZE)  # where grid north is true north
    return Grid(heights.shape[1], heights.shape[0], transform, spatial_reference("EPSG:32652").ExportToWkt())
