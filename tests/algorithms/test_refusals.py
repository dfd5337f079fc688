"""What a user reads when a value is not accepted, or a package is missing."""

import json
import subprocess
import sys

import numpy as np
import pytest
from qgis.core import QgsProcessingContext, QgsProcessingException

from lithotrace.algorithms.refusals import refusal
from lithotrace.core.runtime import dependencies
from support.line_layers import line_layer
from support.toolbox_cases import CASES, DEM, IMAGE, inputs


@pytest.mark.parametrize(
    ("values", "expected"),
    [
        ({"SENSITIVITY": 101}, r"\(SENSITIVITY\) cannot be used: 101\. Give a number from 0 to 100\.$"),
        ({"SENSITIVITY": np.float32(-1)}, "from 0 to 100"),
        ({"SENSITIVITY": float("nan")}, "from 0 to 100"),
        ({"SENSITIVITY": "high"}, "from 0 to 100"),
        ({"MIN_LENGTH": -5}, r"Give a number of 0 or more\.$"),
        ({"METHOD": 9}, r"Give the number of a choice \(0: .*; 1: "),
        ({"INPUT": "absent.tif"}, "Check that the file exists"),
        ({"INPUT": None}, r"\(INPUT\) is not set\. Choose a layer"),
    ],
)
def test_a_bad_value_is_told_what_would_do(run, tmp_path, values, expected):
    with pytest.raises(QgsProcessingException, match=expected):
        run("lineamentsfromdem", **{"INPUT": DEM.write(tmp_path), **values})


def test_every_number_out_of_range_gets_its_range(provider):
    context, tried = QgsProcessingContext(), 0
    for algorithm in provider.algorithms():
        for number in (item for item in algorithm.parameterDefinitions() if item.type() == "number"):
            for limit, step in ((number.minimum(), -1), (number.maximum(), 1)):
                if abs(limit) < 1e15:
                    assert refusal(number, limit, context) is None
                    assert f" {limit:.12g}" in refusal(number, limit + step, context).rpartition("Give a number")[2]
                    tried += 1
    assert tried > 100


WITHOUT = """
import os, sys
sys.modules.update(dict.fromkeys(sys.argv[2:]))
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback
application = QgsApplication([], False)
application.initQgis()
import lithotrace
plugin = lithotrace.classFactory(None)
plugin.initProcessing()
for algorithm in application.processingRegistry().providerById("lithotrace").algorithms():
    assert algorithm.shortHelpString()
for name in ("lineamentsfromdem", "smoothsharpen", "maplimestone"):
    feedback, algorithm = QgsProcessingFeedback(), application.processingRegistry().algorithmById("lithotrace:" + name)
    algorithm.run({"INPUT": sys.argv[1], "OUTPUT": "TEMPORARY_OUTPUT"}, QgsProcessingContext(), feedback)
    print(feedback.textLog().strip(), flush=True)
os._exit(0)
"""


def test_without_scipy_the_plugin_loads_and_says_how_to_get_it(tmp_path):
    command = [sys.executable, "-c", WITHOUT, IMAGE.write(tmp_path), "scipy"]
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    assert result.stdout.count("needs the Python package scipy") == 3, result.stdout + result.stderr
    assert "Traceback" not in result.stdout + result.stderr


WITHOUT_MATPLOTLIB = """
import json, os, sys
sys.modules["matplotlib"] = None
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback
application = QgsApplication([], False)
application.initQgis()
import lithotrace
plugin = lithotrace.classFactory(None)
plugin.initProcessing()
for name, given in json.load(sys.stdin).items():
    feedback, algorithm = QgsProcessingFeedback(), application.processingRegistry().algorithmById("lithotrace:" + name)
    outputs = [output.name() for output in algorithm.destinationParameterDefinitions()]
    _, ran = algorithm.run({**dict.fromkeys(outputs, "TEMPORARY_OUTPUT"), **given}, QgsProcessingContext(), feedback)
    print(json.dumps([name, ran, feedback.textLog()]), flush=True)
from lithotrace.core import cli
os._exit(cli.main(["lineaments", "-q", "--method", "adaptive", "--dem", *sys.argv[1:]]))
"""


def test_without_matplotlib_only_the_tools_that_must_draw_fail(run, tmp_path):
    def saved(given, folder):
        return run("measurelineaments", INPUT=line_layer(given.lines), OUTPUT=folder / f"{id(given)}.gpkg")["OUTPUT"]

    cases = json.dumps({name: inputs(name, tmp_path / name, vector=saved) for name in CASES}, default=str)
    command = [sys.executable, "-c", WITHOUT_MATPLOTLIB, DEM.write(tmp_path), str(tmp_path / "a.gpkg")]
    result = subprocess.run(command, input=cases, capture_output=True, text=True, check=False)
    assert result.returncode == 0, result.stderr
    outcomes = [json.loads(line) for line in result.stdout.splitlines() if line.startswith("[")]
    failed = {name: log for name, ran, log in outcomes if not ran}
    assert set(failed) == {"rosediagram", "lengthhistogram", "lineamentreport", "printlayout", "createsampledata"}
    assert all("needs the Python package matplotlib" in log for log in failed.values())
    assert any('"Report" is skipped' in log for name, _, log in outcomes if name == "maplimestone")


def test_a_package_that_is_there_but_broken_is_named_too():
    with pytest.raises(ImportError) as broken:
        exec("raise ImportError('DLL load failed', name='_ufuncs')", {"__name__": "scipy.special"})
    assert dependencies.failed_package(broken.value) == "scipy"
    assert dependencies.failed_package(ImportError(name="lithotrace.core.absent")) is None


@pytest.mark.parametrize(("platform", "cure"), [("win32", "OSGeo4W Setup"), ("darwin", "qgis.org"), ("linux", "apt")])
def test_the_cure_suits_the_system(monkeypatch, tmp_path, platform, cure):
    monkeypatch.setattr(sys, "platform", platform)
    monkeypatch.setattr(sys, "prefix", str(tmp_path))
    assert cure in dependencies.how_to_install("scipy", ImportError("No module named 'scipy'"))
    (tmp_path / "conda-meta").mkdir()
    assert "conda install" in dependencies.how_to_install("scipy", ImportError())
