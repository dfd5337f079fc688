"""A raster as the user named it. Light enough to import at start-up."""

from __future__ import annotations

from dataclasses import dataclass, replace


@dataclass(frozen=True)
class Area:
    """The part of a raster to work on: where these WKB polygons are."""

    polygons: tuple[bytes | None, ...]
    crs: str
    only_bounds: bool = False


@dataclass(frozen=True)
class RasterSource:
    """`crs` and `nodata` carry what the user set on the layer in QGIS, over what the file says."""

    path: str
    crs: str = ""
    nodata: tuple[tuple[int, float, float], ...] = ()  # band number, lowest, highest
    areas: tuple[Area, ...] = ()
    is_dem: bool = False
    z_factor: float | None = None  # metres in a unit of height; None takes the unit that the file declares
    is_photo: bool = False
    keeps_fill: bool = False  # only what is declared is no data

    def as_dem(self, z_factor: float | None = None) -> RasterSource:
        """To be read as heights in metres."""
        return replace(self, is_dem=True, z_factor=z_factor or self.z_factor)

    def as_photo(self) -> RasterSource:
        """To be read with its narrow streaks of pure black or white, which elsewhere would be no data."""
        return replace(self, is_photo=True)
