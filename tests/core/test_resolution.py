"""Finding an enlargement, on rasters that GDAL resampled."""

import numpy as np
import pytest
from osgeo import gdal, gdal_array

from lithotrace.core.lineaments.resolution import oversampling
from lithotrace.core.synthetic.terrain import faulted_terrain, fractal_surface
from support import scenes

HEIGHTS = faulted_terrain(260, faults=3, roughness=6)[0]


def blocks_of(pixels):
    return [
        pixels[row : row + 192, column : column + 192].astype("float32") for row in (30, 230) for column in (30, 230)
    ]


def enlarged(across, down, resampling, turn=0.0):
    source, cos, sin = gdal_array.OpenArray(HEIGHTS), np.cos(turn), np.sin(turn)
    source.SetGeoTransform((0, across * cos, down * sin, 0, across * sin, -down * cos))
    options = {"format": "MEM", "xRes": 1, "yRes": 1, "outputType": gdal.GDT_Int16}
    return gdal.Warp("", source, resampleAlg=resampling, **options).ReadAsArray()


@pytest.mark.parametrize("resampling", ["near", "bilinear", "cubic", "lanczos"])
@pytest.mark.parametrize("factor", [2, 2.4, 2.5, 3, 6])
def test_the_factor_is_exact_in_whole_metres(factor, resampling):
    assert oversampling(blocks_of(enlarged(factor, factor, resampling)), 1) == factor


@pytest.mark.parametrize("factor", [2, 3])
def test_a_smoothing_spline_gives_about_the_factor(factor):
    assert oversampling(blocks_of(enlarged(factor, factor, "cubicspline")), 1) == pytest.approx(factor, abs=0.5)


def test_oblong_old_pixels_on_a_turned_grid_count_by_their_area():
    found = oversampling(blocks_of(enlarged(1.9, 2.5, "cubic", np.radians(2))), 1)
    assert found == pytest.approx(np.sqrt(1.9 * 2.5), rel=0.02)


@pytest.mark.parametrize(
    "heights",
    [
        *(np.rint(20 * fractal_surface(440, np.random.default_rng(0), exponent)) for exponent in (2.5, 3.5, 4.5)),
        np.rint(fractal_surface(440, np.random.default_rng(0)) + 300 * (scenes.offsets(440, 0) > 60)),
        np.full((440, 440), 7),
        np.full((440, 440), np.nan),
    ],
    ids=["rough", "usual", "smooth", "one cliff", "constant", "no data"],
)
def test_ground_at_its_own_resolution_is_left_alone(heights):
    assert oversampling(blocks_of(heights), 1) == 1
