"""Six-band scenes of known cover, with cast shadows, clouds and lakes."""

import numpy as np
from scipy import ndimage

from lithotrace.core.lineaments.masks.spectra import Spectra
from lithotrace.core.synthetic.terrain import fractal_surface
from lithotrace.core.terrain.illumination import cos_incidence

NAMES = ("B1", "B2", "B3", "B4", "B5", "B7")
# Typical surface reflectance in the bands of Landsat TM.
COVERS = {
    "forest": (0.02, 0.045, 0.03, 0.32, 0.15, 0.06),
    "desert": (0.17, 0.27, 0.38, 0.45, 0.55, 0.5),
    "granite": (0.15, 0.19, 0.22, 0.26, 0.3, 0.26),
    "limestone": (0.33, 0.38, 0.42, 0.46, 0.5, 0.4),
    "playa": (0.52, 0.57, 0.6, 0.62, 0.5, 0.35),
    "snow": (0.9, 0.88, 0.86, 0.75, 0.08, 0.06),
    "town": (0.2, 0.21, 0.22, 0.25, 0.26, 0.23),
    "lava": (0.04, 0.045, 0.05, 0.05, 0.05, 0.05),
    "water": (0.025, 0.03, 0.015, 0.006, 0.002, 0.001),
    "brine": (0.3, 0.42, 0.36, 0.12, 0.01, 0.005),
    "muddy water": (0.07, 0.11, 0.12, 0.06, 0.008, 0.004),
}
_CLOUD = np.array([0.62, 0.6, 0.61, 0.64, 0.48, 0.34])[:, None, None]
_HAZE = np.array([0.07, 0.04, 0.025, 0.013, 0.003, 0.001])[:, None, None]
_SKYLIGHT = np.array([0.25, 0.18, 0.14, 0.1, 0.06, 0.05])[:, None, None]
_ETM_GAINS = np.array([0.00122, 0.00139, 0.00127, 0.0019, 0.0017, 0.0016])[:, None, None]


def blobs(shape, share, *, size=6, seed=0):
    field = ndimage.gaussian_filter(np.random.default_rng(seed).normal(size=shape), size)
    return field > np.quantile(field, 1 - share)


def away_from_sun(azimuth, distance):
    return distance * np.cos(np.radians(azimuth)), -distance * np.sin(np.radians(azimuth))


def scene(heights, cover, patches=(), *, clouds=None, azimuth=140, elevation=45, distance=30, pixel_size=30):
    """(6, rows, columns) reflectance above the air, and where the clouds' shadows are."""
    rng, sine = np.random.default_rng(1), np.sin(np.radians(elevation))
    texture = fractal_surface(max(heights.shape), rng, 2.4)[: heights.shape[0], : heights.shape[1]]
    ground = np.array(COVERS[cover])[:, None, None] * np.ones(heights.shape)
    for name, where in patches:
        ground[:, where] = np.array(COVERS[name])[:, None]
    lit = cos_incidence(np.pad(heights, 1, mode="edge"), pixel_size, azimuth=azimuth, elevation=elevation)[1:-1, 1:-1]
    lit = lit.clip(0) / sine
    for step in range(1, 60, 2):
        sunward = ndimage.shift(heights, away_from_sun(azimuth, step), order=0, mode="nearest")
        lit[sunward > heights + (step + 1) * pixel_size * np.tan(np.radians(elevation))] = 0
    opacity = ndimage.gaussian_filter(np.zeros(heights.shape) if clouds is None else clouds.astype(float), 1)
    shadow = ndimage.shift(opacity, away_from_sun(azimuth, distance), order=0)
    light = _SKYLIGHT + (1 - _SKYLIGHT) * lit * (1 - 0.9 * shadow)
    surface = ndimage.gaussian_filter(ground * (1 + 0.1 * texture / texture.std()) * light, (0, 0.6, 0.6))
    image = (_HAZE + 0.9 * surface) * (1 - opacity) + _CLOUD * opacity + rng.normal(0, 0.002, ground.shape)
    return image.astype(np.float32), (shadow > 0.5) & (opacity < 0.5)


def digital_numbers(reflectance, elevation=45):
    """As ETM+ stores them at high gain, where clouds saturate."""
    return np.rint(reflectance * np.sin(np.radians(elevation)) / _ETM_GAINS + 7).clip(1, 255).astype(np.uint8)


def cells_of(image, *, swir=True, elevation=None):
    bands = dict(zip(("blue", "green", "red", "nir", "swir")[: 4 + swir], image[:, ::2, ::2].astype(np.float32)))
    return Spectra.of(bands, whole=image.dtype.kind == "u", sun_elevation=elevation)
