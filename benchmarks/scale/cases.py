"""The workflows that are run on whole scenes."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from .scenes import Scenes

_LINES, _RASTER = {"OUTPUT": "lines.gpkg"}, {"OUTPUT": "result.tif"}
_SHADED = {"INPUT": Scenes.hillshade, "SUN_AZIMUTH": 315}


@dataclass(frozen=True)
class Case:
    """An input that is a method of `Scenes` stands for its file."""

    title: str
    algorithm: str
    inputs: dict[str, Any]
    outputs: dict[str, str] = field(default_factory=_LINES.copy)

    def parameters(self, scenes: Scenes, folder: Path) -> dict[str, Any]:
        inputs = {key: value(scenes) if callable(value) else value for key, value in self.inputs.items()}
        return {**inputs, **{key: str(folder / name) for key, name in self.outputs.items()}}


CASES = {
    "dem": Case("Major faults from a DEM", "lineamentsfromdem", {"INPUT": Scenes.dem}),
    "dem-all": Case("All lineaments from a DEM", "lineamentsfromdem", {"INPUT": Scenes.dem, "DETAIL": 1}),
    "adaptive": Case("From a DEM, adaptive", "lineamentsfromdem", {"INPUT": Scenes.dem, "METHOD": 1}),
    "degrees": Case("From a DEM in degrees", "lineamentsfromdem", {"INPUT": Scenes.dem_in_degrees}),
    "image": Case("Major faults from an image", "lineamentsfromimage", _SHADED),
    "image-all": Case("All lineaments from an image", "lineamentsfromimage", {**_SHADED, "DETAIL": 1}),
    "image-dem": Case("From an image with a DEM", "lineamentsfromimage", {**_SHADED, "DEM": Scenes.dem}),
    "scene": Case("From 6 bands, with the cloud mask", "lineamentsfromimage", {**_SHADED, "INPUT": Scenes.landsat}),
    "photo": Case("Fractures from a photo", "fracturesfromphoto", {"INPUT": Scenes.hillshade}),
    "alehht": Case("DSTA + ALEHHT", "lineamentsfromimage", {**_SHADED, "METHOD": 0}),
    "houghs": Case("DSTA + both Houghs", "lineamentsfromimage", {**_SHADED, "METHOD": 2}),
    "edgelink": Case("Edge and link", "edgelink", {"INPUT": Scenes.hillshade}),
    "terrain": Case(
        "Class-wise C of 6 bands, all outputs",
        "topographiccorrection",
        {"INPUT": Scenes.landsat, "DEM": Scenes.landsat_dem, "SUN_AZIMUTH": 159.5, "SUN_ELEVATION": 26.2},
        {**_RASTER, "CLASS_MAP": "classes.tif", "QUALITY": "quality.tif", "COEFFICIENTS": "c.csv", "REPORT": "c.html"},
    ),
    "lines": Case("Detect lines", "detectlines", {"INPUT": Scenes.town}, _RASTER),
    "points": Case("Ground control points", "groundcontrolpoints", {"INPUT": Scenes.town}),
    "limestone": Case("Map limestone", "maplimestone", {"INPUT": Scenes.cube}, _RASTER),
    "mnf": Case("MNF denoise", "mnfdenoise", {"INPUT": Scenes.cube}, _RASTER),
    "reflectance": Case("Reflectance", "reflectance", {"INPUT": Scenes.cube}, _RASTER),
    "ppi": Case("Pixel purity index", "pixelpurity", {"INPUT": Scenes.cube}, _RASTER),
}
