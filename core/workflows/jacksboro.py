"""The real Jacksboro DEM, which needs no download, and the demo on it."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ..io.grid import Grid, spatial_reference
from ..io.rasters.bands import Band
from ..io.rasters.source import RasterSource
from ..lineaments.settings import Detail, LineamentSettings
from ..report.figures import save
from ..runtime.errors import LithoTraceError
from ..runtime.i18n import tr
from .job import Job
from .lineaments.analysis.measured_lines import measured
from .lineaments.analysis.report_maps import ReportMaps
from .lineaments.dem_lineaments import lineaments_from_dem
from .views import InMemory

SUN_AZIMUTH, SUN_ELEVATION = 150.0, 30.0  # a November morning in Tennessee


def jacksboro_dem() -> InMemory:
    """The USGS DEM of the Jacksboro fault, which matplotlib ships."""
    from matplotlib import get_data_path

    path = Path(get_data_path()) / "sample_data" / "jacksboro_fault_dem.npz"
    if not path.exists():
        raise LithoTraceError(tr("This matplotlib has no sample data. Install its sample data package."))
    with np.load(path) as dem:
        heights = dem["elevation"].astype(np.float32)
        # The first row is the northern one, though the file calls its latitude ymin.
        transform = (float(dem["xmin"]), float(dem["dx"]), 0.0, float(dem["ymin"]), 0.0, -float(dem["dy"]))
    grid = Grid(heights.shape[1], heights.shape[0], transform, spatial_reference("EPSG:4326").ExportToWkt())
    return InMemory(heights[None], grid, (Band("height"),))


def write_demo(job: Job, folder: Path) -> None:
    """The Jacksboro DEM, its lineaments and a picture of them."""
    writing, extracting, drawing = job.progress.split(1, 3, 2)
    dem = job.write_raster(folder / "dem.tif", jacksboro_dem(), writing, compress=True)
    layer, heights = lineaments_from_dem(
        job, RasterSource(str(dem)), LineamentSettings(detail=Detail.ALL), progress=extracting
    )
    job.write_layer(folder / "lineaments.gpkg", layer)
    figure, _ = ReportMaps(job, measured(job, layer), heights, True, drawing).of_lines()
    save(figure, job.outputs.stage(folder / "map.png"))
