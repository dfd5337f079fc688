"""The sensor and the wavelengths that the names of a stack, of its files and of its bands tell."""

from __future__ import annotations

import re
from collections.abc import Sequence

from .sensors import band_by_name, band_numbers

_NAMED = {
    "oli_tirs": r"L[CO]0?[89]|LANDSAT[ _-]?0?[89]|L[89](?!\d)|OLI(?![A-Z])|HLS[._]?L30",
    "etm": r"LE0?7|LANDSAT[ _-]?0?7|L7(?:\d{6,7}_|(?!\d))|ETM(?![A-Z])",
    "mss_1_3": r"LM0?[1-3]",
    "mss_4_5": r"LM0?[45]",
    "tm": r"LT0?[45]|LANDSAT[ _-]?0?[45](?!.*MSS)|L[45](?:\d{6}_|(?!\d))",
    "msi": r"S2[A-D]?(?![A-Z0-9])|SENTINEL[ _-]?2|MSIL[12]|T\d\d[A-Z]{3}_\d{8}T|HLS[._]?S30",
    "aster": r"AST_|ASTER(?![A-Z])",
}
# Band names that only one sensor's products have, Earth Engine's among them.
_COMPANIONS = {
    "oli_tirs": r"SR_B6|ST_B10|SR_QA_AEROSOL",
    "etm": r"B6_VCID",
    "tm": r"ST_B6|SR_ATMOS_OPACITY|B6.THERMAL",
    "msi": r"QA60|SCL|MSK_CL|TCI_[RGB]",
}
# Their bands have numbers too, which would pass for those of the sensors above.
_OTHER_SENSORS = re.compile(
    r"(?<![A-Z0-9])(MODIS|M[OYC]D\d\d|SUR_REFL|NADIR_REFL|VIIRS|V(NP|J1)\d\d|WORLDVIEW|WV0?[23]|KOMPSAT|CBERS|GAOFEN|GF\d)"
)
_TM_REFLECTIVE = {"1", "2", "3", "4", "5", "7"}
_SHORTEST_WHOLE_SET = 7  # bands of TM, and of OLI's surface reflectance
_OLI_TIRS_BANDS = 11
# The middle and the width in nm that Landsat and Sentinel-2 roughly share, by the names that catalogues use.
_COLOURS = {
    "blue": (485, 65),
    "green": (560, 60),
    "red": (660, 40),
    "nir|near.?infrared": (845, 100),
    "nir08": (865, 30),
    "swir.?(?:1|16)": (1620, 100),
    "swir.?(?:2|22)": (2205, 200),
}
_STATISTIC = r"(?:_(?:mean|median|min|max|first|p\d+))?"  # that Earth Engine adds to a composite's bands
_VISIBLE_NM = 700


def sensor_named(text: str) -> str | None:
    """The one sensor that a file's name or a product's id stands for."""
    return _only(_NAMED, text)


def sensor_of(names: Sequence[str], images: Sequence[str], titles: Sequence[str], stated: str | None) -> str | None:
    """The first of these that has all the `images` bands: the `stated`, the one in the `titles`, the one of the bands.

    `names` are those of all the bands, quality flags too. `titles` name the stack, its product and its files.
    """
    numbered = [name for name in images if len(band_numbers(name)) == 1]
    numbers = {number for name in numbered for number in band_numbers(name)}
    listed = " ".join(names)
    candidates = [
        sensor_named(listed),
        _only(_COMPANIONS, listed),
        sensor_named(" ".join(titles)),
        None if _OTHER_SENSORS.search(" ".join([listed, *titles]).upper()) else _sensor_with(numbers),
    ]
    if are_positions(images):
        # Some programs call any stack's bands B1, B2 and so on. They count only as a whole set, in capitals.
        is_whole = len(images) >= _SHORTEST_WHOLE_SET and images[0][0] == "B"
        candidates = [*candidates[:-1], "oli_tirs" if len(images) == _OLI_TIRS_BANDS else None] if is_whole else []
    fitting = (sensor for sensor in (stated, *candidates) if sensor and all(band_by_name(sensor, n) for n in numbered))
    return next(fitting, None) if numbered else None


def are_positions(names: Sequence[str]) -> bool:
    return all(re.fullmatch(rf"(?i)B0*{number}", name) for number, name in enumerate(names, 1))


def by_colour(names: Sequence[str]) -> list[tuple[float, float] | None]:
    """The middle and the width of bands called "red", "nir" or "swir2". A photo's three colours alone get none."""
    found: list[tuple[float, float] | None] = [
        next((band for word, band in _COLOURS.items() if _is_called(name, word)), None) for name in names
    ]
    known = [band for band in found if band]
    return found if len(set(known)) == len(known) > 1 and max(known)[0] > _VISIBLE_NM else [None] * len(names)


def listed_in(title: str, count: int) -> list[str] | None:
    """The bands of a stack that is called like L8_B7_B5_B2.tif, if it lists as many as it has."""
    listed = re.findall(r"(?<![A-Z0-9])(?:B\d{1,2}[AN]?)+(?![A-Z0-9])", title.upper())
    names = re.findall(r"B\d+[AN]?", "".join(listed))
    is_range = len(names) == 2 and re.search(r"(?i)B\d+ ?(-|to) ?B\d", title)
    return names if len(set(names)) == len(names) == count and not is_range else None


def _is_called(name: str, colour: str) -> bool:
    return bool(re.search(rf"(?i)(?<![a-z])(?:{colour}){_STATISTIC}$", name))


def _sensor_with(numbers: set[str]) -> str | None:
    """By the band numbers alone, where no other sensor's usual stacks have them."""
    if numbers & {"3N", "13", "14"}:
        return "aster"
    if "8A" in numbers or ("12" in numbers and numbers & {"2", "3", "4"}) or numbers & {"8", "10", "11"} == {"8", "11"}:
        return "msi"
    if "10" in numbers and "12" not in numbers and numbers >= {"5", "6", "7"}:
        return "oli_tirs"
    return "tm" if numbers == _TM_REFLECTIVE else None


def _only(patterns: dict[str, str], text: str) -> str | None:
    found = [sensor for sensor, pattern in patterns.items() if re.search(rf"(?<![A-Z0-9])(?:{pattern})", text.upper())]
    return found[0] if len(found) == 1 else None
