"""Tells the user what was taken for fill, what is in doubt, and how to overrule either."""

from __future__ import annotations

from collections import Counter

from ..io.rasters.fill.codes import FLOAT_LIMIT
from ..io.rasters.fill.survey import Survey
from ..io.rasters.raster import Raster
from ..runtime.i18n import tr
from .heights import Log

_LISTED = 4


def log_collar(log: Log, raster: Raster, *, doubts: bool) -> None:
    if raster.collar is not None:
        found = tr(
            "{name}: the value {value} frames the data and is read as no data.", name=raster.name, value=raster.collar
        )
        log.info(f"{found} {_how_to_keep()}")
    if doubts and raster.spared_collar is not None:
        _log_doubt(log, raster, str(raster.spared_collar))


def log_survey(log: Log, raster: Raster, survey: Survey) -> None:
    is_declared = abs(raster.nodata or 0) >= FLOAT_LIMIT  # such values differ by their rounding
    if met := [value for value in raster.met_fills if not (is_declared and abs(value) >= FLOAT_LIMIT)]:
        value = max(met, key=abs)
        log.info(tr("{name}: the value {value:g} is fill, and is read as no data.", name=raster.name, value=value))
    if survey.filled:
        found = tr(
            "{name}: {count} pixels of fill that the file does not declare ({values}) are read as no data.",
            name=raster.name,
            count=sum(survey.filled.values()),
            values=_listed(survey.filled),
        )
        log.warn(f"{found} {_how_to_keep()}")
    if survey.doubted:
        _log_doubt(log, raster, _listed(survey.doubted))


def _log_doubt(log: Log, raster: Raster, values: str) -> None:
    log.warn(
        tr(
            "{name} has pixels that look like fill ({values}), but may be real. They are kept as data. If they are "
            "fill, add their value as a no-data value in the layer's properties, under Transparency.",
            name=raster.name,
            values=values,
        )
    )


def _how_to_keep() -> str:
    return tr('If that is real data, tick "Use only declared no-data values".')


def _listed(counts: Counter[float]) -> str:
    values = sorted(value for value, _ in counts.most_common(_LISTED))
    return ", ".join([f"{value:.7g}" for value in values] + ["…"] * (len(counts) > _LISTED))
