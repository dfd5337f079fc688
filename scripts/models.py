"""Writes the models in resources/models/. Run it on the oldest QGIS: newer ones read its files."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingParameterFile,
    QgsProcessingParameterString,
)

from lithotrace.algorithms import parameters
from lithotrace.algorithms.oneclick.lineament_tools import detail
from lithotrace.core.report import references

from .model_builder import Cell, Model, Step, build

FOLDER = Path(__file__).resolve().parents[1] / "resources" / "models"


def _from_paper(settings: str, differences: str, paper: str) -> tuple[str, ...]:
    return f"<b>As in the paper:</b> {settings}", f"<b>Not as in the paper:</b> {differences}", paper


def _raster(key: str, title: str, cell: Cell) -> tuple[Any, Cell]:
    return parameters.raster(key, title, ""), cell


def _sun_inputs() -> list[tuple[Any, Cell]]:
    unset = "Leave it unset to take it from the image or its metadata file."
    return [
        (parameters.number("SUN_AZIMUTH", "Sun azimuth (degrees)", unset, None, -360, 360), (0, 0)),
        (parameters.number("SUN_ELEVATION", "Sun elevation (degrees)", unset, None, 0, 90), (1, 0)),
    ]


_TYPED_SUN = {"INPUT": "IMAGE", "SUN_AZIMUTH": "SUN_AZIMUTH", "SUN_ELEVATION": "SUN_ELEVATION"}
_READ_SUN = Step("sun", "sunposition", "Read the sun", (1, 1), _TYPED_SUN)
_SUN = {"SUN_AZIMUTH": "sun.AZIMUTH", "SUN_ELEVATION": "sun.ELEVATION"}
_LIT = {"INPUT": "IMAGE", "DEM": "DEM", **_SUN}


def dem_to_figure() -> Model:
    title = QgsProcessingParameterString("TITLE", "Title", optional=True)
    lines = {"INPUT": "lines.OUTPUT"}
    titled = {**lines, "TITLE": "TITLE"}
    on_relief = {**titled, "DEM": "DEM"}
    return Model(
        "From a DEM to a figure",
        "Maps the lineaments of a DEM, with their density and topology. Writes a report with the rose diagram, adds a "
        "print layout to the project, and exports it. Try it on the Jacksboro DEM.",
        (
            "Give <b>Figure</b> a file that ends in .pdf, .svg or .png. Give <b>Lineaments</b> a GeoPackage, or the "
            "layout loses its lines when the project is closed.",
            "The lines are a draft that nobody has checked. Correct them, and then run the tools "
            "<b>Lineament report</b> and <b>Print layout with map and rose</b> again.",
        ),
        [_raster("DEM", "DEM", (0.5, 0)), (detail(), (1.75, 0)), (title, (3, 0))],
        [
            Step(
                "lines",
                "lineamentsfromdem",
                "Lineaments from DEM",
                (1, 1.2),
                {"INPUT": "DEM", "DETAIL": "DETAIL"},
                {"OUTPUT": ("Lineaments", (0, 1.1)), "HILLSHADE": ("Hillshade", (0, 1.8))},
            ),
            Step(
                "density",
                "lineamentdensity",
                "Lineament density",
                (0, 3),
                {**lines, "EXTENT": "DEM"},
                {"OUTPUT": ("Lineament density", (0, 4))},
            ),
            Step("topology", "networktopology", "Network topology", (1, 3), titled, {"HTML": ("Topology", (1, 4))}),
            Step("report", "lineamentreport", "Lineament report", (2, 3), on_relief, {"OUTPUT": ("Report", (2, 4))}),
            Step(
                "layout",
                "printlayout",
                "Print layout",
                (3, 3),
                on_relief,
                {"OUTPUT": ("Figure", (3, 4))},
                mandatory=True,
            ),
        ],
    )


def won() -> Model:
    elements = {"INPUT": "IMAGE", "SUN_AZIMUTH": "sun.AZIMUTH", "BAND": "band.BEST_BAND", "ALLUVIUM": "plains.OUTPUT"}
    offset = parameters.number("OFFSET", "Offset for combining (m)", "About 3 pixels.", 90.0, 0)
    gap = parameters.number("GAP", "Gap for combining (m)", "About 6 pixels.", 180.0, 0)
    return Model(
        "Lineaments (Won et al. 1998)",
        "Finds the band that shows the relief best, marks its valleys, extracts lines with both Hough transforms, and "
        "combines them. Try it on the synthetic scene and the Jacksboro DEM. Their pixels are 75 m, so give an offset "
        "of 225 m and a gap of 450 m.",
        _from_paper(
            "histogram equalisation; windows of 11 to 17 pixels; C1, C2, C3 = 5, 4, 8; Dmin = 25; the brightest 10 % "
            "as alluvium, with a 7 × 7 median; droh = 1.7; Lmin = 33 pixels.",
            "the authors set Dmin and droh by hand for each of 30 tiles; the model uses their commonest values "
            "everywhere. They combined and edited the two results by eye; the model uses their merging rule. The "
            "ridge rule, the merging thresholds, and the removal of isolated elements and chance alignments are ours.",
            references.WON_1998,
        ),
        [
            _raster("IMAGE", "Image", (2, 0)),
            _raster("DEM", "DEM", (3, 0)),
            *_sun_inputs(),
            (offset, (1, 5.4)),
            (gap, (1, 6.2)),
        ],
        [
            _READ_SUN,
            Step("band", "bestband", "Choose the best band", (2, 1.5), _LIT),
            Step("plains", "alluviummask", "Alluvium mask", (3, 1.5), {"INPUT": "IMAGE"}),
            Step("dsta", "dsta", "DSTA", (2, 2.5), {**elements, "DMIN": 25}),
            Step(
                "alehht", "alehht", "ALEHHT", (1, 3.3), {"INPUT": "dsta.OUTPUT"}, {"OUTPUT": ("ALEHHT lines", (1, 4.2))}
            ),
            Step(
                "aleght",
                "aleght",
                "ALEGHT",
                (3, 3.3),
                {"INPUT": "dsta.OUTPUT", "DROH": 1.7},
                {"OUTPUT": ("ALEGHT lines", (3, 4.2))},
            ),
            Step(
                "both",
                "native:mergevectorlayers",
                "Both in one layer",
                (2, 4.2),
                {"LAYERS": ["alehht.OUTPUT", "aleght.OUTPUT"]},
            ),
            Step(
                "tidy",
                "native:deletecolumn",
                "Drop the source fields",
                (2, 5),
                {"INPUT": "both.OUTPUT", "COLUMN": ("layer", "path")},
            ),
            Step(
                "merge",
                "mergelineaments",
                "Merge lineaments",
                (2, 5.8),
                {"INPUT": "tidy.OUTPUT", "MAX_OFFSET": "OFFSET", "MAX_GAP": "GAP"},
                {"OUTPUT": ("Combined lines", (2, 6.6))},
            ),
            Step(
                "rose", "rosediagram", "Rose diagram", (3, 5.8), {"INPUT": "merge.OUTPUT"}, {"HTML": ("Rose", (3, 6.6))}
            ),
        ],
    )


def yoo() -> Model:
    faults = parameters.features("FAULTS", "Mapped faults", "", parameters.LINES)

    def scored(name: str, title: str, column: float, lines: str) -> Step:
        values = {"INPUT": f"{lines}.OUTPUT", "REFERENCE": "FAULTS"}
        return Step(
            name,
            "assessaccuracy",
            f"Score {title}",
            (column, 6),
            values,
            {"OUTPUT": (f"{title} accuracy", (column, 7))},
        )

    def traced(name: str, title: str, column: float, raster: str) -> Step:
        return Step(
            name,
            "tracelines",
            "Trace lines",
            (column, 4),
            {"INPUT": f"{raster}.OUTPUT"},
            {"OUTPUT": (f"{title} lines", (column + 0.6, 5))},
        )

    return Model(
        "Lineaments by GDPA and Hough (Yoo et al.)",
        "Extracts lineaments in two ways, and scores them against a geological map. The paper's T accepts almost any "
        "curvature and gives a dense mesh, so a second GDPA runs with LithoTrace's automatic threshold. "
        "Use images of up to about 2000 × 2000 pixels, or the mesh has too many lines to trace. "
        "Try it on the synthetic terrain's image and its true faults.",
        _from_paper(
            "GDPA with P = 5, T = 0.01 and the whole profile, for an 8-bit image; Zhang-Suen thinning; Hough with Min "
            "= 30, Max = 230 and A = 100.",
            "the smoothing and sharpening filters and the ends of the Hough lines are ours. The image is equalised "
            "for Hough only, as for the paper's table 2. A colour image is read as the mean of its bands. The error "
            "test measures length within a tolerance, where the paper counts pixels.",
            references.YOO,
        ),
        [_raster("IMAGE", "Image", (1.5, 0)), (faults, (4.2, 5))],
        [
            Step("sharp", "smoothsharpen", "Smooth and sharpen", (1.5, 1), {"INPUT": "IMAGE"}),
            Step("gdpa", "gdpa", "GDPA", (0, 2), {"INPUT": "sharp.OUTPUT", "THRESHOLD": 0.01, "WIDE": True}),
            Step("thin", "thin", "Zhang-Suen thinning", (0, 3), {"INPUT": "gdpa.OUTPUT", "METHOD": 0}),
            traced("trace", "GDPA", 0, "thin"),
            scored("gdpa_score", "GDPA", 0, "trace"),
            Step("automatic", "gdpa", "GDPA, automatic T", (1.5, 2), {"INPUT": "sharp.OUTPUT"}),
            Step("chains", "removeshortchains", "Remove short chains", (1.5, 3), {"INPUT": "automatic.OUTPUT"}),
            traced("automatic_trace", "Automatic GDPA", 1.5, "chains"),
            scored("automatic_score", "Automatic GDPA", 1.5, "automatic_trace"),
            Step(
                "hough",
                "standardhough",
                "Hough transform",
                (3, 2),
                {"INPUT": "sharp.OUTPUT", "SCALE": 3},
                {"OUTPUT": ("Hough lines", (3.6, 3))},
            ),
            scored("hough_score", "Hough", 3, "hough"),
        ],
    )


def kim() -> Model:
    roads = parameters.features("ROADS", "Road map", "", parameters.LINES)
    four_masks = {"INPUT": "IMAGE", "METHOD": 6, "POLARITY": 0, "AS_PRINTED": True}
    return Model(
        "Control points (Kim et al. 1989)",
        "Traces an image's roads and their nodes, files the junctions as control points, and pairs them with those "
        "of a road map. Try it on the shifted copy of the synthetic roads and their map.",
        _from_paper(
            "the four 3 × 3 masks on single pixels, for bright roads 1 to 3 pixels wide; T1 at the histogram's peak "
            "and T2 = 0.85 T1; thinning with the end points held; removal of short chains. The nodes with three arms "
            "or more are the paper's branch points.",
            "the paper gives T2 only as 0.7 to 1 times T1, and no chain length. The control points are the "
            "intersections of fitted roads, not branch pixels. The matching is ours. The printed rule may find no "
            "junction in a town.",
            references.KIM_1989,
        ),
        [_raster("IMAGE", "Image", (1.5, 0)), (roads, (3, 0))],
        [
            Step("detect", "detectlines", "Four masks and thinning", (0, 1), four_masks),
            Step("chains", "removeshortchains", "Remove short chains", (0, 2), {"INPUT": "detect.OUTPUT"}),
            Step(
                "trace",
                "tracelines",
                "Trace lines and nodes",
                (0, 3),
                {"INPUT": "chains.OUTPUT"},
                {"OUTPUT": ("Roads", (0, 4)), "NODES": ("Nodes", (1, 4))},
            ),
            Step(
                "points",
                "groundcontrolpoints",
                "File the junctions",
                (1.2, 1),
                four_masks,
                {"TABLE": ("GCP file", (1.2, 2))},
            ),
            Step(
                "match",
                "matchcontrolpoints",
                "Match control points",
                (2.7, 1),
                {**four_masks, "ROADS": "ROADS"},
                {"OUTPUT": ("Control points", (2.2, 2)), "POINTS_FILE": ("Georeferencer file", (3.2, 2))},
            ),
        ],
    )


def jon() -> Model:
    by_class = {**_LIT, "CLASSES": "cover.OUTPUT"}
    return Model(
        "Terrain correction (Jon and Kang 2017)",
        "Classifies the land cover, corrects each class with its own C, and compares that with the other corrections. "
        "Try it on the synthetic scene and the Jacksboro DEM.",
        _from_paper(
            "one C for each class and band, with no blending between classes.",
            "the classes are found by clustering, where the authors chose five forest types by eye. Shadows and "
            "outliers are left out of the fits, and no pixel is brightened more than 4 times.",
            references.JON_2017,
        ),
        [_raster("IMAGE", "Image", (2, 0)), _raster("DEM", "DEM", (3, 0)), *_sun_inputs()],
        [
            _READ_SUN,
            Step(
                "light",
                "illumination",
                "Illumination",
                (0, 2),
                {"INPUT": "DEM", **_SUN},
                {"OUTPUT": ("Illumination", (0, 3))},
            ),
            Step(
                "cover", "classifycover", "Classify land cover", (2, 2), _LIT, {"OUTPUT": ("Cover classes", (2, 4.5))}
            ),
            Step(
                "correct",
                "topographiccorrection",
                "Class-wise C correction",
                (1, 3.5),
                {**by_class, "METHOD": 3, "BLEND": 0},
                {"OUTPUT": ("Corrected image", (1, 4.5))},
            ),
            Step(
                "compare",
                "comparecorrections",
                "Compare corrections",
                (3, 3.5),
                by_class,
                {"REPORT": ("Comparison", (3, 4.5))},
            ),
        ],
    )


def hyun() -> Model:
    target = QgsProcessingParameterFile("TARGET", "End-member file (library calcite if unset)", optional=True)
    swir = {"INPUT": "mask.CUBE", "MIN_WAVELENGTH": 2020, "MAX_WAVELENGTH": 2380}
    return Model(
        "Limestone (Hyun and Park 2013)",
        "Maps limestone from radiance by an index and by a matched filter. Try it on the synthetic cube.",
        _from_paper(
            "masks at NDWI 0.3, NDVI 0.3 and NDSI 0; 6 MNF components of the 36 bands from 2022 to 2375 nm; the "
            "index; a view of the 10,000 purest pixels.",
            "the matched filter starts from library calcite, and takes the most similar pixels of the scene if that "
            "fits poorly. The authors picked an end-member by eye. To follow them, select one in the n-dimensional "
            "view, save it as a target file, and run the model again with that file. The index is 0 at a reflectance "
            "peak. The paper does not name its atmospheric correction; this one is ours.",
            references.HYUN_2013,
        ),
        [_raster("CUBE", "Radiance cube", (1, 0)), (target, (2.5, 2))],
        [
            Step("reflectance", "reflectance", "Radiance to reflectance", (1, 1), {"INPUT": "CUBE"}),
            Step(
                "mask",
                "spectralmasks",
                "Keep bare ground",
                (1, 2),
                {"INPUT": "reflectance.OUTPUT", "REFINED": False, "CLOUDS": False},
            ),
            Step("mnf", "mnfdenoise", "MNF denoise", (1, 3), {**swir, "COMPONENTS": 6}),
            Step(
                "members",
                "extractendmembers",
                "Extract end-members",
                (0, 4),
                {**swir, "COMPONENTS": "mnf.COMPONENTS_KEPT"},
                {"HTML": ("End-members", (0, 5))},
            ),
            Step(
                "view",
                "ndimensionalview",
                "n-dimensional view",
                (0, 2.2),
                {**swir, "COMPONENTS": 6},
                {"OUTPUT": ("Purest pixels", (0, 3))},
            ),
            Step(
                "index",
                "limestoneindex",
                "Limestone index",
                (1, 4),
                {"INPUT": "mnf.OUTPUT"},
                {"OUTPUT": ("Limestone index", (1, 5))},
            ),
            Step(
                "filter",
                "matchedfilter",
                "Matched filter",
                (2.5, 3),
                {**swir, "TARGET_FILE": "TARGET"},
                {"OUTPUT": ("Calcite score", (3, 4))},
            ),
            Step(
                "scale",
                "matchhistogram",
                "Match histograms",
                (2, 5),
                {"INPUT": "index.OUTPUT", "REFERENCE": "filter.OUTPUT"},
                {"OUTPUT": ("Index as a score", (2, 6))},
            ),
        ],
    )


def write_models() -> None:
    FOLDER.mkdir(exist_ok=True)
    for name, model in (
        ("dem_to_figure", dem_to_figure()),
        ("won_1998_lineaments", won()),
        ("yoo_gdpa_hough", yoo()),
        ("kim_1989_control_points", kim()),
        ("jon_2017_terrain_correction", jon()),
        ("hyun_2013_limestone", hyun()),
    ):
        if not build(model).toFile(str(FOLDER / f"{name}.model3")):
            raise OSError(f"{name} could not be written")


if __name__ == "__main__":
    from qgis.analysis import QgsNativeAlgorithms
    from qgis.core import QgsApplication

    from .headless import qgis_session

    with qgis_session():
        native = QgsNativeAlgorithms()
        QgsApplication.processingRegistry().addProvider(native)
        write_models()
