"""What every algorithm owes to every text table and metadata file."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from lithotrace.core.io.products.metadata import METADATA_LIMIT
from support import carbonate_cubes, landsat_products
from support.outcomes import assert_same, crossed, outcome
from support.toolbox_cases import CASES, CUBE, RADIANCE, inputs, outputs

FINE = np.arange(2000.0, 2420, 4)
SPECTRA = [
    ("Wavelength", "Talc", "석회암"),
    *zip(FINE, FINE / 5000, carbonate_cubes.mineral("Calcite", FINE.clip(2030, 2380))),
]
# For each algorithm: the parameter, the table, and what else it needs.
TABLES = {
    "matchedfilter": ("TARGET_FILE", SPECTRA, {"TARGET_NAME": "석회암"}),
    "spectralangle": ("TARGET_FILE", SPECTRA, {"TARGET_NAME": "석회암"}),
    "assignwavelengths": ("WAVELENGTHS", [("Wavelength", "FWHM"), *((nm + 1, 9.5) for nm in CUBE.wavelengths)], {}),
    "reflectance": ("GAINS", [("Gain", "Band"), *((100.5, n + 1) for n in range(len(RADIANCE.values)))], {}),
}


def table(rows, delimiter=",", decimal=".", title="", ending="\n", encoding="utf-8"):
    cells = [[cell if isinstance(cell, str) else f"{cell:.6g}".replace(".", decimal) for cell in row] for row in rows]
    return (title + "".join(delimiter.join(row) + ending for row in cells)).encode(encoding)


STYLES = {
    "Excel's UTF-8": {"encoding": "utf-8-sig", "ending": "\r\n"},
    "Excel's Unicode text": {"encoding": "utf-16", "delimiter": "\t", "ending": "\r\n"},
    "Korean Windows": {"encoding": "cp949", "title": "야외 분광 측정\r\n", "ending": "\r\n"},
    "decimal commas": {"delimiter": ";", "decimal": ","},
    "a title": {"title": "Field survey, 12 May 2021\n\n"},
}


@pytest.mark.parametrize(("algorithm", "style"), crossed(TABLES, STYLES, each=4))
def test_a_table_gives_the_same_however_it_was_saved(run, tmp_path, algorithm, style):
    key, rows, more = TABLES[algorithm]
    found = []
    for options in (STYLES[style], {}):
        (tmp_path / "표 é.csv").write_bytes(table(rows, **options))
        found.append(outcome(run(algorithm, **inputs(algorithm, tmp_path) | more | {key: tmp_path / "표 é.csv"})))
    assert_same(*found)


SUNLIT = [name for name, case in CASES.items() if "SUN_AZIMUTH" in case]
# The product, the form of its metadata, and what has happened to that file.
METADATA = {
    "Level-2, with repeated keys": ("oli_l2", "txt", str.encode),
    "old key names": ("etm_pre2012", "txt", str.encode),
    "NUL padding": ("tm", "txt", lambda text: text.encode().ljust(65_535, b"\0")),
    "saved by Notepad": ("oli_l1", "txt", lambda text: text.replace("\n", "\r\n").encode("utf-16")),
    "XML": ("oli_l2", "xml", str.encode),
    "JSON": ("oli_l2", "json", str.encode),
}


def without_the_sun(algorithm, folder):
    return {key: value for key, value in inputs(algorithm, folder).items() if not key.startswith("SUN_")}


@pytest.mark.parametrize(("algorithm", "kind"), crossed(SUNLIT, METADATA))
def test_any_metadata_file_stands_for_the_typed_sun(run, provider, tmp_path, algorithm, kind):
    product, form, save = METADATA[kind]
    path = landsat_products.make_product(tmp_path / "자료", product, sun=(144, 31), only=(), formats=(form,)).metadata
    path.write_bytes(save(path.read_text()))
    found, typed = (
        outcome(run(algorithm, **given, **outputs(provider, algorithm, tmp_path / name, optional=False)))
        for name, given in (
            ("a", {**without_the_sun(algorithm, tmp_path), "METADATA": path}),
            ("b", inputs(algorithm, tmp_path)),
        )
    )
    assert_same(found, typed)


@pytest.mark.parametrize("algorithm", SUNLIT)
def test_metadata_past_the_limit_is_refused(run, tmp_path, algorithm):
    (tmp_path / "MTL.txt").write_bytes(b" " * (METADATA_LIMIT + 1))
    with pytest.raises(QgsProcessingException, match="larger than 64 MB"):
        run(algorithm, **without_the_sun(algorithm, tmp_path), METADATA=tmp_path / "MTL.txt")
