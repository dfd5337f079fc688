"""Records a release for test_promises.py, by running a checkout of it. 0.1.0 is commit 798eeb5,
and 0.2.0 is d57546b. Of a later release, keep only the files that are new or differ in format.

git worktree add ../release 798eeb5
.venv/bin/python tests/release/record.py ../release tests/release/0.1.0
"""

import importlib.util
import json
import shutil
import sys
import tempfile
from pathlib import Path

import numpy as np


def load(name, path):
    spec = importlib.util.spec_from_file_location(name, path)
    sys.modules[name] = module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


def record_offer(target, scratch):
    from qgis.core import QgsApplication

    from lithotrace.core.cli import _parser
    from lithotrace.scripts.headless import run_quietly
    from support import toolbox_cases

    offered = load("offered", Path(__file__).parents[1] / "support" / "offered.py")
    provider, algorithms = QgsApplication.processingRegistry().providerById("lithotrace"), {}
    for algorithm in sorted(provider.algorithms(), key=lambda algorithm: algorithm.name()):
        name = algorithm.name()
        paths = toolbox_cases.outputs(provider, name, scratch / name)
        run_quietly(name, {**toolbox_cases.inputs(name, scratch / name), **paths})
        algorithms[name] = {
            "parameters": offered.parameters(algorithm),
            "outputs": offered.outputs(algorithm),
            "fields": offered.fields(paths),
        }
    sections = {"algorithms": algorithms, "commands": offered.commands(_parser())}
    lines = (
        f'"{title}": {{\n' + ",\n".join(f'"{key}": {json.dumps(value)}' for key, value in section.items()) + "\n}"
        for title, section in sections.items()
    )
    (target / "offered.json").write_text("{" + ",\n".join(lines) + "}\n", encoding="utf-8")


def record_mnf(target, scratch):
    """A transform of all components, with the cube that it was fitted to and that cube's components."""
    from lithotrace.scripts.headless import run_quietly
    from support import rasters

    random = np.random.default_rng(0)
    rows, columns = np.indices((12, 12)) / 12
    cube = np.tensordot(random.random((6, 2)), [rows, columns**2], 1) + random.normal(0.2, 0.01, (6, 12, 12))
    tags = [{"wavelength": 2000 + 80 * index} for index in range(6)]
    path = rasters.write(scratch / "cube.tif", cube.astype("float32"), band_tags=tags)
    files = {"OUTPUT": str(scratch / "components.tif"), "TRANSFORM": str(target / "mnf_transform.json")}
    run_quietly("mnfforward", {"INPUT": path, "COMPONENTS": 6, **files})
    pixels = {"cube": rasters.read(path), "components": rasters.read(files["OUTPUT"])}
    text = json.dumps({key: values.round(5).tolist() for key, values in pixels.items()})
    (target / "mnf_pixels.json").write_text(text + "\n", encoding="utf-8")


def main(checkout, target):
    load("lithotrace", checkout / "__init__.py")
    sys.path.insert(0, str(checkout / "tests"))
    from lithotrace.scripts.headless import qgis_session

    target.mkdir(exist_ok=True)
    for model in (checkout / "resources" / "models").glob("*.model3"):
        shutil.copyfile(model, target / model.name)
    with tempfile.TemporaryDirectory() as scratch, qgis_session():
        record_offer(target, Path(scratch))
        record_mnf(target, Path(scratch))


if __name__ == "__main__":
    main(*(Path(argument).resolve() for argument in sys.argv[1:]))
