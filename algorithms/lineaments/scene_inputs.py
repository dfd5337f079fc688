"""What the tools that read a scene for lineaments share: its band, its sun and its mask."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from ...core.lineaments.masks.codes import Hidden
from ...core.runtime.i18n import tr
from .. import parameters, styles
from ..run import Run

if TYPE_CHECKING:
    from ...core.workflows.scene import SunHints


def image_band() -> parameters.Parameter:
    return parameters.band(
        tr(
            "Leave it unset to take the band that matches the DEM, if one does well, or else near infrared, or else "
            "the first principal component."
        )
    )


def sun() -> list[parameters.Parameter]:
    """SUN_AZIMUTH, METADATA and NO_SUN."""
    help_text = tr(
        "For a mosaic, a median composite or radar. Only a DEM can then tell valleys from ridges. For a magnetic or "
        "gravity grid, use Lineaments from DEM."
    )
    return [
        *parameters.sun(),
        parameters.added(parameters.switch("NO_SUN", tr("The image has no sun"), help_text, False)),
    ]


def read_sun(run: Run) -> SunHints:
    return replace(run.sun(), absent=run.switch("NO_SUN"))


def clouds() -> parameters.Parameter:
    help_text = tr("By the product's quality band, or else by the image's bands. Narrow rivers stay.")
    return parameters.added(parameters.switch("CLOUDS", tr("Leave out clouds and open water"), help_text, True))


def mask_output() -> parameters.Parameter:
    return parameters.raster_output(tr("Clouds and open water"), "CLOUD_MASK", optional=True, by_default=False)


def mask_path(run: Run) -> str | None:
    legend = [
        (int(Hidden.CLOUD), "#f0e442", tr("Cloud")),
        (int(Hidden.SHADOW), "#7b3294", tr("Cloud shadow")),
        (int(Hidden.WATER), "#1f6fff", tr("Open water")),
    ]
    return run.optional_output("CLOUD_MASK", styles.classes(legend, 0.6))
