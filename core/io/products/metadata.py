"""Scene metadata: the sun, the sensor and the date, and which file beside a raster holds them."""

from __future__ import annotations

import math
import os
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path
from types import MappingProxyType

from ...runtime.errors import LithoTraceError
from ...runtime.i18n import tr
from ..text import read_text
from .metadata_formats import parse_fields
from .scene_names import Scene, dates_in, is_metadata_name, scene_id, scene_in
from .sensors import identify_sensor

METADATA_LIMIT = 64 * 2**20  # EnMAP's files, the largest, have 4 to 5 MB.
_MOST_SOURCES = 256  # more are a mosaic, and no stack of one scene

_AZIMUTH_KEYS = ("SUN_AZIMUTH", "SOLAR_ANGLES_AZIMUTH", "MEAN_SUN_ANGLE_AZIMUTH_ANGLE", "SUNAZIMUTHANGLE_CENTER")
_ELEVATION_KEYS = ("SUN_ELEVATION", "SUNELEVATIONANGLE_CENTER")
_ZENITH_KEYS = ("SOLAR_ANGLES_ZENITH", "MEAN_SUN_ANGLE_ZENITH_ANGLE")
_DATE_KEYS = ("DATE_ACQUIRED", "ACQUISITION_DATE", "SENSING_TIME", "STARTTIME")
_TILE_KEYS = ("TILE_ID", "TILE_ID_2A")
_ID_KEYS = ("LANDSAT_PRODUCT_ID", "PRODUCT_ID", "LANDSAT_SCENE_ID")
_OWN_NAME_KEYS = ("METADATA_FILE_NAME", "METADATA_L1_FILE_NAME", "LPGS_METADATA_FILE", "BAND1_FILE_NAME")


@dataclass(frozen=True)
class SceneMetadata:
    """Angles are in degrees; the azimuth runs clockwise from north in [0, 360)."""

    path: Path
    sun_azimuth: float | None
    sun_elevation: float | None  # Negative at night.
    spacecraft: str | None  # "Landsat 5", "Sentinel-2A", or else as the file spells it.
    sensor: str | None  # One of sensors.SENSORS.
    acquired: date | None
    fields: Mapping[str, str] = field(repr=False, hash=False)

    @property
    def product_id(self) -> str | None:
        """The id that the product's files were named after."""
        names = (self.fields.get(key, "") for key in _OWN_NAME_KEYS)
        return _first(self.fields, _ID_KEYS + _TILE_KEYS) or next(filter(None, map(scene_id, names)), None)

    @property
    def is_level_2(self) -> bool:
        """Whether it describes one of Landsat's Level-2 products."""
        return self.fields.get("PROCESSING_LEVEL", "").upper().startswith("L2")

    def number(self, key: str) -> float | None:
        """A field as a finite number, or None if the file lacks it."""
        return _number(self.fields, (key,), self.path.name)


def read_metadata(path: str | os.PathLike[str]) -> SceneMetadata:
    """Read a Landsat or EO-1 MTL file (txt, xml or json), or the metadata of ESPA, Sentinel-2, EnMAP or ASTER."""
    if Path(path).name.upper().startswith("MTD_MSIL"):  # the sun is in the metadata of the product's one tile
        tiles = list(Path(path).parent.glob("GRANULE/*/MTD_TL.xml"))
        path = tiles[0] if len(tiles) == 1 else path
    return parse_metadata(read_text(path, limit=METADATA_LIMIT), Path(path))


def parse_metadata(text: str, path: Path) -> SceneMetadata:
    """As `read_metadata`, for text that is already read."""
    fields = parse_fields(text, path.name)
    azimuth = _number(fields, _AZIMUTH_KEYS, path.name, -360, 360)
    elevation = _number(fields, _ELEVATION_KEYS, path.name, -90, 90)
    zenith = _number(fields, _ZENITH_KEYS, path.name, 0, 180)
    if elevation is None and zenith is not None:
        elevation = 90 - zenith
    spacecraft = _spacecraft(fields)
    if azimuth is None and elevation is None and spacecraft is None:
        raise LithoTraceError(
            tr(
                "{name} is not scene metadata: it names neither a satellite nor the sun's position. Choose the "
                "file that ends in MTL.txt (Landsat), or MTD_TL.xml in the GRANULE folder (Sentinel-2).",
                name=path.name,
            )
        )
    return SceneMetadata(
        path=path,
        sun_azimuth=None if azimuth is None else azimuth % 360 % 360,  # -1e-20 % 360 rounds to 360.
        sun_elevation=elevation,
        spacecraft=spacecraft,
        sensor=identify_sensor(spacecraft, _first(fields, ("SENSOR_ID", "INSTRUMENT"))),
        acquired=min(dates_in(_first(fields, _DATE_KEYS).replace("/", "-")), default=None),
        fields=MappingProxyType(fields),
    )


def find_metadata(raster_path: str | os.PathLike[str]) -> Path | None:
    """The metadata file of a raster's scene, or None where there is none or it is not clear which."""
    raster = Path(os.path.abspath(raster_path))
    for folder in list(raster.parents)[:2]:
        # A SAFE granule keeps its bands in IMG_DATA or IMG_DATA/R10m, below its metadata.
        if folder.name.upper() == "IMG_DATA" and (in_granule := _metadata_files(folder.parent)):
            return in_granule[0]

    wanted = scene_in(raster.name)
    files = _metadata_files(raster.parent)
    if wanted:
        files = [path for path in files if scene_in(path.name) in (wanted, None)]
    readable = list(filter(None, map(_read_if_sound, files)))
    # A damaged file still counts as a scene, and whoever reads it learns that it is damaged.
    damaged = [path for path in files if scene_in(path.name) and all(path != found.path for found in readable)]

    if wanted:
        same = [found for found in readable if _scene(found) == wanted]
        same.sort(key=lambda found: (found.product_id or "").upper() != scene_id(raster.name))
        if same or damaged:
            return same[0].path if same else damaged[0]
        # Only a file that does not say which scene it describes can still be the right one.
        readable = [found for found in readable if _scene(found) is None] if len(readable) == 1 else []
    days = {wanted.day} if wanted else dates_in(raster.name)
    if days:
        readable = [found for found in readable if found.acquired is None or found.acquired in days]
        damaged = [path for path in damaged if (scene := scene_in(path.name)) and scene.day in days]

    namesakes = [found for found in readable if _is_namesake(found.path, raster)]
    if namesakes:
        readable, damaged = namesakes, []
    scenes = {_scene(found) or (found.acquired, found.sun_azimuth) for found in readable}
    return readable[0].path if readable and len(scenes | {scene_in(path.name) for path in damaged}) == 1 else None


def find_shared_metadata(sources: Sequence[str]) -> Path | None:
    """The metadata file of a virtual raster's sources, if they are all of one scene."""
    images = [source for source in sources if source.lower().endswith((".jp2", ".tif", ".tiff"))]
    first = find_metadata(images[0]) if 0 < len(images) <= _MOST_SOURCES else None
    return first if first and all(find_metadata(image) == first for image in images[1:]) else None


def _metadata_files(folder: Path) -> list[Path]:
    """Text files come first, as the form that every generation has."""
    try:
        files = [path for path in folder.iterdir() if is_metadata_name(path.name)]
    except (OSError, ValueError):
        return []
    return sorted(files, key=lambda path: (path.suffix.lower() != ".txt", path.name))


def _read_if_sound(path: Path) -> SceneMetadata | None:
    try:
        return read_metadata(path)
    except LithoTraceError:
        return None


def _scene(metadata: SceneMetadata) -> Scene | None:
    tile = re.search(r"_(T\d\d[A-Z]{3})_", metadata.product_id or "")
    if tile and metadata.acquired:
        return Scene(tile[1], metadata.acquired)
    return scene_in(metadata.product_id or "") or scene_in(metadata.path.name)


def _is_namesake(metadata_path: Path, raster: Path) -> bool:
    """Whether the two were renamed alike, as north_MTL.txt and north_B4.tif."""
    prefix = metadata_path.name.upper().partition("MTL")[0].rstrip("_.- ")
    return bool(prefix and re.match(re.escape(prefix) + r"[_.\- ]", raster.name.upper()))


def _first(fields: Mapping[str, str], keys: tuple[str, ...]) -> str:
    return next((fields[key] for key in keys if fields.get(key)), "")


def _number(
    fields: Mapping[str, str], keys: tuple[str, ...], name: str, low: float = -math.inf, high: float = math.inf
) -> float | None:
    key = next((key for key in keys if fields.get(key)), None)
    if key is None:
        return None
    try:
        # These files never group thousands, so a comma can only be a decimal one.
        value = float(fields[key].replace(",", ".").replace("−", "-"))
    except ValueError:
        value = math.nan
    if not (math.isfinite(value) and low <= value <= high):
        raise LithoTraceError(
            tr(
                '{name} gives {key} as "{value}", which is not a possible value. '
                "Correct it, or download the file again.",
                name=name,
                key=key,
                value=fields[key][:40],
            )
        )
    return value


def _spacecraft(fields: Mapping[str, str]) -> str | None:
    name = _first(fields, ("SPACECRAFT_ID", "SATELLITE", "MISSION"))
    if landsat := re.fullmatch(r"LANDSAT[ _-]?0?(\d)", name.upper()):
        return f"Landsat {landsat[1]}"
    if sentinel := re.match(r"S2([A-Z])_", _first(fields, _TILE_KEYS)):
        return f"Sentinel-2{sentinel[1]}"
    return name or None
