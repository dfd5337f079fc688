"""From a satellite product as it was downloaded to one raster."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ..io.products.product import Product
from ..io.products.stack import copy_stack, require_stack_format
from ..io.rasters.bands import CUBE_BANDS, Band
from ..io.rasters.raster import Raster
from ..io.rasters.source import RasterSource
from ..runtime.errors import LithoTraceError
from ..runtime.i18n import tr
from ..runtime.progress import Progress
from .job import Job
from .scene import Scene
from .views import Derived, only_where


def import_product(
    job: Job, source: RasterSource, output: str, *, clouds: str | None = None, mask_clouds: bool = False
) -> dict[str, str]:
    """Write the stack and, if asked for, its cloud mask. Returns its tags: the product's id, its date and its sun."""
    product = job.find_product(source.path, whole=True)
    if product is None:
        raise LithoTraceError(
            tr(
                "{name} is no part of a product that can be imported. Choose the download itself.",
                name=Path(source.path).name,
            )
        )
    whole = RasterSource(source.path, areas=source.areas)  # what was set on one layer need not hold for other bands
    return write_product(job, product, whole, output, clouds=clouds, mask_clouds=mask_clouds).tags()


def write_product(
    job: Job,
    product: Product,
    source: RasterSource,
    output: str,
    *,
    clouds: str | None = None,
    mask_clouds: bool = False,
) -> Scene:
    """The file holds the stored numbers with their scales, so it is no larger than it must be."""
    require_stack_format(Path(output))
    stacking, masking, copying, flagging = job.progress.split(6, mask_clouds, 4, bool(clouds))
    scene = Scene(job, job.stack(product, source, stacking))
    raster = scene.without_clouds(scene.raster, masking) if mask_clouds else scene.raster
    if raster is scene.raster and not source.areas:
        copy_stack(raster.path, job.outputs.stage(output), job.provenance, copying)
    else:
        _write_stored_numbers(job, raster, output, product.acquisition.tags, copying)
    _report(job, product)
    if product.clouds is None and (clouds or mask_clouds):
        job.info(tr("The product has no cloud mask, or its file was not downloaded."))
    if clouds:
        _write_clouds(job, scene, clouds, flagging)
    return scene


def _write_stored_numbers(job: Job, raster: Raster, output: str, tags: dict[str, str], progress: Progress) -> None:
    job.write_raster(
        output,
        raster.unscaled(),
        progress,
        data_type=raster.stored_type,
        nodata=raster.nodata,
        scales=raster.scales,
        tags=tags,
        compress=len(raster.bands) <= CUBE_BANDS,
    )


def _write_clouds(job: Job, scene: Scene, output: str, progress: Progress) -> None:
    """Where the product has no mask, the raster has no data: its clouds are unknown, not absent."""
    aligning, writing = progress.split(1, 1)
    band = scene.raster.select([len(scene.raster.bands) // 5])
    mask = scene.clouds(aligning)
    view = only_where(mask, band) if mask else Derived(_no_data, [band], (Band("clouds"),))
    job.write_raster(output, view, writing, data_type="Byte", nodata=255, compress=True)


def _no_data(pixels: np.ndarray) -> np.ndarray:
    return np.full_like(pixels, np.nan)


def _report(job: Job, product: Product) -> None:
    bands = product.bands
    if len(bands) <= CUBE_BANDS:
        job.info(tr("Bands: {names}.", names=", ".join(band.name for band in bands)))
    else:
        job.info(
            tr(
                "{count} bands from {first:.0f} to {last:.0f} nm, of which {bad} are flagged as bad.",
                count=len(bands),
                first=bands[0].wavelength,
                last=bands[-1].wavelength,
                bad=sum(not band.good for band in bands),
            )
        )
