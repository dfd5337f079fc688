from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from osgeo import gdal

from lithotrace.core.io.grid import Grid
from lithotrace.core.io.rasters import chunks
from lithotrace.core.io.rasters.bands import Band
from lithotrace.core.io.rasters.writer import write_raster
from lithotrace.core.runtime import blas
from lithotrace.core.runtime.errors import CancelledError, LithoTraceError
from lithotrace.core.runtime.progress import Listener, Progress
from lithotrace.core.runtime.tiling import Window
from lithotrace.core.spectral.statistics import Statistics
from lithotrace.core.workflows.job import Job
from support import rasters

LAYOUTS = {
    "striped": ("GTiff", ["COMPRESS=DEFLATE"]),
    "tiled": ("GTiff", ["TILED=YES", "BLOCKXSIZE=64", "BLOCKYSIZE=48"]),
    "striped by band": ("GTiff", ["INTERLEAVE=BAND", "ENDIANNESS=BIG"]),
    "tiled by band": ("GTiff", ["TILED=YES", "BLOCKXSIZE=64", "BLOCKYSIZE=48", "INTERLEAVE=BAND"]),
    "compressed by band": ("GTiff", ["INTERLEAVE=BAND", "COMPRESS=LZW"]),
    "bip": ("ENVI", ["INTERLEAVE=BIP"]),
    "bil": ("ENVI", ["INTERLEAVE=BIL"]),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_threads_that_share_a_small_cache_read_the_files_pixels(tmp_path, monkeypatch, layout):
    monkeypatch.setattr(chunks, "_CHUNK_BYTES", 20_000)
    monkeypatch.setattr(chunks, "_LEAST_BYTES", 50_000)
    pixels, (driver, options) = np.random.default_rng(0).random((5, 150, 170), np.float32), LAYOUTS[layout]
    dataset = gdal.GetDriverByName(driver).Create(str(tmp_path / "cube"), 170, 150, 5, gdal.GDT_Float32, options)
    dataset.WriteRaster(0, 0, 170, 150, pixels.tobytes())
    dataset = None
    with Job() as job, ThreadPoolExecutor(8) as pool:
        view = job.open(tmp_path / "cube").select([3, 0])
        windows = [tile.padded(5).clipped(view.grid.window) for tile in view.grid.window.tiles(37)]
        assert view._handles.chunks.suit(windows[0], 2)
        for window, found in zip(windows, pool.map(view.read, windows)):
            assert np.array_equal(found, pixels[[3, 0]][(..., *window.within(view.grid.window))])


@pytest.mark.parametrize("more", [[], ["ENDIANNESS=BIG", "SPARSE_OK=YES"], ["SPARSE_OK=YES"]])
def test_a_tiled_cube_reads_alike_past_gdal_s_cache(tmp_path, more):
    pixels = np.random.default_rng(0).integers(100, 900, (17, 150, 170)).astype("int16")
    pixels[:, :64, :64] = -5
    options = ["TILED=YES", "BLOCKXSIZE=64", "BLOCKYSIZE=64", "INTERLEAVE=BAND", *more]
    path = tmp_path / "cube.tif"
    gdal.Translate(str(path), rasters.write(tmp_path / "a.tif", pixels, nodata=-5), creationOptions=options)
    with Job() as job:
        view, expected = job.open(path).select([9, 0]), np.where(pixels == -5, np.nan, pixels)[[9, 0]]
        assert view._handles._is_direct
        for window in [*view.grid.window.tiles(37), Window(0, 70, 170, 1), view.grid.window]:
            np.testing.assert_array_equal(view.read(window), expected[(..., *window.within(view.grid.window))])
    assert gdal.GetConfigOption("GTIFF_DIRECT_IO") is None
    path.write_bytes(path.read_bytes()[:-50_000])
    with pytest.raises(LithoTraceError, match="truncated"), Job() as job:
        job.open(path)


@pytest.mark.parametrize("shape", [(257, 256), (40, 33), (2, 300), (300, 1), (1, 1)])
@pytest.mark.parametrize("gap", [False, True])
def test_the_statistics_of_differences_are_those_of_all_neighbours(shape, gap):
    pixels = np.random.default_rng(0).normal(50, 1, (20, *shape)).astype("float32")
    pixels[3, -1, -1] = np.nan if gap else 50
    differences = (pixels[:, :-1, :-1] - pixels[:, 1:, 1:]).reshape(20, -1).astype(float)
    differences, found = differences[:, np.isfinite(differences).all(axis=0)], Statistics.of_differences(pixels)
    assert found.count == differences.shape[1]
    if found.count:
        np.testing.assert_allclose(found.covariance, np.cov(differences), atol=1e-5)
        np.testing.assert_allclose(found.mean, differences.mean(axis=1), atol=1e-5)


def test_a_cancelled_raster_is_not_filled_up_first(tmp_path):
    def tiles():
        yield Window(0, 0, 256, 256), np.ones((1, 256, 256), np.float32)
        raise CancelledError

    with pytest.raises(CancelledError):
        write_raster(tmp_path / "a.tif", Grid(4096, 4096), [Band()], tiles())
    assert (tmp_path / "a.tif").stat().st_size < 1 << 20


def test_a_finished_raster_holds_its_empty_blocks_too(tmp_path):
    """Only GDAL reads sparse files."""
    grid = Grid(512, 512)
    write_raster(tmp_path / "a.tif", grid, [Band()], [(grid.window, np.full((1, 512, 512), np.nan, np.float32))])
    assert (tmp_path / "a.tif").stat().st_size > 4 * 512 * 512


def test_cancel_stops_the_conversion_to_another_format(tmp_path):
    class Impatient(Listener):
        def cancelled(self):
            return True

    tiles = [(Window(0, 0, 9, 9), np.ones((1, 9, 9), np.float32))]
    with pytest.raises(CancelledError):
        write_raster(tmp_path / "a.img", Grid(9, 9), [Band()], tiles, progress=Progress(Impatient()))


@pytest.mark.skipif(blas._controls() is None, reason="numpy does not use OpenBLAS")
def test_blas_gets_its_threads_back_after_the_last_job():
    count = blas._controls()[0]
    before, first, second = count(), Job(), Job()
    first.__exit__(None, None, None)
    assert count() == 1
    second.__exit__(None, None, None)
    assert count() == before
