"""The controls of the learned and the adaptive method. No numpy here: the toolbox reads them at start-up."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

LEARNED_MAX_TURN = 40.0  # degrees; geologists seldom draw one fault through a greater bend
MAX_TURN_RANGE = (10.0, 360.0)


class DemMethod(IntEnum):
    LEARNED = 0
    ADAPTIVE = 1


class Detail(IntEnum):
    MAJOR = 0
    ALL = 1


class Rank(IntEnum):
    MAJOR = 1
    OTHER = 2


@dataclass(frozen=True)
class LineamentSettings:
    sensitivity: float = 50.0  # 0 to 100
    scale: float | None = None  # the width of the landforms of interest in metres; None takes it from the data
    ridges: bool = False
    max_turn: float | None = None  # degrees; None is the method's own, which for the adaptive one is no limit
    detail: Detail = Detail.MAJOR  # of the learned method


@dataclass(frozen=True)
class FractureSettings:
    """Lengths are in metres, or in pixels where there is no CRS. None takes them from the photo's pixels."""

    sensitivity: float = 50.0
    veins: bool = False
    min_length: float | None = None
    pixel_size: float | None = None
