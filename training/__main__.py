"""python -m training [NAME ...]: trains the weights that ship, and those that are scored on regions they never saw."""

from __future__ import annotations

import argparse
from pathlib import Path

import torch

from benchmarks.shared import CHECKOUT, SHARED

from .models import MODELS
from .real_scenes import FLAT_SCENES, SCENES
from .regions import FARMLAND, LATER_REGIONS, PLAIN, REGIONS


def main() -> None:
    parser = argparse.ArgumentParser("python -m training", description=__doc__)
    parser.add_argument("names", nargs="*", help=f"any of {', '.join(MODELS)}; all if none is given")
    parser.add_argument("--folder", type=Path, default=CHECKOUT / "build" / "training", help="for the run's state")
    options = parser.parse_args()
    if unknown := sorted(set(options.names) - set(MODELS)):
        parser.error(f"there is no model {', '.join(unknown)}; choose from {', '.join(MODELS)}")
    files = [*(f"{region.folder}/dem.tif" for region in REGIONS + LATER_REGIONS), PLAIN, FARMLAND]
    needed = [*(SHARED / "data" / name for name in files), *(scene.image for scene in SCENES + FLAT_SCENES)]
    if options.names != ["photo"] and (missing := [str(path) for path in needed if not path.exists()]):
        parser.error(f"missing: {', '.join(missing)}; the model cards in docs/methods name their sources")
    torch.set_num_threads(1)  # so that the result does not depend on the machine's cores
    for name in options.names or MODELS:
        MODELS[name](options.folder, name)


if __name__ == "__main__":
    main()
