"""What each subcommand of the `lithotrace` command does with its options."""

from __future__ import annotations

from argparse import Namespace
from pathlib import Path

from ..io.rasters.source import RasterSource
from ..lineaments.settings import DemMethod, Detail, LineamentSettings
from ..report import references
from ..roads.settings import JunctionSettings
from ..terrain.settings import Method
from .jacksboro import write_demo
from .job import Job
from .lineaments.analysis.lineament_report import write_lineament_report
from .lineaments.dem_lineaments import lineaments_from_dem
from .lineaments.image_lineaments import lineaments_from_image
from .lineaments.scene_mask import write_mask
from .roads.control_points import control_points
from .scene import SunHints
from .spectral.minerals.limestone import LimestoneOutputs, map_limestone
from .spectral.minerals.limestone_report import write_limestone_report
from .terrain.correction import CorrectionOutputs, correct_terrain
from .terrain.cover_classes import GivenClasses
from .terrain.lit_scene import Terrain


def lineaments(job: Job, options: Namespace) -> None:
    if options.scheduler:
        job.use_cluster(options.scheduler, options.shared_folder or Path(options.output).parent)
    extracting, masking, reporting = job.progress.split(10, bool(options.cloud_mask) / 2, bool(options.report))
    settings = LineamentSettings(
        options.sensitivity, options.scale, options.ridges, options.max_turn, Detail[options.detail.upper()]
    )
    method = DemMethod.ADAPTIVE if options.method == "adaptive" else DemMethod.LEARNED
    if options.image:
        found = lineaments_from_image(
            job,
            RasterSource(options.image),
            settings,
            hints=SunHints(options.sun_azimuth, None, options.metadata, options.no_sun),
            band=options.band,
            dem=options.dem and _dem(options),
            min_length=options.min_length,
            learned=method == DemMethod.LEARNED,
            probability=options.probability,
            masking=not options.no_mask,
            progress=extracting,
        )
        if options.cloud_mask:
            write_mask(job, found.prepared.scene, found.prepared.mask, options.cloud_mask, masking)
        layer, backdrop = found.layer, found.prepared.unmasked
    else:
        layer, backdrop = lineaments_from_dem(
            job,
            _dem(options),
            settings,
            method=method,
            min_length=options.min_length,
            probability=options.probability,
            progress=extracting,
        )
    job.write_layer(options.output, layer)
    if options.report:
        write_lineament_report(
            job,
            options.report,
            layer,
            backdrop=backdrop,
            backdrop_is_dem=not options.image,
            papers=[references.learned_method() if method == DemMethod.LEARNED else references.adaptive_method()],
            progress=reporting,
        )


def _dem(options: Namespace) -> RasterSource:
    return RasterSource(options.dem).as_dem(options.z_factor)


def terrain(job: Job, options: Namespace) -> None:
    hints = SunHints(options.sun_azimuth, options.sun_elevation, options.metadata)
    correct_terrain(
        job,
        Terrain(RasterSource(options.image), _dem(options), hints),
        CorrectionOutputs(options.output, report=options.report),
        method=Method[options.method.upper()],
        given=GivenClasses(options.classes and RasterSource(options.classes)),
    )


def limestone(job: Job, options: Namespace) -> None:
    mapping, reporting = job.progress.split(4, bool(options.report))
    result = map_limestone(
        job, RasterSource(options.cube), LimestoneOutputs(options.output), mapping, metadata=options.metadata
    )
    if options.report:
        write_limestone_report(job, result, options.report, [references.HYUN_2013], reporting)


def gcp(job: Job, options: Namespace) -> None:
    settings = JunctionSettings(line_width=options.line_width)
    points = control_points(job, RasterSource(options.image), settings, band=options.band, points_file=options.points)
    job.write_layer(options.output, points)


def demo(job: Job, options: Namespace) -> None:
    write_demo(job, Path(options.folder))
    job.info(f"The DEM, its lineaments and their map are in {options.folder}.")
