"""MNF denoising and the matched filter on a Hyperion-sized cube, beside Spectral Python."""

from __future__ import annotations

import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np
import spectral
from scipy import ndimage

from lithotrace.core.io.spectra.library import built_in_spectra
from scripts.headless import qgis_session, run_quietly

from ..timing import best_time
from .cuprite import write_cube

SHAPE = (36, 3400, 256)


def timings(folder: Path, clock: Callable[[], float] = time.perf_counter) -> dict[str, tuple[float, float, float]]:
    """Seconds of ours from file to file, of the peer's from file to file, and of the peer's in memory."""
    wavelengths, random = 2022.25 + 10.088 * np.arange(SHAPE[0]), np.random.default_rng(0)
    library = np.array([spectrum.resampled(wavelengths).values for spectrum in built_in_spectra()])
    shares = ndimage.gaussian_filter(random.random((len(library), *SHAPE[1:])), (0, 2, 2))
    pixels = (np.tensordot(library.T, shares, 1) / len(library) + random.normal(0, 0.005, SHAPE)).astype(np.float32)
    cube, header = folder / "speed.tif", str(folder / "speed.hdr")
    write_cube(cube, wavelengths, pixels)
    spectral.envi.save_image(header, pixels.transpose(1, 2, 0))
    in_memory = np.ascontiguousarray(pixels.transpose(1, 2, 0), float)

    def ours(algorithm: str, **values: object) -> None:
        run_quietly(algorithm, {"INPUT": str(cube), "OUTPUT": str(folder / "ours.tif"), **values})

    def with_files(work: Callable[[np.ndarray], np.ndarray]) -> None:
        result = work(np.array(spectral.envi.open(header).open_memmap(), float))
        spectral.envi.save_image(str(folder / "peer.hdr"), result, dtype=np.float32, force=True)

    def three(algorithm: str, peer: Callable[[np.ndarray], np.ndarray], **values: object) -> tuple[float, float, float]:
        return (
            best_time(lambda: ours(algorithm, **values), clock=clock),
            best_time(lambda: with_files(peer), clock=clock),
            best_time(lambda: peer(in_memory), clock=clock),
        )

    return {
        "MNF denoise": three("mnfdenoise", _denoised, COMPONENTS=6),
        "Matched filter": three("matchedfilter", lambda image: spectral.matched_filter(image, library[0])),
    }


def _denoised(image: np.ndarray) -> np.ndarray:
    return spectral.mnf(spectral.calc_stats(image), spectral.noise_from_diffs(image)).denoise(image, num=6)


def main() -> None:
    """This table alone. CPU time adds up all threads, and suffers less from other work on the machine."""
    with qgis_session():
        for title, clock in (("wall", time.perf_counter), ("CPU", time.process_time)):
            with tempfile.TemporaryDirectory(prefix="lithotrace-bench-") as folder:
                for job, (ours, *peers) in timings(Path(folder), clock).items():
                    print(f"{job}, {title}: {ours:.2f} s;", *(f"{peer:.2f} ({peer / ours:.1f} ×)" for peer in peers))


if __name__ == "__main__":
    main()
