"""ENVI spectral libraries: a text header beside a block of numbers."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...runtime.errors import LithoTraceError
from ...runtime.i18n import tr
from ..tables import parse_number
from ..text import read_text

_VALUE_LIMIT = 1 << 27
_TYPES = {1: "u1", 2: "i2", 3: "i4", 4: "f4", 5: "f8", 12: "u2", 13: "u4", 14: "i8", 15: "u8"}
_DATA_ENDINGS = ("", ".sli", ".slb", ".lib", ".spl", ".dat", ".img")
_FIELD = re.compile(r"^([^=\n{}]+)=[ \t]*(?:\n\s*(?=\{))?(\{[^{}]*\}|.*)", re.MULTILINE)


@dataclass(frozen=True)
class EnviLibrary:
    names: list[str]
    positions: np.ndarray
    unit: str
    values: np.ndarray  # (spectra, positions), scaled, with NaN for what the header says to ignore


def header_of(path: Path) -> Path | None:
    """The header that the path names or that belongs to it."""
    if path.suffix.lower() == ".hdr":
        return path
    if path.suffix.lower() in (".csv", ".txt", ".tsv", ".asc"):
        return None
    return _beside(path, [path.name + ".hdr", path.stem + ".hdr"])


def read_library(path: Path, header: Path) -> EnviLibrary:
    text = read_text(header)
    fields = {" ".join(key.lower().split()): value.strip("{} \t\n") for key, value in _FIELD.findall(text)}

    def number(key: str, default: float = 0) -> float:
        return parse_number(fields.get(key, "")) or default

    if "library" not in fields.get("file type", "library").lower() or number("bands", 1) != 1:
        raise LithoTraceError(tr("{name} is an image, not a spectral library. Choose a .sli file.", name=path.name))
    samples, count, offset = (int(number(key)) for key in ("samples", "lines", "header offset"))
    positions = np.array([parse_number(item.strip()) for item in fields.get("wavelength", "").split(",")], float)
    positions = positions[np.isfinite(positions)]
    kind = _TYPES.get(int(number("data type")))
    if not kind or min(samples, count) < 1 or offset < 0 or len(positions) != samples:
        raise LithoTraceError(
            tr("{name} lacks the size, type or wavelengths of its spectra. Export the library again.", name=header.name)
        )
    if samples * count > _VALUE_LIMIT:
        raise LithoTraceError(
            tr("{name} has over {limit} values. Export only the spectra you need.", name=path.name, limit=_VALUE_LIMIT)
        )
    data = path if path != header else _beside(header, [header.stem + ending for ending in _DATA_ENDINGS])
    if data is None or not data.is_file() or data.stat().st_size < offset + samples * count * int(kind[1]):
        raise LithoTraceError(
            tr("The .sli file of {name} is missing or cut short. Copy both files to one folder.", name=header.name)
        )
    stored = np.fromfile(data, (">" if number("byte order") else "<") + kind, samples * count, offset=offset)
    with np.errstate(invalid="ignore", over="ignore"):
        values = stored.astype(float).reshape(count, samples)
        if (ignored := parse_number(fields.get("data ignore value", ""))) is not None:
            values[np.isclose(values, ignored, rtol=1e-6, atol=0)] = np.nan
        values /= number("reflectance scale factor", 1)
    if len(good := fields.get("bbl", "").split(",")) == samples:
        values[:, [parse_number(flag.strip()) == 0 for flag in good]] = np.nan
    names = fields.get("spectra names", "").split(",")
    return EnviLibrary(
        names if len(names) == count else [""] * count, positions, fields.get("wavelength units", ""), values
    )


def _beside(path: Path, names: list[str]) -> Path | None:
    """The first of these files in the path's folder, in any letter case."""
    if not path.is_file():
        return None
    present = {file.name.lower(): file for file in path.parent.iterdir()}
    return next((file for name in names if (file := present.get(name.lower())) and file.is_file()), None)
