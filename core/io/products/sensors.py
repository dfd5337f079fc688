"""The bands of the sensors we know, from the tables in resources/sensors."""

from __future__ import annotations

import csv
import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from ...runtime.errors import LithoTraceError
from ...runtime.i18n import tr

SENSORS = ("mss_1_3", "mss_4_5", "tm", "etm", "oli_tirs", "msi", "aster")

_TABLES = Path(__file__).resolve().parents[3] / "resources" / "sensors"
_BAND_NAME = re.compile(r"(?<![A-Z0-9])(?:B|(?:SR|TOA|BT)_BAND)0?(\d{1,2}[AN]?)(?![A-Z0-9])")
# Until 2012 the files of bands 1 to 8 ended in B10 to B80.
_OLD_FILE_NAME = re.compile(r"\d{6}_\d{11}_B(\d)0(?![A-Z0-9])")


@dataclass(frozen=True)
class SensorBand:
    """One band. Its centre `wavelength` and its width `fwhm` are in nm."""

    name: str
    label: str
    wavelength: float
    fwhm: float
    thermal: bool
    panchromatic: bool


@cache
def sensor_table(sensor: str) -> dict[str, dict[str, str]]:
    """The rows of the table of one of `SENSORS`, by band name."""
    if sensor not in SENSORS:
        raise LithoTraceError(
            tr("The sensor {sensor} is not known. Use one of: {known}.", sensor=sensor, known=", ".join(SENSORS))
        )
    lines = (_TABLES / f"{sensor}.csv").read_text(encoding="utf-8").splitlines()
    return {row["name"]: row for row in csv.DictReader(line for line in lines if not line.startswith("#"))}


@cache
def sensor_bands(sensor: str) -> tuple[SensorBand, ...]:
    """All the bands of one of `SENSORS`, in band order."""
    return tuple(
        SensorBand(
            name=row["name"],
            label=row["label"],
            wavelength=float(row["centre_nm"]),
            fwhm=float(row["width_nm"]),
            thermal=row["kind"] == "thermal",
            panchromatic=row["kind"] == "panchromatic",
        )
        for row in sensor_table(sensor).values()
    )


def band_numbers(name: str) -> set[str]:
    """Those that a description or a file name holds, such as "4" and "8A"."""
    text = re.sub(r"^.*[\\/](?=[^\\/]*\.[A-Z][A-Z0-9]{2,3}$)", "", name.upper())  # A file's folder says nothing.
    return set(_OLD_FILE_NAME.findall(text) or _BAND_NAME.findall(text))


def band_by_name(sensor: str, name: str) -> SensorBand | None:
    """The band that a description or a file name stands for: "B04", "SR_B4", "sr_band4", "..._B4.TIF".

    "Band 4" is only a position in a stack, and "B4/B3" is no single band: both give None.
    """
    numbers = band_numbers(name)
    if sensor == "etm":
        numbers = {"6" if number in ("61", "62") else number for number in numbers}
    if sensor == "aster" and numbers == {"3"}:
        numbers = {"3N"}
    return next((band for band in sensor_bands(sensor) if numbers == {band.name[1:]}), None)


def identify_sensor(spacecraft: str | None, instrument: str) -> str | None:
    """The key in `SENSORS` for a spacecraft such as "Landsat 5" and an instrument as its metadata spells it."""
    if spacecraft and spacecraft.startswith("Sentinel-2"):
        return "msi"
    if instrument.upper() == "ASTER":
        return "aster"
    if spacecraft in ("Landsat 1", "Landsat 2", "Landsat 3"):
        return "mss_1_3" if instrument.upper() in ("MSS", "") else None
    if spacecraft in ("Landsat 4", "Landsat 5"):
        return {"MSS": "mss_4_5", "TM": "tm"}.get(instrument.upper())
    return {"Landsat 7": "etm", "Landsat 8": "oli_tirs", "Landsat 9": "oli_tirs"}.get(spacecraft or "")
