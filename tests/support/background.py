"""Runs an algorithm on a worker thread."""

import time

from qgis.core import QgsApplication, QgsProcessingAlgRunnerTask, QgsProcessingContext

from .running import Recorder


def in_the_background(algorithm, parameters, project):
    """As the dialog runs it."""
    context, feedback = QgsProcessingContext(), Recorder()
    context.setProject(project)
    finish(QgsProcessingAlgRunnerTask(algorithm, parameters, context, feedback), feedback)


def finish(task, feedback):
    """The results of a task, which must succeed."""
    outcome = []
    task.executed.connect(lambda *answer: outcome.extend(answer))
    QgsApplication.taskManager().addTask(task)
    while not outcome:
        QgsApplication.processEvents()
        time.sleep(0.002)
    QgsApplication.processEvents()
    assert outcome[0], feedback.textLog()
    return outcome[1]
