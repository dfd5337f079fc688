"""How much each scale counts, and how high their combined probability must be. Neither depends on the pixel size."""

from __future__ import annotations

from typing import NamedTuple

POWER = 1.5  # of the mean over the levels. Above 1, one level can carry what only it sees
USUAL_PIXEL_SIZE = 30.0  # metres; for a DEM with no CRS


class Blend(NamedTuple):
    """The weights of the levels, each with twice the pixel size of the last, and the threshold of their mean."""

    shares: tuple[float, ...]
    threshold: float


FAULT_BLEND = Blend((0.4, 0.3, 0.2, 0.1), 0.22)
IMAGE_BLEND = Blend(FAULT_BLEND.shares, 0.21)
PHOTO_BLEND = Blend((0.5, 0.35, 0.15), 0.53)  # a fracture that shows at the finest scale alone can still pass
