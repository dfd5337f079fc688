"""Keeps a raster from taking the place of a GeoPackage that holds other work."""

from __future__ import annotations

from pathlib import Path

from osgeo import gdal

from ...runtime.errors import LithoTraceError
from ...runtime.i18n import tr
from ..gdal_errors import checked, gdal_errors
from ..vectors.geopackage import is_geopackage, unchecked

_TABLES = (
    "SELECT table_name, data_type FROM gpkg_contents "
    "UNION SELECT name, type FROM sqlite_master WHERE name = 'qgis_projects'"
)


def require_own_geopackage(path: Path) -> None:
    """A raster replaces the whole file, so that may hold no table but the raster of its own name."""
    if path.suffix.lower() == ".gpkg" and is_geopackage(path) and (others := _other_tables(path)):
        raise LithoTraceError(
            tr(
                "{name} holds other layers ({layers}), which a raster would replace. Choose a new file name.",
                name=path.name,
                layers=", ".join(others[:4] + ["…"] * (len(others) > 4)),
            )
        )


def _other_tables(path: Path) -> list[str]:
    with gdal_errors(lambda _: unchecked(path), strict=True):
        dataset = checked(gdal.OpenEx(str(path), gdal.OF_RASTER | gdal.OF_VECTOR, allowed_drivers=["GPKG"]))
        rows = checked(dataset.ExecuteSQL(_TABLES))
        tables = [(row.GetField(0), row.GetField(1)) for row in rows]
        dataset.ReleaseResultSet(rows)
        own = [(path.stem, kind) for kind in ("tiles", "2d-gridded-coverage")]
        return [name for name, kind in tables if (name, kind) not in own and name != "layer_styles"]
