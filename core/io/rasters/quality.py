"""Tells a stack's quality flags, masks, angles and the like from its image bands."""

from __future__ import annotations

import re

import numpy as np

_NAMES = re.compile(
    r"(?<![a-z])("
    r"b?qa|qc|qai|quality|flags?|radsat|\w*mask|msk|scl|aot|wvp|tci|cld|snw|cldprb|snwprb|alpha|udm2?|valid"
    r"|clouds?|cloudprob|shadow|confidence|probability|opacity|uncertainty"
    r"|[sv][az]a|raa|\w*zenith|\w*azimuth|angle|latitude|longitude|doy|dayofyear"
    r"|st (atran|cdist|drad|emis|emsd|trad|urad)|scene classification"
    r")(?![a-z])|품질|마스크"
)
_NAMED_IMAGE = re.compile(r"(?<![a-z])((sr|toa) )?b(and)? ?\d+a?\)?$|\d ?(nm|[uµμ]m|nanomet|micro)")
_MOST_CODES = 64


def is_quality_name(name: str) -> bool:
    """The ending counts most: ENVI and gdal_merge put a file's name or a step's, such as "Mask", before a band's."""
    words = re.sub(r"[_.-]+", " ", re.sub(r"\.(tiff?|jp2|img|dat)$", "", name.lower()))
    return bool(_NAMES.search(words)) and (not _NAMED_IMAGE.search(words) or bool(re.match(r"(qa|qc|msk) ", words)))


def hold_codes(blocks: np.ndarray) -> list[bool]:
    """Which of (bands, blocks, rows, columns) whole numbers are bit flags or classes among images.

    Flags are a few values far apart, and classes a few small ones in patches. A dull image band has a few in a row.
    """
    distinct = [np.unique(band[~np.isnan(band)]) for band in blocks]
    rich = float(np.median([len(values) for values in distinct]))
    alike = [np.mean(band[..., 1:] == band[..., :-1]) for band in blocks]
    found = []
    for values, level in zip(distinct, alike):
        if not 1 < len(values) <= min(_MOST_CODES, rich / 4) or (values % 1).any():
            found.append(False)
            continue
        spread = np.ptp(values) / np.gcd.reduce(np.diff(values).astype(np.int64))
        in_patches = level > 0.8 and np.median(alike) < 0.5
        found.append(bool(spread > 8 * len(values) or (in_patches and (len(values) <= 3 or values.max() < 20))))
    return found


def is_transparency(rows: np.ndarray) -> bool:
    """Whether a band tagged as alpha is one. GDAL gives that tag to the fourth band of any 8-bit stack."""
    return bool(np.mean((rows == 0) | (rows == rows.max())) > 0.9)
