from __future__ import annotations

from typing import Any

from ...core.report import references
from ...core.runtime.i18n import tr
from .. import parameters
from ..base import About, Algorithm
from ..run import Run
from . import inputs, interpretation_styles
from .picture_output import picture_output


class NetworkTopology(Algorithm):
    ID = "networktopology"
    GUIDE = "interpretation"

    def about(self) -> About:
        return About(
            tr("Network topology"),
            tr(
                "Measures how well fractures are connected. It finds the free ends (I), abutments (Y) and crossings "
                "(X) and the branches between them, and draws the ternary plot and the cumulative length plot."
            ),
            tr(
                "If lines that should abut give I or X nodes, raise the snapping tolerance. If the lines were cut at "
                "the edge of the map, give the study area, so that those ends are not counted as free."
            ),
            tr("topology, node, branch, connectivity, ternary, fracture network, NetworkGT, fractopo, P21, lineament"),
            (references.SANDERSON_2015, references.CLAUSET_2009),
        )

    def declare(self) -> list[Any]:
        return [
            inputs.lines(),
            inputs.rank(),
            parameters.features(
                "AREA",
                tr("Study area"),
                tr("Polygons of the ground that was mapped. Lines are cut at its edge, and ends there are no nodes."),
                parameters.POLYGONS,
                optional=True,
            ),
            parameters.number(
                "TOLERANCE",
                tr("Snapping tolerance (m)"),
                tr(
                    "An end that stops short of a line or passes it by no more than this abuts on it. Leave it unset "
                    "to choose it from the gaps in the layer."
                ),
                None,
                0,
                decimals=4,
            ),
            inputs.title(),
            parameters.layer_output(tr("Nodes"), parameters.POINTS),
            parameters.layer_output(tr("Branches"), parameters.LINES, "BRANCHES", optional=True),
            inputs.page(tr("Network topology")),
            picture_output(tr("Ternary plot"), "TERNARY"),
            parameters.number_output("I_NODES", tr("Number of I nodes")),
            parameters.number_output("Y_NODES", tr("Number of Y nodes")),
            parameters.number_output("X_NODES", tr("Number of X nodes")),
            parameters.number_output("BOUNDARY_ENDS", tr("Number of ends on the boundary")),
            parameters.number_output("CONNECTIONS_PER_BRANCH", tr("Connections per branch")),
            parameters.number_output("CONNECTIONS_PER_LINE", tr("Connections per line")),
            parameters.number_output("INTENSITY", tr("Intensity P21 (km/km²)")),
            parameters.number_output("TOLERANCE_USED", tr("Snapping tolerance used (m)")),
        ]

    def execute(self, run: Run) -> None:
        from ...core.report.network_figures import ternary_figure
        from ...core.workflows.lineaments.analysis.line_statistics import write_pictures
        from ...core.workflows.lineaments.analysis.measured_lines import measured
        from ...core.workflows.lineaments.analysis.network_topology import topology_of

        searching, reporting = run.job.progress.split(3, 1)
        lines = measured(run.job, inputs.ranked_lines(run))
        found = topology_of(run.job, lines, run.optional_number("TOLERANCE"), run.optional_features("AREA"), searching)
        network = found.network
        if page := run.optional_output("HTML"):
            found.write_page(run.job, page, run.text("TITLE"), reporting)
        if picture := run.optional_output("TERNARY"):
            write_pictures(run.job, ternary_figure(network.node_counts, run.text("TITLE")), [picture])
        if run.wants("BRANCHES"):
            run.write(found.branch_layer(), "BRANCHES", interpretation_styles.branches)
        run.write(found.node_layer(), style=interpretation_styles.nodes)
        run.results.update(
            {f"{name}_NODES": count for name, count in network.node_counts.items()},
            BOUNDARY_ENDS=network.censored,
            CONNECTIONS_PER_BRANCH=network.connections_per_branch,
            CONNECTIONS_PER_LINE=network.connections_per_line,
            INTENSITY=found.intensity,
            TOLERANCE_USED=found.tolerance,
        )
