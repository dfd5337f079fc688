"""Runs the main job in QGIS on the DEM of the Jacksboro fault, Tennessee: demo.py FOLDER."""

from __future__ import annotations

import sys
from pathlib import Path

from headless import qgis_session, render, run_and_load
from qgis.core import QgsRasterLayer

from lithotrace.algorithms import styles
from lithotrace.core.workflows.jacksboro import jacksboro_dem
from lithotrace.core.workflows.job import Job


def main(folder: Path) -> None:
    dem, lines, picture = (folder.resolve() / name for name in ("dem.tif", "lineaments.gpkg", "map.png"))
    with Job() as job:
        job.write_raster(dem, jacksboro_dem(), job.progress, compress=True)
    layer = run_and_load("lineamentsfromdem", {"INPUT": str(dem), "DETAIL": 1, "OUTPUT": lines})["OUTPUT"]
    relief = QgsRasterLayer(str(dem))
    styles.relief(relief)
    render([layer, relief], picture)
    print(f"Lineaments: {lines}\nMap: {picture}")


if __name__ == "__main__":
    with qgis_session():
        main(Path(sys.argv[1]))
