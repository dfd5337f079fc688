"""The lineament tools on two Dask worker processes of this machine."""

import os
import signal
import sys

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from lithotrace.core.synthetic.terrain import faulted_terrain, sunlit_image
from support import rasters
from support.running import Recorder, polylines


@pytest.fixture(scope="module")
def cluster():
    distributed = pytest.importorskip("distributed")
    options = {"host": "127.0.0.1", "dashboard_address": None, "threads_per_worker": 1}
    with distributed.LocalCluster(n_workers=2, processes=True, **options) as local:
        yield local


@pytest.fixture(scope="module")
def heights():
    return np.tile(faulted_terrain(450, faults=6)[0], (2, 3))


def assert_same_lines(found, expected):
    assert expected["COUNT"] > 5
    for line, other in zip(polylines(found["OUTPUT"]), polylines(expected["OUTPUT"]), strict=True):
        np.testing.assert_array_equal(line, other)


@pytest.mark.parametrize("method", [2, 3, 4])
def test_a_cluster_gives_the_local_lines(run, tmp_path, cluster, heights, method):
    oblong = (495_000, 30, 0, 4_000_000, 0, -33)  # so that the workers share a scratch file too
    image = rasters.write(tmp_path / "a.tif", sunlit_image(heights[:600, :600]), oblong, tags={"SUN_AZIMUTH": 144})
    local = run("lineamentsfromimage", INPUT=image, METHOD=method, DETAIL=1, MIN_LENGTH=500)
    found = run(
        "lineamentsfromimage", INPUT=image, METHOD=method, DETAIL=1, MIN_LENGTH=500, SCHEDULER=cluster.scheduler_address
    )
    assert "2 threads of the Dask cluster" in run.log
    assert_same_lines(found, local)
    assert os.listdir(tmp_path) == ["a.tif"]


def test_a_worker_may_die_midway(run, tmp_path, cluster, heights):
    dem, feedback = rasters.write(tmp_path / "dem.tif", heights), Recorder()
    victims = [next(iter(cluster.workers.values())).pid]
    feedback.progressChanged.connect(
        lambda percent: percent > 35 and victims and os.kill(victims.pop(), signal.SIGKILL)
    )
    found = run("lineamentsfromdem", feedback, INPUT=dem, DETAIL=1, SCHEDULER=cluster.scheduler_address)
    assert not victims
    assert_same_lines(found, run("lineamentsfromdem", INPUT=dem, DETAIL=1))


def test_without_dask_the_message_says_how_to_get_it(run, tmp_path, heights, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(QgsProcessingException, match="pip install distributed"):
        run("lineamentsfromdem", INPUT=rasters.write(tmp_path / "dem.tif", heights), SCHEDULER="tcp://127.0.0.1:1")
    assert os.listdir(tmp_path) == ["dem.tif"]
