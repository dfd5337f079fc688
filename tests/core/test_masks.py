"""Clouds, shadows and water on scenes whose cover is known."""

from dataclasses import replace

import numpy as np
import pytest
from scipy import ndimage

from lithotrace.core.lineaments.masks.classify import Flags, classify
from lithotrace.core.lineaments.masks.codes import Hidden
from lithotrace.core.synthetic.terrain import faulted_terrain
from support.cloudy_scenes import blobs, cells_of, digital_numbers, scene

SHAPE = (240, 240)
RUGGED = faulted_terrain(240, faults=2, roughness=12)[0]
GENTLE, STEEP = RUGGED / 12, 1.3 * RUGGED
ROWS, COLUMNS = np.indices(SHAPE)
LAKE = np.hypot(ROWS - 70, COLUMNS - 150) < 35
SUNLIGHT = np.array([1990, 1820, 1550, 1030, 235, 82])[:, None, None] * 0.7 / np.pi
UNITS = {
    "reflectance": lambda image: image,
    "percent": lambda image: 100 * image,
    "radiance": lambda image: image * SUNLIGHT,
    "scaled radiance": lambda image: np.rint(40 * image.clip(0) * SUNLIGHT).astype(np.uint16),
    "8 bits": digital_numbers,
    "Sentinel-2": lambda image: np.rint(1e4 * image + 1000).astype(np.uint16),
    "Landsat Level-2": lambda image: np.rint((image + 0.2) / 2.75e-5).astype(np.uint16),
}


def codes_of(image, sun=140, **options):
    return classify(cells_of(image, **options), None, sun_azimuth=sun, cell_size=60)


@pytest.fixture(scope="module")
def cloudy():
    clouds = blobs(SHAPE, 0.08, size=5) & ~ndimage.binary_dilation(LAKE, iterations=5)
    image, shadows = scene(GENTLE, "forest", [("water", LAKE)], clouds=clouds)
    return image, clouds[::2, ::2], (shadows & ~LAKE)[::2, ::2]


def assert_found(codes, clouds, shadows):
    lake = LAKE[::2, ::2]
    assert (codes[clouds] == Hidden.CLOUD).mean() > 0.95
    assert (codes[shadows] > 0).mean() > 0.9
    assert (codes[lake] == Hidden.WATER).mean() > 0.85
    assert (codes[~ndimage.binary_dilation(clouds | shadows | lake, iterations=4)] > 0).mean() < 0.01


@pytest.mark.parametrize("unit", UNITS)
def test_clouds_shadows_and_lakes_are_found_in_any_unit(cloudy, unit):
    assert_found(codes_of(UNITS[unit](cloudy[0])), *cloudy[1:])


@pytest.mark.parametrize("options", [{"swir": False}, {"sun": None}])
def test_they_are_found_with_four_bands_and_with_no_sun(cloudy, options):
    assert_found(codes_of(cloudy[0], **options), *cloudy[1:])


def test_bright_patches_whose_dark_twins_lie_towards_the_sun_are_no_clouds(cloudy):
    assert not (codes_of(cloudy[0], sun=320) == Hidden.CLOUD).any()


@pytest.mark.parametrize(
    ("heights", "cover", "patches", "elevation"),
    [
        (RUGGED, "forest", [], 20),
        (RUGGED, "granite", [], 20),
        (RUGGED, "granite", [("snow", np.median(RUGGED) < RUGGED)], 25),
        (RUGGED, "forest", [("limestone", blobs(SHAPE, 0.2))], 30),
        (GENTLE, "desert", [("playa", blobs(SHAPE, 0.1)), ("lava", blobs(SHAPE, 0.15, seed=3))], 55),
        (GENTLE, "forest", [("town", blobs(SHAPE, 0.15, size=3))], 50),
    ],
    ids=["shaded forest", "shaded rock", "snow", "limestone", "playas and lava", "towns"],
)
def test_bright_and_dark_ground_stays(heights, cover, patches, elevation):
    image, _ = scene(heights, cover, patches, elevation=elevation)
    for codes in (codes_of(image), codes_of(digital_numbers(image, elevation)), codes_of(image, swir=False)):
        assert (codes > 0).mean() < 0.01


@pytest.mark.parametrize("water", ["water", "muddy water", "brine"])
def test_a_narrow_river_stays_and_a_wide_one_goes(water):
    narrow, wide = abs(COLUMNS - 40 - ROWS / 5) < 1.6, abs(COLUMNS - 180) < 6
    codes = codes_of(scene(GENTLE, "forest", [(water, narrow | wide)])[0])
    assert not codes[narrow[::2, ::2]].any()
    assert (codes[wide[::2, ::2]] == Hidden.WATER).all()


@pytest.mark.parametrize(("cooling", "is_cloud"), [(30, True), (8, False)])
def test_a_sheet_that_hides_its_shadow_is_cloud_only_if_it_is_far_colder(cooling, is_cloud):
    sheet = COLUMNS < 100
    spectra = cells_of(scene(GENTLE, "forest", clouds=sheet, distance=0)[0])
    spectra = replace(spectra, temperature=300.0 - cooling * sheet[::2, ::2])
    assert (classify(spectra, None, sun_azimuth=140, cell_size=60)[60, 20] == Hidden.CLOUD) == is_cloud


def test_the_bands_add_the_shadows_and_the_water_that_the_flags_lack(cloudy):
    image, clouds, shadows = cloudy
    flags = Flags(clouds, np.zeros_like(clouds), None)
    assert_found(classify(cells_of(image), flags, sun_azimuth=140, cell_size=60), clouds, shadows)


def landsat_8_numbers(image, elevation):
    return np.rint(image * np.sin(np.radians(elevation)) / 2e-5 + 5000).astype(np.uint16)


@pytest.mark.parametrize("cover", ["snow", "granite", "forest"])
def test_deep_shade_under_an_unknown_low_sun_is_no_water(cover):
    image, _ = scene(STEEP, cover, elevation=15)
    for numbers in (digital_numbers(image, 15), landsat_8_numbers(image, 15)):
        assert (codes_of(numbers) == Hidden.WATER).mean() < 0.03


@pytest.mark.parametrize("cover", ["snow", "granite", "forest", "lava"])
def test_a_clear_lake_among_shaded_mountains_is_water(cover):
    image, _ = scene(STEEP, cover, [("water", LAKE)], elevation=25)
    for values in (image, landsat_8_numbers(image, 25)):
        assert (codes_of(values)[LAKE[::2, ::2]] == Hidden.WATER).mean() > 0.85


def test_the_shaded_slopes_of_a_cloudy_scene_stay():
    clouds = blobs(SHAPE, 0.08, size=5)
    image, shadows = scene(STEEP, "forest", clouds=clouds, elevation=30)
    codes, hidden = codes_of(image), (clouds | shadows)[::2, ::2]
    assert (codes[hidden] > 0).mean() > 0.9
    assert (codes[~ndimage.binary_dilation(hidden, iterations=3)] > 0).mean() < 0.08


@pytest.mark.parametrize("unit", UNITS)
@pytest.mark.parametrize("swir", [True, False])
def test_brine_that_is_brighter_than_the_desert_is_water_and_its_playa_is_not(unit, swir):
    playa = ndimage.binary_dilation(LAKE, iterations=20)
    image, _ = scene(GENTLE, "desert", [("playa", playa), ("brine", LAKE)])
    water = codes_of(UNITS[unit](image), swir=swir) == Hidden.WATER
    assert water[LAKE[::2, ::2]].mean() > 0.95
    assert not water[~ndimage.binary_dilation(LAKE, iterations=6)[::2, ::2]].any()
