"""Flattens scene metadata (MTL as text, XML or JSON, ESPA, Sentinel-2, EnMAP, ASTER) into keys and values."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from typing import Any, NamedTuple
from xml.etree import ElementTree  # nosec B405  # DTDs, and with them entities, are refused before parsing

from ...runtime.errors import LithoTraceError
from ...runtime.i18n import tr
from ..tables import parse_number

_NUMBER = r"([-+]?\d+(?:\.\d*)?(?:[eE][-+]?\d+)?)"
# From the name of one of ASTER's attributes to its value, in XML, JSON or ODL.
_TO_VALUE = r"(?s:.{0,600}?)(?:<(?:PSA)?Value>|\"Values\"\s*:\s*\[|\bVALUE\s*=)[\s\"(]*"
_AT_ONCE = r"\"?\s*[=:>][\s\"\[]*"  # where the name is itself the key or the element


class _Entry(NamedTuple):
    group: str
    key: str
    value: str


def parse_fields(text: str, name: str) -> dict[str, str]:
    """Upper-case keys with their first values. The format is told from the text; `name` is for messages.

    XML attributes become ELEMENT_ATTRIBUTE, the keys of an ESPA band start with its name (SR_BAND1_FILE_NAME)
    and the sun's angles start with their parent's, as MEAN_SUN_ANGLE_ZENITH_ANGLE and SUNAZIMUTHANGLE_CENTER do.
    """
    is_version_4 = "AST_" in name + text and re.search("SolarAzimuthAngle", text, re.IGNORECASE)
    if is_version_4 or re.search("Solar_Azimuth_Angle|SOLARDIRECTION|ASTERGains", text):
        return aster_fields(f"{name}\n{text}")  # the text may name the product's Level-1 parent first
    text = text.strip()
    parse = {"<": _xml_entries, "{": _json_entries}.get(text[:1], _odl_entries)
    try:
        entries = [_Entry(group.upper(), key.upper(), value.strip()) for group, key, value in parse(text, name)]
    except (ValueError, RecursionError) as error:
        raise _damaged(name) from error
    fields: dict[str, str] = {}
    for entry in _own_level_first(entries):
        fields.setdefault(entry.key, entry.value)
    return fields


def aster_fields(text: str) -> dict[str, str]:
    """The sun, the date and the gains (GAIN_B1 and so on), from any of ASTER's forms of metadata or its files' tags."""
    fields = {"SPACECRAFT_ID": "Terra", "SENSOR_ID": "ASTER"}
    if both := re.search(rf"SOLARDIRECTION(?:=|{_TO_VALUE}){_NUMBER},\s*{_NUMBER}", text):
        fields.update(SUN_AZIMUTH=both[1], SUN_ELEVATION=both[2])
    for angle in ("Azimuth", "Elevation"):
        if found := re.search(rf"Solar_?{angle}_?Angle(?:{_AT_ONCE}|{_TO_VALUE}){_NUMBER}", text, re.IGNORECASE):
            fields[f"SUN_{angle.upper()}"] = found[1]
    if day := re.search(r"AST_\w{2,4}_\d{3}(\d\d)(\d\d)(\d{4})\d{6}", text):
        fields["DATE_ACQUIRED"] = f"{day[3]}-{day[1]}-{day[2]}"
    if level := re.search(r"AST_(L1[TB]|07|05)", text):
        fields["ASTER_LEVEL"] = level[1]
    for band, gain in re.findall(r'\b(0[124-9]|3N)[", ]+(HGH|NOR|LOW|LO1|LO2)\b', text):
        fields.setdefault(f"GAIN_B{band.lstrip('0')}", gain)
    return fields


def _own_level_first(entries: list[_Entry]) -> list[_Entry]:
    """A Level-2 file also describes its Level-1 parent, under the same keys and in no promised order."""
    if not any(entry.key == "PROCESSING_LEVEL" and entry.value.upper().startswith("L2") for entry in entries):
        return entries
    own = [entry for entry in entries if not entry.group.startswith("LEVEL1_")]
    parent = [entry for entry in entries if entry.group.startswith("LEVEL1_")]
    # The parent's files and scales must not even fill gaps: they do not apply to these pixels.
    return own + [entry for entry in parent if not re.search("BAND|FILE_NAME", entry.key)]


def _damaged(name: str) -> LithoTraceError:
    return LithoTraceError(tr("{name} is damaged or cut short. Download it again.", name=name))


def _odl_entries(text: str, name: str) -> Iterator[_Entry]:
    groups: list[str] = []
    for line in text.split("\n"):
        key, equals, value = (part.strip() for part in line.partition("="))
        key, value = key.upper(), value.strip("\"'“”‘’")
        if key == "END_GROUP":
            del groups[-1:]
        elif key == "GROUP":
            groups.append(value)
        elif equals and re.fullmatch(r"\w+", key):
            yield _Entry(groups[-1] if groups else "", key, value)
    if groups:  # The last value may have lost digits.
        raise _damaged(name)


def _json_entries(text: str, name: str) -> Iterator[_Entry]:
    def walk(group: str, pairs: Any) -> Iterator[_Entry]:
        for key, value in pairs:
            if isinstance(value, tuple):
                yield from walk(key, value)
            elif isinstance(value, str):
                yield _Entry(group, key, value)

    # Pairs rather than a dict, in which the last of two equal keys would win.
    return walk("", json.loads(text, object_pairs_hook=tuple, parse_float=str, parse_int=str))


def _xml_entries(text: str, name: str) -> Iterator[_Entry]:
    return _element_entries(parse_xml(text, name), "", "")


def number_in(element: ElementTree.Element, key: str, name: str) -> float:
    """The number at a path below an element of the file with this name."""
    value = parse_number(element.findtext(key, "").strip())
    if value is None:
        raise LithoTraceError(
            tr(
                "{name} has no usable {key}. Use the product as it was downloaded.",
                name=name,
                key=key.strip("./") or element.tag,
            )
        )
    return value


def parse_xml(text: str, name: str) -> ElementTree.Element:
    if re.search(r"<!(DOCTYPE|ENTITY)", text, re.IGNORECASE):
        raise LithoTraceError(
            tr(
                "{name} has a document type declaration, which scene metadata never has. It may be a saved "
                "web page: download the metadata file itself.",
                name=name,
            )
        )
    try:
        # Given a str, the parser ignores the declared encoding, so it sees just the text that was checked.
        return ElementTree.fromstring(text.strip())  # nosec B314
    except ElementTree.ParseError as error:
        raise _damaged(name) from error


def _element_entries(element: ElementTree.Element, group: str, prefix: str) -> Iterator[_Entry]:
    tag = element.tag.rpartition("}")[2].upper()
    is_band = tag == "BAND" and "name" in element.attrib
    key = element.attrib["name"] if is_band else prefix + tag
    for attribute, value in element.attrib.items():
        if "}" not in attribute:
            yield _Entry(group, f"{key}_{attribute}", value)
    if element.text and element.text.strip():
        yield _Entry(group, key, element.text)
    if is_band or tag in ("MEAN_SUN_ANGLE", "SUNAZIMUTHANGLE", "SUNELEVATIONANGLE"):
        prefix = key + "_"
    for child in element:
        yield from _element_entries(child, tag, prefix)
